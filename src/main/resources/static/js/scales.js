// Offers to standardize where one column's unit drowns the others.

import { layoutOf } from "./categories.js";
import { momentsOf } from "./components.js";
import { isSiting } from "./depots.js";
import { byId, element } from "./dom.js";
import { number } from "./format.js";
import { longVectorsAmong } from "./vectors.js";

/** At this ratio of their spreads, one column counts a hundred times as much as another. */
const WIDE_RATIO = 10;

/** A wider table is likely to hold one kind of measurement, such as pixels, whose spreads are meant to differ. */
const MOST_COLUMNS = 100;

/** Two rows that differ in a category are as far apart as two typical rows are in a column of this spread. */
const CATEGORY_SPREAD = 1;

/** Adds the offer to the result's warnings, if it is called for. */
export function offerScaling(job, sample, onAccept) {
  const { request, result } = job;
  // A radius and the candidates' costs are in the input's units, and would change their meaning.
  const isInUnits = "maxDistance" in request || "candidatesDatasetId" in request;
  if (request.scaling !== "none" || request.geometry !== "euclidean" || isInUnits || byId("question").hidden) {
    return;
  }
  const warned = result.warnings.findIndex((warning) => warning.endsWith("scaling=standardize."));
  const contrast = warned < 0 && !isSiting(job) && contrastOf(sample, layoutOf(result));
  if (contrast) {
    byId("warnings").append(element("li", {}, contrast));
  }
  const item = contrast ? byId("warnings").lastElementChild : byId("warnings").children[warned];
  item?.replaceChildren(
    element("span", {}, item.textContent),
    element("button", { id: "standardize", className: "small", onclick: onAccept }, "Standardize and run again"),
  );
}

function contrastOf({ points, weights }, { numbers, categories }) {
  if (numbers.length > MOST_COLUMNS) {
    return null;
  }
  const vectorOf = longVectorsAmong(numbers);
  const varies = (column) => points.some((point) => point[column] !== points[0][column]);
  const spreads = [
    ...numbers.flatMap((name, column) =>
      vectorOf(name) || !varies(column) ? [] : { name, spread: momentsOf(points, weights, column).spread },
    ),
    ...categories.map(({ name }) => ({ name, spread: CATEGORY_SPREAD })),
  ];
  const [widest, narrowest] = [d3.greatest, d3.least].map((pick) => pick(spreads, ({ spread }) => spread));
  const ratio = widest?.spread / narrowest?.spread;
  return (
    ratio >= WIDE_RATIO &&
    `“${widest.name}” varies ${number(Number(ratio.toPrecision(2)))} times as widely as “${narrowest.name}”, which therefore barely counts.`
  );
}
