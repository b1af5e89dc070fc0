/** A whole number with its thousands marked. `toLocaleString` takes 10 ms or more to start. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Such as "1 device" or "2,500 devices". */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
