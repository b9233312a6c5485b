// Paints what stands on the plot's rows: centres, their names, and the candidates that were not chosen.

const MOST_NUMBERED_CENTERS = 40;
const MOST_RINGED_CENTERS = 500;
const MOST_LARGE_CANDIDATES = 150;
const LONGEST_NAME = 24;
const NAME_HEIGHT = 14;

export function disc(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

export function paintCandidates(context, { unchosen }, { x, y, zoom, width }, theme) {
  const size = unchosen.length / zoom / (width / 700) ** 2 > MOST_LARGE_CANDIDATES ? 2.5 : 4.5;
  Object.assign(context, { globalAlpha: 1, fillStyle: theme("card"), strokeStyle: theme("muted"), lineWidth: 1.25 });
  for (const point of unchosen) {
    const [across, up] = [x(point[0]), y(point[1])];
    context.beginPath();
    context.moveTo(across - size, up);
    context.lineTo(across, up - size);
    context.lineTo(across + size, up);
    context.lineTo(across, up + size);
    context.closePath();
    context.fill();
    context.stroke();
  }
}

export function paintCenters(context, scene, view, theme, fontFamily) {
  const { centers, colours, depots, selected } = scene;
  const { x, y, zoom, frame } = view;
  const crowding = centers.length / Math.max(1, zoom) / Math.min(1, ((frame.right - frame.left) / 700) ** 2);
  const isCrowded = crowding > MOST_RINGED_CENTERS;
  const [card, ink] = [theme("card"), theme("ink")];
  context.font = `600 10px ${fontFamily}`;
  const rings = centers.map((center, cluster) => {
    const isNumbered = crowding <= MOST_NUMBERED_CENTERS || cluster === selected;
    const label = String(cluster);
    const [across, up] = [x(center[0]), y(center[1])];
    const radius = isNumbered ? Math.max(9.5, 3 + 3 * label.length) : isCrowded ? 1.8 : 3.5;
    context.globalAlpha = selected === null || selected === cluster ? 1 : 0.3;
    if (depots[cluster].exists) {
      context.beginPath();
      context.roundRect(across - radius, up - radius, 2 * radius, 2 * radius, radius / 4);
    } else {
      disc(context, across, up, radius);
    }
    context.fillStyle = isNumbered ? card : colours[cluster];
    context.strokeStyle = isNumbered ? colours[cluster] : ink;
    context.lineWidth = isNumbered ? 2.5 : isCrowded ? 0.6 : 1.25;
    context.fill();
    context.stroke();
    if (isNumbered) {
      context.fillStyle = ink;
      context.fillText(label, across, up + 0.5);
    }
    return { across, up, radius, cluster, name: depots[cluster].name };
  });
  context.font = `600 ${view.width < 500 ? 10 : 12}px ${fontFamily}`;
  const inView = rings.filter((ring) => overlap(boxOf(ring), frame));
  if (inView.length <= MOST_RINGED_CENTERS) {
    paintNames(context, inView, selected, frame, theme);
  }
}

const boxOf = ({ across, up, radius }) => box(across - radius, up - radius, 2 * radius, 2 * radius);
const box = (left, top, width, height) => ({ left, top, right: left + width, bottom: top + height });
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const within = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

/** A name goes to the first side of its ring that is free, and is left out if none is. */
function paintNames(context, rings, selected, frame, theme) {
  const taken = rings.map(boxOf);
  Object.assign(context, { globalAlpha: 1, lineWidth: 3.5, lineJoin: "round" });
  Object.assign(context, { fillStyle: theme("ink"), strokeStyle: theme("card") });
  for (const { across, up, radius, name } of rings.filter((it) => it.name && [null, it.cluster].includes(selected))) {
    const letters = [...name];
    const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
    const { width } = context.measureText(text);
    const gap = radius + 4;
    const free = [
      [across + gap, up - NAME_HEIGHT / 2],
      [across - gap - width, up - NAME_HEIGHT / 2],
      [across - width / 2, up + gap - 2],
      [across - width / 2, up - gap + 2 - NAME_HEIGHT],
    ]
      .map(([left, top]) => box(left, top, width, NAME_HEIGHT))
      .find((place) => within(place, frame) && !taken.some((other) => overlap(place, other)));
    if (free) {
      taken.push(free);
      const middle = [free.left + width / 2, free.top + NAME_HEIGHT / 2];
      context.strokeText(text, ...middle);
      context.fillText(text, ...middle);
    }
  }
}
