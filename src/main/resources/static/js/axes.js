import { unwrapping } from "./bulk.js";
import { commonestIn } from "./categories.js";
import { principalComponents } from "./components.js";
import { percent } from "./format.js";

/** The share of a value's band that its rows are spread over. */
const BAND = 0.7;

/**
 * The axes that a sample can be plotted on. The first two are across and up by default.
 * An axis has a `name`, a longer `title`, and `of(row)`. Axes of the same `unit` are drawn to one scale.
 * That of a category has `values`, which lie at 0, 1, 2 and so on.
 */
export function axesOf({ points, weights }, request, { numbers, categories }, centers) {
  const unit = request.scaling === "none" ? "input" : undefined;
  const random = d3.randomLcg(0.5);
  const scatter = (evenly = []) => {
    const offsets = new Map([
      ...points.map((point) => [point, random() - 0.5]),
      ...evenly.map((point, index) => [point, (index + 0.5) / evenly.length - 0.5]),
    ]);
    return (row) => offsets.get(row) ?? 0;
  };
  const plain = [
    ...numbers.map((name, column) => ({ name, title: name, unit, of: (row) => row[column] })),
    ...categories.map((category) => {
      const { name, values } = category;
      // Centres that share their commonest values would otherwise hide each other.
      const offset = scatter(centers);
      return { name, title: name, values, of: (row) => commonestIn(category, row) + BAND * offset(row) };
    }),
  ];
  if (request.geometry === "geographic") {
    const unwrap = unwrapping(points.map(plain[1].of));
    return [{ ...plain[1], of: (row) => unwrap(row[1]) }, plain[0]].map((axis) => ({ ...axis, unit: "degrees" }));
  }
  if (plain.length === 1) {
    const title = "spread at random, to be seen";
    return [plain[0], { name: title, title, unmarked: true, of: scatter() }];
  }
  if (plain.length === 2) {
    return plain;
  }
  const components = principalComponents(points, weights, request, numbers.length).map(({ share, of }, index) => {
    const name = `Principal component ${index + 1}`;
    return { name, title: `${name} (${percent(Number(share.toFixed(3)))} of the variance)`, unit: "component", of };
  });
  return [...components, ...plain];
}
