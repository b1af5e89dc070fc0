// Builds the elements of every page. Strings become text nodes, so map data is never read as markup.

/** A function listens for the event that its name gives, as in `onclick`. */
type Attributes = Readonly<Record<string, string | number | boolean | (() => void)>>;

export type Child = Node | string | false | undefined;

export function setAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') Object.assign(element, { [name]: value });
    else element.setAttribute(name, String(value));
  }
  return element;
}

/** Replaces an element's children. */
export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return fill(setAttributes(document.createElement(name), attributes), ...children);
}

export function svg<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  return fill(setAttributes(element, attributes), ...children);
}
