// The list of a file's columns, and the part that each plays.

import { Problem } from "./api.js";
import { byId, element } from "./dom.js";
import { count } from "./format.js";

const NO_NUMBERS = ["text", "empty"];
const SEVERAL_NUMBERS = ["vectors", "points"];
const MANY_COLUMNS = 6;

/** From this length on, the columns of a vector share one tick. */
const LONG_VECTOR = 16;
const VECTOR_ITEM = /^(.+)\[\d+\]$/;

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
  const all = [...survey.columns.map((name) => ({ name })), ...survey.ignoredColumns];
  columns = withVectorsJoined(all).map(({ name, members, reason }) => ({
    name,
    members,
    reason,
    numeric: !NO_NUMBERS.includes(reason),
    box: element("input", { type: "checkbox", checked: ticked.has(name) || ticked.has(members[0]) }),
    note: element("span", { className: "hint" }),
  }));
  byId("column-list").replaceChildren(
    ...columns.map(({ name, box, note }) =>
      element("label", { className: "check" }, box, element("span", { className: "name", title: name }, name), note),
    ),
  );
  const single = columns.filter(({ members }) => members.length === 1);
  offer(
    weight,
    "All alike",
    single.filter(({ numeric, reason }) => numeric && !SEVERAL_NUMBERS.includes(reason)),
    reading.weightColumn,
  );
  offer(id, "Row number", single, reading.idColumn);
  explainColumns();
}

/** Gives each choice the columns that it stands for: one, or all those of a long vector. */
function withVectorsJoined(all) {
  const vectorOf = ({ name }) => name.match(VECTOR_ITEM)?.[1];
  const groups = d3.group(all, vectorOf, ({ reason }) => reason);
  return all.flatMap((column) => {
    const vector = vectorOf(column);
    const items = groups.get(vector).get(column.reason);
    if (!vector || items.length < LONG_VECTOR) {
      return { ...column, members: [column.name] };
    }
    return column === items[0] ? { ...column, name: vector, members: items.map(({ name }) => name) } : [];
  });
}

function offer(select, none, choices, chosen = "") {
  select.replaceChildren(new Option(none, ""), ...choices.map(({ name }) => new Option(name, name)));
  select.value = chosen;
}

/** Says beside each column why it is left out. */
export function explainColumns() {
  for (const { name, members, reason, numeric, box, note } of columns) {
    const part = name === weight.value ? "weight" : name === id.value ? "row name" : null;
    box.disabled = !numeric || part !== null;
    box.checked &&= !box.disabled;
    const size = members.length > 1 ? count(members.length, "column") : "";
    note.textContent = box.checked ? size : (part ?? `left out${reason ? `: ${reason}` : ""}`);
  }
  byId("tick-all").hidden = columns.length <= MANY_COLUMNS;
  byId("tick-all").textContent = tickedColumns().length ? "Clear" : "Tick all";
}

const tickedChoices = () => columns.filter(({ box }) => box.checked);
export const tickedColumns = () => tickedChoices().flatMap(({ members }) => members);
const fits = (list) => encodeURIComponent(list).length <= LONGEST_LIST;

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
  const inFull = joinColumns(ticked) === joinColumns(unsaid) ? "" : joinColumns(ticked);
  const list = fits(inFull) ? inFull : joinColumns(tickedChoices().map(({ name }) => name));
  if (!fits(list)) {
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
