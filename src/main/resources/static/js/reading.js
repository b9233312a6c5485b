// What the page's files have in common when they are read.

import { byId } from "./dom.js";

/** Servers and gateways take about 8 kB of address and headers. */
const LONGEST_LIST = 6000;

export const fits = (list) => encodeURIComponent(list).length <= LONGEST_LIST;
export const joinColumns = (names) => d3.csvFormatRow(names);
export const splitColumns = (list = "") => d3.csvParseRows(list)[0] ?? [];

/**
 * Gives another file a copy of the controls that say how the rows' file is read, as `#PREFIX-reading` within
 * `#PREFIX-reading-details`, but for those with the `unwanted` ids.
 */
export function copyReadingControls(prefix, unwanted) {
  const copy = byId("reading").cloneNode(true);
  for (const id of unwanted) {
    copy.querySelector(`#${id}`).closest(".field").remove();
  }
  for (const part of [copy, ...copy.querySelectorAll("[id]")]) {
    part.id = `${prefix}-${part.id}`;
  }
  for (const label of copy.querySelectorAll("label")) {
    label.htmlFor = `${prefix}-${label.htmlFor}`;
  }
  byId(`${prefix}-reading-details`).append(copy);
  return [...copy.elements];
}
