// The two globals through which we reach iD.
import type { buildIDPresets } from 'name-suggestion-index';
import type { Tags } from '../../../../tagging/tags.js';
import type { ImagerySource } from '../../../imagery-index.js';
import type {
  Changeset,
  Context,
  Dispatcher,
  DrawMode,
  ImageryQuery,
  Mode,
  Operation,
  Selection,
  StockOperation,
  WhichPolygon,
} from './context.js';
import type {
  Action,
  Difference,
  Draggable,
  Entity,
  Extent,
  Graph,
  ReverseAction,
  Vec2,
  Viewfield,
} from './graph.js';
import type {
  Combobox,
  EditKind,
  FieldBody,
  FieldList,
  Form,
  FormField,
  FormSection,
  HelpPage,
  LoadedField,
  Loading,
  Tooltip,
} from './interface.js';
import type {
  FileFetcher,
  LoadedPreset,
  Localizer,
  PresetCollection,
  PresetManager,
} from './presets.js';
import type { Services } from './services.js';
import type { IssueKit, Validation } from './validator.js';

/** The global `iD`. */
export interface ID {
  coreContext(): Context;
  fileFetcher: FileFetcher;
  localizer: Localizer;
  presetManager: PresetManager;
  services: Services;
  prefs: {
    (key: string, value?: string | null): string | null;
    onChange(key: string, listener: (value: string | null) => void): void;
  };
  osmSetAreaKeys(keys: object): void;
  osmSetPointTags(tags: object): void;
  osmSetVertexTags(tags: object): void;
  geoExtent(min: Vec2, max?: Vec2): Extent;
  t(id: string, replacements?: Record<string, string | number>): string;
  modeBrowse(context: Context): Mode;
  modeSelect(context: Context, ids: string[]): Mode & { newFeature(is: boolean): Mode };
  operationDelete(context: Context, ids: string[]): Operation;
  operationExtract(context: Context, ids: string[]): Operation;
  osmNode: { new (parts: { loc: Vec2; tags: Tags }): Entity; prototype: Entity };
  geoMetersToLat(metres: number): number;
  geoMetersToLon(metres: number, lat: number): number;
  actionAddEntity(entity: Entity): Action;
  actionDeleteMultiple(ids: string[]): Action;
  actionChangeTags(id: string, tags: Tags): Action;
  utilDetect(): { support: boolean };
  utilStringQs(query: string): Record<string, string | undefined>;
  utilTagDiff(before: Tags, after: Tags): { type: '+' | '-'; display: string }[];
  presetCollection(presets: LoadedPreset[]): PresetCollection;
  uiFormFields(context: Context): FieldList;
  behaviorDraw(context: Context): Dispatcher;
  uiFields: Record<string, (field: FormField) => FieldBody>;
  uiField(context: Context, field: LoadedField, ids: string[], options: object): FormField;
  actionChangePreset(id: string, from: LoadedPreset, to: LoadedPreset): Action;
  actionMoveNode(id: string, loc: Vec2): Action;
  /** The objects' tags, with an array wherever they differ. */
  utilCombinedTags(ids: string[], graph: Graph): object;
  behaviorOperation(context: Context): { which(operation: Operation): object };
  patchHash(parameters: Record<string, string | null>): void;
  uiCombobox(context: Context, className: string): Combobox;
  locationManager: { locationSetsAt(loc: Vec2): ReadonlyMap<string, number> };
  uiTooltip(): Tooltip;
  createEntity(object: Pick<Entity, 'id' | 'type' | 'tags'>): Entity;
  osmChangeset: new () => Changeset;
  coreDifference(base: Graph, head: Graph): Difference;
  actionDiscardTags(difference: Difference, keys: object): Action;
  modeSave(context: Context): Mode;
  uiConfirm(container: Selection): Selection & { okButton(): void };
  uiLoading(context: Context): Loading;
  uiRestore(context: Context): (container: Selection) => void;
  utilDisplayName(entity: Entity): string;
}

/**
 * The global `iDHooks`, through which the patches in scripts/editor/patches call our code, or hand
 * us what iD does not export. It exists before iD's bundle runs.
 */
export interface Hooks {
  createdBy?: (idVersion: string) => string;
  bingWanted?: Promise<void>;
  walkthroughImagery?: () => string;
  buildIDPresets?: typeof buildIDPresets;
  presetMatchKey?: string;
  /** A press starts no drag if any of these says so. The map pans instead. */
  dragVetoes?: ((press: PointerEvent, target: Draggable) => boolean)[];
  validations?: (kit: IssueKit) => Validation[];
  helpPages?: () => HelpPage[];
  featureMatches?: (entity: Entity, typed: string) => boolean;
  formSections?: FormSection[];
  drawModes?: () => DrawMode[];
  shapeViewfield?: (this: SVGPathElement, viewfield: Viewfield) => void;
  reverse?: (id: string, stock: ReverseAction) => ReverseAction;
  formFields?: (fields: FormField[], form: Omit<Form, 'fields'>) => FormField[];
  /** Returns whether it has made the change. `showForm` closes the list. */
  choosePreset?: (preset: LoadedPreset, ids: string[], showForm: () => void) => boolean;
  /** `nope` marks a place where the node must not be dropped. */
  mayJoin?: (dragged: Entity | undefined, target: { entity?: Entity; nope?: true }) => boolean;
  copiedGraph?: (ids: string[], graph: Graph) => Graph;
  operation?: (stock: StockOperation, ids: string[]) => Operation;
  drawSaveSection?: (body: HTMLElement) => void;
  imageryQuery?: (whichPolygon: WhichPolygon, sources: ImagerySource[]) => ImageryQuery;
  beforeImageryChoice?: () => Promise<unknown>;
  tagsEdited?: (entity: Entity, tags: Tags, kind: EditKind) => Tags;
  uploadParts(): {
    oauth: {
      authenticated(): boolean;
      options(): { apiUrl: string };
      fetch(url: string, request: RequestInit): Promise<Response>;
    };
    JXON: { stringify(tree: object): string };
    utilGzip(text: string): Promise<Blob | undefined> | undefined;
  };
}

declare global {
  interface Window {
    iD: ID;
    iDHooks: Hooks;
    context: Context;
  }
}
