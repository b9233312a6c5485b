package dev.locus.geometry;

/** The plain twin of {@link VectorKernel}, for JVMs without the vector module. */
final class ScalarKernel implements Kernel {
    private static final int PANEL = 16;

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public int panel() {
        return PANEL;
    }

    @Override
    public void rankNarrow(Tile tile, Sites sites) {
        float[] values = tile.values;
        float[] site = sites.values;
        int width = tile.width;
        boolean planar = width == 2;
        for (int point = 0; point < tile.size(); point++) {
            int at = tile.offset(point);
            float x = values[at];
            float y = values[at + PANEL];
            float z = planar ? 0 : values[at + 2 * PANEL];
            float t = planar ? 0 : values[at + 3 * PANEL];
            int nearest = NO_KEY;
            int second = NO_KEY;
            for (int index = 0; index < sites.size(); index++) {
                int start = index * width;
                float distance = square(x - site[start]) + square(y - site[start + 1]);
                if (!planar) {
                    distance += square(z - site[start + 2]) + square(t - site[start + 3]);
                }
                int key = key(distance, index, tile.indexMask);
                second = Math.min(second, Math.max(nearest, key));
                nearest = Math.min(nearest, key);
            }
            tile.nearestKeys[point] = nearest;
            tile.secondKeys[point] = second;
        }
    }

    @Override
    public void multiply(Tile tile, int from, int to, Sites sites, int firstSite, float[] out) {
        float[] values = tile.values;
        float[] site = sites.values;
        int width = tile.width;
        int count = to - from;
        int siteStart = firstSite * width;
        for (int point = 0; point < count; point++) {
            int at = tile.offset(from + point);
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            for (int axis = 0; axis < width; axis++) {
                float value = values[at + axis * PANEL];
                a += value * site[siteStart + axis * SITE_BLOCK];
                b += value * site[siteStart + axis * SITE_BLOCK + 1];
                c += value * site[siteStart + axis * SITE_BLOCK + 2];
                d += value * site[siteStart + axis * SITE_BLOCK + 3];
            }
            out[point] = a;
            out[count + point] = b;
            out[2 * count + point] = c;
            out[3 * count + point] = d;
        }
    }

    @Override
    public void rankProducts(Tile tile, int from, int to, Sites sites, int firstSite, float[] products) {
        int count = to - from;
        int[] nearest = tile.nearestKeys;
        int[] second = tile.secondKeys;
        for (int site = firstSite; site < Math.min(firstSite + SITE_BLOCK, sites.size()); site++) {
            int start = (site - firstSite) * count - from;
            for (int point = from; point < to; point++) {
                float distance = tile.norms[point] + sites.norms[site] - 2 * products[start + point];
                int key = key(distance, site, tile.indexMask);
                second[point] = Math.min(second[point], Math.max(nearest[point], key));
                nearest[point] = Math.min(nearest[point], key);
            }
        }
    }

    @Override
    public int listChanged(Tile tile, int[] labels, int[] changed) {
        return listChanged(tile, 0, tile.size(), labels, changed, 0);
    }

    /** Appends without branching, since which points change cannot be predicted. */
    static int listChanged(Tile tile, int from, int to, int[] labels, int[] changed, int listed) {
        int count = listed;
        for (int point = from; point < to; point++) {
            changed[count] = point;
            count += -(tile.nearest(point) ^ labels[point]) >>> 31;
        }
        return count;
    }

    @Override
    public double squaredDistance(double[] a, int aStart, double[] b, int bStart, int dimensions) {
        return sumAsVectorsDo(a, aStart, b, bStart, dimensions);
    }

    /**
     * Rounds just as {@link VectorKernel#squaredDistance} does, so that a saved model gives the same bits on every
     * server. Without the processor's help a fused multiply-add is far too slow for that.
     */
    static double sumAsVectorsDo(double[] a, int aStart, double[] b, int bStart, int dimensions) {
        if (!Kernels.HAS_FMA) {
            return sumOfSquaredDifferences(a, aStart, b, bStart, dimensions);
        }
        int whole = dimensions & -8;
        return sumOfTwoLanes(a, aStart, b, bStart, whole)
                + sumOfTwoLanes(a, aStart + 2, b, bStart + 2, whole)
                + sumOfSquaredDifferences(a, aStart + whole, b, bStart + whole, dimensions - whole);
    }

    /** Two neighbouring lanes of the vector kernel's two sums, which take four of every eight axes. */
    private static double sumOfTwoLanes(double[] a, int aStart, double[] b, int bStart, int whole) {
        double firstEven = 0;
        double secondEven = 0;
        double firstOdd = 0;
        double secondOdd = 0;
        for (int axis = 0; axis < whole; axis += 8) {
            firstEven = plusSquare(firstEven, a[aStart + axis] - b[bStart + axis]);
            secondEven = plusSquare(secondEven, a[aStart + axis + 1] - b[bStart + axis + 1]);
            firstOdd = plusSquare(firstOdd, a[aStart + axis + 4] - b[bStart + axis + 4]);
            secondOdd = plusSquare(secondOdd, a[aStart + axis + 5] - b[bStart + axis + 5]);
        }
        return (firstEven + firstOdd) + (secondEven + secondOdd);
    }

    private static double plusSquare(double sum, double difference) {
        return Math.fma(difference, difference, sum);
    }

    static double sumOfSquaredDifferences(double[] a, int aStart, double[] b, int bStart, int dimensions) {
        double sum = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double difference = a[aStart + axis] - b[bStart + axis];
            sum += difference * difference;
        }
        return sum;
    }

    @Override
    public double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d) {
        return addEachOffset(values, start, factor, anchors, sums, at, d);
    }

    static double addEachOffset(
            double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d) {
        double square = 0;
        for (int axis = 0; axis < d; axis++) {
            double offset = values[start + axis] - anchors[at + axis];
            sums[at + axis] += factor * offset;
            square += offset * offset;
        }
        return square;
    }

    private static float square(float value) {
        return value * value;
    }

    private static int key(float distance, int site, int indexMask) {
        return (Float.floatToRawIntBits(distance) & ~indexMask) | site;
    }
}
