import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

// The bundles in build/cli and build/lib are as deep as scripts/support, so this holds for all.
const root = fileURLToPath(new URL('../..', import.meta.url));

/** A path inside this package, wherever it is installed. */
export function packagePath(...parts: string[]): string {
  return path.join(root, ...parts);
}

/** A path inside a package that a checkout has installed. An installation has only assets.ts. */
export function dependencyPath(name: string, ...parts: string[]): string {
  const folder = createRequire(import.meta.url)
    .resolve.paths(name)
    ?.map((modules) => path.join(modules, name))
    .find((candidate) => existsSync(path.join(candidate, 'package.json')));
  if (!folder) throw new Error(`The package ${name} is not installed. Run: npm install`);
  return path.join(folder, ...parts);
}

interface PlugAndPlay {
  findPnpApi?(
    from: string,
  ): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

/** Where Yarn, which makes no node_modules, has the package `name` for the folder `from`. */
export function plugAndPlayFolder(name: string, from: string): string | undefined {
  const issuer = path.join(from, path.sep);
  try {
    const yarn = (Module as PlugAndPlay).findPnpApi?.(issuer);
    return yarn?.resolveToUnqualified(name, issuer) ?? undefined;
  } catch {
    // It throws for a package that is not a dependency.
    return undefined;
  }
}

/** This package's name and version. */
export function packageInfo(): { name: string; version: string } {
  const { name, version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  return { name, version };
}
