import type { BuildIDPresetsOptions, NsiDissolved } from 'name-suggestion-index';
import { isDevice, isSharedNode, KIND_KEY, type Tags } from '../../../tagging/index.js';
import {
  entriesWhere,
  ID_KEYS,
  isWikidataId,
  regionNames,
  regionsNamed,
  shardOf,
  type Shard,
} from '../../suggestion-shards.js';
import type { Entity, RawPreset, SchemaChange } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor, Install } from '../page/editor.js';
import { fetchJson } from '../page/fetch-json.js';
import { redrawSidebar, rematch } from '../page/refresh.js';

/** A branded bank or shop that also carries a device keeps the preset that stock iD gives it. */
export const installHostBrands: Install = (editor) => {
  preferKindToOperator(editor);
  if (!editor.settings.allBrands) void editor.started.then(() => loadHostBrands(editor));
};

/** The index's operators outscore most device presets, but have only the general device's form. */
function preferKindToOperator(editor: Editor): void {
  wrap(
    editor,
    'presetManager.matchTags',
    (matchTags) => (tags, geometry, loc) => {
      const match = matchTags(tags, geometry, loc);
      if (!match.suggestion || !isDevice(match.tags) || tags[KIND_KEY] === undefined) return match;
      const unnamed = Object.entries(tags).filter(
        ([key]) => !/^(?:operator|brand)(?::|$)/.test(key),
      );
      const ofKind = matchTags(Object.fromEntries(unnamed), geometry, loc);
      return KIND_KEY in ofKind.tags ? ofKind : match;
    },
    'kind-before-operator',
  );
}

/** The Wikidata ids by which the index may know the feature that carries this device. */
function hostIds(tags: Tags): string[] {
  if (!isDevice(tags)) return [];
  const ids = Object.values(ID_KEYS).map((key) => tags[key]);
  return ids.some(isWikidataId) && isSharedNode(tags) ? ids.filter(isWikidataId) : [];
}

function loadHostBrands(editor: Editor): void {
  const { context, iD } = editor;
  const asked = new Set<string>();

  async function load(entities: Entity[]): Promise<void> {
    const hosts = entities.filter(({ tags }) => hostIds(tags).some((id) => !asked.has(id)));
    const wanted = new Set(
      hosts.flatMap(({ tags }) => hostIds(tags)).filter((id) => !asked.has(id)),
    );
    if (wanted.size === 0) return;
    wanted.forEach((id) => asked.add(id));
    const changes = await Promise.all([...wanted].map((id) => presetsOfBrand(editor, id))).catch(
      (error) => {
        wanted.forEach((id) => asked.delete(id));
        throw error;
      },
    );

    const selectedPresets = (): string =>
      context
        .selectedIDs()
        .map((id) => iD.presetManager.match(context.entity(id), context.graph()).id)
        .join();
    const before = selectedPresets();
    for (const change of changes) if (change) iD.presetManager.merge(change);
    rematch(editor);
    if (selectedPresets() !== before) redrawSidebar(editor);
    await context.validator().revalidate(hosts.map(({ id }) => id));
  }

  const everything = (): Entity[] =>
    context.history().intersects(iD.geoExtent([-180, -90], [180, 90]));
  context
    .history()
    .on('merge.host-brands', (entities?: Entity[]) => void load(entities ?? []))
    .on('restore.host-brands', () => void load(everything()))
    .on('change.host-brands', () => {
      void load(context.selectedIDs().flatMap((id) => context.hasEntity(id) ?? []));
    });
  void load(everything());
}

/** The presets that iD would have made of the index's entries for one Wikidata id. */
async function presetsOfBrand(
  { iD, hooks }: Editor,
  qid: string,
): Promise<SchemaChange | undefined> {
  const shard = await fetchJson<Shard>(`nsi/hosts/${shardOf(qid)}.json`);
  const entries = entriesWhere(shard.nsi, (_path, id) => id === qid);
  if (Object.keys(entries).length === 0) return undefined;

  const names = regionNames(entries);
  const featureCollection =
    names.size > 0 ? regionsNamed(names, await fetchJson('nsi/hosts/features.json')) : undefined;
  const { dissolved } = await iD.fileFetcher.get<NsiDissolved>('nsi_dissolved');
  const sources = Object.entries(iD.presetManager.getRawPresets()).filter(
    ([, preset]) => !preset.suggestion,
  );
  const built = hooks.buildIDPresets!(entries, {
    sourcePresets: Object.fromEntries(sources) as BuildIDPresetsOptions['sourcePresets'],
    wikidata: shard.wikidata,
    dissolved,
  }).presets as Record<string, RawPreset>;

  for (const preset of Object.values(built)) {
    preset.suggestion = true;
    // As in iD, a change of brand takes the old brand's Wikipedia article with it.
    const articles = Object.values(ID_KEYS)
      .filter((key) => preset.tags[key])
      .map((key) => [key.replace('wikidata', 'wikipedia'), '*']);
    preset.removeTags = { ...Object.fromEntries(articles), ...preset.addTags };
  }
  return { presets: built, featureCollection };
}
