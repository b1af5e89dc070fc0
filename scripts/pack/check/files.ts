import { groupBy } from '../../support/group-by.js';
import { valuesOf } from '../by-id.js';
import { KINDS } from '../kinds.js';
import { unread } from '../source-file.js';
import { UNSEARCHABLE_MARK } from '../read/sources.js';
import { idsOf, type Check } from './check.js';

const idCase: Check = {
  id: 'id-case',
  severity: 'warning',
  summary: 'Two ids differ only in case. On macOS and Windows their files are one.',
  *check(context) {
    for (const kind of KINDS) {
      for (const alike of groupBy(new Set(idsOf(context, kind)), (id) =>
        id.toLowerCase(),
      ).values()) {
        const other = alike.at(-1);
        for (const id of alike.slice(0, -1)) {
          const source = context.sources[kind][id];
          const message = `"${id}" differs from "${other}" only in case. Rename one of them.`;
          if (source) yield { file: unread(source.file.name), message };
        }
      }
    }
  },
};

const invalidId: Check = {
  id: 'invalid-id',
  severity: 'error',
  summary: "An id holds a dot, at which iD's lookup of names and labels breaks.",
  *check({ sources }) {
    for (const { id, file } of KINDS.flatMap((kind) => valuesOf(sources[kind]))) {
      if (!id.includes('.')) continue;
      const message = `iD cannot find the strings of "${id}", because the id holds a dot. Rename the file.`;
      yield { file: unread(file.name), message };
    }
  },
};

const underscore: Check = {
  id: 'underscore',
  severity: 'warning',
  summary: 'A file name starts with `_` but its preset is searchable, or the reverse.',
  *check({ sources }) {
    for (const { file, data, damaged } of valuesOf(sources.presets)) {
      if (file.pathOf) continue;
      const marked = UNSEARCHABLE_MARK.test(file.name);
      if (marked && data.searchable !== false && !damaged) {
        const message =
          'The underscore marks an unsearchable preset. Add "searchable": false, or rename the file.';
        yield { file, path: ['searchable'], message };
      } else if (!marked && data.searchable === false && !data.tags['@template']) {
        const message =
          "An unsearchable preset's file name starts with an underscore. Rename the file; the id stays the same.";
        yield { file, path: ['searchable'], message };
      }
    }
  },
};

export const FILE_CHECKS = [idCase, invalidId, underscore];
