import { getSample } from "./api.js";
import { axesOf } from "./axes.js";
import { layoutOf, valueIn } from "./categories.js";
import { colourClusters } from "./colours.js";
import { curlCommand } from "./curl.js";
import { showCurve } from "./curve.js";
import { depotsOf } from "./depots.js";
import { announce, byId, element, showFacts, showItems } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { count, number, shortened, whole } from "./format.js";
import { currentKey } from "./key.js";
import { highlight, showPlot } from "./plot.js";
import { showProfile } from "./profile.js";
import { offerScaling } from "./scales.js";
import { Source } from "./source.js";
import { showScene } from "./stage.js";
import { showTable } from "./table.js";
import { distanceUnit, totalsOf } from "./totals.js";
import { verdictOf } from "./verdict.js";
import { inPageWords } from "./words.js";

/** Enough to show the shape of any data, and few enough to repaint while zooming. */
const PLOTTED_ROWS = 20_000;
const TOOLTIP_COLUMNS = 6;
const LONGEST_VALUE = 20;

/**
 * Shows a job that has a result. `onPickK` is called with a number of clusters that is picked on its curve, and
 * `onStandardize` if the offer to scale the columns is taken.
 */
export async function showResult(job, signal, { onPickK, onStandardize }) {
  const sample = await getSample(job.id, PLOTTED_ROWS, signal);
  const sites = depotsOf(job, sample);
  const command = curlCommand(job, Boolean(currentKey()));
  showScene("result");
  showSummary(job, sample);
  offerScaling(job, sample, onStandardize);
  byId("plot-caption").textContent = captionOf(job, sample, sites);
  const colours = showClusters(job, sample, sites);
  showProfile(job, colours);
  showCurve(job.result, onPickK);
  showDownloads(job, Source.notesOn(job.request.datasetId));
  byId("command").hidden = !command;
  byId("curl").textContent = command;
}

function showSummary(job, sample) {
  const { request, result } = job;
  const { proven, headline, detail } = verdictOf(job);
  const placesDepots = request.geometry === "geographic" && (result.sites || "distanceCost" in result);
  const title = count(result.centers.length, placesDepots ? "depot" : "cluster");
  byId("result-title").textContent = title;
  byId("verdict").classList.toggle("proven", proven);
  byId("verdict").firstElementChild.textContent = headline;
  byId("verdict").lastElementChild.textContent = detail;
  showFacts(byId("result-facts"), totalsOf(job, sample));
  showItems(byId("warnings"), result.warnings.map(inPageWords));
  announce(`${title}. ${headline}`);
}

function captionOf({ request }, { points, totalRows }, { depots, unchosen }) {
  const marks = [
    "Rings mark the centres",
    depots.some(({ exists }) => exists) && "squares the existing sites",
    unchosen.length > 0 && "diamonds the candidates not chosen",
  ];
  return [
    points.length < totalRows && `A random ${whole(points.length)} of the ${whole(totalRows)} rows.`,
    `${marks.filter(Boolean).join(", ")}.`,
    request.geometry === "geographic" && "Map: Natural Earth.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Shows the plot and the table, and gives the clusters' colours. */
function showClusters(job, sample, { depots, unchosen }) {
  const { centers } = job.result;
  const layout = layoutOf(job.result);
  const axes = axesOf(sample, job.request, layout, centers);
  const placed = (rows, across, up) => rows.map((row) => [across.of(row), up.of(row)]);
  const colours = colourClusters(placed(centers, axes[0], axes[1]));
  const members = centers.map(() => []);
  for (const [point, cluster] of sample.labels.entries()) {
    members[cluster].push(point);
  }
  const selects = [byId("across"), byId("up")];
  let picked = null;
  const plot = () => {
    const [across, up] = selects.map((select) => axes[select.selectedIndex]);
    showPlot({
      across,
      up,
      points: placed(sample.points, across, up),
      centers: placed(centers, across, up),
      unchosen: placed(
        unchosen.map(({ point }) => point),
        across,
        up,
      ),
      depots,
      members,
      isSample: sample.points.length < sample.totalRows,
      colours,
      selected: picked,
      describe: {
        points: (point) => describeRow(sample, layout, point),
        centers: (center) => describeDepot(job, depots[center], center),
        unchosen: (site) => describeCandidate(unchosen[site]),
      },
    });
  };
  for (const [index, select] of selects.entries()) {
    select.replaceChildren(...axes.map(({ name }) => new Option(name)));
    select.selectedIndex = index;
    select.onchange = plot;
  }
  byId("axes").hidden = axes.length === 2;
  plot();
  showTable(job, depots, colours, (cluster) => {
    picked = cluster;
    highlight(cluster);
  });
  return colours;
}

/** A tooltip's content. A fact without a value is left out. */
function tooltip(title, facts) {
  const list = element("dl");
  showFacts(
    list,
    facts
      .filter(([, value]) => value !== undefined)
      .map(([term, value]) => [term, typeof value === "string" ? shortened(value, LONGEST_VALUE) : number(value, 7)]),
  );
  return [element("strong", {}, title), list];
}

function describeRow({ rows, points, labels, weights, ids }, { numbers, categories }, point) {
  return tooltip(ids?.[point] || `Row ${whole(rows[point])}`, [
    ["Cluster", labels[point]],
    ...numbers.slice(0, TOOLTIP_COLUMNS).map((name, column) => [name, points[point][column]]),
    ...categories.slice(0, TOOLTIP_COLUMNS).map((category) => [category.name, valueIn(category, points[point])]),
    ["Weight", weights?.[point]],
  ]);
}

/** A centre without a name leaves the pointer to the rows under it. */
function describeDepot({ request, result }, { name, capacity }, center) {
  const mean = result.meanDistances?.[center];
  return (
    name &&
    tooltip(name, [
      ["Cluster", center],
      ["Rows", result.sizes[center]],
      ["Load", result.loads?.[center]],
      ["Capacity", capacity],
      [distanceUnit(request) === "km" ? "Mean km" : "Mean distance", mean && Number(mean.toPrecision(4))],
    ])
  );
}

function describeCandidate({ name, cost, capacity }) {
  return tooltip(`${name} (not chosen)`, [
    ["Cost to open", cost],
    ["Capacity", capacity],
  ]);
}

byId("copy").onclick = async ({ target }) => {
  getSelection().selectAllChildren(byId("curl"));
  try {
    await navigator.clipboard.writeText(byId("curl").textContent);
    target.textContent = "Copied";
  } catch {
    // Browsers offer the clipboard only over HTTPS and on localhost.
    target.textContent = "Selected: now copy it";
  }
  setTimeout(() => target.replaceChildren("Copy"), 2500);
};
