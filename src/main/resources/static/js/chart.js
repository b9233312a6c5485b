import { LETTER_WIDTH, tick } from "./format.js";

const MARGIN = { top: 12, right: 14, bottom: 26 };

/** The least height of a chart, as a share of its values, so that rounding noise does not look like a fall. */
const LEAST_RANGE = 0.005;

/** Draws [x, y] pairs as a line that fills an SVG element, and gives the chart with its scales. */
export function drawLine(svg, pairs, { xFormat, curve = d3.curveLinear }) {
  const { width, height } = svg.getBoundingClientRect();
  const [xRange, [low, high]] = [0, 1].map((axis) => d3.extent(pairs, (pair) => pair[axis]));
  const yRange = [Math.min(low, high - LEAST_RANGE * Math.abs(high)), high];
  const y = d3.scaleLinear(yRange, [height - MARGIN.bottom, MARGIN.top]).nice(4);
  const left = 10 + LETTER_WIDTH * (d3.max(y.ticks(4), (value) => tick(value).length) ?? 0);
  const x = d3.scaleLinear(xRange, [left + 8, width - MARGIN.right]);

  const chart = d3.select(svg);
  chart.selectChildren().remove();
  const addAxis = (shift, axis) =>
    chart.append("g").attr("class", "axis").attr("transform", `translate(${shift})`).call(axis);
  const gridLength = width - left - MARGIN.right;
  addAxis([left, 0], d3.axisLeft(y).ticks(4).tickFormat(tick).tickSize(-gridLength).tickPadding(8));
  const wholeTicks = x.ticks(width / 70).filter(Number.isInteger);
  addAxis(
    [0, height - MARGIN.bottom],
    d3.axisBottom(x).tickValues(wholeTicks).tickFormat(xFormat).tickSize(0).tickPadding(10),
  );
  const line = d3.line(
    ([across]) => x(across),
    ([, up]) => y(up),
  );
  chart.append("path").attr("class", "line").attr("d", line.curve(curve)(pairs));
  return { chart, x, y };
}
