// The form's first half: the file, how it is read, and the space that its rows are clustered in.

import { Problem } from "./api.js";
import { fileColumnsOf } from "./categories.js";
import {
  categoryNamedIn,
  chosenReading,
  explainColumns,
  showColumns,
  tickCoordinates,
  tickedColumns,
} from "./columns.js";
import { byId, latestOnly, pause, showItems, valuesOf } from "./dom.js";
import { count, whole } from "./format.js";
import { showPreview } from "./preview.js";
import { clearProblems, showProblem, showProblemAtTick } from "./problems.js";
import { inPageWords } from "./words.js";

/** Several ticks in a row cost one upload. */
const SETTLING_MS = 350;

const READING = "Reading…";
const UNREAD = "Not read";

const SPACE_HINTS = {
  geographic: "Latitude and longitude. Distances are in km.",
  cosine: "Cosine: only a row's proportions count.",
  none: "Standardize columns whose units differ.",
  standardize: "Every column counts alike, whatever its unit.",
};

const geometry = byId("geometry");
const scaling = byId("scaling");
const readingControls = [...byId("reading").elements];
const nextReading = latestOnly();
let source = null;
let pending = Promise.resolve(false);

/** Fires "reading" and then "read" or "unread", and "space" when distances change their meaning. */
export const dataEvents = new EventTarget();
const fire = (name) => dataEvents.dispatchEvent(new Event(name));

export const currentSource = () => source;
export const chosenSpace = () => ({ geometry: geometry.value, scaling: scaling.value });

export function standardize() {
  scaling.value = "standardize";
  explainSpace();
  fire("space");
}

/** Reads a new file, and resolves to whether that worked. */
export function openSource(opened, parts) {
  adopt(opened, {}, { geometry: "euclidean", scaling: "none" });
  return survey(parts);
}

/** Shows the source of an earlier job. */
export function restoreSource(restored, request) {
  nextReading();
  adopt(restored, restored.survey?.options ?? {}, request);
  if (source.survey) {
    showColumns(source.survey, source.reading);
  }
  pending = Promise.resolve(true);
  show();
}

/** Resolves to whether the server holds the data as the form describes it. If not, the form says why. */
export async function settled() {
  const awaited = pending;
  const worked = await awaited;
  if (awaited !== pending) {
    return settled();
  }
  if (!source.survey || !((worked && source.dataset) || (await reread()))) {
    return false;
  }
  clearProblems(byId("data"));
  if (geometry.value === "geographic" && tickedColumns().length !== 2) {
    showProblem(Problem.at("columns", "On the globe, tick two columns: the latitude and the longitude."));
    return false;
  }
  return true;
}

function adopt(adopted, options, space) {
  source = adopted;
  for (const control of readingControls) {
    control.value = options[control.name] ?? "";
  }
  geometry.value = space.geometry;
  scaling.value = space.scaling;
  byId("reading-details").open = false;
  clearProblems(byId("setup"));
}

/** Reads the file with no column chosen, which tells what columns there are. */
function survey(parts = {}) {
  const earlier = source.survey && { names: namesOf(source.survey), reading: source.reading };
  source.survey = null;
  return read(async (signal) => {
    const options = valuesOf(readingControls);
    await source.readKeeping(options, signal);
    source.survey = { ...source.dataset, options };
    // Choices stand for as long as the columns do.
    const standing = earlier?.names === namesOf(source.survey) && earlier.reading;
    showColumns(source.survey, { ...(standing || parts), ...options });
    if (!standing && tickCoordinates()) {
      geometry.value = "geographic";
      explainColumns();
    }
    await source.readKeeping(chosenReading(source.survey), signal);
  });
}

const namesOf = ({ columns, ignoredColumns }) => JSON.stringify([columns, ignoredColumns]);

function reread(delay = 0) {
  explainColumns();
  return read(async (signal) => {
    await pause(delay, signal);
    await source.readKeeping(chosenReading(source.survey), signal);
  });
}

function read(task) {
  const signal = nextReading();
  clearProblems(byId("data"));
  show(READING);
  fire("reading");
  pending = task(signal).then(
    () => {
      show();
      fire("read");
      return true;
    },
    (problem) => {
      if (!signal.aborted) {
        show(UNREAD);
        // Another way of reading may mend a file that is malformed or unusable.
        byId("reading-details").open ||= !source.survey && [400, 422].includes(problem.status);
        const category = source.survey && categoryNamedIn(problem);
        if (category) {
          showProblemAtTick(problem, category);
        } else {
          showProblem(problem, byId("file-field"));
        }
        fire("unread");
      }
      return false;
    },
  );
  return pending;
}

/** `status` stands in for the dataset's facts while they do not hold. */
function show(status) {
  const { name, file, isExample, survey, dataset } = source;
  byId("file-name").textContent = name ?? "Data on the server";
  byId("file-facts").textContent = status ?? (dataset ? factsOf(dataset, survey ?? dataset) : "Not at hand");
  byId("credit").hidden = !isExample || name !== "cities.csv";
  byId("synthetic").hidden = !isExample || name !== "customers.csv";
  byId("keep").checked = source.keepsColumns;
  byId("file-gone").hidden = Boolean(file);
  showItems(byId("file-warnings"), ((!status && dataset?.warnings) || []).map(inPageWords));
  showPreview(source, { isReading: status === READING, isUnread: status === UNREAD });
  for (const part of ["roles", "space", "search-details", "question"]) {
    byId(part).hidden = !survey;
  }
  byId("roles").disabled = !file;
  byId("reading-details").hidden = !file;
  explainSpace();
}

function factsOf(dataset, survey) {
  const used = fileColumnsOf(dataset).length;
  // A vector that was left out counts as one column until it is chosen.
  const all = Math.max(used, fileColumnsOf(survey).length + survey.ignoredColumns.length);
  return `${count(dataset.rows, "row")}, ${used < all ? `${whole(used)} of ` : ""}${count(all, "column")}`;
}

function explainSpace() {
  scaling.disabled = geometry.value === "geographic";
  if (scaling.disabled) {
    scaling.value = "none";
  }
  byId("space-hint").textContent = SPACE_HINTS[geometry.value] ?? SPACE_HINTS[scaling.value];
}

byId("reading").onchange = () => survey();
byId("roles").onchange = () => reread(SETTLING_MS);
byId("loadColumn").onchange = () => reread();
byId("keep").onchange = ({ target }) => {
  source.keepsColumns = target.checked;
  return source.survey ? reread() : survey();
};
byId("space").onchange = () => {
  const ticked = tickedColumns().length;
  explainSpace();
  if (source.file) {
    explainColumns();
  }
  if (geometry.value === "geographic" && source.file && (tickCoordinates() || tickedColumns().length < ticked)) {
    reread();
  } else {
    fire("space");
  }
};
