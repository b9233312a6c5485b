// The form's second half: what to ask of the data.

import { chosenSpace, currentSource, dataEvents } from "./data.js";
import { byId, latestOnly } from "./dom.js";
import { count, percent } from "./format.js";
import { suggestPrice } from "./price.js";
import { clearProblems } from "./problems.js";
import {
  chosenSiting,
  forgetEqualLimits,
  hasOwnCosts,
  isSquared,
  resetSiting,
  showSiting,
  UNSQUARED,
} from "./siting.js";

const QUICK_DIMENSIONS = 4;
const NUMBERS = ["k", "facilityCost", "kMin", "kMax", "seed"];

const { algorithm, certify, effort, k, facilityCost, extra, gap } = byId("setup").elements;
const nextSuggestion = latestOnly();
let proofWasChosen = false;
let priceWasChosen = false;
let priceNote = "";
let suggesting = Promise.resolve();

const isBicriteria = () => algorithm.value === "bicriteria-kmeans";
const epsilonControl = () => (isBicriteria() ? extra : gap);

/** The job request, without its data. A field left empty is the server's to fill in or to ask for. */
export async function chosenRequest(signal) {
  if (algorithm.value === "sos-fl" && !priceWasChosen) {
    await suggesting;
  }
  const given = NUMBERS.map(byId).filter((input) => input.value && !input.closest(".field").hidden);
  return {
    algorithm: algorithm.value,
    ...Object.fromEntries(given.map((input) => [input.name, input.valueAsNumber])),
    ...((certify.checked || isBicriteria()) && { epsilon: Number(epsilonControl().value) }),
    certify: certify.checked,
    effort: effort.value,
    ...chosenSpace(),
    ...(algorithm.value in UNSQUARED && (await chosenSiting(algorithm.value, signal))),
  };
}

/** Sets the fields that a request has, and leaves the others. */
export function fillQuestion(request) {
  algorithm.value = Object.keys(UNSQUARED).find((name) => UNSQUARED[name] === request.algorithm) ?? request.algorithm;
  for (const name of ["effort", ...NUMBERS].filter((name) => name in request)) {
    byId("setup").elements[name].value = request[name];
  }
  if ("epsilon" in request) {
    const select = epsilonControl();
    if (![...select.options].some(({ value }) => Number(value) === request.epsilon)) {
      select.add(new Option(percent(request.epsilon, 4), request.epsilon));
    }
    select.value = request.epsilon;
  }
  if ("certify" in request) {
    certify.checked = request.certify;
    proofWasChosen = request.certify !== isQuickToProve();
  }
  if ("facilityCost" in request) {
    choosePrice();
  }
  show();
}

/** Lets the next change of the data's units bring a price that suits them. */
export function releasePrice() {
  priceWasChosen = false;
}

/** Forgets the choices that suited the last file only. */
export function resetQuestion() {
  proofWasChosen = false;
  priceWasChosen = false;
  gap.selectedIndex = 0;
  resetSiting();
}

/** Among listed places a proof is tight in any number of columns. */
const isQuickToProve = () =>
  (currentSource()?.dataset?.dimensions ?? 0) <= QUICK_DIMENSIONS ||
  (algorithm.value in UNSQUARED && byId("place").value !== "anywhere");

function show() {
  for (const field of byId("question").querySelectorAll("[data-for]")) {
    field.hidden = !field.dataset.for.split(" ").includes(algorithm.value);
  }
  showSiting();
  gap.disabled = !certify.checked;
  const drawback = algorithm.value in UNSQUARED ? "is seldom tight, unless centres stand on rows" : "takes longer";
  const caveat = isQuickToProve() ? "" : `Above ${QUICK_DIMENSIONS} columns a proof ${drawback}.`;
  byId("question-hint").textContent = `${hint()} ${caveat}`.trim();
}

function hint() {
  switch (algorithm.value) {
    case "bicriteria-kmeans": {
      const asked = k.valueAsNumber;
      const opened = Math.floor(Number((asked * (1 + Number(extra.value))).toPrecision(12)));
      return asked >= 1
        ? `Places ${count(opened, "centre")}, and is measured against the best possible with ${asked}.`
        : "";
    }
    case "sos-fl": {
      const units = chosenSpace().geometry === "geographic" ? ["km²", "km"] : ["squared distance", "distance"];
      const unit = units[isSquared() ? 0 : 1];
      const weighted = currentSource()?.reading?.weightColumn ? "weight × " : "";
      return hasOwnCosts()
        ? `A candidate opens where it saves more than its cost, in ${weighted}${unit}. The price is for those without one.`
        : `A centre opens where it saves more than this, in ${weighted}${unit}. ${priceNote}`;
    }
    case "choose-k":
      return "Tries each number, and shows the one whose clusters are best separated.";
    default:
      return "";
  }
}

function choosePrice() {
  nextSuggestion();
  priceWasChosen = true;
  priceNote = "";
  facilityCost.placeholder = "";
}

/** A price is in the data's own units, so a suggested one lasts only while they do. */
async function renewPrice() {
  const signal = nextSuggestion();
  if (priceWasChosen) {
    return;
  }
  facilityCost.value = "";
  facilityCost.placeholder = "";
  priceNote = "";
  if (algorithm.value === "sos-fl" && currentSource().dataset && !hasOwnCosts()) {
    facilityCost.placeholder = "Estimating…";
    // Whatever fails the trial fails the job too, and is reported then.
    const found = await suggestPrice(currentSource(), chosenSpace(), isSquared(), signal).catch(() => null);
    if (!signal.aborted) {
      facilityCost.placeholder = "";
      facilityCost.value = found?.price ?? "";
      priceNote = found ? `With no limits, this price opens about ${found.centers}; a lower one opens more.` : "";
      show();
    }
  }
}

function followData() {
  if (!proofWasChosen) {
    certify.checked = isQuickToProve();
  }
  forgetEqualLimits();
  suggesting = renewPrice();
  show();
}

dataEvents.addEventListener("read", followData);
dataEvents.addEventListener("space", followData);

byId("question").oninput = ({ target }) => {
  clearProblems(byId("question"));
  proofWasChosen ||= target === certify;
  if (target === facilityCost) {
    choosePrice();
  } else if (target.name === "algorithm" && !facilityCost.value) {
    priceWasChosen = false;
    suggesting = renewPrice();
  } else if (["measure", "place", "candidates"].includes(target.id)) {
    followData();
  }
  forgetEqualLimits();
  show();
};
