import type { PackSettings } from '../pack/types.js';

type TaginfoSettings = NonNullable<PackSettings['taginfo']>;

export type Thresholds = Required<NonNullable<TaginfoSettings['thresholds']>>;
export type Exception = NonNullable<TaginfoSettings['exceptions']>[number];
export type CheckRule = Exception['rule'];

export function thresholdsOf(settings: PackSettings): Thresholds {
  return {
    minUses: 1,
    popularUses: 10,
    popularShare: 0.01,
    minCoverage: 0.75,
    ...settings.taginfo?.thresholds,
  };
}

/** The fewest uses that are popular among `total`. */
export function popularFrom({ popularUses, popularShare }: Thresholds, total: number): number {
  // Without the small step down, 7% of 100 would be 8.
  return Math.max(popularUses, Math.ceil(popularShare * total - 1e-9));
}

/** The members of pack.yaml that a listing needs and that are missing or still placeholders. */
export function placeholderSettings(settings: PackSettings): string[] {
  const { name, description, url, docUrl, iconUrl, dataUrl, contact } = settings;
  const required = { name, description, url, 'contact.name': contact?.name };
  const addresses = { url, docUrl, iconUrl, dataUrl, 'contact.email': contact?.email };
  return Object.entries({ ...required, ...addresses })
    .filter(([member, value]) =>
      value === undefined
        ? member in required || member === 'contact.email'
        : member in addresses && isExampleAddress(value),
    )
    .map(([member]) => member);
}

/** Whether a URL or e-mail address is at one of the domains reserved for examples. */
function isExampleAddress(address: string): boolean {
  const host = URL.canParse(address) ? new URL(address).hostname : address.replace(/.*@/, '');
  return /(^|\.)example(\.(org|com|net))?$/i.test(host);
}

/** The pack's addresses for a User-Agent. A placeholder would only mislead. */
export function contactOf({ url, contact }: PackSettings): string | undefined {
  const real = [url, contact?.email].filter((address) => address && !isExampleAddress(address));
  return real.join('; ') || undefined;
}
