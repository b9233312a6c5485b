// The server gives a category one 0/1 column for each of its values, after all numbers. The page shows it as one column.

/**
 * Parts the `columns` of a dataset, a result or a model into the names of the `numbers` and the `categories`.
 * A category has a `name`, its `values`, and `sharesIn(point)`, which lists a share for each value.
 */
export function layoutOf({ columns, categories = [] }) {
  let end = columns.length - d3.sum(categories, ({ values }) => values.length);
  const numbers = columns.slice(0, end);
  return {
    numbers,
    categories: categories.map(({ name, values }) => {
      const first = end;
      end += values.length;
      return { name, values, sharesIn: (point) => point.slice(first, first + values.length) };
    }),
  };
}

/** The `categories` of a dataset, which names only their 0/1 columns. `asked` are the names or positions it was given. */
export function categoriesAmong(columns, asked) {
  const longestFirst = d3.sort(asked, ({ length }) => -length).map((name) => name.trim());
  const hasPositions = asked.some((name) => /^\s*\d+\s*$/.test(name));
  const categoryOf = (column) => {
    const named = longestFirst.find((name) => column.toLowerCase().startsWith(`${name.toLowerCase()}=`));
    return column.slice(0, named?.length ?? (hasPositions ? Math.max(0, column.indexOf("=")) : 0));
  };
  const axes = columns.slice(columns.findLastIndex((column) => !categoryOf(column)) + 1);
  return d3
    .groups(axes, categoryOf)
    .map(([name, own]) => ({ name, values: own.map((column) => column.slice(name.length + 1)) }));
}

/** The clustered columns as the file names them. */
export function fileColumnsOf(described) {
  const { numbers, categories } = layoutOf(described);
  return [...numbers, ...categories.map(({ name }) => name)];
}

/** A row's value. An empty cell has none, and at most the shares that fill it in. */
export const valueIn = (category, point) => category.values[category.sharesIn(point).indexOf(1)];

/** The index of a row's value, or of the commonest value around a centre. */
export const commonestIn = (category, point) => d3.maxIndex(category.sharesIn(point));
