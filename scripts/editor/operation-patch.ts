import type { BundlePatch } from './bundle-patch.js';

/** Passes one of iD's operations through `iDHooks.operation`. `declaration` is its first line. */
export function operationPatch(name: string, declaration: string): BundlePatch {
  const stock = `stock_${name}`;
  const rename = (line: string): string => line.replace(name, stock);
  return {
    feature: 'hosts',
    find: declaration,
    replace: `${declaration}
      return window.iDHooks.operation?.((ids) => ${stock}(context, ids), selectedIDs) ?? ${stock}(context, selectedIDs);
    };
    ${declaration.startsWith('function') ? '' : 'var '}${rename(declaration)}`,
  };
}
