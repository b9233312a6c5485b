import { Problem } from "./api.js";
import { trial } from "./trial.js";

/** Rows go whole to a centre, so loads that differ can seldom be shared out exactly. */
export const LOAD_TOLERANCE = 0.05;

export const countsRows = ({ reading }) => !reading?.weightColumn && !reading?.loadColumn;

/** The `minLoad` and the `capacity` that make k clusters equal. */
export async function equalLimits(source, k, space, signal) {
  if (countsRows(source)) {
    const share = source.dataset.rows / k;
    return { minLoad: Math.floor(share) || undefined, capacity: Math.ceil(share) };
  }
  // One centre takes the whole load.
  const result = await trial(source, { algorithm: "kmeans", k: 1, ...space }, signal);
  if (!result) {
    throw Problem.at("equal", "The server did not add the loads up in time. Try again.");
  }
  const share = (factor) => Number(((factor * result.loads[0]) / k).toPrecision(4));
  return { minLoad: share(1 - LOAD_TOLERANCE), capacity: share(1 + LOAD_TOLERANCE) };
}
