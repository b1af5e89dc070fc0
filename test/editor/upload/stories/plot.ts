// Draws a story's steps, and then lets the mapper finish.
import type { Mapper } from './mapper.js';
import type { Rival } from './rival.js';

type Step = 'edit' | 'undo' | 'pan' | 'upload' | 'check' | 'rival' | 'reload' | 'tabs';
type Weights = Partial<Record<Step, number>>;

/** What is likely after each step while all is well. */
const CALM: Record<Step, Weights> = {
  edit: { edit: 4, upload: 6, rival: 5, undo: 0.7, pan: 0.5, reload: 0.5, tabs: 1.2 },
  undo: { edit: 4, upload: 2, undo: 1, reload: 0.5 },
  pan: { edit: 6, upload: 2, reload: 1 },
  upload: { edit: 8, rival: 1, pan: 0.5, undo: 0.5, reload: 0.5, tabs: 0.7 },
  check: { edit: 4, upload: 4, undo: 1 },
  rival: { upload: 8, rival: 1.5, edit: 1, reload: 0.5 },
  reload: { upload: 5, edit: 3, undo: 1, rival: 1 },
  tabs: { edit: 5, upload: 4, tabs: 1.5 },
};

/** And after an upload has failed, when a mapper tries this and that. */
const ANXIOUS: Record<Step, Weights> = {
  upload: { undo: 5, edit: 3, pan: 2, rival: 2, upload: 1.5, reload: 1.5, tabs: 2, check: 2 },
  undo: { pan: 6, edit: 2, undo: 1.5, upload: 1, reload: 0.5 },
  pan: { edit: 8, undo: 1.5, reload: 1 },
  edit: { reload: 6, upload: 3, edit: 1, undo: 1, pan: 1, tabs: 1, check: 2 },
  check: CALM.check,
  rival: { upload: 5, reload: 2, edit: 1, check: 2 },
  reload: CALM.reload,
  tabs: CALM.tabs,
};

const MOST_ROUNDS = 8;

export async function playSteps(mapper: Mapper, rival: Rival) {
  const { random, link } = mapper.setting;
  await mapper.openTab();
  let step: Step = 'edit';
  let mayClash = false;
  for (let left = random.between(8, 13); left > 0; left--) {
    if (link.isDown && random.chance(0.45)) await mapper.mendLink();
    if (step === 'upload' && mapper.view.unsaved.length === 0) step = 'edit';
    if (step === 'check' && !mapper.view.strip) step = 'edit';

    if (step === 'upload') {
      const occasion = mayClash ? 'clashing upload' : 'upload';
      await mapper.upload(mapper.hasFailed ? 'after a failure' : occasion);
      mayClash = false;
    } else if (step === 'rival') {
      rival.edit();
      mayClash = true;
    } else if (step === 'check') await mapper.checkNow();
    else if (step === 'tabs') await juggleTabs(mapper);
    else await mapper[step]();
    const weights = (mapper.hasFailed ? ANXIOUS : CALM)[step];
    // The second mapper cannot get in the way of what is not on the server yet.
    const isExposed = mapper.hasFailed || mapper.view.unsaved.some(({ id }) => !id.includes('-'));
    step = random.weighted({ ...weights, rival: (weights.rival ?? 0) * (isExposed ? 1.3 : 0.2) });
  }
}

async function juggleTabs(mapper: Mapper) {
  const { random } = mapper.setting;
  const other = mapper.tabs.find((tab) => tab !== mapper.tab);
  if (random.chance(other ? 0.45 : 0.15)) {
    await mapper.closeTab();
    if (!other) await mapper.openTab();
    return;
  }
  if (random.chance(other ? 0.2 : 0.5)) await mapper.sleep();
  await (other ? mapper.switchTo(other) : mapper.openTab());
}

/** Saves all that any tab holds, and then all that a new tab is offered. False if that fails. */
export async function finish(mapper: Mapper) {
  const { link, journal } = mapper.setting;
  journal.note('from here on nothing goes wrong');
  mapper.isDiligent = true;
  await mapper.mendLink();
  while (mapper.tabs.length > 1) {
    if (!(await saveAll(mapper))) return false;
    await mapper.closeTab();
  }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!(await saveAll(mapper))) return false;
    await link.landLateUploads();
    const restores = journal.counts.restore;
    await mapper.reload();
    if (journal.counts.restore === restores && !hasWork(mapper)) return true;
  }
  return false;
}

const hasWork = ({ view }: Mapper) => view.unsaved.length > 0 || Boolean(view.strip);

async function saveAll(mapper: Mapper) {
  for (let round = 0; round < MOST_ROUNDS && hasWork(mapper); round++) {
    await (mapper.view.unsaved.length > 0 ? mapper.upload('upload') : mapper.checkNow());
    // An editor that offers no new login leaves the mapper to find iD's own.
    mapper.setting.link.logIn();
  }
  return !hasWork(mapper);
}
