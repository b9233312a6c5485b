// Paints the scatter plot. A scene has the data in plot coordinates, and a view has the scales and the frame.

import { number } from "./format.js";

/** Squares are several times quicker to fill than discs, and at this many the dots are too small to tell. */
const MOST_DISCS = 6000;
const MOST_NUMBERED_CENTERS = 40;
const MOST_RINGED_CENTERS = 500;

/** The coast is too coarse to show where a degree is wider than this. */
const COAST_PIXELS_PER_DEGREE = 90;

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
  if (scene.land) {
    paintLand(context, scene.land, view, theme);
  }
  paintPoints(context, scene, view);
  context.font = `600 10px ${style.fontFamily}`;
  paintCenters(context, scene, view, theme);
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
  for (const [value, text] of ticksOf(y, up, (bottom - top) / 70, 90)) {
    rule(left, y(value), right - left, 1);
    write(text, left - 6, y(value), left - 22);
  }
  context.textAlign = "center";
  for (const [value, text] of ticksOf(x, across, (right - left) / 110, 180)) {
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
function ticksOf(scale, axis, wanted, mostDegrees) {
  const values = axis.unmarked ? [] : scale.ticks(Math.max(3, wanted));
  return axis.unit === "degrees"
    ? values.filter((value) => Math.abs(value) <= mostDegrees).map((value) => [value, `${number(value, 12)}°`])
    : values.map((value) => [value, number(value, 14)]);
}

function paintLand(context, land, { x, y }, theme) {
  const degree = x(1) - x(0);
  if (degree < COAST_PIXELS_PER_DEGREE) {
    context.save();
    context.transform(degree, 0, 0, y(0) - y(1), x(0), y(0));
    context.fillStyle = theme("land");
    context.fill(land);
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

function paintCenters(context, { centers, colours, selected }, { x, y, zoom, frame }, theme) {
  const crowding = centers.length / zoom / Math.min(1, ((frame.right - frame.left) / 700) ** 2);
  const isCrowded = crowding > MOST_RINGED_CENTERS;
  const [card, ink] = [theme("card"), theme("ink")];
  centers.forEach(([across, up], cluster) => {
    const isNumbered = crowding <= MOST_NUMBERED_CENTERS || cluster === selected;
    const label = String(cluster);
    context.globalAlpha = selected === null || selected === cluster ? 1 : 0.3;
    disc(context, x(across), y(up), isNumbered ? Math.max(9.5, 3 + 3 * label.length) : isCrowded ? 1.8 : 3.5);
    context.fillStyle = isNumbered ? card : colours[cluster];
    context.strokeStyle = isNumbered ? colours[cluster] : ink;
    context.lineWidth = isNumbered ? 2.5 : isCrowded ? 0.6 : 1.25;
    context.fill();
    context.stroke();
    if (isNumbered) {
      context.fillStyle = ink;
      context.fillText(label, x(across), y(up) + 0.5);
    }
  });
}

function disc(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}
