// The file of candidate sites, and the part that each of its columns plays.

import { Problem } from "./api.js";
import { coordinatesAmong, offer } from "./columns.js";
import { chosenSpace, currentSource } from "./data.js";
import { byId, latestOnly, showItems, valuesOf } from "./dom.js";
import { onChosen } from "./drop.js";
import { count } from "./format.js";
import { clearProblems, showProblem } from "./problems.js";
import { copyReadingControls, fits, joinColumns } from "./reading.js";
import { Source } from "./source.js";
import { inPageWords } from "./words.js";

/** For each part: what it means to have no such column, and the names that are taken for it. */
const PARTS = {
  idColumn: ["Row number", /^(site[ _]?)?(name|id)$|^(site|depot|city)$/i],
  costColumn: ["None", /^((opening|fixed|site)[ _]?)?(cost|price)$/i],
  capacityColumn: ["None", /^capacity$/i],
  openColumn: ["None", /^((is|already)[ _]?)?(open|existing|exists)$/i],
};

const panel = byId("candidates");
const selects = [...byId("candidate-parts").elements];
const readingControls = copyReadingControls("candidate", ["as-categories"]);
const nextReading = latestOnly();
let source = null;
let pending = Promise.resolve();

/** The columns that the user gave a part, by the name of the reading option. */
export const candidateParts = () => (source?.survey ? valuesOf(selects) : {});
export const candidateSource = () => source;

/** Shows the candidates of an earlier job, or none for null. */
export function restoreCandidates(restored) {
  nextReading();
  source = restored;
  pending = Promise.resolve();
  for (const control of readingControls) {
    control.value = source?.survey?.options[control.name] ?? "";
  }
  if (source?.survey) {
    offerParts((name) => source.reading[name]);
  }
  show();
}

/** The id of a dataset that holds the candidates as the form describes them. */
export async function candidatesDatasetId(signal) {
  await pending;
  if (!source?.survey) {
    const why = source ? "could not be read. Change how it is read, or choose another" : "is missing. Choose one";
    throw Problem.at("candidates", `The file of candidates ${why}.`);
  }
  try {
    await source.read(chosenReading(), signal);
    await source.renew(signal);
  } catch (problem) {
    signal.throwIfAborted();
    throw Problem.at("candidates", problem.message);
  }
  return source.dataset.id;
}

const namesOf = ({ columns, ignoredColumns }) => [...columns, ...ignoredColumns.map(({ name }) => name)];

function offerParts(chosenFor) {
  const choices = namesOf(source.survey).map((name) => ({ name }));
  for (const select of selects) {
    offer(select, PARTS[select.name][0], choices, chosenFor(select.name));
  }
}

/** Only the columns that place a site are read as its point, so that a gap in another one drops no site. */
function chosenReading() {
  const names = namesOf(source.survey);
  const same = (wanted) => names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  const shared = currentSource().dataset?.columns.map(same) ?? [];
  const place = chosenSpace().geometry === "geographic" ? (coordinatesAmong(names) ?? shared) : shared;
  const list = place.every(Boolean) && joinColumns(place);
  return { ...(list && fits(list) && { columns: list }), ...source.survey.options, ...candidateParts() };
}

function survey() {
  const earlier = source.survey && { names: namesOf(source.survey).join(), parts: candidateParts() };
  source.survey = null;
  read(async (signal) => {
    const options = valuesOf(readingControls);
    await source.read(options, signal);
    source.survey = { ...source.dataset, options };
    const names = namesOf(source.survey);
    const guess = (part) => names.find((name) => PARTS[part][1].test(name));
    offerParts(earlier?.names === names.join() ? (part) => earlier.parts[part] : guess);
    await source.read(chosenReading(), signal);
  });
}

function read(task) {
  const signal = nextReading();
  clearProblems(byId("question"));
  show("Reading…");
  pending = task(signal).then(
    () => {
      show();
      panel.dispatchEvent(new Event("input", { bubbles: true }));
    },
    (problem) => {
      if (!signal.aborted) {
        show("Not read");
        showProblem(problem, byId("candidate-field"), panel);
      }
    },
  );
}

/** `status` stands in for the dataset's facts while they do not hold. */
function show(status) {
  const { name, file, survey, dataset } = source ?? {};
  byId("candidate-name").textContent = source ? (name ?? "Candidates on the server") : "No file yet";
  byId("candidate-facts").textContent =
    status ?? (dataset ? count(dataset.rows, "candidate") : "A row for each site, with its coordinates");
  byId("choose-candidates").textContent = source ? "Change" : "Choose a file";
  showItems(byId("candidate-warnings"), ((!status && dataset?.warnings) || []).map(inPageWords));
  Object.assign(byId("candidate-parts"), { hidden: !survey, disabled: !file });
  byId("candidate-reading-details").hidden = !file;
}

export function openCandidates(file) {
  restoreCandidates(new Source(file));
  survey();
}

byId("choose-candidates").onclick = () => byId("candidate-file").click();
onChosen(byId("candidate-file"), openCandidates);
byId("candidate-reading").onchange = survey;
byId("candidate-parts").onchange = () => read((signal) => source.read(chosenReading(), signal));
show();
