import { svg } from '../../../support/browser/elements.js';
import { nameIds, type DeviceSymbol } from '../../symbols.js';
import type { Editor } from './editor.js';

/** What to call one device with this symbol, or several, in the mapper's language. */
export function symbolName(editor: Editor, symbol: DeviceSymbol, form: 'label' | 'plural'): string {
  const id = nameIds(symbol)[form];
  const presetName = (): string | undefined =>
    editor.iD.presetManager.item(symbol.preset ?? '')?.name();
  return editor.translator({ [id]: symbol[form] ?? presetName() ?? symbol.kind ?? '' })(id);
}

export function symbolIcon({ path, colour }: DeviceSymbol): SVGElement {
  const frame = { class: 'device-kind', viewBox: '-16 -16 32 32', 'aria-hidden': true };
  return svg('svg', frame, svg('path', { d: path, fill: colour }));
}
