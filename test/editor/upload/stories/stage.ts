// Plays stories, each in a clean profile and on a map of its own, and has them judged.
import { prepareMap } from '../../../../scripts/editor/practice/prepare.js';
import type { OsmElement } from '../../../../scripts/osm/element.js';
import { readElements } from '../../../../scripts/osm/read.js';
import { launchChromium } from '../../../helpers/chromium.js';
import { CLI } from '../../../helpers/cli.js';
import { serve } from '../../../helpers/server.js';
import { sharedPath } from '../../../helpers/shared.js';
import { objectOf, StoryApi } from './api.js';
import { Journal } from './journal.js';
import { judge, type Breach } from './judge/index.js';
import { Link } from './link.js';
import { Endless, Mapper } from './mapper.js';
import { Town } from './places.js';
import { finish, playSteps } from './plot.js';
import { openProfile } from './profile.js';
import { startProxy } from './proxy.js';
import { Random } from './random.js';
import type { Entry, StoryRecord } from './record.js';
import { Rival } from './rival.js';

export interface Story {
  seed: number;
  breaches: Breach[];
  journal: Journal;
}

export type Stage = Awaited<ReturnType<typeof openStage>>;

export const aachen = () => readElements([sharedPath('osm', 'aachen-2021-08.osm.pbf')]);

/** Empty if the story kept every rule. */
export function report({ seed, breaches, journal }: Story, lines = journal.steps) {
  if (breaches.length === 0) return '';
  const verdicts = breaches.map(({ rule, kind, text }) => `rule ${rule}, ${kind}: ${text}`);
  return [`Story ${seed}`, ...verdicts, ...lines.map((line) => `  ${line}`)].join('\n');
}

export async function openStage(elements: OsmElement[], cli = process.env.STORIES_CLI ?? CLI) {
  const town = new Town(prepareMap(elements).map);
  const server = await serve([], cli);
  const proxy = await startProxy(server.url);
  const browser = await launchChromium();
  const profile = await openProfile(browser, proxy.url);

  async function play(seed: number): Promise<Story> {
    const { places, elements: start } = town.cut(new Random(`map ${seed}`));
    const log: Entry[] = [];
    const journal = new Journal();
    const api = new StoryApi(start, log);
    const rival = new Rival(api, new Random(`rival ${seed}`), journal);
    const link = new Link(api, rival, journal);
    proxy.connect(link);
    const random = new Random(`mapper ${seed}`);
    const mapper = new Mapper({ profile, url: proxy.url, places, link, random, journal, log });

    let ending: StoryRecord['ending'] = 'cut short';
    try {
      await playSteps(mapper, rival);
      ending = (await finish(mapper)) ? 'finished' : 'stuck';
    } catch (cause) {
      if (!(cause instanceof Endless)) {
        throw new Error(`Story ${seed} broke off:\n${journal.details.join('\n')}`, { cause });
      }
    } finally {
      proxy.connect();
      for (const tab of mapper.tabs) await tab.wake().then(() => profile.closePage(tab.page));
      await profile.wipe();
    }
    const record = { start: start.map(objectOf), log, comments: await api.comments(), ending };
    return { seed, breaches: judge(record), journal };
  }

  return {
    play,
    async close() {
      await browser.close();
      proxy.stop();
      await server.stop();
    },
  };
}
