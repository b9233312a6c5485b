// The list of a file's columns, and the part that each plays.

import { Problem } from "./api.js";
import { byId, element } from "./dom.js";

const NO_NUMBERS = ["text", "empty"];
const MANY_COLUMNS = 6;

/** Servers and gateways take about 8 kB of address and headers. */
const LONGEST_LIST = 6000;

const LATITUDE = /^lat(itude)?$/i;
const LONGITUDE = /^(lon|lng|long|longitude)$/i;

const weight = byId("weightColumn");
const id = byId("idColumn");
let columns = [];

/** Lists the columns of a survey, with the ticks and the parts of a reading. */
export function showColumns(survey, reading) {
  const ticked = new Set(reading.columns === survey.options.columns ? survey.columns : split(reading.columns));
  columns = [...survey.columns.map((name) => ({ name })), ...survey.ignoredColumns].map(({ name, reason }) => ({
    name,
    reason,
    numeric: !NO_NUMBERS.includes(reason),
    box: element("input", { type: "checkbox", checked: ticked.has(name) }),
    note: element("span", { className: "hint" }),
  }));
  byId("column-list").replaceChildren(
    ...columns.map(({ name, box, note }) =>
      element("label", { className: "check" }, box, element("span", { className: "name", title: name }, name), note),
    ),
  );
  offer(
    weight,
    "All alike",
    columns.filter((column) => column.numeric),
    reading.weightColumn,
  );
  offer(id, "Row number", columns, reading.idColumn);
  explainColumns();
}

function offer(select, none, choices, chosen = "") {
  select.replaceChildren(new Option(none, ""), ...choices.map(({ name }) => new Option(name, name)));
  select.value = chosen;
}

/** Says beside each column why it is left out. */
export function explainColumns() {
  for (const { name, reason, numeric, box, note } of columns) {
    const part = name === weight.value ? "weight" : name === id.value ? "row name" : null;
    box.disabled = !numeric || part !== null;
    box.checked &&= !box.disabled;
    note.textContent = box.checked ? "" : (part ?? `left out${reason ? `: ${reason}` : ""}`);
  }
  byId("tick-all").hidden = columns.length <= MANY_COLUMNS;
  byId("tick-all").textContent = tickedColumns().length ? "Clear" : "Tick all";
}

export const tickedColumns = () => columns.filter(({ box }) => box.checked).map(({ name }) => name);

function tick(isWanted) {
  for (const column of columns) {
    column.box.checked = isWanted(column);
  }
  explainColumns();
}

/** Ticks the latitude and the longitude alone, if the names tell which they are. */
export function tickCoordinates() {
  const pair = [LATITUDE, LONGITUDE].map((form) => columns.find(({ name, numeric }) => numeric && form.test(name)));
  const found = pair.every(Boolean);
  if (found) {
    tick((column) => pair.includes(column));
  }
  return found;
}

/** The reading options that the ticks and the parts add to a survey's. */
export function chosenReading(survey) {
  const ticked = tickedColumns();
  if (ticked.length === 0) {
    throw Problem.at("columns", "Tick at least one column.");
  }
  // The server's own choice goes unsaid, because the names of a wide file do not fit into an address.
  const unsaid = survey.columns.filter((name) => survey.options.columns || ![weight.value, id.value].includes(name));
  const list = joinColumns(ticked) === joinColumns(unsaid) ? "" : joinColumns(ticked);
  if (encodeURIComponent(list).length > LONGEST_LIST) {
    throw Problem.at(
      "columns",
      "These are too many names to send. Tick fewer, or all. To leave out just one, name the rows by it.",
    );
  }
  return {
    ...survey.options,
    ...(list && { columns: list }),
    ...(weight.value && { weightColumn: weight.value }),
    ...(id.value && { idColumn: id.value }),
  };
}

export const joinColumns = (names) => d3.csvFormatRow(names);
const split = (list) => d3.csvParseRows(list)[0];

byId("tick-all").onclick = () => {
  const wereNone = tickedColumns().length === 0;
  tick(({ reason }) => wereNone && !reason);
  byId("roles").dispatchEvent(new Event("change"));
};
