import { tagId } from '../pack/field-tags.js';
import type { Pack } from '../pack/index.js';
import { lackingKeys, lackingValues } from './check-lacking.js';
import { checkOffered } from './check-offered.js';
import { coverageOf, lowCoverage } from './coverage.js';
import { gatherEvidence, usesOf } from './evidence.js';
import { compareTags, compareText } from './pack-tags.js';
import { SEVERITIES, type Severity, type UsageFinding, type UsageReport } from './report.js';
import { placeholderSettings, type Exception } from './settings.js';
import type { Subjects } from './subjects.js';
import type { Usage } from './usage.js';

/** Holds a pack to the `usage` of its `subjects`, whichever source that came from. */
export function checkUsage(pack: Pack, subjects: Subjects, usage: Usage): UsageReport {
  const evidence = gatherEvidence(pack, subjects, usage);
  const tags = subjects.chosen.map((tag) => ({
    ...usesOf(evidence, tag),
    wiki: usage.wiki.get(tagId(tag)) ?? null,
  }));
  const lists = subjects.lists.map((list) => ({ ...list, coverage: coverageOf(evidence, list) }));

  const exceptions = pack.settings.taginfo?.exceptions ?? [];
  const findings = [
    ...tags.flatMap((tag) => checkOffered(evidence, tag)),
    ...lackingValues(evidence),
    ...lackingKeys(evidence),
    ...lists.flatMap(({ own, coverage }) => (own ? lowCoverage(evidence, coverage) : [])),
  ]
    .map((finding): UsageFinding => {
      const accepted = exceptions.find((exception) => excuses(exception, finding))?.reason.trim();
      return accepted === undefined ? finding : { ...finding, accepted };
    })
    .sort(compareFindings);

  const open = findings.filter(({ accepted }) => accepted === undefined);
  const countOf = (severity: Severity): number =>
    open.filter((finding) => finding.severity === severity).length;
  return {
    formatVersion: 1,
    pack: pack.settings.name ?? null,
    source: usage.source,
    thresholds: evidence.thresholds,
    summary: {
      error: countOf('error'),
      warning: countOf('warning'),
      info: countOf('info'),
      accepted: findings.length - open.length,
    },
    features: usage.features.map(({ tag, count }) => ({ ...tag, count })),
    findings,
    coverage: lists.map(({ coverage }) => coverage),
    tags,
    unchecked: usage.gaps,
    unusedExceptions: exceptions.filter((one) => !findings.some((found) => excuses(one, found))),
    placeholders: placeholderSettings(pack.settings),
  };
}

function excuses({ rule, key, value }: Exception, finding: UsageFinding): boolean {
  const valueMatches = value === '*' ? finding.value !== undefined : value === finding.value;
  return rule === finding.rule && key === finding.key && valueMatches;
}

function compareFindings(a: UsageFinding, b: UsageFinding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    compareText(a.rule, b.rule) ||
    b.count - a.count ||
    compareTags(a, b)
  );
}
