import * as api from "./api.js";
import { drawLine } from "./chart.js";
import { announce, byId, pause, showFacts } from "./dom.js";
import { cost, duration, whole } from "./format.js";
import { showScene } from "./stage.js";

const PHASES = {
  start: "Placing the first centres",
  search: "Searching for better centres",
  polish: "Polishing on every row",
  certify: "Proving how good it is",
};

/** Polls begin quickly, for the many short jobs, and slow down to this. */
const SLOWEST_POLL_MS = 1000;

/** A replica that restarts, or a network that drops, gets so many polls to come back. */
const PATIENCE = 20;

/** Shows a job's progress until it ends, and gives the ended job. */
export async function watch(first, signal) {
  const began = performance.now();
  const costs = [];
  let job = first;
  let failures = 0;
  Object.assign(byId("stop"), { ariaDisabled: "false", onclick: () => stop(first.id) });
  announce("The job is running.");
  while (!api.hasEnded(job)) {
    const watched = performance.now() - began;
    if (job.progress?.cost !== undefined) {
      costs.push([watched / 1000, job.progress.cost]);
    }
    show(job, costs, failures > 0);
    await pause(failures ? SLOWEST_POLL_MS : Math.min(SLOWEST_POLL_MS, 120 + watched / 20), signal);
    try {
      job = await api.getJob(job.id, signal);
      failures = 0;
    } catch (problem) {
      signal.throwIfAborted();
      const isPassing = problem.status === 0 || problem.status === 429 || problem.status >= 500;
      if (!isPassing || ++failures > PATIENCE) {
        throw problem;
      }
    }
  }
  return job;
}

/** The next poll sees the end. If the request fails, the button can be pressed again. */
async function stop(id) {
  byId("stop").ariaDisabled = "true";
  await api.cancelJob(id).catch(() => {
    byId("stop").ariaDisabled = "false";
  });
}

function show({ state, progress }, costs, isCutOff) {
  showScene("running");
  const waiting = state === "PENDING";
  byId("phase").textContent = waiting ? "Waiting for its turn" : (PHASES[progress?.phase] ?? PHASES.start);
  byId("running-note").textContent = isCutOff
    ? "The server does not answer. Trying again…"
    : "You can reload, or come back to this address later.";
  byId("stop").textContent = waiting ? "Stop" : "Stop and keep the best";
  byId("progress").value = progress?.fraction ?? 0;
  const [first, latest] = [costs[0], costs.at(-1)];
  showFacts(byId("running-facts"), [
    ["Done", `${Math.floor(100 * (progress?.fraction ?? 0))}\u00a0%`],
    ["Best cost so far", latest ? cost(latest[1]) : "–"],
    ["Fallen by", first?.[1] ? `${Math.max(0, 100 * (1 - latest[1] / first[1])).toFixed(2)}\u00a0%` : "–"],
    ["Centres", progress?.centerCount ? whole(progress.centerCount) : "–"],
  ]);
  drawLine(byId("cost-chart"), costs, {
    xFormat: (seconds) => (seconds < 60 ? `${seconds} s` : duration(seconds)),
    curve: d3.curveStepAfter,
  });
}
