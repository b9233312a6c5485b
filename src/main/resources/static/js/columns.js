// The list of a file's columns, and the part that each plays.

import { Problem } from "./api.js";
import { layoutOf } from "./categories.js";
import { byId, element } from "./dom.js";
import { count } from "./format.js";
import { fits, joinColumns, splitColumns } from "./reading.js";
import { LONG_VECTOR, vectorOf } from "./vectors.js";
import { inPageWords } from "./words.js";

const NO_NUMBERS = ["text", "empty"];
const CATEGORIES = ["text", "nominal", "booleans", "numbers mixed with text"];
const SEVERAL_NUMBERS = ["vectors", "points"];
const MANY_COLUMNS = 6;

const LATITUDE = /(^|\.)lat(itude)?$/i;
const LONGITUDE = /(^|\.)(lon|lng|long|longitude)$/i;
const NAME = /^(name|city|town|place|site|id)$/i;

const weight = byId("weightColumn");
const id = byId("idColumn");
const load = byId("loadColumn");
let columns = [];

/** Lists the columns of a survey, with the ticks and the parts of a reading. */
export function showColumns(survey, reading) {
  const { numbers, categories } = layoutOf(survey);
  const isSurveys = (option) => reading[option] === survey.options[option];
  const ticked = new Set([
    ...(isSurveys("columns") ? numbers : splitColumns(reading.columns)),
    ...(isSurveys("categoricalColumns")
      ? categories.map(({ name }) => name)
      : splitColumns(reading.categoricalColumns)),
  ]);
  const all = [
    ...numbers.map((name) => ({ name })),
    ...categories.map(({ name }) => ({ name, isCategory: true })),
    ...survey.ignoredColumns.map((column) => ({ ...column, isCategory: CATEGORIES.includes(column.reason) })),
  ];
  columns = withVectorsJoined(all).map(({ name, members, reason, isCategory }) => ({
    name,
    members,
    reason,
    isCategory,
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
  const amounts = single.filter(({ numeric, reason }) => numeric && !SEVERAL_NUMBERS.includes(reason));
  offer(weight, "All alike", amounts, reading.weightColumn);
  offer(load, "Its weight", amounts, reading.loadColumn);
  offer(id, "Row number", single, reading.idColumn);
  explainColumns();
}

/** Gives each choice the columns that it stands for: one, or all those of a long vector. */
function withVectorsJoined(all) {
  const groups = d3.group(
    all,
    ({ name }) => vectorOf(name),
    ({ reason }) => reason,
  );
  return all.flatMap((column) => {
    const vector = vectorOf(column.name);
    const items = groups.get(vector).get(column.reason);
    if (!vector || items.length < LONG_VECTOR) {
      return { ...column, members: [column.name] };
    }
    return column === items[0] ? { ...column, name: vector, members: items.map(({ name }) => name) } : [];
  });
}

export function offer(select, none, choices, chosen = "") {
  select.replaceChildren(new Option(none, ""), ...choices.map(({ name }) => new Option(name, name)));
  select.value = chosen;
}

const partOf = (name) => ["weight", "row name", "load"][[weight.value, id.value, load.value].indexOf(name)];

/** Says beside each column why it is left out. */
export function explainColumns() {
  const takesCategories = byId("geometry").value !== "geographic";
  for (const { name, members, reason, numeric, isCategory, box, note } of columns) {
    const part = partOf(name);
    box.disabled = !(isCategory ? takesCategories : numeric) || part !== undefined;
    box.checked &&= !box.disabled;
    const size = members.length > 1 ? count(members.length, "column") : "";
    note.textContent = box.checked
      ? isCategory
        ? "category"
        : size
      : (part ?? `left out${reason ? `: ${inPageWords(reason)}` : ""}`);
  }
  const categories = columns.filter(({ isCategory, box }) => isCategory && !box.disabled);
  byId("category-hint").hidden = categories.length === 0 || categories.some(({ box }) => box.checked);
  load.options[0].text = weight.value ? "Its weight" : "1";
  byId("tick-all").hidden = columns.length <= MANY_COLUMNS;
  byId("tick-all").textContent = tickedColumns().length ? "Clear" : "Tick all";
}

const tickedChoices = () => columns.filter(({ box }) => box.checked);
export const tickedColumns = () => tickedChoices().flatMap(({ members }) => members);

/** The tick of the category that a problem names, if it names one. */
export const categoryNamedIn = ({ message }) =>
  tickedChoices().find(({ name, isCategory }) => isCategory && message.includes(`"${name}"`))?.box;

function tick(isWanted) {
  for (const column of columns) {
    column.box.checked = isWanted(column);
  }
  explainColumns();
}

/** The latitude and the longitude, if the names tell which they are. */
export function coordinatesAmong(names) {
  const pair = [LATITUDE, LONGITUDE].map((form) => names.find((name) => form.test(name)));
  return pair.every(Boolean) ? pair : null;
}

/** Ticks the latitude and the longitude alone, and tells whether there are such columns. */
export function tickCoordinates() {
  const pair = coordinatesAmong(columns.filter(({ numeric }) => numeric).map(({ name }) => name));
  if (pair) {
    tick(({ name }) => pair.includes(name));
  }
  return pair !== null;
}

/** Names the rows by a column that looks made for it, unless they have names. */
export function suggestRowNames() {
  const column = columns.find(({ name, box }) => NAME.test(name) && !box.checked && !partOf(name));
  if (column && !id.value && !byId("roles").disabled) {
    id.value = column.name;
    byId("roles").dispatchEvent(new Event("change"));
  }
}

/** The reading options that the ticks and the parts add to a survey's. */
export function chosenReading(survey) {
  if (tickedChoices().length === 0) {
    throw Problem.at("columns", "Tick at least one column.");
  }
  const { categoricalColumns: _, ...options } = survey.options;
  const categories = joinColumns(tickedChoices().flatMap(({ isCategory, members }) => (isCategory ? members : [])));
  const list = isServersChoice(survey) ? "" : listOfTicked();
  if (!fits(list + categories)) {
    throw Problem.at(
      "columns",
      "These are too many names to send. Tick fewer, or all. To leave out just one, name the rows by it.",
    );
  }
  return {
    ...options,
    ...(list && { columns: list }),
    ...(categories && { categoricalColumns: categories }),
    ...(weight.value && { weightColumn: weight.value }),
    ...(load.value && { loadColumn: load.value }),
    ...(id.value && { idColumn: id.value }),
  };
}

/** The server's own choice goes unsaid, because the names of a wide file do not fit into an address. */
function isServersChoice({ options }) {
  // The server adds the ticked categories to the columns that it found.
  const isOwn = ({ name, reason }) => !reason && (Boolean(options.columns) || !partOf(name));
  return columns.every((column) => (column.isCategory && column.reason) || column.box.checked === isOwn(column));
}

function listOfTicked() {
  const inFull = joinColumns(tickedColumns());
  return fits(inFull) ? inFull : joinColumns(tickedChoices().map(({ name }) => name));
}

byId("tick-all").onclick = () => {
  const wereNone = tickedColumns().length === 0;
  tick(({ reason }) => wereNone && !reason);
  byId("roles").dispatchEvent(new Event("change"));
};
