// The scatter plot's frame, zoom and pointer.

import { bulkOf, extentsOf } from "./bulk.js";
import { byId } from "./dom.js";
import { count, LETTER_WIDTH, number } from "./format.js";
import { LONGEST_VALUE, paint } from "./paint.js";

const PADDING = 0.05;

/** Axes of one unit share a scale, unless that would flatten the data to a line. */
const MOST_ELONGATION = 12;
const POINTER_REACH = { centers: 10, unchosen: 6, points: 14 };
const PAN_STEP = 60;
const SCROLL_PAUSE_MS = 400;
const MOST_ZOOM = 1e5;

const canvas = byId("plot");
const surface = d3.select(canvas);
const tooltip = byId("tooltip");
const zoom = d3
  .zoom()
  .filter((event) => !event.button && !scrollsThePage(event))
  .on("zoom", repaint);

let scene = null;
let fitted = null;
let frameRequest = 0;
let map = null;
let lastScroll = -SCROLL_PAUSE_MS;

/**
 * Shows `points` and `centers`, as [x, y] on the axes `across` and `up`, in their clusters' `colours`.
 * `members` lists each cluster's points, `depots` tells of each centre, and `unchosen` places the other candidates.
 * `describe` has a function for each of `points`, `centers` and `unchosen`, from an index to a tooltip's content.
 */
export function showPlot(shown) {
  scene = shown;
  canvas.ariaLabel = `A scatter plot of the clusters: ${shown.across.title} across, and ${shown.up.title} up`;
  canvas.dataset.shape = shown.across.unit === "degrees" ? "map" : "";
  fit();
  if (shown.across.unit === "degrees") {
    addMap(scene);
  }
}

/** Dims every other cluster, or none for null. */
export function highlight(cluster) {
  scene.selected = cluster;
  if (cluster !== null && d3.zoomTransform(canvas).k === 1 && isOutside(fitted)(scene.centers[cluster])) {
    showAll();
  }
  repaint();
  canvas.scrollIntoView({ block: "nearest" });
}

export const plotPicture = () => new Promise((resolve) => canvas.toBlob(resolve));

async function addMap(shown) {
  // The plot is whole without a map.
  map ??= await d3.json("images/map.json").then(
    ({ land, borders }) => ({ land: new Path2D(land), borders: new Path2D(borders) }),
    () => null,
  );
  shown.map = map;
  repaint();
}

function fit() {
  const { clientWidth: width, clientHeight: height } = canvas;
  if (!scene || width === 0) {
    return;
  }
  const isMap = scene.across.unit === "degrees";
  const marks = [...scene.centers, ...scene.unchosen];
  const everything = extentsOf([...scene.points, ...marks]);
  const extents = isMap ? bulkOf(scene.points, marks) : everything;
  // Room for the longest label, and for the decimals that zooming adds to short ones.
  const labels = scene.up.values ?? d3.ticks(...extents[1], 5).map((value) => number(value, 14));
  const letters = d3.max(labels, ({ length }) => (scene.up.values ? Math.min(length, LONGEST_VALUE) : length));
  const left = 24 + LETTER_WIDTH * Math.max(width < 500 ? 4 : 6, letters ?? 0);
  const frame = { left, top: 1, right: width - 1, bottom: height - 40 };
  const pixels = [frame.right - frame.left, frame.bottom - frame.top];
  const middles = extents.map(([low, high]) => low / 2 + high / 2);
  let spans = extents.map(([low, high]) => (high - low) * (1 + 2 * PADDING));
  spans = spans.map((span, axis) => span || d3.max(spans) || Math.abs(middles[axis]) / 100 || 1);
  if (isMap || (scene.across.unit && scene.across.unit === scene.up.unit && isCompact(spans))) {
    // A degree of longitude narrows towards the poles.
    const lengths = [isMap ? Math.max(0.2, Math.cos((middles[1] * Math.PI) / 180)) : 1, 1];
    const perPixel = d3.max(spans, (span, axis) => (span * lengths[axis]) / pixels[axis]);
    spans = pixels.map((size, axis) => (size * perPixel) / lengths[axis]);
  }
  const domain = (axis) => [middles[axis] - spans[axis] / 2, middles[axis] + spans[axis] / 2];
  const x = d3.scaleLinear(domain(0), [frame.left, frame.right]);
  const y = d3.scaleLinear(domain(1), [frame.bottom, frame.top]);
  fitted = { x, y, frame, width, height };
  limitZoom(everything);
  tellOfOutside();
}

/** The zoom is 1 where the bulk fits, and goes as far out as it takes to show everything. */
function limitZoom([across, up]) {
  const { x, y, frame } = fitted;
  const corners = [
    [frame.left, frame.top],
    [frame.right, frame.bottom],
  ];
  const padded = (low, high) => [low - PADDING * (high - low), high + PADDING * (high - low)];
  const [[left, right], [top, bottom]] = [padded(...across.map(x)), padded(y(up[1]), y(up[0]))];
  const reach = [
    [Math.min(left, frame.left), Math.min(top, frame.top)],
    [Math.max(right, frame.right), Math.max(bottom, frame.bottom)],
  ];
  const least = d3.min([0, 1], (axis) => (corners[1][axis] - corners[0][axis]) / (reach[1][axis] - reach[0][axis]));
  const isAllInView = ![...scene.points, ...scene.centers, ...scene.unchosen].some(isOutside(fitted));
  zoom
    .extent(corners)
    .scaleExtent([isAllInView ? 1 : least, MOST_ZOOM])
    .translateExtent(isAllInView ? corners : reach)
    .transform(surface, d3.zoomIdentity);
}

function isOutside({ x, y }) {
  const [[west, east], [south, north]] = [x.domain(), y.domain()];
  return ([across, up]) => across < west || across > east || up < south || up > north;
}

function tellOfOutside() {
  const kinds = {
    [scene.isSample ? "plotted row" : "row"]: scene.points,
    centre: scene.centers,
    candidate: scene.unchosen,
  };
  const outside = Object.entries(kinds)
    .map(([noun, places]) => [places.filter(isOutside(fitted)).length, noun])
    .filter(([amount]) => amount > 0);
  const verb = d3.sum(outside, ([amount]) => amount) === 1 ? "lies" : "lie";
  const list = new Intl.ListFormat("en-GB").format(outside.map((kind) => count(...kind)));
  byId("outside").hidden = outside.length === 0;
  byId("outside-text").textContent = `${list} ${verb} outside the main area.`;
}

const showAll = () => zoom.scaleTo(surface, zoom.scaleExtent()[0]);
const isZoomedOut = () => d3.zoomTransform(canvas).k < 1;

const isCompact = (spans) => d3.max(spans) <= MOST_ELONGATION * d3.min(spans);

function currentView() {
  const transform = d3.zoomTransform(canvas);
  return { ...fitted, x: transform.rescaleX(fitted.x), y: transform.rescaleY(fitted.y), zoom: transform.k };
}

function repaint() {
  tooltip.hidden = true;
  cancelAnimationFrame(frameRequest);
  frameRequest = requestAnimationFrame(() => {
    if (fitted) {
      const view = currentView();
      canvas.width = Math.round(view.width * devicePixelRatio);
      canvas.height = Math.round(view.height * devicePixelRatio);
      canvas.classList.toggle("zoomed", view.zoom > 1);
      byId("show-all").textContent = isZoomedOut() ? "Show the main area" : "Show all";
      const context = canvas.getContext("2d");
      context.scale(devicePixelRatio, devicePixelRatio);
      paint(context, scene, view);
    }
  });
}

function describeNearest(event) {
  const [across, up] = d3.pointer(event);
  const { x, y, width, height } = currentView();
  const nearestOf = (kind) => {
    const distances = scene[kind].map((point) => Math.hypot(x(point[0]) - across, y(point[1]) - up));
    const index = d3.minIndex(distances);
    return distances[index] <= POINTER_REACH[kind] && scene.describe[kind](index);
  };
  const content = nearestOf("centers") || nearestOf("unchosen") || nearestOf("points");
  tooltip.hidden = !content;
  if (content) {
    tooltip.replaceChildren(...content);
    const beside = (at, size, room) => `${Math.max(0, at + 14 + size > room ? at - 14 - size : at + 14)}px`;
    tooltip.style.left = beside(across, tooltip.offsetWidth, width);
    tooltip.style.top = beside(up, tooltip.offsetHeight, height);
  }
}

/** A wheel that was scrolling the page goes on doing so, and so does one finger until the plot is zoomed. */
function scrollsThePage(event) {
  return event.type === "wheel"
    ? event.timeStamp - lastScroll < SCROLL_PAUSE_MS
    : event.touches?.length === 1 && d3.zoomTransform(canvas).k <= 1;
}

function pan(right, down) {
  const step = PAN_STEP / d3.zoomTransform(canvas).k;
  zoom.translateBy(surface, -right * step, -down * step);
}

const zoomIn = () => zoom.scaleBy(surface, 2);
const zoomOut = () => zoom.scaleBy(surface, 0.5);

const KEYS = {
  "+": zoomIn,
  "=": zoomIn,
  "-": zoomOut,
  0: fit,
  ArrowLeft: () => pan(-1, 0),
  ArrowRight: () => pan(1, 0),
  ArrowUp: () => pan(0, -1),
  ArrowDown: () => pan(0, 1),
};

surface.call(zoom);
canvas.onkeydown = (event) => {
  if (event.key in KEYS && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    KEYS[event.key]();
  }
};
canvas.onpointermove = (event) => event.buttons || describeNearest(event);
canvas.onclick = describeNearest;
canvas.onpointerleave = () => {
  tooltip.hidden = true;
};
byId("zoom-in").onclick = zoomIn;
byId("zoom-out").onclick = zoomOut;
byId("zoom-reset").onclick = fit;
byId("show-all").onclick = () => (isZoomedOut() ? fit() : showAll());
addEventListener("scroll", (event) => {
  lastScroll = event.timeStamp;
});
new ResizeObserver(fit).observe(canvas);
matchMedia("(prefers-color-scheme: dark)").onchange = repaint;
