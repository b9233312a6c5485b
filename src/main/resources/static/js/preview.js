// The top of the file as the server read it, with a way to correct its guess at the header.

import { layoutOf, valueIn } from "./categories.js";
import { byId, element } from "./dom.js";
import { count, whole } from "./format.js";

const FORMATS = {
  text: "a text table",
  xlsx: "an Excel sheet",
  json: "JSON",
  npy: "a NumPy array",
  parquet: "Parquet",
  arrow: "Arrow",
  arff: "ARFF",
  tsplib: "TSPLIB",
  "word-vectors": "word vectors",
};
const WITH_GUESSED_HEADER = ["text", "xlsx"];
const WITHOUT_LINES = ["xlsx", "json", "npy", "parquet", "arrow"];

const listed = new Intl.ListFormat("en-GB");
const header = byId("header");

/** Shows a source's preview, if it has one. While the file is read again the earlier one stays, to keep the focus. */
export function showPreview({ dataset, file }, { isReading, isUnread }) {
  const preview = !isUnread && dataset?.preview;
  byId("preview").hidden = !preview;
  byId("preview").ariaBusy = String(isReading);
  if (!preview || isReading) {
    return;
  }
  const unit = WITHOUT_LINES.includes(preview.format) ? "Row" : "Line";
  const format = FORMATS[preview.format] ?? preview.format;
  byId("preview-facts").textContent = `Read as ${format}. ${headerOf(preview, unit)}`;
  showRows(preview, unit, layoutOf(dataset));
  byId("preview-actions").hidden = !file || !WITH_GUESSED_HEADER.includes(preview.format);
  offerOtherHeader(preview, unit);
}

function headerOf({ format, headerLines }, unit) {
  if (headerLines.length === 0) {
    return WITH_GUESSED_HEADER.includes(format) ? `No ${unit.toLowerCase()} names the columns.` : "";
  }
  if (format === "word-vectors") {
    return `Line ${headerLines[0]} counts the words and their numbers.`;
  }
  const [first, last] = [headerLines[0], headerLines.at(-1)];
  if (first === last) {
    return `${unit} ${first} names the columns.`;
  }
  const isRun = headerLines.length > 2 && last - first + 1 === headerLines.length;
  return `${unit}s ${isRun ? `${first} to ${last}` : listed.format(headerLines.map(String))} name the columns.`;
}

function showRows({ columns, rows }, unit, layout) {
  const numbers = layout.numbers.slice(0, columns.length);
  const categories = layout.categories.filter(({ values, sharesIn }) => sharesIn(columns).length === values.length);
  const hasIds = rows.some(({ id }) => id !== undefined);
  const headings = [unit, ...(hasIds ? ["Name"] : []), ...numbers, ...categories.map(({ name }) => name)];
  const rowOf = ({ line, id = "", values, dropped }) =>
    element(
      "tr",
      { className: dropped ? "dropped" : "" },
      element("th", { scope: "row" }, `${whole(line)}${dropped ? " (dropped)" : ""}`),
      ...(hasIds ? [element("td", { className: "id", title: id }, id)] : []),
      // Unrounded and without separators, so that a misread decimal mark shows.
      ...numbers.map((_, column) => element("td", {}, String(values[column] ?? "–"))),
      ...categories.map((category) => element("td", { className: "id" }, valueIn(category, values) ?? "–")),
    );
  byId("preview-rows").replaceChildren(
    element("thead", {}, element("tr", {}, ...headings.map((it) => element("th", { scope: "col", title: it }, it)))),
    element("tbody", {}, ...rows.map(rowOf)),
  );
  const omitted = layout.numbers.length + layout.categories.length - numbers.length - categories.length;
  byId("preview-more").textContent = omitted > 0 ? `And ${count(omitted, "more column")}.` : "";
}

function offerOtherHeader({ headerLines, rows }, unit) {
  const hasHeader = headerLines.length > 0;
  const line = hasHeader ? headerLines[0] : rows[0].line;
  byId("other-header").textContent = `Read ${unit.toLowerCase()} ${line} as ${hasHeader ? "data" : "names"}`;
  byId("other-header").onclick = () => {
    header.value = String(!hasHeader);
    header.dispatchEvent(new Event("change", { bubbles: true }));
  };
}

byId("skip-lines").onclick = () => {
  byId("reading-details").open = true;
  byId("skipLines").focus();
};
