import * as api from "./api.js";

const MOST_CENTERS = 10;
const TRIAL_SECONDS = 10;

/**
 * A price at which a handful of centres pay for themselves: what one more centre saves in a quick trial run.
 * Null if the trial tells nothing.
 */
export async function suggestPrice(source, space, signal) {
  const centers = Math.max(2, Math.min(MOST_CENTERS, Math.round(Math.sqrt(source.dataset.rows / 2))));
  const { id } = await source.submit({
    algorithm: "choose-k",
    kMin: centers - 1,
    kMax: centers + 1,
    effort: "fast",
    timeLimitSeconds: TRIAL_SECONDS,
    ...space,
  });
  try {
    const curve = (await api.getJob(id, signal, 2 * TRIAL_SECONDS)).result?.curve ?? [];
    const saving = curve.length > 1 ? (curve[0].sse - curve.at(-1).sse) / (curve.length - 1) : 0;
    return saving > 0 ? { price: Number(saving.toPrecision(2)), centers } : null;
  } finally {
    api.discardJob(id);
  }
}
