import { drawLine } from "./chart.js";
import { byId } from "./dom.js";
import { count, number } from "./format.js";

let redraw = () => {};

/** Shows the cost and the silhouette for each k of a `choose-k` result. Picking a k calls `onPick`. */
export function showCurve({ curve, centers }, onPick) {
  byId("curve").hidden = !curve?.length;
  redraw = () => {
    if (curve?.length) {
      draw(byId("curve-cost"), curve, "sse", centers.length, onPick);
      draw(byId("curve-silhouette"), curve, "silhouette", centers.length, onPick);
    }
  };
  redraw();
}

function draw(svg, curve, measure, chosen, onPick) {
  const pairs = curve.filter((point) => measure in point).map((point) => [point.k, point[measure]]);
  const { chart, x, y } = drawLine(svg, pairs, { xFormat: String });
  chart
    .selectAll("circle")
    .data(pairs)
    .join("circle")
    .attr("class", ([k]) => (k === chosen ? "point chosen" : "point"))
    .attr("cx", ([k]) => x(k))
    .attr("cy", ([, value]) => y(value))
    .attr("r", ([k]) => (k === chosen ? 6 : 4))
    .attr("role", "button")
    // One chart's points are enough to tab through.
    .attr("tabindex", measure === "sse" ? 0 : -1)
    .on("click", (_, [k]) => onPick(k))
    .on("keydown", (event, [k]) => ["Enter", " "].includes(event.key) && onPick(k))
    .append("title")
    .text(([k, value]) => `${count(k, "cluster")}: ${number(value)}`);
}

new ResizeObserver(() => redraw()).observe(byId("curve"));
