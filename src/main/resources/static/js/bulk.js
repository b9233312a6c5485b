// Where a map's rows lie, leaving aside the few that lie far from the rest.

/** On each side of each axis, this share of the rows may be far. */
const FAR_SHARE = 0.03;

/** A row is far if it lies beyond the others by this share of their extent. */
const REACH = 0.25;

/** Rows are left out of view only where that enlarges the rest at least so many times. */
const LEAST_GAIN = 1.3;

/** The map is cut at Greenwich in place of the date line where that leaves at most this share of its width. */
const MOST_WIDTH_ACROSS_DATE_LINE = 0.7;

export const extentsOf = (points) => [0, 1].map((axis) => d3.extent(points, (point) => point[axis]));
const widthOf = ([low, high]) => high - low;

/** The extents, across and up, of the bulk of the [x, y] `points` and of the `marks` among them. */
export function bulkOf(points, marks) {
  const far = Math.floor(FAR_SHARE * points.length);
  const cores = [0, 1].map((axis) => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return [sorted[far], sorted.at(-1 - far)];
  });
  const reach = (core) => REACH * Math.max(widthOf(core), d3.max(cores, widthOf) / 2);
  const isNear = (point) =>
    cores.every((core, axis) => point[axis] >= core[0] - reach(core) && point[axis] <= core[1] + reach(core));
  const everything = [...points, ...marks];
  const [all, near] = [everything, everything.filter(isNear)].map(extentsOf);
  const isWorthIt = all.some((extent, axis) => widthOf(extent) > LEAST_GAIN * widthOf(near[axis]));
  return far > 0 && isWorthIt && d3.max(near, widthOf) > 0 ? near : all;
}

/** Gives each longitude its place on a map that keeps these together, even around the Pacific. */
export function unwrapping(longitudes) {
  const eastward = (longitude) => (longitude < 0 ? longitude + 360 : longitude);
  const [plain, wrapped] = [d3.extent(longitudes), d3.extent(longitudes, eastward)].map(widthOf);
  return plain > 180 && wrapped < MOST_WIDTH_ACROSS_DATE_LINE * plain ? eastward : (longitude) => longitude;
}
