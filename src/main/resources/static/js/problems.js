import { byId, element } from "./dom.js";

let shown = 0;

/** Puts each of a problem's errors beside its field, or into `fallback` where the form shows no such field. */
export function showProblem(problem, fallback) {
  if (problem.name === "AbortError") {
    return;
  }
  const errors = problem.errors?.length ? problem.errors : [{ detail: problem.message }];
  for (const { parameter, pointer, line, detail } of errors) {
    const control = controlNamed(parameter ?? pointer?.slice(1));
    const details = control?.closest("details");
    if (details) {
      details.open = true;
    }
    // A fault in a line belongs to the file, and the parameter only offers a way round it.
    const field = !control || (details && line) ? fallback : control.closest(".field");
    const message = element("p", { id: `error-${++shown}`, className: "error", role: "alert" }, detail);
    // A field that shares its line with others is too narrow for a message.
    (field.closest(".pair, .question") ?? field).append(message);
    message.scrollIntoView({ block: "nearest" });
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", message.id);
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

function controlNamed(name) {
  return [...byId("setup").elements].find(
    (control) => control.name === name && control.closest(".field") && !control.closest("[hidden]"),
  );
}
