import type { ById, Category, Defaults, Deprecations, Field } from '../../../pack/types.js';
import { isDeviceCandidate } from '../../../tagging/index.js';
import type { PagePack } from '../../page-data.js';
import { replacePresetStrings } from '../id/insides.js';
import type { PresetManager, RawPreset } from '../id/types/index.js';
import type { Editor } from './editor.js';
import { fetchJson } from './fetch-json.js';
import { redrawSidebar, rematch } from './refresh.js';
import { SCHEMA_FILES, translationFile } from './sources.js';

/** The tagging schema's files, by iD's names for them. */
interface SchemaFiles {
  preset_presets: ById<RawPreset>;
  preset_fields: ById<Field>;
  preset_categories: ById<Category>;
  preset_defaults: Defaults;
  deprecated: Deprecations;
  discarded: ById<unknown>;
  locales_index_tagging: ById<unknown>;
}

/** Gives the running iD the pack that the server has now. The map and its edits are not touched. */
export async function reloadPack(editor: Editor): Promise<void> {
  const { iD } = editor;
  const [pack, files] = await Promise.all([fetchJson<PagePack>('pack.json'), fetchSchema()]);
  const languages = iD.localizer
    .localeCodes()
    .filter((code) => code in files.locales_index_tagging);
  const strings = await Promise.all(languages.map((code) => fetchJson(translationFile(code))));

  // From here on nothing waits, so iD never sees half of a pack.
  replacePresetStrings(iD, Object.assign({}, ...strings));
  editor.replacePack(pack);
  replaceSchema(editor, files);
  rematch(editor);
  redrawSidebar(editor);
  void checkAgain(editor);
}

async function fetchSchema(): Promise<SchemaFiles> {
  const files = Object.entries(SCHEMA_FILES).map(async ([id, url]) => [id, await fetchJson(url)]);
  return Object.fromEntries(await Promise.all(files));
}

/** `next`, with null, which makes iD remove it, for whatever only `previous` has. */
function withRemovals<T>(previous: ById<T>, next: ById<T>): ById<T | null> {
  return { ...Object.fromEntries(Object.keys(previous).map((id) => [id, null])), ...next };
}

function replaceSchema({ iD }: Editor, next: SchemaFiles): void {
  const { presetManager } = iD;
  const loaded = iD.fileFetcher.cache() as unknown as SchemaFiles;
  presetManager.merge({
    fields: withRemovals(loaded.preset_fields, next.preset_fields),
    presets: {
      ...withRemovals(loaded.preset_presets, next.preset_presets),
      ...changedSuggestions(presetManager.getRawPresets(), next.preset_presets),
    },
    categories: withRemovals(loaded.preset_categories, next.preset_categories),
    defaults: next.preset_defaults,
  });
  iD.osmSetAreaKeys(presetManager.areaKeys());
  iD.osmSetPointTags(presetManager.pointTags());
  iD.osmSetVertexTags(presetManager.vertexTags());
  renewRecents(presetManager);

  // iD's validator and the upload hold on to these two.
  const { deprecated, discarded } = loaded;
  deprecated.splice(0, deprecated.length, ...next.deprecated);
  for (const key of Object.keys(discarded)) delete discarded[key];
  Object.assign(discarded, next.discarded);
  Object.assign(loaded, next, { deprecated, discarded });
}

/** The presets of name-suggestion-index hold copies of their parent's form. */
function changedSuggestions(
  current: ById<RawPreset>,
  next: ById<RawPreset>,
): ById<RawPreset | null> {
  const formOf = ({ icon, geometry, fields = [], moreFields = [] }: RawPreset) =>
    ({ icon, geometry, fields, moreFields }) as const;
  const changed: ById<RawPreset | null> = {};
  for (const [id, preset] of Object.entries(current)) {
    const parentId = id.slice(0, id.lastIndexOf('/'));
    const [before, after] = [current[parentId], next[parentId]];
    if (!preset.suggestion || !before) continue;
    if (!after) {
      changed[id] = null;
    } else if (JSON.stringify(formOf(before)) !== JSON.stringify(formOf(after))) {
      const own = formOf(preset).fields.filter((field) => !before.fields?.includes(field));
      changed[id] = { ...preset, ...formOf(after), fields: [...own, ...formOf(after).fields] };
    }
  }
  return changed;
}

function renewRecents(presetManager: PresetManager): void {
  const recents = presetManager.getRecents();
  const kept = recents.flatMap((recent) => {
    const preset = presetManager.item(recent.preset.id);
    return preset ? [Object.assign(recent, { preset })] : [];
  });
  recents.splice(0, recents.length, ...kept);
}

/** Devices first, since a whole town takes seconds. */
async function checkAgain({ iD, context }: Editor): Promise<void> {
  const tagged = context
    .history()
    .intersects(iD.geoExtent([-180, -90], [180, 90]))
    .filter(({ tags }) => Object.keys(tags).length > 0);
  const urgent = new Set([
    ...tagged.filter(({ tags }) => isDeviceCandidate(tags)).map(({ id }) => id),
    ...context.selectedIDs(),
  ]);
  await context.validator().revalidate([...urgent]);
  await context.validator().revalidate(tagged.map(({ id }) => id).filter((id) => !urgent.has(id)));
}
