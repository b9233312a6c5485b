// From a file to a job to its result. The address names the job, so that it survives a reload.

import { getJob } from "./api.js";
import { currentSource, dataEvents, openSource, restoreSource, settled } from "./data.js";
import { byId, latestOnly } from "./dom.js";
import { chooseFile, onFile } from "./drop.js";
import { count } from "./format.js";
import { clearProblems, showProblem } from "./problems.js";
import { chosenRequest, fillQuestion, resetQuestion } from "./question.js";
import { showResult } from "./result.js";
import { watch } from "./running.js";
import { Source } from "./source.js";
import { isShowing, showNotice, showWelcome } from "./stage.js";

const EXAMPLE_PARTS = { weightColumn: "population", idColumn: "name" };
const EXAMPLE_QUESTION = { algorithm: "kmeans", k: 12, epsilon: 0.02 };

const nextTask = latestOnly();
const addressedJob = () => new URLSearchParams(location.hash.slice(1)).get("job");
const isBusy = () => byId("run").ariaDisabled === "true";

/** Runs a task in place of the one before, with the form's button off meanwhile. */
async function perform(task) {
  const signal = nextTask();
  byId("run").ariaDisabled = "true";
  try {
    await task(signal);
  } catch (problem) {
    if (!signal.aborted) {
      showFailure(problem);
    }
  }
  if (!signal.aborted) {
    byId("run").ariaDisabled = "false";
  }
}

function showFailure(problem) {
  byId("setup").hidden = !currentSource();
  if (problem.status === 404) {
    const text = "It has expired, was deleted, or belongs to another key.";
    showNotice("failed", "This job is gone", text, ["Choose a file", chooseFile]);
  } else {
    showNotice("failed", "That did not work", problem.message, ["Try again", followAddress]);
  }
}

function open(source, parts) {
  if (addressedJob()) {
    history.pushState(null, "", location.pathname);
  }
  byId("setup").hidden = false;
  document.title = `${source.name} · Locus`;
  resetQuestion();
  showNotice("busy", "Reading the file");
  byId("change-file").focus();
  return openSource(source, parts);
}

async function run(signal) {
  clearProblems(byId("question"));
  if (!(await settled())) {
    return;
  }
  const request = await chosenRequest();
  signal.throwIfAborted();
  const job = await currentSource()
    .submit(request)
    .catch((problem) => showProblem(problem, byId("question")));
  signal.throwIfAborted();
  if (job) {
    history.pushState(null, "", `#job=${job.id}`);
    await follow(job, signal);
  }
}

async function follow(submitted, signal) {
  const ending = watch(submitted, signal);
  bringStageIntoView();
  const job = await ending;
  if (job.result) {
    await showResult(job, signal, (k) => {
      fillQuestion({ algorithm: "kmeans", k });
      perform(run);
    });
    bringStageIntoView();
  } else if (job.error) {
    showNotice("failed", "The job failed", job.error.detail);
  } else {
    showNotice("waiting", "Stopped before there was a result", "Nothing is lost: run it again when you like.");
  }
}

/** On a narrow screen the stage is below the form. */
function bringStageIntoView() {
  const { top } = byId("stage").getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) {
    byId("stage").scrollIntoView();
  }
}

function followAddress() {
  return perform(async (signal) => {
    const id = addressedJob();
    if (!id) {
      if (currentSource()?.dataset) {
        showReady(currentSource());
      } else {
        showWelcome(true);
      }
      return;
    }
    byId("welcome").hidden = true;
    const job = await getJob(id, signal);
    const isCurrent = job.request.datasetId && job.request.datasetId === currentSource()?.dataset?.id;
    const source = isCurrent ? currentSource() : await Source.of(job, signal);
    byId("setup").hidden = false;
    document.title = source.name ? `${source.name} · Locus` : "Locus";
    restoreSource(source, job.request);
    fillQuestion(job.request);
    await follow(job, signal);
  });
}

function showReady({ dataset }) {
  showNotice(
    "waiting",
    `${count(dataset.rows, "row")}, ready to cluster`,
    "Check the columns and the rows below, then press Find clusters.",
  );
}

/** Until there is a job, the stage tells how the file is doing. */
function narrate(event, tell) {
  dataEvents.addEventListener(event, () => isShowing("notice") && !addressedJob() && tell(currentSource()));
}

narrate("reading", () => showNotice("busy", "Reading the file"));
narrate("read", showReady);
narrate("unread", ({ survey }) =>
  survey
    ? showNotice("failed", "These columns cannot be used", "The reason is beside them.")
    : showNotice(
        "failed",
        "This file could not be read",
        "The reason is under its name. Change how it is read, or take another.",
        ["Choose another file", chooseFile],
      ),
);

onFile((file) => perform(() => open(new Source(file))));
byId("example").onclick = () =>
  perform(async (signal) => {
    if (await open(await Source.example(signal), EXAMPLE_PARTS)) {
      fillQuestion(EXAMPLE_QUESTION);
      await run(signal);
    }
  });
byId("setup").onsubmit = (event) => {
  event.preventDefault();
  if (!isBusy()) {
    perform(run);
  }
};
addEventListener("hashchange", followAddress);
followAddress();
