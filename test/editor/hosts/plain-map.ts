// A map of plain objects, for the pure functions that compare two states of it.
export const node = (id: string, tags = {}, loc = [0, 0]) => ({ id, type: 'node', tags, loc });
export const way = (id: string, nodes: string[], tags = {}) => ({ id, type: 'way', tags, nodes });
/** `members` are roles by id. */
export const relation = (id: string, roles: Record<string, string>, tags) => ({
  id,
  type: 'relation',
  tags,
  members: Object.entries(roles).map(([id, role]) => ({ id, type: 'node', role })),
});

export const mapOf = (things) => ({
  hasEntity: (id) => things.find((one) => one.id === id),
  parentWays: ({ id }) => things.filter(({ nodes }) => nodes?.includes(id)),
  parentRelations: ({ id }) =>
    things.filter(({ members }) => members?.some((one) => one.id === id)),
});

/** The changes that lead from one list of things to the other. */
export function changesBetween(before, after) {
  const ids = new Set([...before, ...after].map(({ id }) => id));
  return [...ids]
    .map((id) => ({ base: mapOf(before).hasEntity(id), head: mapOf(after).hasEntity(id) }))
    .filter(({ base, head }) => base !== head);
}
