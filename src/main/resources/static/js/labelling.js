// The dialog that labels a new file with a model: that of the job on show, or one from a file.

import { discardDataset, getModel, getPredictedRows, Problem, predict } from "./api.js";
import { fileColumnsOf, layoutOf } from "./categories.js";
import { byId, element, latestOnly, showItems, valuesOf } from "./dom.js";
import { onChosen } from "./drop.js";
import { count, share, shortened, whole } from "./format.js";
import { clearProblems, showProblem } from "./problems.js";
import { copyReadingControls, fits, joinColumns } from "./reading.js";
import { save, stemOf } from "./saving.js";
import { Source } from "./source.js";
import { longVectorsAmong } from "./vectors.js";
import { inPageWords } from "./words.js";

/** How a model begins, as the server writes it or as a tool such as jq prints it. */
const MODEL_START = /^\s*\{\s*"format"\s*:\s*\d+\s*,\s*"columns"\s*:/;
const START_BYTES = 200;
const LISTED_CLUSTERS = 100;
const LONGEST_FACTS = 120;

const dialog = byId("labelling");
const readingControls = copyReadingControls("new", ["only-columns", "as-categories"]);
const nextTask = latestOnly();

/** Its `name`, and `load(signal)`, which resolves to the document. */
let model = null;
let source = null;

/** Opens the dialog with a job's model, or with none. */
export function openLabelling(job) {
  model = job && { name: "The clusters on this page", load: (signal) => getModel(job.id, signal) };
  takeRows(null);
  dialog.showModal();
  byId(job ? "choose-new" : "choose-model").focus();
}

/** Takes a file that was given to the page if it is a model, or if the dialog waits for one. Tells whether it did. */
export async function takeForLabelling(file) {
  const start = await file
    .slice(0, START_BYTES)
    .text()
    .catch(() => "");
  const isModel = MODEL_START.test(start);
  if (isModel && !dialog.open) {
    openLabelling(null);
  }
  if (dialog.open) {
    (isModel ? takeModel : takeRows)(file);
  }
  return dialog.open;
}

function takeModel(file) {
  model = { name: file.name, load: () => modelIn(file) };
  update();
}

function takeRows(file) {
  if (source?.dataset) {
    discardDataset(source.dataset.id);
  }
  source = file && new Source(file);
  for (const control of readingControls) {
    control.value = "";
  }
  update();
}

/** The server checks the rest, and names the place of any damage. */
async function modelIn(file) {
  const parsed = await new Response(file).json().catch(() => null);
  const { columns, centers, categories = [] } = parsed ?? {};
  const isListOf = (list, test) => Array.isArray(list) && list.every(test);
  if (
    !isListOf(columns, (name) => typeof name === "string") ||
    !isListOf(centers, Array.isArray) ||
    !isListOf(categories, (category) => Array.isArray(category?.values))
  ) {
    throw new Problem({ detail: "This file is no model, or it is damaged. Choose one that the button “Model” saved." });
  }
  return parsed;
}

async function update() {
  const signal = nextTask();
  let field = "model";
  clearProblems(dialog);
  byId("labelled").hidden = true;
  byId("new-reading-details").hidden = !source;
  showItems(byId("new-warnings"), []);
  showFile("model", model?.name, model ? "Reading…" : "A file that the button “Model” saved");
  showFile("new", source?.name, "Rows with the model's columns, in any format");
  try {
    const loaded = await model?.load(signal);
    signal.throwIfAborted();
    if (loaded) {
      const facts = `${count(loaded.centers.length, "cluster")}, by ${wantedColumns(loaded).join(", ")}`;
      byId("model-facts").textContent = shortened(facts, LONGEST_FACTS);
    }
    if (loaded && source) {
      field = "new";
      byId("new-facts").textContent = "Reading…";
      await label(loaded, signal);
    }
  } catch (problem) {
    if (!signal.aborted) {
      const isDamaged = problem.errors?.some(({ pointer }) => pointer?.startsWith("/model"));
      byId(`${field}-facts`).textContent = field === "new" ? "Not labelled" : "Not read";
      showProblem(problem, byId(isDamaged ? "model-field" : `${field}-field`), dialog);
      qualifyAdvice();
    }
  }
}

/** The reader's advice on gaps knows nothing of a model, whose mean the user might expect. */
function qualifyAdvice() {
  const advice = inPageWords("set missing=mean");
  for (const message of dialog.querySelectorAll(".warnings li, .error")) {
    if (message.textContent.includes(advice)) {
      message.append(" Gaps then take the mean of this new file, not that of the rows that were clustered.");
    }
  }
}

function showFile(field, name, facts) {
  byId(`${field}-name`).textContent = name ?? "No file yet";
  byId(`${field}-facts`).textContent = facts;
  byId(`choose-${field}`).textContent = name ? "Change" : "Choose";
}

/** A model's columns, with one name for a long vector. */
function wantedColumns(loaded) {
  const names = fileColumnsOf(loaded);
  const vectorOf = longVectorsAmong(names);
  return [...new Set(names.map((name) => vectorOf(name) ?? name))];
}

async function label(loaded, signal) {
  await read(loaded, signal);
  const request = () => ({ model: loaded, datasetId: source.dataset.id });
  const { labels, warnings = [] } = await predict(request(), signal);
  byId("new-facts").textContent = count(labels.length, "row");
  // A prediction may repeat a warning of the reader, and add to it.
  const ofReader = source.dataset.warnings.filter((text) => !warnings.some((warning) => warning.startsWith(text)));
  showItems(byId("new-warnings"), [...ofReader, ...warnings].map(inPageWords));
  qualifyAdvice();
  showCounts(labels);
  byId("labelled-note").hidden = "keepColumns" in source.reading;
  byId("save-labelled").onclick = () =>
    save(`${stemOf(source.name)}labelled.csv`, byId("labelled-field"), async () => {
      await source.renew();
      return getPredictedRows(request());
    });
  byId("labelled").hidden = false;
}

/** Reads only the model's columns, so that a gap in another one drops no row. */
async function read(loaded, signal) {
  const categories = layoutOf(loaded).categories.map(({ name }) => name);
  const options = valuesOf(readingControls);
  const columns = joinColumns(wantedColumns(loaded));
  const named = {
    ...(fits(columns) && { columns }),
    ...(categories.length > 0 && { categoricalColumns: joinColumns(categories) }),
  };
  await source.readKeeping({ ...options, ...named }, signal).catch((problem) => {
    // The server matches coordinates, and columns without names, by other means, or says what is missing.
    if (!problem.errors?.some(({ parameter, line }) => parameter in named && !line)) {
      throw problem;
    }
    return source.readKeeping(options, signal);
  });
}

function showCounts(labels) {
  const sizes = d3.sort(
    d3.rollup(
      labels,
      ({ length }) => length,
      (cluster) => cluster,
    ),
    ([cluster]) => (cluster < 0 ? Infinity : cluster),
  );
  const rowOf = ([cluster, size]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, cluster < 0 ? "None: the row was dropped" : cluster),
      element("td", {}, whole(size)),
      element("td", {}, share(size / labels.length)),
    );
  const omitted = sizes.length - LISTED_CLUSTERS;
  byId("labelled-counts").replaceChildren(
    omitted > 0 ? element("caption", {}, `The download has ${count(omitted, "more cluster")}.`) : "",
    element(
      "thead",
      {},
      element("tr", {}, ...["Cluster", "Rows", "Share"].map((text) => element("th", { scope: "col" }, text))),
    ),
    element("tbody", {}, ...sizes.slice(0, LISTED_CLUSTERS).map(rowOf)),
  );
}

for (const [field, take] of Object.entries({ model: takeModel, new: takeRows })) {
  byId(`choose-${field}`).onclick = () => byId(`${field}-file`).click();
  onChosen(byId(`${field}-file`), take);
}
byId("new-reading").onchange = update;
byId("use-model").onclick = () => openLabelling(null);
dialog.onclose = () => {
  model = null;
  takeRows(null);
};
