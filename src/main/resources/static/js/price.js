import { trial } from "./trial.js";

const MOST_CENTERS = 10;

/**
 * A price at which a handful of centres pay for themselves: what one more centre saves in a quick trial run.
 * Null if the trial tells nothing.
 */
export async function suggestPrice(source, space, isSquared, signal) {
  const centers = Math.max(2, Math.min(MOST_CENTERS, Math.round(Math.sqrt(source.dataset.rows / 2))));
  const run = (request) => trial(source, { ...request, ...space }, signal);
  const curve = await (isSquared ? squaredCosts : distanceCosts)(run, centers - 1, centers + 1);
  const [first, last] = [curve[0], curve.at(-1)];
  const saving = curve.length > 1 ? (first.cost - last.cost) / (last.k - first.k) : 0;
  return saving > 0 ? { price: Number(saving.toPrecision(2)), centers } : null;
}

async function squaredCosts(run, kMin, kMax) {
  const result = await run({ algorithm: "choose-k", kMin, kMax });
  return (result?.curve ?? []).map(({ k, sse }) => ({ k, cost: sse }));
}

async function distanceCosts(run, fewest, most) {
  const results = [await run({ algorithm: "kmedian", k: fewest }), await run({ algorithm: "kmedian", k: most })];
  return results.filter(Boolean).map(({ centers, cost }) => ({ k: centers.length, cost }));
}
