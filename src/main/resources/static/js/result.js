import { getSample } from "./api.js";
import { axesOf } from "./axes.js";
import { colourClusters } from "./colours.js";
import { curlCommand } from "./curl.js";
import { showCurve } from "./curve.js";
import { announce, byId, element, showFacts, showItems } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { cost, count, duration, number, whole } from "./format.js";
import { currentKey } from "./key.js";
import { highlight, showPlot } from "./plot.js";
import { Source } from "./source.js";
import { showScene } from "./stage.js";
import { showTable } from "./table.js";
import { verdictOf } from "./verdict.js";

/** Enough to show the shape of any data, and few enough to repaint while zooming. */
const PLOTTED_ROWS = 20_000;
const TOOLTIP_COLUMNS = 6;

/** Shows a job that has a result. `onPickK` is called with a number of clusters that is picked on its curve. */
export async function showResult(job, signal, onPickK) {
  const sample = await getSample(job.id, PLOTTED_ROWS, signal);
  const notes = Source.notesOn(job.request.datasetId);
  showScene("result");
  showSummary(job, sample);
  showClusters(job, sample);
  showCurve(job.result, onPickK);
  showDownloads(job, notes?.name);
  byId("command").hidden = !notes;
  byId("curl").textContent = notes ? curlCommand(job, notes, Boolean(currentKey())) : "";
}

function showSummary(job, sample) {
  const { result, startedAt, finishedAt } = job;
  const { proven, headline, detail } = verdictOf(job);
  const title = count(result.centers.length, "cluster");
  byId("result-title").textContent = title;
  byId("verdict").classList.toggle("proven", proven);
  byId("verdict").firstElementChild.textContent = headline;
  byId("verdict").lastElementChild.textContent = detail;
  showFacts(byId("result-facts"), [
    ["Rows", whole(sample.totalRows)],
    ["Cost", cost(result.cost)],
    ...(result.openingCost ? [["Of that, centres", cost(result.openingCost)]] : []),
    ["Time", duration((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000)],
  ]);
  showItems(byId("warnings"), result.warnings);
  byId("plot-caption").textContent =
    sample.points.length < sample.totalRows
      ? `A random ${whole(sample.points.length)} of the ${whole(sample.totalRows)} rows. Rings mark the centres.`
      : "Rings mark the centres.";
  announce(`${title}. ${headline}`);
}

function showClusters(job, sample) {
  const { centers } = job.result;
  const axes = axesOf(sample, job.request);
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
      members,
      colours,
      selected: picked,
      describe: (point) => describe(sample, point),
    });
  };
  for (const [index, select] of selects.entries()) {
    select.replaceChildren(...axes.map(({ name }) => new Option(name)));
    select.selectedIndex = index;
    select.onchange = plot;
  }
  byId("axes").hidden = axes.length === 2;
  plot();
  showTable(job, colours, (cluster) => {
    picked = cluster;
    highlight(cluster);
  });
}

function describe({ columns, rows, points, labels, weights, ids }, point) {
  const facts = element("dl");
  showFacts(facts, [
    ["Cluster", labels[point]],
    ...columns.slice(0, TOOLTIP_COLUMNS).map((name, column) => [name, number(points[point][column], 7)]),
    ...(weights ? [["Weight", number(weights[point])]] : []),
  ]);
  return [element("strong", {}, ids?.[point] || `Row ${whole(rows[point])}`), facts];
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
