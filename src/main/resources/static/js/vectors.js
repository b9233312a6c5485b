/** From this length on, the columns of a vector mean little one by one. */
export const LONG_VECTOR = 16;

/** "embedding" for the column "embedding[3]". */
export const vectorOf = (name) => name.match(/^(.+)\[\d+\]$/)?.[1];

/** Gives a function from each of these columns to the name of the long vector that it belongs to, if it does. */
export function longVectorsAmong(names) {
  const lengths = d3.rollup(names, ({ length }) => length, vectorOf);
  return (name) => (lengths.get(vectorOf(name)) >= LONG_VECTOR ? vectorOf(name) : undefined);
}
