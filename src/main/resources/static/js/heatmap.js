// Clusters across and columns down, so that long names have room. Every cell shows its value, and not only a colour.

import { byId, element } from "./dom.js";
import { count, number } from "./format.js";
import { clusteredFirst, GREAT_SHIFT, NOTABLE_SHIFT } from "./lines.js";

const FIRST_LINES = 14;
const MORE_LINES = 50;

/** The shift at which a cell's colour is full. */
const FULL_SHIFT = 2;

/** Shows some `clusters` on the lines where they differ most from all rows, those of clustered columns first. */
export function showHeatMap(lines, clusters, colours, most = FIRST_LINES) {
  const reach = ({ cells }) => d3.max(clusters, (cluster) => Math.abs(cells[cluster]?.shift)) ?? 0;
  const needed = lines.filter(({ isRedundant }) => !isRedundant);
  const shown = new Set(d3.sort(needed, clusteredFirst, (line) => -reach(line)).slice(0, most));
  const headingOf = (cluster) => {
    const heading = element("th", { scope: "col" }, element("span", { className: "cluster" }, cluster));
    heading.style.setProperty("--cluster", colours[cluster]);
    return heading;
  };
  const rowOf = (line) =>
    element(
      "tr",
      {},
      nameOf(line),
      element("td", { className: "overall" }, line.format(line.overall)),
      ...clusters.map((cluster) => cellOf(line, line.cells[cluster])),
    );
  const headings = ["Column", "All rows"].map((text) => element("th", { scope: "col" }, text));
  byId("heat-map").replaceChildren(
    element("thead", {}, element("tr", {}, ...headings, ...clusters.map(headingOf))),
    element("tbody", {}, ...lines.filter((line) => shown.has(line)).map(rowOf)),
  );
  const left = needed.length - shown.size;
  Object.assign(byId("more-lines"), {
    hidden: left === 0,
    textContent: left > MORE_LINES ? `Show more of the ${count(left, "other line")}` : `Show ${left} more`,
    onclick() {
      showHeatMap(lines, clusters, colours, most + MORE_LINES);
      byId("heat-map").parentNode.focus();
    },
  });
}

function nameOf({ name, value }) {
  const title = value === undefined ? name : `${name}: ${value || "empty"}`;
  return element("th", { scope: "row", title }, title);
}

function cellOf({ format }, cell) {
  if (!cell) {
    return element("td", { title: "Not among this cluster's commonest values, or it has no rows" }, "–");
  }
  const { amount, shift, quartiles } = cell;
  const size = Math.abs(shift);
  const [arrow, side] = shift > 0 ? ["▲", "above"] : ["▼", "below"];
  const marks = arrow.repeat([NOTABLE_SHIFT, GREAT_SHIFT].filter((step) => size >= step).length);
  const range = quartiles ? ` The middle half lies from ${format(quartiles[0])} to ${format(quartiles.at(-1))}.` : "";
  const made = element(
    "td",
    { className: side, title: `${number(size, 2)} standard deviations ${side} all rows.${range}` },
    format(amount),
    element("span", { className: "arrows", role: marks ? "img" : null, ariaLabel: marks ? side : null }, marks),
  );
  made.style.setProperty("--heat", Math.min(1, size / FULL_SHIFT));
  return made;
}
