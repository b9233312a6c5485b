// Turns a profile, which is listed by cluster, into lines that compare the clusters.

import { rangeFormat, share } from "./format.js";
import { longVectorsAmong } from "./vectors.js";

/** A kept column whose commonest value is rarer than this in every cluster holds names or notes, and no groups. */
const COMMON_SHARE = 0.1;

const ROUNDING = 1e-9;

/** Fewer rows say nothing of a kept column: in a cluster of two, half of the rows have either name. */
export const LEAST_ROWS = 3;

/** In standard deviations of all rows. A shift that is less than notable is hard to see in a plot. */
export const NOTABLE_SHIFT = 0.5;
export const GREAT_SHIFT = 1.2;

/**
 * A line for each numeric column, and one for each `value` of a category. A line has a `name`, its `overall` amount, a
 * `format`, and `cells` by the cluster's number. A cell has an `amount`, which is a mean or a share, and its `shift` in
 * standard deviations of all rows. That of a number also has `quartiles`, and its own deviation in that unit as its
 * `width`. A cell that the profile leaves out is undefined. A line whose column `isClustered` comes before the others.
 * Of a column with two values, one line `isRedundant`.
 */
export const linesOf = (clusters, layout) =>
  d3.sort([...numberLines(clusters, layout), ...valueLines(clusters, layout)], clusteredFirst);

/** A key to sort by: what was clustered explains the clusters, and what was only kept merely goes with them. */
export const clusteredFirst = ({ isClustered }) => (isClustered ? 0 : 1);

function numberLines(clusters, { numbers }) {
  const vectorOf = longVectorsAmong(numbers);
  const entries = clusters.flatMap(({ cluster, columns }) => columns.map((column) => ({ cluster, ...column })));
  const byName = d3.group(entries, ({ name }) => name);
  return numbers
    .filter((name) => byName.has(name))
    .map((name) => {
      const own = byName.get(name);
      const [low, high] = d3.extent(own, ({ mean }) => mean);
      const farthest = d3.greatest(own, ({ shift }) => Math.abs(shift));
      const deviation = (farthest.mean - farthest.overallMean) / farthest.shift;
      const cellOf = ({ mean, shift, quartiles, standardDeviation }) => ({
        amount: mean,
        shift,
        quartiles,
        width: standardDeviation / deviation,
      });
      return {
        name,
        isClustered: true,
        vector: vectorOf(name),
        overall: own[0].overallMean,
        format: rangeFormat(low, high),
        cells: Object.fromEntries(own.map((column) => [column.cluster, cellOf(column)])),
      };
    });
}

function valueLines(clusters, layout) {
  const entries = clusters.flatMap(({ cluster, size, categories }) =>
    categories.map((category) => ({ cluster, size, ...category })),
  );
  return d3
    .groups(entries, ({ name }) => name)
    .flatMap(([name, own]) => {
      const isClustered = layout.categories.some((category) => category.name === name);
      const isTelling = (part, size) => isClustered || (part >= COMMON_SHARE && Math.round(part * size) >= LEAST_ROWS);
      const telling = own.flatMap(({ size, values }) => values.filter((it) => isTelling(it.share, size)));
      const overalls = new Map(telling.map(({ value, overallShare }) => [value, overallShare]));
      const redundant = redundantAmong(overalls);
      return d3
        .sort(overalls, ([, overall]) => -overall)
        .map(([value, overall]) => ({
          name,
          value,
          isClustered,
          isRedundant: value === redundant,
          overall,
          format: share,
          cells: Object.fromEntries(own.map((category) => [category.cluster, valueCell(category, value, overall)])),
        }));
    });
}

/** Where two values make up a whole column, the empty or else the commoner one tells nothing new. */
function redundantAmong(overalls) {
  const isPair = overalls.size === 2 && d3.sum(overalls.values()) > 1 - ROUNDING;
  return isPair ? d3.greatest(d3.sort(overalls.keys()), (value) => (value ? overalls.get(value) : Infinity)) : null;
}

function valueCell({ values, omittedValues }, value, overall) {
  const amount = values.find((it) => it.value === value)?.share ?? (omittedValues ? undefined : 0);
  const deviation = Math.sqrt(overall * (1 - overall));
  return amount === undefined ? undefined : { amount, shift: deviation > 0 ? (amount - overall) / deviation : 0 };
}
