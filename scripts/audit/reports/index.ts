import type { Report } from './report.js';

/** Each is loaded only when asked for. */
export const REPORTS = {
  text: async () => (await import('./text.js')).textReport,
  json: async () => (await import('./json.js')).jsonReport,
  csv: async () => (await import('./csv.js')).csvReport,
  html: async () => (await import('./html.js')).htmlReport,
  maproulette: async () => (await import('./maproulette.js')).maprouletteReport,
} satisfies Record<string, () => Promise<Report>>;

export type ReportFormat = keyof typeof REPORTS;
