// Every method of iD that we replace as the page runs.
import type { Context, ID } from './types/index.js';

interface Running {
  iD: ID;
  context: Context;
}

const OWNERS = {
  context: ({ context }: Running) => context,
  history: ({ context }: Running) => context.history(),
  features: ({ context }: Running) => context.features(),
  ui: ({ context }: Running) => context.ui(),
  fileFetcher: ({ iD }: Running) => iD.fileFetcher,
  localizer: ({ iD }: Running) => iD.localizer,
  presetManager: ({ iD }: Running) => iD.presetManager,
  osmNode: ({ iD }: Running) => iD.osmNode.prototype,
  osmWikibase: ({ iD }: Running) => iD.services.osmWikibase,
  wikidata: ({ iD }: Running) => iD.services.wikidata,
  wikipedia: ({ iD }: Running) => iD.services.wikipedia,
  vegbilder: ({ iD }: Running) => iD.services.vegbilder,
};

type Owners = { [Name in keyof typeof OWNERS]: ReturnType<(typeof OWNERS)[Name]> };

type Replaced =
  // Saving
  | `context.${'uploader' | 'perform' | 'replace' | 'undo' | 'enter'}`
  | `history.${'save' | 'clearSaved' | 'hasRestorableChanges' | 'restore' | 'toJSON' | 'fromJSON'}`
  // Devices on the map and in the list of presets
  | `features.${'getMatches' | 'isHidden' | 'isHiddenPreset' | 'filter'}`
  | `presetManager.${'match' | 'matchTags' | 'matchAllGeometry' | 'defaults'}`
  | 'osmNode.directions'
  // The page's own files and texts, and live reload
  | 'fileFetcher.get'
  | 'localizer.tInfo'
  | 'presetManager.item'
  | 'ui.togglePanes'
  // Practice mode
  | 'osmWikibase.getDocs'
  | `wikidata.${'getDocs' | 'entityByQID' | 'itemsForSearchQuery' | 'itemsByTitle'}`
  | `wikipedia.${'search' | 'suggestions'}`
  | `vegbilder.${'reset' | 'loadImages'}`;

/** The methods that are replaced more than once. The first layer lies closest to iD's own. */
const LAYERS = {
  // The guard must judge a step as it will be made.
  'context.perform': ['upload-in-doubt', 'device-alone'],
  'context.replace': ['upload-in-doubt', 'device-alone'],
  'fileFetcher.get': ['own-translations', 'no-default-overlay'],
  // Each side of a shared node is matched by itself, with all that lies below.
  'presetManager.matchTags': ['kind-before-operator', 'side-of-shared-node'],
} as const;

type MethodAt<Path> = Path extends `${infer Owner extends keyof Owners}.${infer Name}`
  ? Owners[Owner][Name & keyof Owners[Owner]]
  : never;
type LayerOf<Path> = Path extends keyof typeof LAYERS ? [(typeof LAYERS)[Path][number]] : [];

type Method = (...args: unknown[]) => unknown;
type Replacer = (inner: Method) => Method;

const wrapped = new WeakMap<
  object,
  Map<string, { stock: Method; layers: Map<string, Replacer> }>
>();

/**
 * Replaces a method of iD by what `replace` makes of it, and throws if iD has no such method.
 * `replace` runs again when another layer is added, so it must do nothing else.
 */
export function wrap<Path extends Replaced>(
  running: Running,
  path: Path,
  replace: (inner: MethodAt<Path>) => MethodAt<Path>,
  ...[layer]: LayerOf<Path>
): void {
  const [ownerName, name] = path.split('.') as [keyof Owners, string];
  const owner = OWNERS[ownerName](running) as unknown as Record<string, Method> | undefined;
  const current = owner?.[name];
  if (!owner || typeof current !== 'function') throw new Error(`This iD has no method ${path}.`);

  const methods = wrapped.get(owner) ?? new Map();
  // A prototype's method serves many objects. The others may count on `this` being their owner.
  const stock = ownerName === 'osmNode' ? current : current.bind(owner);
  const method = methods.get(name) ?? { stock, layers: new Map() };
  wrapped.set(owner, methods.set(name, method));
  if (method.layers.has(layer ?? '')) throw new Error(`${path} is replaced twice.`);
  method.layers.set(layer ?? '', replace);

  const order: readonly string[] = LAYERS[path as keyof typeof LAYERS] ?? [''];
  owner[name] = order.reduce(
    (inner, each) => method.layers.get(each)?.(inner) ?? inner,
    method.stock,
  );
}
