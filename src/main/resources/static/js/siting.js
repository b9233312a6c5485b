// The planner's part of the question: what to minimise, where centres may stand, and the limits that they keep.

import { Problem } from "./api.js";
import { countsRows, equalLimits, LOAD_TOLERANCE } from "./balance.js";
import { candidateParts, candidateSource, candidatesDatasetId, restoreCandidates } from "./candidates.js";
import { suggestRowNames } from "./columns.js";
import { chosenSpace, currentSource } from "./data.js";
import { byId } from "./dom.js";
import { parseSites, siteFormat } from "./existing.js";
import { number, percent } from "./format.js";
import { Source } from "./source.js";
import { recall, remember } from "./storage.js";

/** The algorithm that minimises the distance itself, for each that minimises its square. */
export const UNSQUARED = { kmeans: "kmedian", "sos-fl": "facility-location" };

const LIMITS = { maxDistance: "radius", capacity: "capacity", minLoad: "least load" };
const PLACES = { rows: "on rows", candidates: "on candidates" };

const { measure, place, fixedCenters, equal, capacity, minLoad, k } = byId("setup").elements;
const isGeographic = () => chosenSpace().geometry === "geographic";
const isEqual = () => equal.checked && !equal.disabled && !equal.closest(".field").hidden;
const siteColumns = () => (isGeographic() ? ["latitude", "longitude"] : (currentSource()?.dataset?.columns ?? []));
const existingSites = () => parseSites(fixedCenters.value, siteColumns());

export const isSquared = () => measure.value === "squared";
export const hasOwnCosts = () => place.value === "candidates" && "costColumn" in candidateParts();

/** The fields that the panel adds to a request for one of the algorithms of `UNSQUARED`. */
export async function chosenSiting(algorithm, signal) {
  // A browser gives what is no number as empty, which would lift the limit unnoticed.
  const garbled = Object.keys(LIMITS).find((name) => byId(name).validity.badInput);
  if (garbled) {
    throw Problem.at(garbled, `The ${LIMITS[garbled]} must be a number.`);
  }
  const existing = existingSites().map(({ point }) => point);
  const candidates = place.value === "candidates" && (await candidatesDatasetId(signal));
  if (isEqual() && k.valueAsNumber >= 1) {
    const limits = await equalLimits(currentSource(), k.valueAsNumber, chosenSpace(), signal);
    [capacity.value, minLoad.value] = [limits.capacity, limits.minLoad ?? ""];
  }
  const limits = Object.keys(LIMITS).filter((name) => byId(name).value);
  return {
    algorithm: isSquared() ? algorithm : UNSQUARED[algorithm],
    ...(place.value === "rows" && { centersOnRows: true }),
    ...(candidates && { candidatesDatasetId: candidates }),
    ...(existing.length > 0 && { fixedCenters: existing }),
    ...Object.fromEntries(limits.map((name) => [name, byId(name).valueAsNumber])),
  };
}

/** What the form held that a job does not repeat. Null in a tab that did not submit it. */
export const sitingNotesOn = ({ id }) => recall(`job:${id}`);

export function noteSiting({ id }) {
  const applies = !byId("siting").hidden;
  const existing = applies ? existingSites() : [];
  remember(`job:${id}`, { text: fixedCenters.value, existing, isEqual: applies && isEqual() });
  candidateSource()?.note();
}

/** Sets the panel to an earlier job's. */
export async function restoreSiting(job, signal) {
  const { request } = job;
  const datasetId = request.candidatesDatasetId;
  if (datasetId && datasetId !== candidateSource()?.dataset?.id) {
    restoreCandidates(await Source.of({ request: { datasetId } }, signal));
  }
  const notes = sitingNotesOn(job);
  const fixed = job.result?.centers.filter((_, center) => job.result.sites?.[center] === -1) ?? [];
  fixedCenters.value = notes?.text ?? fixed.map((point) => point.join(", ")).join("\n");
  equal.checked = Boolean(notes?.isEqual);
  fillSiting(request);
}

export function fillSiting(request) {
  measure.value = Object.values(UNSQUARED).includes(request.algorithm) ? "distance" : "squared";
  place.value = request.candidatesDatasetId ? "candidates" : request.centersOnRows ? "rows" : "anywhere";
  for (const name of Object.keys(LIMITS)) {
    Object.assign(byId(name), { value: request[name] ?? "", readOnly: false });
  }
}

/** Sites and limits are in one file's units, and mean nothing for the next. */
export function resetSiting() {
  fixedCenters.value = "";
  equal.checked = false;
  restoreCandidates(null);
  fillSiting({});
  byId("siting").open = false;
}

export function showSiting() {
  const hasCandidates = place.value === "candidates";
  byId("candidates").hidden = !hasCandidates;
  // A candidate's own capacity would override the equal one.
  equal.disabled = hasCandidates && "capacityColumn" in candidateParts();
  for (const limit of [capacity, minLoad]) {
    if (limit.readOnly && !isEqual()) {
      limit.value = "";
    }
    Object.assign(limit, { readOnly: isEqual(), placeholder: isEqual() ? "Worked out" : "None" });
  }
  measure.options[1].text = isGeographic() ? "Kilometres" : "Distance";
  byId("radius-unit").textContent = isGeographic() ? " (km)" : chosenSpace().scaling === "none" ? "" : " (scaled)";
  fixedCenters.placeholder = `One per line: ${siteFormat(siteColumns())}`;
  byId("loadColumn").disabled = !currentSource()?.file;
  byId("limits-hint").textContent = hint();
  byId("siting-summary").textContent = summary().join(" · ");
}

function hint() {
  const source = currentSource() ?? {};
  if (isEqual()) {
    return countsRows(source)
      ? "Clusters differ by one row at most."
      : `Each centre's load is within ${percent(LOAD_TOLERANCE)} of the mean.`;
  }
  const load = source.reading?.loadColumn ?? source.reading?.weightColumn;
  return `No row lies beyond the radius. Capacity and least load count ${load ? `“${load}”` : "rows"} per centre.`;
}

/** What is set, so that a closed panel hides nothing that changes the answer. */
function summary() {
  const limits = Object.keys(LIMITS).filter((name) => byId(name).value && !byId(name).readOnly);
  return [
    !isSquared() && measure.selectedOptions[0].text.toLowerCase(),
    PLACES[place.value],
    fixedCenters.value.trim() && "existing sites",
    ...limits.map((name) => `${LIMITS[name]} ${number(byId(name).valueAsNumber, 6)}`),
    isEqual() && "equal sizes",
  ].filter(Boolean);
}

/** Limits that were worked out for one question are not shown beside another. */
export function forgetEqualLimits() {
  if (isEqual()) {
    capacity.value = "";
    minLoad.value = "";
  }
}

// A centre on a row takes that row's name, and a row that no candidate reaches is told of by name.
place.onchange = () => place.value !== "anywhere" && suggestRowNames();
