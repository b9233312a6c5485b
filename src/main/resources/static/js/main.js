// From a file to a job to its result. The address names the job, so that it survives a reload.

import { getJob, Problem } from "./api.js";
import { openCandidates } from "./candidates.js";
import { currentSource, dataEvents, openSource, restoreSource, settled, standardize } from "./data.js";
import { byId, latestOnly } from "./dom.js";
import { chooseFile, onFile } from "./drop.js";
import { count } from "./format.js";
import { takeForLabelling } from "./labelling.js";
import { clearProblems, showProblem } from "./problems.js";
import { chosenRequest, fillQuestion, releasePrice, resetQuestion } from "./question.js";
import { showResult } from "./result.js";
import { watch } from "./running.js";
import { fillSiting, noteSiting, restoreSiting } from "./siting.js";
import { Source } from "./source.js";
import { isShowing, showNotice, showWelcome } from "./stage.js";
import { inPageWords } from "./words.js";

const CITIES = { name: "cities.csv", parts: { weightColumn: "population", idColumn: "name" } };

/** By the id of its button. */
const EXAMPLES = {
  example: { ...CITIES, question: { algorithm: "kmeans", k: 12, epsilon: 0.02 } },
  "depot-example": { ...CITIES, question: { algorithm: "kmedian", k: 12, epsilon: 0.02, centersOnRows: true } },
  "customer-example": {
    name: "customers.csv",
    parts: { idColumn: "customer_id", categoricalColumns: "plan" },
    question: { algorithm: "kmeans", k: 4 },
    isStandardized: true,
  },
};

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
    showNotice("failed", "That did not work", inPageWords(problem.message), ["Try again", followAddress]);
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
  const job = await submit(signal).catch((problem) => signal.aborted || showProblem(problem, byId("question")));
  signal.throwIfAborted();
  if (job) {
    history.pushState(null, "", `#job=${job.id}`);
    await follow(job, signal);
  }
}

async function submit(signal) {
  const request = await chosenRequest(signal);
  signal.throwIfAborted();
  const job = await currentSource().submit(request);
  noteSiting(job);
  return job;
}

async function follow(submitted, signal) {
  const ending = watch(submitted, signal);
  bringStageIntoView();
  const job = await ending;
  if (job.result) {
    await showResult(job, signal, {
      onPickK(k) {
        fillQuestion({ algorithm: "kmeans", k });
        perform(run);
      },
      onStandardize() {
        releasePrice();
        standardize();
        perform(run);
      },
    });
    bringStageIntoView();
  } else if (job.error) {
    showError(job.error);
  } else {
    showNotice("waiting", "Stopped before there was a result", "Nothing is lost: run it again when you like.");
  }
}

/** A job that could not keep its limits is mended in the form, so the reason goes there. */
function showError(error) {
  if (error.errors?.length && !byId("question").hidden) {
    showNotice("failed", "The job found no answer", "The reason is beside the setting that can mend it.");
    showProblem(new Problem(error), byId("question"));
  } else {
    showNotice("failed", "The job failed", inPageWords(error.detail));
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
    await restoreSiting(job, signal);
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

onFile(async (file, target) => {
  if (byId("candidates").contains(target ?? null)) {
    openCandidates(file);
  } else if (!(await takeForLabelling(file))) {
    perform(() => open(new Source(file)));
  }
});
for (const [button, { name, parts, question, isStandardized }] of Object.entries(EXAMPLES)) {
  byId(button).onclick = () =>
    perform(async (signal) => {
      if (await open(await Source.example(name, signal), parts)) {
        if (isStandardized) {
          standardize();
        }
        byId("siting").open = button === "depot-example";
        fillSiting(question);
        fillQuestion(question);
        await run(signal);
      }
    });
}
byId("setup").onsubmit = (event) => {
  event.preventDefault();
  if (!isBusy()) {
    perform(run);
  }
};
addEventListener("hashchange", followAddress);
followAddress();
