import { byId, element } from "./dom.js";
import { columnFormat, count, whole } from "./format.js";

const PAGE = 200;
const MOST_COORDINATES = 12;

/** Lists the clusters. Picking one calls `onPick` with its index, and picking it again with null. */
export function showTable({ request, result }, colours, onPick) {
  const { centers, sizes, clusterWeights, clusterCosts, columns } = result;
  const isWeighted = clusterWeights.some((weight, cluster) => weight !== sizes[cluster]);
  const [total, largest] = [d3.sum(clusterWeights), d3.max(clusterWeights)];
  const coordinates = columns.slice(0, MOST_COORDINATES);
  const coordinateFormats = coordinates.map((_, axis) => {
    // The centres' range sets the precision, so that they differ however far from zero they lie.
    const [low, high] = d3.extent(centers, (center) => center[axis]);
    return columnFormat(high - low || Math.abs(high), request.geometry === "geographic" ? 5 : 4);
  });
  const spreads = clusterCosts.map((cost, cluster) => Math.sqrt(cost / clusterWeights[cluster]) || 0);
  const spreadFormat = columnFormat(d3.max(spreads), 3);
  const weightFormat = clusterWeights.every(Number.isSafeInteger) ? whole : columnFormat(largest, 4);
  const unit = request.geometry === "geographic" ? " (km)" : request.scaling === "none" ? "" : " (scaled)";
  const body = element("tbody");

  const pick = (row, cluster) => {
    const button = row.querySelector("button");
    const wasPicked = button.ariaPressed === "true";
    body.querySelector("[aria-pressed=true]")?.setAttribute("aria-pressed", "false");
    button.ariaPressed = String(!wasPicked);
    onPick(wasPicked ? null : cluster);
  };

  const rowOf = (cluster) => {
    const weight = clusterWeights[cluster];
    const bar = element("span", { className: "bar" });
    const button = element(
      "button",
      { className: "cluster", ariaPressed: "false", ariaLabel: `Highlight cluster ${cluster}` },
      cluster,
    );
    const cells = [
      [whole(sizes[cluster])],
      ...(isWeighted ? [[weightFormat(weight)]] : []),
      [`${((100 * weight) / total).toFixed(1)} %`, bar],
      [spreadFormat(spreads[cluster])],
      ...coordinateFormats.map((format, axis) => [format(centers[cluster][axis])]),
    ];
    const row = element(
      "tr",
      { onclick: () => pick(row, cluster) },
      element("th", { scope: "row" }, button),
      ...cells.map((content) => element("td", {}, ...content)),
    );
    row.style.setProperty("--cluster", colours[cluster]);
    row.style.setProperty("--share", weight / largest);
    return row;
  };

  const showMore = () => {
    body.append(...d3.range(body.rows.length, Math.min(centers.length, body.rows.length + PAGE)).map(rowOf));
    const left = centers.length - body.rows.length;
    byId("more-clusters").hidden = left === 0;
    byId("more-clusters").textContent = `Show more of the other ${count(left, "cluster")}`;
  };

  const heading = (text, title = "") => element("th", { scope: "col", title }, text);
  const headings = [
    heading("Cluster", "As numbered in the downloads"),
    heading("Rows"),
    ...(isWeighted ? [heading("Weight")] : []),
    heading("Share"),
    heading(`Spread${unit}`, "The root mean square distance to the centre"),
    ...coordinates.map((name) => heading(name, `The centre's ${name}`)),
  ];
  const omitted = columns.length - coordinates.length;
  byId("clusters").replaceChildren(
    ...(omitted ? [element("caption", {}, `The download of the centres has ${count(omitted, "more column")}.`)] : []),
    element("thead", {}, element("tr", {}, ...headings)),
    body,
  );
  byId("more-clusters").onclick = showMore;
  showMore();
}
