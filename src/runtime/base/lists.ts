/** The same as `list.at(-1)`, which Hermes 0.12 does not have. */
export const lastOf = <Item>(list: readonly Item[]): Item | undefined =>
  list.length ? list[list.length - 1] : undefined;
