import { unwrapping } from "./bulk.js";
import { principalComponents } from "./components.js";
import { percent } from "./format.js";

/**
 * The axes that a sample can be plotted on. The first two are across and up by default.
 * An axis has a `name`, a longer `title`, and `of(row)`. Axes of the same `unit` are drawn to one scale.
 */
export function axesOf({ columns, points, weights }, request) {
  const unit = request.scaling === "none" ? "input" : undefined;
  const plain = columns.map((name, column) => ({ name, title: name, unit, of: (row) => row[column] }));
  if (request.geometry === "geographic") {
    const unwrap = unwrapping(points.map(plain[1].of));
    return [{ ...plain[1], of: (row) => unwrap(row[1]) }, plain[0]].map((axis) => ({ ...axis, unit: "degrees" }));
  }
  if (columns.length === 1) {
    const random = d3.randomLcg(0.5);
    const heights = new Map(points.map((point) => [point, random() - 0.5]));
    const title = "spread at random, to be seen";
    return [plain[0], { name: title, title, unmarked: true, of: (row) => heights.get(row) ?? 0 }];
  }
  if (columns.length === 2) {
    return plain;
  }
  const components = principalComponents(points, weights, request).map(({ share, of }, index) => {
    const name = `Principal component ${index + 1}`;
    return { name, title: `${name} (${percent(Number(share.toFixed(3)))} of the variance)`, unit: "component", of };
  });
  return [...components, ...plain];
}
