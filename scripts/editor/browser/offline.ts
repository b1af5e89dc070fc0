import type { Editor, Install } from './editor.js';

type Reply = (error: Error | null, result?: unknown) => void;

/** In practice mode nothing is asked of another machine but the imagery that the mapper picks. */
export const installOffline: Install = (editor) => {
  if (editor.settings.server.kind !== 'practice') return;
  switchOffLookups(editor);
  waitForImageryChoice(editor);
  waitForRoadPhotos(editor);
};

function switchOffLookups({ iD: { services, fileFetcher } }: Editor): void {
  for (const name of ['geocoder', 'osmose', 'taginfo']) delete services[name];

  // iD takes these three for granted, so they stay, and find nothing.
  const unknown = (_query: unknown, reply: Reply): void => reply(new Error('Practice mode'));
  Object.assign(services.osmWikibase!, { getDocs: unknown });
  Object.assign(services.wikidata!, {
    getDocs: unknown,
    entityByQID: unknown,
    itemsForSearchQuery: (_query: string, reply: Reply) => reply(null, []),
    itemsByTitle: (_language: string, title: string, reply: Reply) => unknown(title, reply),
  });
  const noTitles = (_language: string, query: string, reply: (...found: unknown[]) => void): void =>
    reply(query, []);
  Object.assign(services.wikipedia!, { search: noTitles, suggestions: noTitles });

  Object.assign(fileFetcher.cache(), {
    oci_features: { features: [] },
    oci_resources: { resources: {} },
    oci_defaults: { defaults: {} },
  });
}

function waitForImageryChoice({ iD, context, hooks, started }: Editor): void {
  if (!iD.utilStringQs(location.hash).background) {
    history.replaceState(null, '', `#background=none&${location.hash.slice(1)}`);
  }
  // An overlay of place names is on by default.
  const { get } = iD.fileFetcher;
  iD.fileFetcher.get = async <T>(id: string) => {
    const file = await get<T>(id);
    if (id === 'imagery')
      for (const source of file as { default?: boolean }[]) delete source.default;
    return file;
  };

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
function waitForRoadPhotos({ iD }: Editor): void {
  const service = iD.services.vegbilder as Record<'reset' | 'loadImages', (...args: never) => void>;
  const { reset, loadImages } = service;
  service.reset = () => {};
  service.loadImages = (...args) => {
    Object.assign(service, { reset, loadImages }).loadImages(...args);
  };
}
