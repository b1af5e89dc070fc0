// What iD has no call for, and we do through its private state.
import type { Context, Entity, ID } from './types/index.js';

/** iD's own listeners, by the names under which it registers them. */
export const LISTENERS = {
  form: 'change.entity-editor',
  backgroundList: 'move.background_list',
  overlayList: 'move.overlay_list',
  linkedObject: 'drawn.zoomToEntity',
} as const;

/** Has the form look for the selection's preset again, and show it. */
export function redrawForm(context: Context): void {
  // iD has none until it has first shown a form. The contract test notices if it is renamed.
  context.history().on(LISTENERS.form)?.();
}

/** iD draws its two lists again only a second after the map has moved. */
export function redrawImageryLists(context: Context): void {
  for (const name of [LISTENERS.backgroundList, LISTENERS.overlayList]) {
    const debounced = context.map().on(name) as { (): void; flush(): void } | undefined;
    // The first outlines can arrive before iD has made the lists.
    debounced?.();
    debounced?.flush();
  }
}

/** Whether iD will select the object that the address names when it next draws the map. */
export const isWaitingToSelect = (context: Context): boolean =>
  context.map().on(LISTENERS.linkedObject) !== undefined;

/** iD finds what is under the pointer by the data that d3 has bound to an element. */
export function makeTargetOf(element: Element, entity: Entity): void {
  Object.assign(element, { __data__: { properties: { target: true, entity } } });
}

let generation = 0;

/** iD remembers each object's preset under a key, which a patch lets us change. */
export function forgetPresetMatches(): void {
  window.iDHooks.presetMatchKey = `presetMatch ${++generation}`;
}

/** `strings` holds the presets' texts by language. */
export function replacePresetStrings(iD: ID, strings: Record<string, unknown>): void {
  iD.localizer._localeStrings.tagging = strings;
}

/** Names a validation's switch in the list of rules in the Issues pane. */
export function nameValidation(iD: ID, type: string, texts: { title: string; tip: string }): void {
  for (const strings of Object.values(iD.localizer._localeStrings.general)) {
    (strings.issues ??= {})[type] = texts;
  }
}
