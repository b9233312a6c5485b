import * as api from "./api.js";

const TRIAL_SECONDS = 10;

/** Runs a quick job that the user never sees, gives what `use` makes of it once it has ended, and deletes it. */
export async function trial(source, request, signal, use = ({ result }) => result) {
  let job = await source.submit({ effort: "fast", timeLimitSeconds: TRIAL_SECONDS, ...request });
  try {
    job = await api.getJob(job.id, signal, 2 * TRIAL_SECONDS);
    return await use(job);
  } finally {
    api.discardJob(job.id);
  }
}
