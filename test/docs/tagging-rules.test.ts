import fs from 'node:fs';
import { markdownTable } from 'markdown-table';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { packagePath } from '../../scripts/support/paths.js';
import {
  CAMERA_DISTINGUISHING_KEYS,
  DISTINGUISHING_KEYS,
  DUPLICATE_METRES,
  UNAIMED_METRES,
} from '../../scripts/tagging/device/duplicates.js';
import { HOST_KEYS, SHARED_KEYS } from '../../scripts/tagging/device/host.js';
import { SURVEY_DEGREES } from '../../scripts/tagging/direction/sector.js';
import { checkTags, RULES } from '../../scripts/tagging/index.js';
import { BORDER_DEGREES } from '../../scripts/tagging/vocabulary/regions.js';
import { rulesNotInJosm } from '../export/josm/missing-rules.js';
import { pack, vocabulary } from '../tagging/helpers.js';

const codes = (texts: readonly string[]) => texts.map((text) => `\`${text}\``).join(', ');

const facts = JSON.parse(fs.readFileSync(packagePath('schema/facts.schema.json'), 'utf8'));
const ruleLink = (id: string) => `[\`${id}\`](#${id})`;

function exampleOf({ id, example, exampleOptions: options = {} }) {
  const { position, objectType } = options;
  if (!example) return 'See [Duplicates](#duplicates).';
  const tags = id === 'man-made-missing' ? example : { man_made: 'surveillance', ...example };
  const { message, fixes } = checkTags(tags, vocabulary, { ...options, today: '2026-01-01' }).find(
    ({ rule }) => rule === id,
  );
  const lines = [
    ...Object.entries(example).map((tag) => tag.join('=')),
    ...(position ? [`at ${position.lat}, ${position.lon}`] : []),
    ...(objectType ? [`on a ${objectType}`] : []),
    `→ ${message}`,
    ...fixes.map(({ title, safe }) => `  ${safe ? 'safe' : 'possible'} fix: ${title}`),
  ];
  return ['```text', ...lines, '```'].join('\n');
}

const page = `<!-- Generated from scripts/tagging/rules by \`npm run docs\`. -->

# Tagging rules

\`audit\` and the editor run the same rules, and [JOSM](../other-editors.md) runs most of them. They take keys, values, deprecations, makers and facts from the pack, so whatever a pack offers is accepted. To write one, see [Adding a rule](../adding-a-rule.md).

${markdownTable([
  ['Rule', 'Severity', 'Reports'],
  ...RULES.map(({ id, severity, title }) => [ruleLink(id), severity, title]),
])}

An **error** hides the device from maps or makes a tag unreadable. A **warning** is probably wrong. An **info** could be better.

## Fixes

A **safe** fix keeps the meaning. Safe fixes do not conflict, lose nothing, and leave nothing for a second pass. A **possible** fix is one reading of an unclear tag, for someone who knows the device to choose. Nothing applies either kind to the map in bulk.

Where another key can hold what a wrong tag says, the fix moves it there, if need be into \`description\`. No fix leads to a finding that would undo it, and none writes a value that the rules reject: \`heading=southbound\` is offered \`camera:direction=S\` or \`N\`. Two tags may still disagree afterwards, such as a maker and an id. Where only a survey can tell, there is no fix.

## Facts

A pack's \`facts.json\`, beside \`pack.yaml\`, holds what is known about real use. Each member replaces the one in [the bundled file](../../data/facts.json), which stands in for any that is left out. [The schema](../../schema/facts.schema.json) gives their shapes.

${markdownTable([
  ['Member', 'Holds'],
  ...Object.entries(facts.properties)
    .filter(([name]) => name !== '$schema')
    .map(([name, { description }]) => [`\`${name}\``, description]),
])}

## Directions

A direction is the way the lens faces, not the way the traffic moves.

| Form | Examples |
|---|---|
| Degrees, from 0 up to but not including 360 | \`0\`, \`22.5\` |
| One of 16 compass points, or a word for the main four | \`NNE\`, \`south\` |
| A clockwise range | \`338-23\`, \`NE-SE\` |
| All round | \`0-360\` |
| Several of these | \`90;270\` |

A device is edited in the key that it has. Without one, a plate reader or gunshot detector gets \`direction\` and a camera \`camera:direction\`. If it has both, \`camera:direction\` is read first, as iD draws it. Up to ${SURVEY_DEGREES}° apart, or with one inside the other's range, the two agree. Among other bearings, or beside \`camera:type=fixed\`, \`360\` is north, in the editor and the exports too. A list holds each bearing once. \`forward\` is accepted on a shared node and, in the editor, on a node of a way; \`audit\` does not read ways' nodes.

## Photos

| Key | Holds | Example |
|---|---|---|
| \`image\` | A whole web address, or a page of Wikimedia Commons | \`https://example.org/a.jpg\` |
| \`wikimedia_commons\` | A page's name, with \`File:\` or \`Category:\` before it | \`File:Plate reader.jpg\` |
| \`mapillary\` | The picture's id | \`123456789012345\` |
| \`panoramax\` | The picture's UUID | \`0b5e3c1a-7d2f-4e6b-9a10-3c4d5e6f7a8b\` |

Several photos are joined by \`;\`, or get numbered keys such as \`panoramax:1\`. A link to ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(Object.keys(pack.facts.barredSources))} is no photo: the rules report it, and the editor's Devices pane leaves it out.

## Free text

${ruleLink('type-in-text')} reads ${codes(pack.facts.freeTextKeys)}, and keys such as \`ANPR=yes\`. It looks for the names of a kind, and for a model together with its maker. In ${codes(pack.facts.labelKeys)} the name must be the whole value. An everyday word such as "number plates" counts only beside one of the \`readingWords\`, such as "records".

The rule prefers a miss to a false alarm. It passes over a text that has a question mark or one of the \`asideWords\`, such as "not". It also passes over a kind that is named after one of the \`placeWords\`: "near the ALPR" is about another device, and "ALPR near the gate" about this one.

## Shared nodes

A node is shared if it is also a power pole or has one of ${codes(HOST_KEYS)}, with or without a prefix such as \`disused:\`. There ${codes(SHARED_KEYS)} may be the host's, so they get no safe fix and are not read as the device's. Its bearing goes in \`camera:direction\` and its operator in \`surveillance:operator\`. A \`brand\` that is one of the pack's makers still counts as the maker.

A fix changes no tag of the host's but the one that is reported, such as a malformed \`height\`. Pasted tags go to the device's keys, and get no fix if one of them could only be the host's. Tags that may well describe the host are passed over there: \`disused=yes\`, \`power_supply=solar\`, a slip in \`material\` or \`support\`, and the name of a shop or other business. \`disused=camera\` is still reported.

## Duplicates

Two devices are likely duplicates if they are of one kind, within ${DUPLICATE_METRES} m, and face within ${SURVEY_DEGREES}° of each other. If a direction is unknown or all round, they must be within ${UNAIMED_METRES} m, unless they are gunshot detectors. They are not duplicates if:

- they have different makers, or different values of ${codes(DISTINGUISHING_KEYS)};
- they are no plate readers, and have different values of ${codes(CAMERA_DISTINGUISHING_KEYS)};
- each has a host, and they are not on one point;
- they were mapped together, unless one was sent twice, with the same point and bearing. Plate readers count as mapped together if their ids are of one upload, and other devices if their ids are about an hour apart or their \`check_date\` is the same.

The search takes linear time. In return, it may miss some pairs where dozens of devices lie within ten metres.

## Places

A maker with \`regions\` in vendors.json is doubted outside them; one without is never doubted. The borders are those of country-coder, which iD uses. They are simplified, so ${BORDER_DEGREES}° beyond one still counts as inside. In the editor, uploading past a warning about a place ticks iD's request for a review.

${markdownTable([
  ['Maker', 'Regions', 'As of', 'Source'],
  ...pack.vendors.flatMap(({ name, regions }) =>
    regions ? [[name, codes(regions.include), regions.date, regions.source]] : [],
  ),
])}

## False alarms

Of 200 errors and warnings drawn at random from 85,452 devices of the whole world (November 2025), 2 were false alarms: **1.0%, model-labelled**. One took a note that a camera "may feed ALPR software" for the name of a plate reader, and one took \`camera:type=door\` for a slip of \`doorbell\`. The draw leaves out \`type-missing\`, which is most findings and always true, and so is from 3,976. A model that had not written the rules judged each by the device's tags, the message and the fixes.

The devices are OpenStreetMap's, from the map tiles in the GitHub repository Ringmast4r/FLOCK. Those that the rules were tuned on were left out. To draw a sample from a file of your own, give it and a seed:

\`\`\`sh
npx tsx test/bench/sample-findings.ts devices.json.gz 2332864
\`\`\`

The figure is soft:

- With 2 in 200, the true rate may well be anywhere from 0.1% to 3.6% (the exact 95% interval).
- The judge marked 14 labels as hesitant, one of them a false alarm.
- Findings cluster. One tag, \`surveillance=camera\`, is 30 of the sample.
- Some of the examples from which rules were written are modelled on devices in the same tiles.
- The sample holds one duplicate and no finding about a photo, so it says little about those rules.

## What JOSM lacks

JOSM's rules are a second implementation, in MapCSS, so a new rule does not reach them by itself. They lack ${rulesNotInJosm(pack).map(ruleLink).join(', ')}. MapCSS cannot measure a distance, and has no loops and little arithmetic, so these do less:

| Rule | What only \`audit\` and the editor do |
|---|---|
| \`direction-negative\`, \`direction-spelling\` | Fix negative bearings in lists, ranges and decimals, \`360\` in a list, and words such as \`North\` |
| \`direction-unclear\` | See that the range \`N-0\` is empty, or that \`-90-300\` is over a full turn; recognise other languages |
| \`direction-repeated\` | See that \`-90\` repeats \`270\`, or \`090\` repeats \`90\` |
| \`direction-conflict\` | Compare ranges, lists of one length, and misspelt or zero-padded directions |
| \`man-made-missing\` | Report a bare \`surveillance=*\`, or a \`man_made\` that is more than a slip |
| \`type-in-wrong-key\`, \`type-spelling\`, \`value-spelling\` | Find a misspelt type in \`surveillance\`, a slip in a list or an outdated value, a padded name, or a capital in an unlisted value |
| \`value-spelling\` | Find text pasted on to a value, and a slip of a value that is established but not offered, as in \`operator:type\` |
| \`value-in-wrong-key\`, \`value-unknown\` | Look at the items of a list, find a number among words, and find a model's name in \`surveillance\` or its zone |
| \`vendor-in-brand\` | Move a Wikidata id that the pack does not list |
| \`vendor-as-operator\`, \`vendor-conflict\`, \`vendor-wikidata-mismatch\` | See through a misspelt maker or id |
| \`model-mismatch\` | Find a model of another maker |
| \`key-spelling\` | Find keys with two slips or another prefix, such as \`ALPR:mount\`, slips of a photo's key, and synonyms on shared nodes; pass over a key whose value shows that it is no slip |
| \`tags-in-value\`, \`placeholder-value\` | Look in keys that the pack has no list or name field for |
| \`name-is-description\` | Read names with accents, names on shared nodes, and words for guards and gunshot detectors |

## The rules

Except for the first, the examples also have \`man_made=surveillance\`.

${RULES.map((rule) => `### ${rule.id}\n\n${rule.explanation}\n\n${exampleOf(rule)}`).join('\n\n')}
`;

test('docs/reference/tagging-rules.md describes every rule', async () => {
  const filepath = packagePath('docs/reference/tagging-rules.md');
  const formatted = await format(page, { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot('../../docs/reference/tagging-rules.md');
});
