// Whatever was done to many devices alike, be it damage or a clean-up.
import { groupBy } from '../../../support/group-by.js';
import { counted, grouped } from '../../../support/words.js';
import { fillIn, valueOf } from '../../../tagging/index.js';
import type { Change } from '../change.js';
import { type Act, actsOf, nameOf } from './acts.js';
import type { AlertRule, Reason, Scene } from './alert-rule.js';
import { type Crowd, crowdsOf, type Limit } from './crowds.js';

const LIMITS: Record<Act['sort'], Limit> = {
  pointed: { near: 5, anywhere: 7, dailyShare: 0.0004 },
  everyday: { near: 10, anywhere: 10, dailyShare: 0.001 },
  survey: { near: 30, anywhere: 30, dailyShare: 0.002 },
};
/** A tag is rare if fewer than this share of the earlier devices have it. */
const RARE_SHARE = 0.02;
const ACTS_TOLD = 4;

interface Deed extends Crowd {
  act: Act;
}

function isRare({ key = '', value }: Act, { devices }: Scene): boolean {
  const having = devices.reduce(
    (count, { tags }) => count + Number(valueOf(tags, key) === value),
    0,
  );
  return having < RARE_SHARE * devices.length;
}

/** Each act that was done to many devices, with those devices. */
function deedsIn(scene: Scene): Deed[] {
  const edits = new Map(scene.edits.map((edit) => [edit.change, edit]));
  const byAct = new Map<string, { act: Act; changes: Change[]; told?: Set<Change> }>();
  for (const change of scene.changes) {
    for (const act of actsOf(change, edits.get(change))) {
      const name = nameOf(act);
      const done = byAct.get(name) ?? { act, changes: [] };
      byAct.set(name, done);
      done.changes.push(change);
      if (act.parts.every((part) => scene.told.has(change.id, part))) {
        (done.told ??= new Set()).add(change);
      }
    }
  }
  return [...byAct.values()].flatMap(({ act, changes, told }): Deed[] => {
    const [crowd, ...more] = crowdsOf(changes, LIMITS[act.sort], scene, (one) => !told?.has(one));
    if (!crowd || (act.isOfNewDevice && !isRare(act, scene))) return [];
    return [more.length === 0 ? { ...crowd, act } : { act, changes, where: 'across the area' }];
  });
}

function soleChangeset({ changes }: Deed): number | undefined {
  const [changeset, ...others] = new Set(changes.map((change) => change.changeset));
  return others.length === 0 ? changeset : undefined;
}

/** A clean-up does several things to the same devices, or in one changeset, and is still one job. */
function jobsOf(deeds: Deed[]): Deed[][] {
  const jobs: Deed[][] = [];
  const jobOfChange = new Map<Change, Deed[]>();
  const jobOfChangeset = new Map<number, Deed[]>();
  for (const deed of deeds.toSorted((a, b) => b.changes.length - a.changes.length)) {
    const changeset = soleChangeset(deed);
    const [overlapped] =
      [...groupBy(deed.changes, (change) => jobOfChange.get(change))].find(
        ([, shared]) => shared.length >= deed.changes.length / 2,
      ) ?? [];
    const job = overlapped ?? jobOfChangeset.get(changeset ?? 0) ?? [];
    if (job.push(deed) === 1) jobs.push(job);
    if (changeset !== undefined) jobOfChangeset.set(changeset, job);
    for (const change of deed.changes) if (!jobOfChange.has(change)) jobOfChange.set(change, job);
  }
  return jobs;
}

/**
 * Of the deeds that describe the same edits, the one that says most. "Set to 0" says more than
 * "given new values" if it holds for most of them, and then "turned by 90°" is mere chance.
 */
function worthTelling(job: Deed[]): Deed[] {
  const weight = ({ act, changes }: Deed): number => changes.length * (act.caseOf ? 2 : 1);
  const families = groupBy(job, ({ act }) => nameOf(act.caseOf ?? act));
  return [...families.values()].flatMap((family) => {
    const described = new Set<Change>();
    return family
      .sort((a, b) => weight(b) - weight(a))
      .filter(({ changes }) => {
        const isNews =
          changes.filter((change) => !described.has(change)).length > changes.length / 2;
        if (isNews) for (const change of changes) described.add(change);
        return isNews;
      });
  });
}

function reasonFor(job: Deed[]): Reason {
  const deeds = worthTelling(job);
  const changes = [...new Set(job.flatMap((deed) => deed.changes))];
  const values: Record<string, string> = {};
  const phrases = deeds.slice(0, ACTS_TOLD).map(({ act, changes: own }, at) => {
    for (const name of ['key', 'value'] as const) values[name + at] = act[name] ?? '';
    const words = fillIn(act.words, { key: `{key${at}}`, value: `{value${at}}` });
    return own.length === changes.length ? words : `${words} (${grouped(own.length)} of them)`;
  });
  if (deeds.length > ACTS_TOLD) phrases.push(`and ${deeds.length - ACTS_TOLD} more`);
  const template = `${counted(changes.length, 'device')} ${job[0]?.where} changed in the same way: ${phrases.join('; ')}.`;
  const parts = new Set(job.flatMap(({ act }) => act.parts));
  return { changes, template, values, tells: (part) => parts.has(part) };
}

export const sameChange: AlertRule = {
  id: 'same-change',
  title: 'The same change to many devices',
  find: (scene) => jobsOf(deedsIn(scene)).map(reasonFor),
};
