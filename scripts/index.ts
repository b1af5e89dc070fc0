// The library API, documented in docs/api.md. Whatever is exported here keeps working.
export { auditElements, type Audit, type AuditOptions } from './audit/audit.js';
export { buildPack, type BuildOptions } from './build-pack.js';
export { DEVICE_FILTER, elementId, readElements, type OsmElement } from './osm/index.js';
export { compilePack, formatProblem, loadPack, mergedSchema, stringsIn } from './pack/index.js';
export type {
  Category,
  Compilation,
  CompileOptions,
  Deprecation,
  Field,
  Pack,
  Preset,
  Problem,
  Schema,
  SourceField,
  SourcePreset,
  Strings,
  Vendor,
} from './pack/index.js';
export { UserError } from './support/errors.js';
export {
  applyFix,
  applySafeFixes,
  buildVocabulary,
  checkTags,
  formatDirection,
  parseDirection,
  readDevice,
} from './tagging/index.js';
export type {
  Device,
  Finding,
  Fix,
  ParsedDirection,
  Sector,
  Tags,
  Vocabulary,
} from './tagging/index.js';
