import { element } from "./dom.js";
import { whole } from "./format.js";

/** The rows nearest to a cluster's centre, with their cells in those of the `columns` that are no part of a long vector. */
export function typicalTable(cluster, rows, columns, vectorOf) {
  const shown = d3.range(columns.length).filter((column) => !vectorOf(columns[column]));
  // The names may stand too far to the right in the file to be among the cells.
  const lacksNames = rows.some(({ id, cells }) => id && !cells.includes(id));
  const cell = (tag, text, scope = "") => element(tag, { scope, title: text }, text);
  const headings = ["Row", ...(lacksNames ? ["Name"] : []), ...d3.permute(columns, shown)].map((name) =>
    cell("th", name, "col"),
  );
  const rowOf = ({ row, id = "", cells }) => {
    const texts = [...(lacksNames ? [id] : []), ...d3.permute(cells, shown)];
    return element("tr", {}, cell("th", whole(row), "row"), ...texts.map((text) => cell("td", text)));
  };
  return element(
    "div",
    { className: "scroller typical", tabIndex: 0, role: "region", ariaLabel: `Typical rows of cluster ${cluster}` },
    element(
      "table",
      {},
      element("caption", {}, "The rows nearest to its centre"),
      element("thead", {}, element("tr", {}, ...headings)),
      element("tbody", {}, ...rows.map(rowOf)),
    ),
  );
}
