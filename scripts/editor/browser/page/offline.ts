import type { ServiceLookup, TitleSearch } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor, Install } from './editor.js';

/** In practice mode nothing is asked of another machine but the imagery that the mapper picks. */
export const installOffline: Install = (editor) => {
  if (editor.settings.server.kind !== 'practice') return;
  switchOffLookups(editor);
  waitForImageryChoice(editor);
  waitForRoadPhotos(editor);
};

function switchOffLookups(editor: Editor): void {
  const { services, fileFetcher } = editor.iD;
  for (const name of ['geocoder', 'osmose', 'taginfo'] as const) delete services[name];

  // iD takes these three for granted, so they stay, and find nothing.
  const unknown: ServiceLookup = (_query, reply) => reply(new Error('Practice mode'));
  wrap(editor, 'osmWikibase.getDocs', () => unknown);
  wrap(editor, 'wikidata.getDocs', () => unknown);
  wrap(editor, 'wikidata.entityByQID', () => unknown);
  wrap(editor, 'wikidata.itemsForSearchQuery', () => (_query, reply) => reply(null, []));
  wrap(editor, 'wikidata.itemsByTitle', () => (_language, title, reply) => unknown(title, reply));
  const noTitles: TitleSearch = (_language, query, reply) => reply(query, []);
  wrap(editor, 'wikipedia.search', () => noTitles);
  wrap(editor, 'wikipedia.suggestions', () => noTitles);

  Object.assign(fileFetcher.cache(), {
    oci_features: { features: [] },
    oci_resources: { resources: {} },
    oci_defaults: { defaults: {} },
  });
}

function waitForImageryChoice(editor: Editor): void {
  const { iD, context, hooks, started } = editor;
  if (!iD.utilStringQs(location.hash).background) {
    history.replaceState(null, '', `#background=none&${location.hash.slice(1)}`);
  }
  // An overlay of place names is on by default.
  wrap(
    editor,
    'fileFetcher.get',
    (get) =>
      async <T>(id: string) => {
        const file = await get<T>(id);
        if (id === 'imagery')
          for (const source of file as { default?: boolean }[]) delete source.default;
        return file;
      },
    'no-default-overlay',
  );

  const shown = (): string => context.background().baseLayerSource()?.id ?? 'none';
  hooks.walkthroughImagery = shown;
  hooks.bingWanted = started.then(
    () =>
      new Promise((resolve) => {
        const check = (): void => void (shown() === 'Bing' && resolve());
        context.background().on('change.offline', check);
        check();
      }),
  );
}

/** After every save iD calls Norway's road photo service, whether or not its layer was ever on. */
function waitForRoadPhotos(editor: Editor): void {
  let isInUse = false;
  wrap(editor, 'vegbilder.reset', (reset) => () => isInUse && reset());
  wrap(editor, 'vegbilder.loadImages', (loadImages) => (...args) => {
    isInUse = true;
    return loadImages(...args);
  });
}
