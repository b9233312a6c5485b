import { cost, count, percent, provenPercent } from "./format.js";

const ENDINGS = {
  CANCELLED: "The job was stopped: this is the best it had found.",
  TIME_LIMIT: "The time limit ended the job: this is the best it had found.",
};

const WIDE_METHODS = ["semidefinite", "subspaces", "spectral"];
const LOOSE_BOUND = "With this many columns it is usually the bound that is loose, and not the clusters that are poor.";

/** What is known of a result's quality, in words that claim no more than its bound does. */
export function verdictOf({ request, result }) {
  const [proven, headline, detail] = judge(request, result);
  return { proven, headline, detail: [ENDINGS[result.stopReason], detail].filter(Boolean).join(" ") };
}

function judge(request, { bound, cost: found, stopReason, centers }) {
  if (found === 0) {
    return [true, "The best possible.", "Nothing costs less than zero."];
  }
  if (!bound?.ratio) {
    const why = request.certify ? "No lower bound was found." : "No proof was asked for.";
    return [false, "Not proven.", request.certify && stopReason in ENDINGS ? "" : why];
  }
  const size = { "bicriteria-kmeans": request.k, "choose-k": centers.length }[request.algorithm];
  const ofThatSize = size ? ` with ${count(size, "centre")}` : "";
  const best = `the best possible${ofThatSize}`;
  const above = `${provenPercent(Math.max(bound.ratio - 1, Number.EPSILON), Math.ceil)} above ${best}`;
  if (!bound.proven) {
    const blame = WIDE_METHODS.includes(bound.method) && !(stopReason in ENDINGS) ? ` ${LOOSE_BOUND}` : "";
    return [
      false,
      `Not proven to within ${percent(request.epsilon, 4)}.`,
      `The bound shows only that it is at most ${above}.${blame}`,
    ];
  }
  if (bound.ratio < 0.999) {
    return [true, `At least ${provenPercent(1 - bound.ratio, Math.floor)} below ${best}.`, "Proven."];
  }
  return [
    true,
    `At most ${above}.`,
    `Proven: no solution${ofThatSize} costs less than about ${cost(bound.lowerBound)}.`,
  ];
}
