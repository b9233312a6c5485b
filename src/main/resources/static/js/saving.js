import { element } from "./dom.js";
import { clearProblems, showProblem } from "./problems.js";

/** Time enough for a browser to take a file over. */
const KEEP_MS = 60_000;

/** What the name of a download begins with, to tell which file it came from. */
export const stemOf = (fileName) => (fileName ? `${fileName.replace(/(\.\w+)?(\.gz)?$/, "")}-` : "");

/** Saves the blob that `load` resolves to, or says in `field` why not. */
export async function save(name, field, load) {
  clearProblems(field);
  try {
    const href = URL.createObjectURL(await load());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  } catch (problem) {
    showProblem(problem, field, field);
  }
}
