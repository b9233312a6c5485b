import { byId, element } from "./dom.js";
import { inPageWords } from "./words.js";

let shown = 0;

/** The control that stands for a field of the API, where their names differ. */
const CONTROLS = { candidatesDatasetId: "candidates", loads: "loadColumn" };

/** Puts each of a problem's errors beside its field in `scope`, or into `fallback` where that shows no such field. */
export function showProblem(problem, fallback, scope = byId("setup")) {
  if (problem.name === "AbortError") {
    return;
  }
  const errors = problem.errors?.length ? problem.errors : [{ detail: problem.message }];
  for (const { parameter, pointer, line, detail } of errors) {
    const control = controlNamed(parameter ?? pointer?.split("/")[1], scope);
    for (let details = control?.closest("details"); details; details = details.parentNode.closest("details")) {
      details.open = true;
    }
    // A fault in a line belongs to the file, and the parameter only offers a way round it.
    const field = !control || (line && control.closest(".reading")) ? fallback : control.closest(".field");
    // Limits that were worked out cannot be edited, so what mends them is to do without.
    const advice = control?.readOnly ? " These limits come from “Equal sizes”: untick it to set your own." : "";
    complain(inPageWords(detail) + advice, control, (message) => placeBeside(field, message));
  }
}

/** Puts a problem below a tick in a list. */
export function showProblemAtTick(problem, box) {
  complain(inPageWords(problem.message), box, (message) => box.closest("label").after(message));
}

function complain(text, control, place) {
  const message = element("p", { id: `error-${++shown}`, className: "error", role: "alert" }, text);
  place(message);
  message.scrollIntoView({ block: "nearest" });
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", message.id);
}

/** A field that shares its line with others is too narrow for a message, which then goes below that line. */
function placeBeside(field, message) {
  if (field.closest(".row")) {
    field.closest(".row").after(message);
  } else {
    (field.closest(".pair") ?? field).append(message);
  }
}

export function clearProblems(within) {
  for (const message of within.querySelectorAll(".error")) {
    message.remove();
  }
  for (const control of within.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

function controlNamed(name, scope) {
  return [...scope.querySelectorAll("[name]")].find(
    (control) => control.name === (CONTROLS[name] ?? name) && control.closest(".field") && !control.closest("[hidden]"),
  );
}
