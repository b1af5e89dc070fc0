import type { Editor } from '../page/editor.js';
import type { Corrections } from './corrections.js';
import { Inventory } from './inventory.js';
import { addOverviewLayer } from './layer.js';
import './overview.css';
import { Sources } from './sources.js';
import type { PaneFrame } from './todo/pane-frame.js';
import { fillPane } from './todo/pane.js';
import { WorkList } from './todo/work-list.js';

/** Loads the devices, and shows them on the map and in the pane. */
export function startOverview(
  editor: Editor,
  corrections: Corrections,
  frame: PaneFrame,
): WorkList {
  const inventory = new Inventory(editor, corrections);
  const work = new WorkList(editor, inventory, inventory.load());
  const sources = new Sources(editor, inventory);
  addOverviewLayer(editor, work, sources);
  fillPane(editor, frame, work, sources);
  return work;
}
