/** Far beyond any real pack: the largest source file of iD's own schema has about 50 kB. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  nesting: 32,
  referenceChain: 64,
  yamlAliases: 100,
} as const;
