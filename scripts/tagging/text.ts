/** A message that can be translated: its id in `MESSAGES`, and what goes in its `{placeholders}`. */
export interface Text {
  id: string;
  params: Readonly<Record<string, string>>;
}

/** Fills a message's `{placeholders}`. The result is plain text, not HTML. */
export function fillIn(template: string, params: Text['params']): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(params, name) ? (params[name] ?? whole) : whole,
  );
}
