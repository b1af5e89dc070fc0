// The parts of iD that we use; its package ships no types. The contract test looks for each member
// in the real iD, unless it is marked @patched.
export type * from './context.js';
export type * from './globals.js';
export type * from './graph.js';
export type * from './interface.js';
export type * from './presets.js';
export type * from './services.js';
export type * from './validator.js';
