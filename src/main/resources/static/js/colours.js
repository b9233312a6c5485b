/** Magenta stands in for the scheme's grey, which would pass for land or for a dimmed cluster. */
const PALETTE = [...d3.schemeObservable10.slice(0, 9), "#c42a83"];

/** From this distance in CIELAB on, two colours are told apart at a glance. */
const DISTINCT = 45;

const labs = PALETTE.map((colour) => d3.lab(colour));
const DISTANCES = labs.map((p) => labs.map((q) => Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b)));

/**
 * A colour for each of the [x, y] centres. While the palette lasts no two are the same. Beyond that, clusters whose
 * Voronoi cells touch get colours that are far apart.
 */
export function colourClusters(centers) {
  const [x, y] = [0, 1].map((axis) => d3.scaleLinear().domain(d3.extent(centers, (center) => center[axis])));
  const triangulation = d3.Delaunay.from(centers.map(([across, up]) => [x(across), y(up)]));
  const neighbours = centers.map((_, cluster) => [...triangulation.neighbors(cluster)]);
  const uses = PALETTE.map(() => 0);
  const chosen = [];
  for (const cluster of d3.sort(d3.range(centers.length), (cluster) => -neighbours[cluster].length)) {
    const contrast = (colour) => d3.min(neighbours[cluster], (other) => DISTANCES[colour][chosen[other]]) ?? DISTINCT;
    const free = d3.range(Math.min(PALETTE.length, centers.length)).filter((colour) => uses[colour] === 0);
    const candidates = centers.length <= PALETTE.length ? free : d3.range(PALETTE.length);
    chosen[cluster] = d3.greatest(
      candidates,
      (colour) => Math.min(DISTINCT, contrast(colour)) - uses[colour] / centers.length,
    );
    uses[chosen[cluster]]++;
  }
  return chosen.map((colour) => PALETTE[colour]);
}
