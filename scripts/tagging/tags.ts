/** An object's tags. Keys come from the map, so one may be `constructor` or `__proto__`. */
export type Tags = Readonly<Record<string, string>>;
