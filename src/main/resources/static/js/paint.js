// Paints the scatter plot. A scene has the data in plot coordinates, and a view has the scales and the frame.

import { number, shortened } from "./format.js";
import { disc, paintCandidates, paintCenters } from "./marks.js";

/** Squares are several times quicker to fill than discs, and at this many the dots are too small to tell. */
const MOST_DISCS = 6000;

/** The coast is too coarse to show where a degree is wider than this. */
const COAST_PIXELS_PER_DEGREE = 250;

/** The map is drawn in hundredths of a degree. */
const MAP_UNIT = 0.01;

/** The letters of a category's value that an axis has room for. */
export const LONGEST_VALUE = 12;

export function paint(context, scene, view) {
  const style = getComputedStyle(context.canvas);
  const theme = (name) => style.getPropertyValue(`--${name}`);
  const { left, top, right, bottom } = view.frame;
  context.fillStyle = theme("card");
  context.fillRect(0, 0, view.width, view.height);
  context.font = `11px ${style.fontFamily}`;
  paintAxes(context, scene, view, theme);
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  if (scene.map) {
    paintMap(context, scene.map, view, theme);
  }
  paintPoints(context, scene, view);
  paintCandidates(context, scene, view, theme);
  paintCenters(context, scene, view, theme, style.fontFamily);
  context.restore();
}

function paintAxes(context, { across, up }, { x, y, frame: { left, top, right, bottom }, height }, theme) {
  const write = (text, ...place) => {
    context.fillStyle = theme("muted");
    context.fillText(text, ...place);
  };
  const rule = (...box) => {
    context.fillStyle = theme("grid");
    context.fillRect(...box.map(Math.round));
  };
  context.textBaseline = "middle";
  context.textAlign = "right";
  for (const [value, text] of ticksOf(y, up, (bottom - top) / 70, 90, (bottom - top) / 16)) {
    rule(left, y(value), right - left, 1);
    write(text, left - 6, y(value), left - 22);
  }
  context.textAlign = "center";
  for (const [value, text] of ticksOf(x, across, (right - left) / 110, 360, (right - left) / 70)) {
    rule(x(value), top, 1, bottom - top);
    if (x(value) + context.measureText(text).width / 2 < right) {
      write(text, x(value), bottom + 12);
    }
  }
  context.strokeStyle = theme("line");
  context.lineWidth = 1;
  context.strokeRect(left - 0.5, top - 0.5, right - left + 1, bottom - top + 1);
  write(across.title, (left + right) / 2, height - 8, right - left);
  context.save();
  context.rotate(-Math.PI / 2);
  write(up.title, -(top + bottom) / 2, 7, bottom - top);
  context.restore();
}

/** [value, label] pairs. */
function ticksOf(scale, axis, wanted, mostDegrees, mostValues) {
  if (axis.values) {
    const [low, high] = scale.domain();
    const inView = d3.range(axis.values.length).filter((value) => value >= low && value <= high);
    const step = Math.ceil(inView.length / Math.max(3, mostValues));
    return inView.filter((value) => value % step === 0).map((it) => [it, shortened(axis.values[it], LONGEST_VALUE)]);
  }
  const values = axis.unmarked ? [] : scale.ticks(Math.max(3, wanted));
  return axis.unit === "degrees"
    ? values.filter((value) => Math.abs(value) <= mostDegrees).map((value) => [value, degrees(value)])
    : values.map((value) => [value, number(value, 14)]);
}

const degrees = (value) => `${number(Math.abs(value) > 180 ? value - Math.sign(value) * 360 : value, 12)}°`;

function paintMap(context, { land, borders }, { x, y }, theme) {
  const degree = x(1) - x(0);
  const [west, east] = x.domain();
  // The world repeats beyond the date line.
  const turns = [-360, 0, 360].filter((turn) => turn + 180 > west && turn - 180 < east);
  for (const turn of degree < COAST_PIXELS_PER_DEGREE ? turns : []) {
    context.save();
    context.transform(degree * MAP_UNIT, 0, 0, (y(0) - y(1)) * MAP_UNIT, x(turn), y(0));
    context.fillStyle = theme("land");
    context.fill(land);
    context.strokeStyle = theme("border");
    context.lineWidth = (degree < 4 ? 0.5 : 0.8) / (degree * MAP_UNIT);
    context.lineJoin = "round";
    context.stroke(borders);
    context.restore();
  }
}

function paintPoints(context, { points, members, colours, selected }, { x, y, zoom, frame }) {
  const room = Math.sqrt(((frame.right - frame.left) * (frame.bottom - frame.top)) / points.length);
  const radius = Math.min(4, Math.max(0.9, room / 6.5) * zoom ** 0.3);
  const isSquare = points.length > MOST_DISCS && radius < 2;
  members.forEach((rows, cluster) => {
    context.fillStyle = colours[cluster];
    context.globalAlpha = selected === null || selected === cluster ? 0.8 : 0.1;
    for (const row of rows) {
      const [across, up] = [x(points[row][0]), y(points[row][1])];
      if (across < frame.left || across > frame.right || up < frame.top || up > frame.bottom) {
        continue;
      }
      if (isSquare) {
        context.fillRect(across - radius, up - radius, 2 * radius, 2 * radius);
      } else {
        disc(context, across, up, radius);
        context.fill();
      }
    }
  });
}
