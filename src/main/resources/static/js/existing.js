import { Problem } from "./api.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * The sites of a text, as `{name, point}`. A line holds an optional name and then a number for each of `columns`.
 * Commas part them, or else tabs or semicolons, which leaves the comma free to be a decimal mark.
 */
export function parseSites(text, columns) {
  return text.split("\n").flatMap((line, index) => {
    if (!line.trim()) {
      return [];
    }
    const fields = line
      .trim()
      .split(/[\t;]/.test(line.trim()) ? /[\t;]/ : ",")
      .map((field) => field.trim());
    const name = fields.slice(0, -columns.length);
    const values = fields.slice(-columns.length).map((field) => field.replace(",", ".").replace("−", "-"));
    // "52,5, 13,4" is no site called "52, 5".
    const hasStrayNumber = name.length > 1 && NUMBER.test(name.at(-1));
    if (values.length < columns.length || !values.every((value) => NUMBER.test(value)) || hasStrayNumber) {
      throw Problem.at("fixedCenters", `Line ${index + 1} of the existing sites should read: ${siteFormat(columns)}.`);
    }
    return { name: name.join(", "), point: values.map(Number) };
  });
}

export function siteFormat(columns) {
  return ["name", ...(columns.length > 4 ? [columns[0], "…", columns.at(-1)] : columns)].join(", ");
}
