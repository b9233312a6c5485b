// The card that says what the clusters are: a sentence and typical rows for each, and a heat map.

import { getProfile } from "./api.js";
import { layoutOf } from "./categories.js";
import { isSiting } from "./depots.js";
import { byId, element, latestOnly } from "./dom.js";
import { count, share, whole } from "./format.js";
import { showHeatMap } from "./heatmap.js";
import { linesOf } from "./lines.js";
import { clearProblems, showProblem } from "./problems.js";
import { sentenceOf } from "./sentence.js";
import { typicalTable } from "./typical.js";
import { longVectorsAmong } from "./vectors.js";

/** As many as fit side by side in the heat map. */
const PAGE = 12;

/** Of a table with more columns, the server gives those that tell the clusters apart best. */
const EXTENT = { limit: PAGE, maxColumns: 1000, sameColumns: true, maxValues: 100, cells: 20 };

const card = byId("profile");
const nextPage = latestOnly();

export function showProfile(job, colours) {
  const { request, result } = job;
  const layout = layoutOf(result);
  const vectorOf = longVectorsAmong(layout.numbers);
  const isGeographic = request.geometry === "geographic";
  const total = result.centers.length;
  const totalWeight = d3.sum(result.clusterWeights);

  const itemOf = (profile, lines, cellColumns) => {
    const { cluster, size, weight, typicalRows } = profile;
    const sentence = sentenceOf(cluster, lines, profile, isGeographic && result.centers[cluster]);
    const part = `${share(weight / totalWeight)}${weight === size ? "" : " by weight"}`;
    const item = element(
      "details",
      {},
      element(
        "summary",
        {},
        element("span", { className: "cluster" }, cluster),
        element("span", { className: "sentence" }, ...sentence),
        element("span", { className: "hint" }, `${count(size, "row")} · ${part}`),
      ),
      size ? typicalTable(cluster, typicalRows, cellColumns, vectorOf) : "",
    );
    item.style.setProperty("--cluster", colours[cluster]);
    return item;
  };

  const showPage = async (offset) => {
    const signal = nextPage();
    clearProblems(card);
    card.ariaBusy = "true";
    try {
      const { clusters, cellColumns } = await getProfile(job.id, { offset, ...EXTENT }, signal);
      const lines = linesOf(clusters, layout);
      byId("sentences").replaceChildren(...clusters.map((profile) => itemOf(profile, lines, cellColumns)));
      showHeatMap(lines, d3.range(offset, offset + clusters.length), colours);
      showPager(offset, total, showPage);
      byId("profile-body").hidden = false;
    } catch (problem) {
      if (signal.aborted) {
        return;
      }
      showProblem(problem, byId("profile-field"), card);
    }
    card.ariaBusy = "false";
  };

  nextPage();
  // Depots are told apart by their places, which the map shows. One cluster differs from nothing.
  card.hidden = total === 1 || (isSiting(job) && layout.numbers.length <= 2 && layout.categories.length === 0);
  byId("profile-body").hidden = true;
  byId("profile-pager").hidden = true;
  if (!card.hidden) {
    showPage(0);
  }
}

function showPager(offset, total, showPage) {
  const last = (first) => Math.min(total, first + PAGE) - 1;
  const pages = byId("profile-page");
  pages.replaceChildren(
    ...d3.range(0, total, PAGE).map((first) => new Option(`${whole(first)} to ${whole(last(first))}`, first)),
  );
  pages.value = offset;
  pages.onchange = () => showPage(Number(pages.value));
  byId("profile-pager").hidden = total <= PAGE;
}
