// Every action on a device, with the pointer and the keyboard.
import type { EditorPage } from '../../../helpers/editor.js';
import { fillIn, pickPreset } from '../../actions.js';
import type { Random } from '../../upload/stories/random.js';

export interface Turn {
  editor: EditorPage;
  random: Random;
  /** The selected device, which may be a way, and the other devices in view. */
  id: string;
  others: string[];
}

/** Returns what it did, or nothing if it cannot be done to this device. */
type Act = (turn: Turn) => Promise<string | undefined>;

const onNode =
  (act: Act): Act =>
  async (turn) =>
    turn.id[0] === 'n' ? act(turn) : undefined;

const key =
  (...names: string[]): Act =>
  async ({ editor, random }) => {
    const name = random.pick(names);
    await editor.page.keyboard.press(name);
    return `key ${name}`;
  };

const button =
  (selector: string): Act =>
  async ({ editor }) => {
    const found = editor.page.locator(`${selector}:visible`);
    if ((await found.count()) === 0) return undefined;
    const text = await found.innerText();
    await found.click();
    return text;
  };

/** Some metres from the device, and where no notice lies. */
async function spots({ editor, random, id }: Turn) {
  const from = await editor.positionOf(id);
  const [angle, reach] = [random.fraction() * 2 * Math.PI, random.between(25, 70)];
  return [from, { x: from.x + reach * Math.cos(angle), y: from.y + reach * Math.sin(angle) }];
}

const PRESETS = ['Flock Safety ALPR', 'Genetec ALPR', 'Surveillance Camera', 'Security Guard'];
const FIELDS = [
  ['Operator', 'Example Police'],
  ['Manufacturer', 'Genetec'],
  ['Manufacturer', 'Unheard Of'],
  ['Manufacturer', ''],
  ['Model', 'Mark 2'],
];

export const ACTIONS: Record<string, Act> = {
  preset: onNode(async ({ editor, random }) => {
    const name = random.pick(PRESETS);
    await pickPreset(editor, name);
    return name;
  }),
  field: onNode(async ({ editor, random }) => {
    const [label, text] = random.pick(FIELDS);
    if ((await editor.field(label).locator('input:not([readonly])').count()) !== 1)
      return undefined;
    await fillIn(editor, label, text || ' ');
    return `${label}=${text}`;
  }),
  async aim({ editor, random }) {
    const input = editor.page.locator('.compass input').first();
    if ((await input.count()) === 0) return undefined;
    const bearing = String(random.between(0, 359));
    await input.fill(bearing);
    await input.blur();
    return bearing;
  },
  reverse: onNode(key('v')),
  drag: onNode(async (turn) => {
    const { mouse } = turn.editor.page;
    const [from, to] = await spots(turn);
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
    await mouse.up();
    return 'with the mouse';
  }),
  move: onNode(async (turn) => {
    const { mouse, keyboard } = turn.editor.page;
    const [from, to] = await spots(turn);
    await mouse.move(from.x, from.y);
    await keyboard.press('m');
    await mouse.move(to.x, to.y, { steps: 2 });
    const end = turn.random.pick(['Enter', 'Enter', 'Enter', 'Escape']);
    await keyboard.press(end);
    return `ended by ${end}`;
  }),
  nudge: onNode(key('Shift+ArrowLeft', 'Shift+ArrowUp')),
  merge: onNode(async ({ editor, random, id, others }) => {
    const other = random.pick(others.filter((one) => one[0] === 'n'));
    if (!other) return undefined;
    await editor.select(id, other);
    await editor.page.keyboard.press('c');
    return other;
  }),
  split: button('.host-split'),
  extract: key('e'),
  paste: onNode(async (turn) => {
    const { mouse, keyboard } = turn.editor.page;
    const [, to] = await spots(turn);
    await keyboard.press('ControlOrMeta+c');
    await mouse.move(to.x, to.y);
    await keyboard.press('ControlOrMeta+v');
    await keyboard.press('Enter');
    return 'beside it';
  }),
  delete: key('Delete', 'ControlOrMeta+Backspace', 'Backspace'),
  gone: button('.device-gone'),
  switch: button('.device-switch'),
  seen: button('.device-still-there'),
  async fix({ editor: { page }, random, id }) {
    await page.evaluate((id) => window.context.validator().revalidate([id]), id);
    // On a way, iD's own issues are about the way.
    const issues = page.locator('.entity-editor .issue-container', {
      hasText: id[0] === 'n' ? '' : 'device',
    });
    const fixes = issues.locator('.issue-fix-item button.actionable', { hasNotText: 'Ignore' });
    const count = await fixes.count();
    if (count === 0) return undefined;
    return fixes
      .nth(random.between(0, count - 1))
      .evaluate((fix: HTMLElement) => (fix.click(), fix.textContent));
  },
  async undo({ editor: { page } }) {
    if (!(await page.evaluate(() => window.context.history().undoAnnotation()))) return undefined;
    await page.evaluate(() => window.context.undo());
    return 'the last step';
  },
};
