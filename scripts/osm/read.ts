import type { OsmElement } from './element.js';
import type { ElementStore } from './element-store.js';
import { Keeper } from './keeper.js';
import { separateLocalIds } from './local-ids.js';
import { Reading, type ReadOptions } from './reading.js';
import { fileSource, type Source } from './source.js';

/**
 * Reads files (`-` is standard input) and other sources in any supported format, and gives each
 * object once, in its newest version. Any fault rejects with a UserError: no result is partial.
 */
export async function readElements(
  inputs: readonly (string | Source)[],
  options: ReadOptions = {},
): Promise<OsmElement[]> {
  const keeper = new Keeper(options.filter !== undefined);
  const readings = [...new Set(inputs)].map(
    (input) => new Reading(typeof input === 'string' ? fileSource(input) : input, options, keeper),
  );
  let all: ElementStore | undefined;
  for (const reading of readings) {
    const own = await reading.readAll();
    if (all) {
      separateLocalIds(own.elements, all);
      for (const element of own.elements) all.add(element);
    }
    all ??= own;
  }
  if (!all) return [];
  if (readings.length > 1) for (const reading of readings) await reading.updateSuperseded(all);

  return all.elements.filter((element) => {
    if (element.state === 'modified-locally') delete element.state;
    return element.state === undefined;
  });
}
