export const byId = (id) => document.getElementById(id);

/** Makes an element. A string among the children becomes text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Fills a description list from [term, value] pairs. */
export function showFacts(list, facts) {
  list.replaceChildren(
    ...facts.map(([term, value]) => element("div", {}, element("dt", {}, term), element("dd", {}, value))),
  );
}

export function showItems(list, texts) {
  list.replaceChildren(...texts.map((text) => element("li", {}, text)));
}

/** The values of the controls that have one, by their names. */
export const valuesOf = (controls) =>
  Object.fromEntries(controls.filter(({ value }) => value).map(({ name, value }) => [name, value]));

/** Tells a screen reader. */
export function announce(text) {
  byId("announcement").textContent = text;
}

/** Gives a function that aborts the signal it gave last and gives a new one, so that only the latest task goes on. */
export function latestOnly() {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}
