export {
  compilePack,
  findPackDir,
  loadPack,
  type Compilation,
  type CompileOptions,
} from './load.js';
export { mergedSchema } from './merge.js';
export { mergedFiles } from './output/merged-files.js';
export { packFiles } from './output/pack-files.js';
export { jsonFiles } from './output/schema-files.js';
export { userscript, USERSCRIPT_FILE } from './output/userscript/index.js';
export { writeBuild } from './output/write.js';
export { formatProblem, type Problem } from './problem.js';
export { isLitter } from './read/layout.js';
export { stringsIn } from './translate.js';
export type * from './types.js';
