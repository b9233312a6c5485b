import { tick } from "./format.js";

const MARGIN = { top: 12, right: 14, bottom: 26, left: 58 };

/** Draws [x, y] pairs as a line that fills an SVG element, and gives the chart with its scales. */
export function drawLine(svg, pairs, { xFormat, curve = d3.curveLinear }) {
  const { width, height } = svg.getBoundingClientRect();
  const x = d3.scaleLinear(
    d3.extent(pairs, ([across]) => across),
    [MARGIN.left + 8, width - MARGIN.right],
  );
  const y = d3
    .scaleLinear(
      d3.extent(pairs, ([, up]) => up),
      [height - MARGIN.bottom, MARGIN.top],
    )
    .nice(4);
  const chart = d3.select(svg);
  chart.selectChildren().remove();
  chart
    .append("g")
    .attr("class", "axis")
    .attr("transform", `translate(${MARGIN.left},0)`)
    .call(
      d3
        .axisLeft(y)
        .ticks(4)
        .tickFormat(tick)
        .tickSize(MARGIN.left + MARGIN.right - width)
        .tickPadding(8),
    );
  const wholeTicks = x.ticks(width / 70).filter(Number.isInteger);
  chart
    .append("g")
    .attr("class", "axis")
    .attr("transform", `translate(0,${height - MARGIN.bottom})`)
    .call(d3.axisBottom(x).tickValues(wholeTicks).tickFormat(xFormat).tickSize(0).tickPadding(10));
  const line = d3.line().curve(curve);
  chart
    .append("path")
    .attr("class", "line")
    .attr("d", line(pairs.map(([across, up]) => [x(across), y(up)])));
  return { chart, x, y };
}
