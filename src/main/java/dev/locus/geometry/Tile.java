package dev.locus.geometry;

import java.util.Arrays;

/**
 * Rows as floats in a {@link Frame}, laid out for the kernels, and each row's two nearest {@link Sites}. One thread
 * owns it and reuses it.
 *
 * <p>Points are stored in panels: the first coordinates of a few vectors' worth of points, then their second ones,
 * and so on. Up to four dimensions distances come from differences, and above that from a matrix product.
 */
public final class Tile {
    private static final int MAX_NARROW_WIDTH = 4;

    /** Points multiplied at a time are to stay in the first-level cache, or for very long rows in the second. */
    private static final int BATCH_FLOATS = 4096;

    private static final int MIN_BATCH_PANELS = 4;
    private static final int ROWS_AT_ONCE = 4;
    private static final int[] FIRST_ROWS = Indices.range(0, ROWS_AT_ONCE);
    private static final double FLOAT_ROUNDING = 0x1p-24;

    /** Squared distances below this may have underflowed. */
    private static final double FLOAT_FLOOR = 1e-30;

    private final Kernel kernel;
    private final int dimensions;
    private final int panel;
    private final int batch;

    /** Twice the roundings of a dot product, and more for the error of the distance from which they are estimated. */
    private final double productTerms;

    private final float[] products;
    private int size;

    final int width;
    int indexMask;
    float[] values = new float[0];
    float[] norms = new float[0];
    int[] nearestKeys = new int[0];
    int[] secondKeys = new int[0];

    public Tile(int dimensions) {
        this(dimensions, Kernels.ACTIVE);
    }

    Tile(int dimensions, Kernel kernel) {
        this.kernel = kernel;
        this.dimensions = dimensions;
        this.width = widthFor(dimensions);
        this.panel = kernel.panel();
        this.batch = panel * Math.max(MIN_BATCH_PANELS, BATCH_FLOATS / (width * panel));
        this.productTerms = (width + 2) * (2 + 8 * Math.sqrt(width * FLOAT_ROUNDING));
        this.products = new float[isNarrow(width) ? 0 : Kernel.SITE_BLOCK * batch];
    }

    static int widthFor(int dimensions) {
        return dimensions <= 2 ? 2 : Math.max(dimensions, MAX_NARROW_WIDTH);
    }

    static boolean isNarrow(int width) {
        return width <= MAX_NARROW_WIDTH;
    }

    /** How many rows the kernels like to be given at a time. */
    public int batch() {
        return batch;
    }

    public int size() {
        return size;
    }

    /** Replaces the points with those of {@code rows[from..to]}. */
    public void load(Frame frame, Points points, int[] rows, int from, int to) {
        size = to - from;
        if (size > norms.length) {
            int capacity = padded(norms.length == 0 ? size : size + size / 4);
            values = new float[capacity * width];
            norms = new float[capacity];
            nearestKeys = new int[capacity];
            secondKeys = new int[capacity];
        }
        FloatRows floats = points.floatRows();
        for (int point = 0; point < size; point += ROWS_AT_ONCE) {
            points.prefetch(rows, from + point, to);
            if (floats == null) {
                loadFour(frame, points.values(), rows, from + point, to - 1, point);
            } else if (floats.hasPlainColumns()) {
                loadFour(frame, floats, rows, from + point, to - 1, point);
            } else {
                int count = Math.min(ROWS_AT_ONCE, size - point);
                double[] widened = floats.buffered(rows, from + point, count);
                loadFour(frame, widened, FIRST_ROWS, 0, count - 1, point);
            }
        }
    }

    /** The twin of the loop for doubles, with the same result. Widening the rows first would take half as long again. */
    private void loadFour(Frame frame, FloatRows floats, int[] rows, int first, int last, int point) {
        double[] origin = frame.origin();
        double scale = frame.scale();
        float[] source = floats.stored();
        int rowB = rows[Math.min(first + 1, last)];
        int rowC = rows[Math.min(first + 2, last)];
        int rowD = rows[Math.min(first + 3, last)];
        int startA = floats.start(rows[first]);
        int startB = floats.start(rowB);
        int startC = floats.start(rowC);
        int startD = floats.start(rowD);
        double factorA = floats.rowFactor(rows[first]);
        double factorB = floats.rowFactor(rowB);
        double factorC = floats.rowFactor(rowC);
        double factorD = floats.rowFactor(rowD);
        float normA = 0;
        float normB = 0;
        float normC = 0;
        float normD = 0;
        int at = offset(point);
        for (int axis = 0; axis < origin.length; axis++, at += panel) {
            float a = (float) ((source[startA + axis] * factorA - origin[axis]) * scale);
            float b = (float) ((source[startB + axis] * factorB - origin[axis]) * scale);
            float c = (float) ((source[startC + axis] * factorC - origin[axis]) * scale);
            float d = (float) ((source[startD + axis] * factorD - origin[axis]) * scale);
            values[at] = a;
            values[at + 1] = b;
            values[at + 2] = c;
            values[at + 3] = d;
            normA += a * a;
            normB += b * b;
            normC += c * c;
            normD += d * d;
        }
        norms[point] = normA;
        norms[point + 1] = normB;
        norms[point + 2] = normC;
        norms[point + 3] = normD;
    }

    /** Four rows share the loop and keep four sums in flight. The last row is repeated into the padding. */
    private void loadFour(Frame frame, double[] source, int[] rows, int first, int last, int point) {
        double[] origin = frame.origin();
        double scale = frame.scale();
        int startA = rows[first] * dimensions;
        int startB = rows[Math.min(first + 1, last)] * dimensions;
        int startC = rows[Math.min(first + 2, last)] * dimensions;
        int startD = rows[Math.min(first + 3, last)] * dimensions;
        float normA = 0;
        float normB = 0;
        float normC = 0;
        float normD = 0;
        int at = offset(point);
        for (int axis = 0; axis < origin.length; axis++, at += panel) {
            float a = (float) ((source[startA + axis] - origin[axis]) * scale);
            float b = (float) ((source[startB + axis] - origin[axis]) * scale);
            float c = (float) ((source[startC + axis] - origin[axis]) * scale);
            float d = (float) ((source[startD + axis] - origin[axis]) * scale);
            values[at] = a;
            values[at + 1] = b;
            values[at + 2] = c;
            values[at + 3] = d;
            normA += a * a;
            normB += b * b;
            normC += c * c;
            normD += d * d;
        }
        norms[point] = normA;
        norms[point + 1] = normB;
        norms[point + 2] = normC;
        norms[point + 3] = normD;
    }

    /** Finds every point's two nearest sites, as far as floats can tell. */
    public void rank(Sites sites) {
        indexMask = (Integer.highestOneBit(Math.max(1, sites.size() - 1)) << 1) - 1;
        if (isNarrow(width)) {
            kernel.rankNarrow(this, sites);
            return;
        }
        int end = padded(size);
        Arrays.fill(nearestKeys, 0, end, Kernel.NO_KEY);
        Arrays.fill(secondKeys, 0, end, Kernel.NO_KEY);
        for (int from = 0; from < end; from += batch) {
            int to = Math.min(end, from + batch);
            for (int site = 0; site < sites.size(); site += Kernel.SITE_BLOCK) {
                kernel.multiply(this, from, to, sites, site, products);
                kernel.rankProducts(this, from, to, sites, site, products);
            }
        }
    }

    /** Writes each point's dot products with the sites as one row of {@code out}. For at most one wide batch. */
    void multiply(Sites sites, float[] out, int start) {
        int end = padded(size);
        for (int first = 0; first < sites.size(); first += Kernel.SITE_BLOCK) {
            kernel.multiply(this, 0, end, sites, first, products);
            for (int site = first; site < Math.min(first + Kernel.SITE_BLOCK, sites.size()); site++) {
                for (int point = 0; point < size; point++) {
                    out[start + point * sites.size() + site] = products[(site - first) * end + point];
                }
            }
        }
    }

    /**
     * Reports every site that is nearer to a point than its ceiling, which the listener may lower meanwhile. Distances are
     * squared, and in the frame's units. For at most one wide batch.
     */
    public void forEachWithin(Sites sites, float[] ceilings, PairListener listener) {
        int end = padded(size);
        for (int first = 0; first < sites.size(); first += Kernel.SITE_BLOCK) {
            kernel.multiply(this, 0, end, sites, first, products);
            for (int site = first; site < Math.min(first + Kernel.SITE_BLOCK, sites.size()); site++) {
                report(site, sites.norms[site], (site - first) * end, ceilings, listener);
            }
        }
    }

    private void report(int site, float siteNorm, int start, float[] ceilings, PairListener listener) {
        for (int point = 0; point < size; point++) {
            float distance = norms[point] + siteNorm - 2 * products[start + point];
            // What has overflowed is no number, and is reported too.
            if (!(distance > ceilings[point])) {
                listener.met(point, site, distance);
            }
        }
    }

    /** Lists the points whose nearest site differs from their label, and returns their number. */
    public int listChanged(int[] labels, int[] changed) {
        return kernel.listChanged(this, labels, changed);
    }

    public int nearest(int point) {
        return nearestKeys[point] & indexMask;
    }

    /** With a single site, that site again, infinitely far away. */
    public int second(int point) {
        return secondKeys[point] & indexMask;
    }

    /** Squared, and in the frame's units. */
    public float nearestDistance(int point) {
        return Float.intBitsToFloat(nearestKeys[point] & ~indexMask);
    }

    /** Squared, and in the frame's units. */
    public float secondDistance(int point) {
        return Float.intBitsToFloat(secondKeys[point] & ~indexMask);
    }

    /** Whether the nearest site leads by more than all rounding could explain. False after an overflow. */
    boolean isCertain(int point) {
        return secondDistance(point) - nearestDistance(point) > 2 * rounding(point);
    }

    /** No site that floats put beyond this squared distance is really one of the point's two nearest. */
    float doubtfulReach(int point) {
        return Math.nextUp((float) (secondDistance(point) + 2 * rounding(point)));
    }

    /** The most by which the distances to the point's two nearest sites can be wrong. */
    private double rounding(int point) {
        double second = Math.abs(secondDistance(point));
        double norm = norms[point];
        // A site at squared distance D has a length of at most |point| + sqrt(D), which bounds the terms of its sum.
        // The rounding of the point's own norm is the same for every site, and so does not count.
        double terms = isNarrow(width)
                ? 8 * (Math.sqrt(second * norm) + second + 4 * FLOAT_ROUNDING * norm)
                : productTerms * (norm + Math.sqrt(second * norm)) + 16 * (norm + second);
        return FLOAT_ROUNDING * (terms + 2 * (indexMask + 1.0) * second) + FLOAT_FLOOR;
    }

    int offset(int point) {
        return (point & -panel) * width + (point & (panel - 1));
    }

    private int padded(int count) {
        return (count + panel - 1) / panel * panel;
    }

    /** Receives a point and a site. */
    @FunctionalInterface
    public interface PairListener {
        void met(int point, int site, float squaredDistance);
    }
}
