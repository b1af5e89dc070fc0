// One file that needs no network: the page, its script and style from ../browser, and the data.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { hasPosition } from '../../osm/values.js';
import { packageInfo, packagePath } from '../../support/paths.js';
import type { Audit, AuditedObject } from '../audit.js';
import { PAGE_DATA_ID, type PageData, type PageFinding, type PageObject } from '../page-data.js';
import type { Report } from './report.js';

/** Lists each distinct item once. */
class Table<Item> {
  readonly items: Item[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(item: Item, identity = JSON.stringify(item)): number {
    let index = this.#indexes.get(identity);
    if (index === undefined) this.#indexes.set(identity, (index = this.items.push(item) - 1));
    return index;
  }
}

/** About a metre, which is enough for a grey dot. */
const rounded = (degrees: number): number => Math.round(degrees * 1e5) / 1e5;

function pageDataOf({ summary, rules, objects }: Audit, editorUrl?: string): PageData {
  const names = new Table<string>();
  const tags = new Table<[string, string]>();
  const findings = new Table<PageFinding>();
  const ruleIds = rules.map(({ id }) => id);

  const toPageObject = ({ element, device, findings: own }: AuditedObject): PageObject => [
    element.type,
    element.id,
    hasPosition(element) ? [element.lat, element.lon] : null,
    names.indexOf(device.maker ?? ''),
    names.indexOf(device.operator ?? ''),
    Object.entries(element.tags).map((tag) =>
      tags.indexOf(tag, `${tag[0].length} ${tag[0]}${tag[1]}`),
    ),
    own.map(({ rule, key, message, fixes }) =>
      findings.indexOf({
        rule: ruleIds.indexOf(rule),
        key,
        message,
        fixes: fixes.map(({ title, safe, set, remove }) => ({ title, safe, set, remove })),
      }),
    ),
  ];
  return {
    editorUrl,
    summary,
    rules: rules.map(({ id, severity, title, explanation }) => ({
      id,
      severity,
      title,
      explanation,
    })),
    objects: objects.filter((object) => object.findings.length > 0).map(toPageObject),
    others: objects.flatMap(({ element, findings: own }): PageData['others'] =>
      own.length === 0 && hasPosition(element)
        ? [[rounded(element.lat), rounded(element.lon)]]
        : [],
    ),
    names: names.items,
    tags: tags.items,
    findings: findings.items,
  };
}

const asHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const allowing = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

/** Line ends as a browser will see them, or the hashes in the security policy would not match. */
const bundled = (name: string): string =>
  fs.readFileSync(packagePath('build/audit/browser', name), 'utf8').replace(/\r\n?/g, '\n');

export const htmlReport: Report = (audit, { subject, editorUrl }) => {
  const [script, style] = [bundled('main.js'), bundled('main.css')];
  const policy = `default-src 'none'; img-src data:; script-src ${allowing(script)}; style-src ${allowing(style)}`;
  // Without any "<", no tag value can end the element that holds the data.
  const data = JSON.stringify(pageDataOf(audit, editorUrl)).replaceAll('<', '\\u003c');
  const { name, version } = packageInfo();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta name="generator" content="${name} ${version}">
<link rel="icon" href="data:,">
<title>Tagging audit: ${asHtml(subject)}</title>
<style>${style}</style>
</head>
<body>
<header><div class="title"><h1>Surveillance tagging audit</h1><p>${asHtml(subject)}</p></div></header>
<noscript><p>This report needs JavaScript. It loads nothing from the network.</p></noscript>
<script type="application/json" id="${PAGE_DATA_ID}">${data}</script>
<script>${script}</script>
</body>
</html>
`;
};
