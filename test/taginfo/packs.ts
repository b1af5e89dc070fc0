import { loadPack } from '../../scripts/pack/index.js';
import type { ApiOptions } from '../../scripts/taginfo/api.js';
import { checkUsage } from '../../scripts/taginfo/check.js';
import { tagText } from '../../scripts/pack/field-tags.js';
import { usageFilter, usageInFiles } from '../../scripts/taginfo/file-usage.js';
import type { UsageReport } from '../../scripts/taginfo/report.js';
import { usageOnServer } from '../../scripts/taginfo/server-usage.js';
import { thresholdsOf } from '../../scripts/taginfo/settings.js';
import { subjectsOf } from '../../scripts/taginfo/subjects.js';
import { tempFolder } from '../helpers/files.js';
import { times } from './taginfo-server.js';

export const KIOSK = { amenity: 'kiosk_x' };

/** A folder with one preset, a list for `kind`, and whatever is given besides. */
export function kioskFolder({ fields = {}, stock = [], settings = undefined, files = {} } = {}) {
  const all = { kind: { key: 'kind', type: 'combo', options: ['news', 'ATM'] }, ...fields };
  return tempFolder({
    'presets/presets/amenity/kiosk_x.json': {
      name: 'Test Kiosk',
      geometry: ['point'],
      tags: KIOSK,
      fields: [...Object.keys(all), ...stock],
    },
    ...Object.fromEntries(
      Object.entries(all).map(([id, field]) => [
        `presets/fields/${id}.json`,
        { label: `Label ${id}`, ...field },
      ]),
    ),
    ...(settings && { 'pack.yaml': settings }),
    ...files,
  });
}

export const kiosks = (count: number, tags = {}) => times(count, { ...KIOSK, ...tags });

export const HEALTHY = {
  objects: [...kiosks(60, { kind: 'news' }), ...kiosks(40, { kind: 'ATM' })],
  wiki: Object.fromEntries(
    ['amenity', 'amenity=kiosk_x', 'kind', 'kind=news', 'kind=ATM'].map((name) => [
      name,
      [{ lang: 'en', status: 'de facto' }],
    ]),
  ),
};

export async function checkOnServer(dir: string, url: string, options: Partial<ApiOptions> = {}) {
  const pack = await loadPack(dir);
  const subjects = subjectsOf(pack);
  const usage = await usageOnServer(subjects, thresholdsOf(pack.settings), {
    url,
    cacheDir: tempFolder(),
    http: { backOffSeconds: 0.001 },
    ...options,
  });
  return checkUsage(pack, subjects, usage);
}

export async function checkInObjects(dir: string, objects: Record<string, string>[]) {
  const pack = await loadPack(dir);
  const subjects = subjectsOf(pack);
  const elements = objects
    .filter(usageFilter(subjects).test)
    .map((tags, index) => ({ type: 'node' as const, id: index + 1, tags }));
  return checkUsage(pack, subjects, usageInFiles(subjects, elements, ['test.osm']));
}

/** The findings in short, such as `warning missing-value kind=tea 20`. */
export const brief = ({ findings }: UsageReport) =>
  findings.map(
    (one) => `${one.accepted ? 'accepted' : one.severity} ${one.rule} ${tagText(one)} ${one.count}`,
  );
