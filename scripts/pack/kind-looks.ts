// How each kind of device is drawn, in the editor and in exports alike.
import type { Kind } from '../tagging/index.js';

/** Paths are centred on 0, 0 and about 24 px across. */
export const SHAPES: Readonly<Record<NonNullable<Kind['shape']>, string>> = {
  rectangle: 'M-12,-9H12V9H-12Z',
  circle: 'M-10.5,0a10.5,10.5 0 1,0 21,0a10.5,10.5 0 1,0 -21,0Z',
  diamond: 'M0,-13.5L13.5,0L0,13.5L-13.5,0Z',
  shield: 'M-10,-10H10V3Q10,9 0,14Q-10,9 -10,3Z',
  hexagon: 'M-13,0L-6.5,-10.5H6.5L13,0L6.5,10.5H-6.5Z',
  house: 'M0,-14L11,-4V10H-11V-4Z',
  trapezoid: 'M-13.5,-9H13.5L7.5,10H-7.5Z',
  leaf: 'M-11,-11H1Q11,-11 11,-1V11H-1Q-11,11 -11,1Z',
};

/** White stands out on each. They have the names that Organic Maps gives its pins. */
export const COLOURS: Readonly<Record<NonNullable<Kind['colour']> | 'brown', string>> = {
  red: '#c8431a',
  blue: '#1668c4',
  purple: '#a03ab4',
  green: '#14784a',
  pink: '#c2185b',
  teal: '#00798a',
  deeppurple: '#4b2fa8',
  bluegray: '#37474f',
  brown: '#8f6a00',
};

/** For a device of no kind that the pack knows. */
export const OTHER_COLOUR = 'brown';

export interface KindLook {
  kind: Kind;
  shape: keyof typeof SHAPES;
  colour: keyof typeof COLOURS;
}

/** Hands out what no kind has claimed. When that runs out, it starts again. */
function spares<Name>(all: Name[], claimed: (Name | undefined)[]): () => Name {
  const unclaimed = all.filter((name) => !claimed.includes(name));
  const pool = [...unclaimed, ...all.filter((name) => claimed.includes(name))];
  let next = 0;
  return () => pool[next++ % pool.length]!;
}

export function looksOf(kinds: readonly Kind[]): KindLook[] {
  const spareShape = spares(
    Object.keys(SHAPES) as KindLook['shape'][],
    kinds.map(({ shape }) => shape),
  );
  const spareColour = spares(
    (Object.keys(COLOURS) as KindLook['colour'][]).filter((name) => name !== OTHER_COLOUR),
    kinds.map(({ colour }) => colour),
  );
  return kinds.map((kind) => ({
    kind,
    shape: kind.shape ?? spareShape(),
    colour: kind.colour ?? spareColour(),
  }));
}
