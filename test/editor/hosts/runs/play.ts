// Plays random actions at some sites, uploads them, and has the judge read the map back.
import { launchChromium } from '../../../helpers/chromium.js';
import { openPage, type EditorPage } from '../../../helpers/editor.js';
import { tempFolder } from '../../../helpers/files.js';
import { serve } from '../../../helpers/server.js';
import { practiceClient } from '../../practice/client.js';
import type { Random } from '../../upload/stories/random.js';
import { ACTIONS, type Turn } from './hands.js';
import {
  damageDone,
  idOf,
  lostBearings,
  untrueComment,
  wrongDevices,
  type ServerMap,
} from './judge.js';
import type { Site } from './sites.js';

interface Options {
  random: Random;
  /** Actions at each site. */
  length: number;
  /** Says yes to some of the questions. The others say no to all. */
  mayAgree?: boolean;
  cli?: string;
}

/** What the mapper did at one site, up to the upload. */
interface Visit {
  steps: string[];
  /** The objects that were named in a question, to which the answer was yes. */
  agreed: Set<string>;
  removals: number;
  faults: string[];
}

const ZOOM = 20;

/** The devices within about 20 m, once iD has drawn that place. */
async function devicesAt({ page }: EditorPage, { lon, lat }: Site): Promise<string[]> {
  await page.evaluate(
    ([loc, zoom]) => {
      const { context, iD } = window;
      context.enter(iD.modeBrowse(context));
      context.map().cancelEase?.();
      context.map().centerZoom(loc, zoom);
      context.map().pan([0, 0]);
    },
    [[lon, lat], ZOOM] as const,
  );
  await page.waitForFunction(
    (loc) => {
      const { context, iD } = window;
      const [west, south, east, north] = iD.geoExtent(loc).padByMeters(30).rectangle();
      const corners = [west, east].flatMap((x) => [
        [x, south],
        [x, north],
      ]);
      return corners.every(context.connection().isDataLoaded) && !context.map().isTransformed();
    },
    [lon, lat],
  );
  return page.evaluate(
    (loc) => {
      const { context, iD } = window;
      return context
        .history()
        .intersects(iD.geoExtent(loc).padByMeters(20))
        .filter(({ tags }) => [tags.man_made, tags['disused:man_made']].includes('surveillance'))
        .map(({ id }) => id)
        .sort();
    },
    [lon, lat],
  );
}

async function answerQuestions({ page }: EditorPage, visit: Visit, { random, mayAgree }: Options) {
  const question = page.locator('dialog[open]');
  while ((await question.count()) > 0) {
    const named = await question
      .locator('li')
      .evaluateAll((rows) => rows.map(({ dataset }) => dataset.id));
    const spare = await question.locator('.answer-spare').count();
    const answer = random.weighted({ yes: mayAgree ? 5 : 0, spare, cancel: 1 });
    visit.steps.push(`  asked about ${named}: ${answer}`);
    if (answer === 'yes') named.forEach((id) => visit.agreed.add(id));
    if (answer === 'cancel') await page.keyboard.press('Escape');
    else await question.locator(`.answer-${answer}`).click();
  }
}

/** What has been done least comes up most, so that a short run has every action. */
async function actAtRandom(turn: Turn, counts: Record<string, number>) {
  const untried = new Set(turn.id ? Object.keys(ACTIONS) : ['undo']);
  while (untried.size > 0) {
    const name = turn.random.pick([...untried], (one) => 1 / (1 + (counts[one] ?? 0)) ** 2);
    untried.delete(name);
    const what = await ACTIONS[name](turn);
    if (what === undefined) continue;
    counts[name] = (counts[name] ?? 0) + 1;
    return { name, what };
  }
  return {};
}

async function visitSite(editor: EditorPage, site: Site, options: Options, counts): Promise<Visit> {
  const { page } = editor;
  const { random } = options;
  const visit: Visit = { steps: [], agreed: new Set(), removals: 0, faults: [] };
  const first = idOf(site.elements.find(({ lon, lat }) => lon === site.lon && lat === site.lat));
  for (let done = 0; done < options.length; done++) {
    const devices = await devicesAt(editor, site);
    const id = random.pick(devices, (one) => (one === first ? 4 : 1));
    if (id) await editor.select(id);
    const turn = page.getByRole('button', { name: 'Edit the device' });
    if (id && (await turn.count())) await turn.click();
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());

    const tagsOf = (ids) =>
      page.evaluate((ids) => ids.map((one) => window.context.hasEntity(one)?.tags), ids);
    const former = await tagsOf(devices);
    const others = devices.filter((one) => one !== id);
    const { name, what } = await actAtRandom({ editor, random, id, others }, counts);
    if (what === undefined) break;
    visit.steps.push(`${name} on ${id}: ${what}`);
    await answerQuestions(editor, visit, options);

    if (/^(delete|gone)$/.test(name) || /delete the new/i.test(what)) visit.removals++;
    const selected = await page.evaluate(() => window.context.selectedIDs());
    if (name === 'merge' && selected.length === 1) {
      const two = [id, what].map((one) => former[devices.indexOf(one)]);
      visit.faults.push(...lostBearings(two, await editor.tags()));
    }
  }
  return visit;
}

/** Uploads, and returns what the save screen said. */
async function upload({ page }: EditorPage) {
  await page.evaluate(() => window.context.enter(window.iD.modeBrowse(window.context)));
  if (!(await page.evaluate(() => window.context.history().hasChanges()))) {
    await page.evaluate(() => window.context.flush());
    return { comment: '', listed: [] };
  }
  await page.locator('button.save').click();
  const box = page.locator('.form-field-comment textarea');
  const comment = await box.inputValue();
  const listed = await page
    .locator('.host-changes li')
    .evaluateAll((rows) => rows.map(({ dataset }) => dataset.id));
  if (!comment) await box.fill('Edited');
  // iD redraws the screen as the box loses the focus, which can move the button from under a click.
  await box.blur();
  await page.locator('button.save-button:not(.disabled)').click();
  await page.locator('.save-success').waitFor();
  await page.waitForFunction(
    () => !window.context.history().hasChanges() && !document.querySelector('.loading-modal'),
  );
  return { comment, listed };
}

/** Everything within 300 m of the site, with the ways' far nodes and the relations. */
async function readMap(url: string, { lon, lat }: Site): Promise<ServerMap> {
  const [dx, dy] = [0.0027 / Math.cos((lat * Math.PI) / 180), 0.0027];
  const elements = await practiceClient(url).elements(
    `map.json?bbox=${[lon - dx, lat - dy, lon + dx, lat + dy]}`,
  );
  return new Map(elements.map((one) => [idOf(one), one]));
}

function* breachesOf(before: ServerMap, after: ServerMap, visit: Visit, shown): Generator<string> {
  const damage = damageDone(before, after);
  for (const { id, what, text } of damage) {
    if (!visit.agreed.has(id)) yield `unasked ${what}: ${id} ${text}`;
    if (!shown.listed.includes(id)) yield `unlisted ${what}: ${id}`;
  }
  for (const id of shown.listed) {
    if (!visit.agreed.has(id)) yield `the save screen lists ${id}, to which nobody agreed`;
  }
  yield* visit.faults;
  yield* wrongDevices(before, after);
  yield* untrueComment(shown.comment, before, after, visit.removals);
}

/** `reports` has a text for each site where something went wrong. `counts` says what was exercised. */
export async function play(sites: Site[], options: Options) {
  const elements = [
    ...new Map(sites.flatMap((site) => site.elements).map((one) => [idOf(one), one])).values(),
  ];
  const server = await serve(
    ['--data', `${tempFolder({ 'map.json': { elements } })}/map.json`],
    options.cli,
  );
  const browser = await launchChromium();
  const counts: Record<string, number> = {};
  const reports: string[] = [];
  try {
    const hash = `map=${ZOOM}/${sites[0].lat}/${sites[0].lon}`;
    const editor = await openPage(browser, server.url, {
      hash,
      viewport: { width: 1100, height: 800 },
    });
    for (const site of sites) {
      const before = await readMap(server.url, site);
      const visit = await visitSite(editor, site, options, counts);
      const shown = await upload(editor).catch(async (cause) => {
        const seen = await editor.page.locator('.sidebar, .modal').allInnerTexts();
        throw new Error([site.name, ...visit.steps, ...seen, ...editor.errors].join('\n'), {
          cause,
        });
      });
      const after = await readMap(server.url, site);
      const breaches = [...breachesOf(before, after, visit, shown), ...editor.errors.splice(0)];
      for (const step of visit.steps.filter((one) => one.includes('asked about'))) {
        const name = `answer ${step.split(': ')[1]}`;
        counts[name] = (counts[name] ?? 0) + 1;
      }
      if (breaches.length > 0)
        reports.push(
          [site.name, ...visit.steps, ...breaches.map((one) => `! ${one}`)].join('\n  '),
        );
    }
  } finally {
    await browser.close();
    await server.stop();
  }
  return { reports, counts };
}
