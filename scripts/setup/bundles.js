// The package has no dependencies once it is installed: whatever its code imports is bundled.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'glob';

/** @typedef {import('esbuild').BuildOptions} BuildOptions */

/**
 * The build of jsonc-parser that Node.js loads hides its imports from a bundler.
 * @type {import('esbuild').Plugin}
 */
const bundleableJsonc = {
  name: 'jsonc-parser',
  setup: ({ onLoad }) =>
    onLoad({ filter: /jsonc-parser.lib.umd.main\.js$/ }, () => ({
      contents: "module.exports = require('../esm/main.js');",
    })),
};

/**
 * These packages' usual builds have their dependencies inside, where the bill of materials misses them.
 * @type {import('esbuild').Plugin}
 */
const unbundledGlobs = {
  name: 'unbundled-globs',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^(glob|minimatch)$/ }, ({ path, kind, resolveDir }) =>
      resolve(`${path}/raw`, { kind, resolveDir }),
    ),
};

const LAYOUT = { outbase: 'scripts', outdir: 'build' };
/** @type {BuildOptions} */
const NODE = { platform: 'node', target: 'node20.19', plugins: [bundleableJsonc, unbundledGlobs] };
/** @type {BuildOptions} */
const BROWSER = { minify: true, target: 'es2022' };

/** One module a source file, for the later steps of this setup. They are not shipped. */
export async function compileModules() {
  const ignore = ['**/browser/**', '**/*.d.ts', 'scripts/cli/**'];
  const entryPoints = globSync('scripts/**/*.ts', { ignore });
  await build({ ...LAYOUT, ...NODE, entryPoints, format: 'esm' });
}

/** @param {string} name A path that `compileModules` wrote, inside build/. */
export const loadCompiled = (name) => import(pathToFileURL(`build/${name}`).href);

/**
 * The files of which a bundle holds something. `metafile.inputs` also has those that were only read.
 * @param {import('esbuild').Metafile} metafile
 */
const filesHeld = ({ outputs }) =>
  Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput),
  );

/**
 * @param {BuildOptions[]} bundles
 * @returns {Promise<string[]>} The files that went into them.
 */
async function bundleAll(bundles) {
  const results = await Promise.all(
    bundles.map((options) => build({ ...options, bundle: true, metafile: true })),
  );
  return results.flatMap(({ metafile }) => filesHeld(metafile));
}

/**
 * Writes the command as one function in a classic script, since V8 caches the bytecode only of those.
 * scripts/cli/launcher.ts calls it.
 */
async function bundleCommand() {
  const { outputFiles, metafile } = await build({
    ...NODE,
    entryPoints: ['scripts/cli/main.ts'],
    bundle: true,
    format: 'cjs',
    define: { 'import.meta.url': '__url' },
    // Without template literals, an escape means the same as its character everywhere.
    supported: { 'dynamic-import': false, 'template-literal': false },
    // Names stay, for stack traces and profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const code = (outputFiles[0]?.text ?? '')
    .replace(/^#!.*/, '')
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  mkdirSync('build/cli', { recursive: true });
  writeFileSync('build/cli/program.js', `(function (require, __url) {'use strict';${code}})\n`);
  writeFileSync('build/cli/package.json', '{ "type": "commonjs" }\n');
  return filesHeld(metafile);
}

/** build/cli and build/lib are as deep as scripts/support, where paths.ts expects to be. */
export async function bundleForNode() {
  const inputs = await Promise.all([
    bundleCommand(),
    bundleAll([
      {
        ...NODE,
        entryPoints: { main: 'scripts/cli/launcher.ts' },
        outdir: 'build/cli',
        format: 'cjs',
      },
      {
        ...NODE,
        entryPoints: ['scripts/index.ts'],
        outdir: 'build/lib',
        format: 'esm',
        splitting: true,
        // For the dependencies that are CommonJS.
        banner: {
          js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
        },
      },
      {
        entryPoints: { tagging: 'scripts/tagging-entry.ts' },
        outdir: 'build/lib',
        format: 'esm',
        target: 'es2022',
      },
    ]),
  ]);
  chmodSync('build/cli/main.js', 0o755);
  return inputs.flat();
}

export function bundleForBrowsers() {
  return bundleAll([
    // Each browser/main.ts becomes one script, and one style sheet if it imports any.
    {
      ...LAYOUT,
      ...BROWSER,
      entryPoints: globSync('scripts/**/browser/main.ts', { ignore: 'scripts/editor/**' }),
      // Leaflet's style sheet names images for controls that the audit report does not use.
      loader: { '.png': 'empty' },
    },
    // In the editor, what only `import()` reaches is a chunk that loads when it is asked for.
    {
      ...LAYOUT,
      ...BROWSER,
      entryPoints: ['scripts/editor/browser/main.ts'],
      chunkNames: 'editor/browser/chunks/[name]-[hash]',
      splitting: true,
      format: 'esm',
    },
    {
      ...BROWSER,
      entryPoints: globSync('scripts/editor/browser/**/*.worker.ts'),
      entryNames: '[name]',
      outdir: 'build/editor/browser/chunks',
    },
    // Whoever installs a userscript may want to read it first.
    {
      ...LAYOUT,
      entryPoints: ['scripts/pack/output/userscript/browser/install.ts'],
      target: 'es2022',
      format: 'esm',
      charset: 'utf8',
    },
  ]);
}
