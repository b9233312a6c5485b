import { layoutOf } from "./categories.js";
import { isSiting } from "./depots.js";
import { byId, element } from "./dom.js";
import { columnFormat, count, share, shortened, whole } from "./format.js";
import { distanceUnit } from "./totals.js";

const PAGE = 200;
const MOST_COORDINATES = 12;
const MOST_VALUES = 2;
const LONGEST_VALUE = 20;

/** Sums of the same numbers differ by less than this share. */
const ROUNDING = 1e-9;

/** Lists the clusters. Picking one calls `onPick` with its index, and picking it again with null. */
export function showTable(job, depots, colours, onPick) {
  const { centers } = job.result;
  const { numbers, categories } = layoutOf(job.result);
  const fields = [
    ...nameFields(depots),
    ...sizeFields(job, depots),
    ...distanceFields(job),
    ...placeFields(job, numbers),
    ...categoryFields(job, categories),
  ];
  const body = element("tbody");

  const pick = (row, cluster) => {
    const button = row.querySelector("button");
    const wasPicked = button.ariaPressed === "true";
    body.querySelector("[aria-pressed=true]")?.setAttribute("aria-pressed", "false");
    button.ariaPressed = String(!wasPicked);
    onPick(wasPicked ? null : cluster);
  };

  const rowOf = (cluster) => {
    const button = element(
      "button",
      { className: "cluster", ariaPressed: "false", ariaLabel: `Highlight cluster ${cluster}` },
      cluster,
    );
    const row = element(
      "tr",
      { onclick: () => pick(row, cluster) },
      element("th", { scope: "row" }, button),
      ...fields.map(({ of, className = "" }) => element("td", { className }, ...[of(cluster)].flat())),
    );
    row.style.setProperty("--cluster", colours[cluster]);
    return row;
  };

  const showMore = () => {
    body.append(...d3.range(body.rows.length, Math.min(centers.length, body.rows.length + PAGE)).map(rowOf));
    const left = centers.length - body.rows.length;
    byId("more-clusters").hidden = left === 0;
    byId("more-clusters").textContent = `Show more of the other ${count(left, "cluster")}`;
  };

  const headings = [{ heading: "Cluster", title: "As numbered in the downloads" }, ...fields].map(
    ({ heading, title = "", className = "" }) => element("th", { scope: "col", title, className }, heading),
  );
  const omitted = d3.sum([numbers, categories], ({ length }) => Math.max(0, length - MOST_COORDINATES));
  byId("clusters").replaceChildren(
    ...(omitted ? [element("caption", {}, `The download of the centres has ${count(omitted, "more column")}.`)] : []),
    element("thead", {}, element("tr", {}, ...headings)),
    body,
  );
  byId("more-clusters").onclick = showMore;
  showMore();
}

// A field is a column of the table: its `heading`, a `title` that explains it, and `of(cluster)`, a cell's content.

function nameFields(depots) {
  const of = (cluster) => {
    const { name = "New site", exists } = depots[cluster];
    return [element("span", { title: name }, name), exists ? element("small", {}, "existing") : ""];
  };
  return depots.some(({ name }) => name) ? [{ heading: "Name", className: "name", of }] : [];
}

const amountFormat = (values) => (values.every(Number.isSafeInteger) ? whole : columnFormat(d3.max(values), 4));

function bar(part) {
  const drawn = element("span", { className: "bar" });
  drawn.style.setProperty("--share", part);
  return drawn;
}

function sizeFields({ result: { sizes, clusterWeights: weights, loads } }, depots) {
  const differ = (these, those) => these.some((value, cluster) => Math.abs(value - those[cluster]) > ROUNDING * value);
  const listing = (heading, values) => {
    const format = amountFormat(values);
    return { heading, of: (cluster) => format(values[cluster]) };
  };
  const fields = [listing("Rows", sizes)];
  const capacities = depots.map(({ capacity }) => capacity).filter((capacity) => capacity !== undefined);
  const hasLoads = loads && (capacities.length > 0 || differ(loads, weights));
  if (differ(weights, sizes) && (!hasLoads || differ(weights, loads))) {
    fields.push(listing("Weight", weights));
  }
  if (hasLoads) {
    fields.push(listing("Load", loads));
  }
  if (capacities.length > 0) {
    const format = amountFormat(capacities);
    const limited = (show) => (cluster) => (depots[cluster].capacity === undefined ? "–" : show(cluster));
    const used = (cluster) => loads[cluster] / depots[cluster].capacity || 0;
    return [
      ...fields,
      { heading: "Capacity", of: limited((cluster) => format(depots[cluster].capacity)) },
      {
        heading: "Used",
        title: "The load against the capacity",
        of: limited((cluster) => [`${(100 * used(cluster)).toFixed(1)} %`, bar(used(cluster))]),
      },
    ];
  }
  const [total, largest] = [d3.sum(weights), d3.max(weights)];
  const of = (cluster) => [`${((100 * weights[cluster]) / total).toFixed(1)} %`, bar(weights[cluster] / largest)];
  return [...fields, { heading: "Share", of }];
}

function distanceFields(job) {
  const { clusterCosts, clusterWeights, meanDistances, maxDistances } = job.result;
  const unit = distanceUnit(job.request);
  const field = (name, title, values) => {
    const format = columnFormat(d3.max(values), 3);
    return { heading: unit ? `${name} (${unit})` : name, title, of: (cluster) => format(values[cluster]) };
  };
  if (isSiting(job)) {
    return [
      field("Mean", "The rows' mean distance to the centre, by weight", meanDistances),
      field("Farthest", "The distance of the row that lies farthest from the centre", maxDistances),
    ];
  }
  const spreads = clusterCosts.map((cost, cluster) => Math.sqrt(cost / clusterWeights[cluster]) || 0);
  return [field("Spread", "The root mean square distance to the centre", spreads)];
}

function placeFields({ request, result: { centers } }, numbers) {
  return numbers.slice(0, MOST_COORDINATES).map((name, axis) => {
    // The centres' range sets the precision, so that they differ however far from zero they lie.
    const [low, high] = d3.extent(centers, (center) => center[axis]);
    const format = columnFormat(high - low || Math.abs(high), request.geometry === "geographic" ? 5 : 4);
    return { heading: name, title: `The centre's ${name}`, of: (cluster) => format(centers[cluster][axis]) };
  });
}

/** A category's commonest values. The cell's title lists them all. */
function categoryFields({ result }, categories) {
  return categories.slice(0, MOST_COORDINATES).map(({ name, values }, category) => {
    const of = (cluster) => {
      const held = d3.zip(values, result.categories[category].shares[cluster]).filter(([, part]) => part > 0);
      const listed = d3
        .sort(held, ([, part]) => -part)
        .map(([value, part]) => `${shortened(value, LONGEST_VALUE)} ${share(part)}`);
      const shown = listed.slice(0, MOST_VALUES).map((text) => element("div", {}, text));
      return element("div", { title: listed.join(", ") }, ...shown);
    };
    return { heading: name, title: `The commonest values of ${name}`, className: "values", of };
  });
}
