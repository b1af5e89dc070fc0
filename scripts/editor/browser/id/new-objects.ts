/** iD numbers the objects that are not yet on the server below zero, as in `n-1`. */
export const isNew = (id: string): boolean => id[1] === '-';
