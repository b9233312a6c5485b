package dev.locus.geometry;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, each lane a point. The loops are written out, without helper methods, because a
 * vector that crosses a call which was not inlined is allocated on the heap.
 *
 * <p>All of Locus uses a single species for each type of lane. A second one pollutes the type profiles inside the JDK,
 * after which Java 17 may compile any kernel with its vectors on the heap. So floats are widened by plain loops.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> FOUR_DOUBLES = DoubleVector.SPECIES_256;
    private static final boolean HAS_FOUR_DOUBLES = DoubleVector.SPECIES_PREFERRED.length() >= 4;
    private static final int LANES = FLOATS.length();

    /** Two vectors of points by four sites make eight sums. With more, C2 spills AVX2's registers and halves the rate. */
    private static final int PANEL = 2 * LANES;

    private static final int[] SINGLE_BITS =
            IntStream.range(0, Integer.SIZE).map(bit -> 1 << bit).toArray();

    @Override
    public String name() {
        return "vector-" + FLOATS.vectorBitSize();
    }

    @Override
    public int panel() {
        return PANEL;
    }

    @Override
    public void rankNarrow(Tile tile, Sites sites) {
        if (tile.width == 2) {
            rankInTwoDimensions(tile, sites.values, sites.size());
        } else {
            rankInFourDimensions(tile, sites.values, sites.size());
        }
    }

    private static void rankInTwoDimensions(Tile tile, float[] sites, int siteCount) {
        float[] values = tile.values;
        IntVector distanceBits = IntVector.broadcast(INTS, ~tile.indexMask);
        for (int point = 0; point < tile.size(); point += PANEL) {
            FloatVector x0 = FloatVector.fromArray(FLOATS, values, 2 * point);
            FloatVector x1 = FloatVector.fromArray(FLOATS, values, 2 * point + LANES);
            FloatVector y0 = FloatVector.fromArray(FLOATS, values, 2 * point + PANEL);
            FloatVector y1 = FloatVector.fromArray(FLOATS, values, 2 * point + PANEL + LANES);
            IntVector nearest0 = IntVector.broadcast(INTS, NO_KEY);
            IntVector nearest1 = nearest0;
            IntVector second0 = nearest0;
            IntVector second1 = nearest0;
            for (int site = 0; site < siteCount; site++) {
                FloatVector siteX = FloatVector.broadcast(FLOATS, sites[2 * site]);
                FloatVector siteY = FloatVector.broadcast(FLOATS, sites[2 * site + 1]);
                IntVector index = IntVector.broadcast(INTS, site);
                FloatVector dx = x0.sub(siteX);
                FloatVector dy = y0.sub(siteY);
                IntVector key = dx.fma(dx, dy.mul(dy))
                        .reinterpretAsInts()
                        .and(distanceBits)
                        .or(index);
                second0 = second0.min(nearest0.max(key));
                nearest0 = nearest0.min(key);
                dx = x1.sub(siteX);
                dy = y1.sub(siteY);
                key = dx.fma(dx, dy.mul(dy))
                        .reinterpretAsInts()
                        .and(distanceBits)
                        .or(index);
                second1 = second1.min(nearest1.max(key));
                nearest1 = nearest1.min(key);
            }
            nearest0.intoArray(tile.nearestKeys, point);
            nearest1.intoArray(tile.nearestKeys, point + LANES);
            second0.intoArray(tile.secondKeys, point);
            second1.intoArray(tile.secondKeys, point + LANES);
        }
    }

    private static void rankInFourDimensions(Tile tile, float[] sites, int siteCount) {
        float[] values = tile.values;
        IntVector distanceBits = IntVector.broadcast(INTS, ~tile.indexMask);
        IntVector one = IntVector.broadcast(INTS, 1);
        for (int point = 0; point < tile.size(); point += LANES) {
            int at = point + point / PANEL * PANEL * 3;
            FloatVector x = FloatVector.fromArray(FLOATS, values, at);
            FloatVector y = FloatVector.fromArray(FLOATS, values, at + PANEL);
            FloatVector z = FloatVector.fromArray(FLOATS, values, at + 2 * PANEL);
            FloatVector t = FloatVector.fromArray(FLOATS, values, at + 3 * PANEL);
            IntVector nearest = IntVector.broadcast(INTS, NO_KEY);
            IntVector second = nearest;
            IntVector index = IntVector.zero(INTS);
            for (int site = 0; site < siteCount; site++) {
                FloatVector dx = x.sub(FloatVector.broadcast(FLOATS, sites[4 * site]));
                FloatVector dy = y.sub(FloatVector.broadcast(FLOATS, sites[4 * site + 1]));
                FloatVector dz = z.sub(FloatVector.broadcast(FLOATS, sites[4 * site + 2]));
                FloatVector dt = t.sub(FloatVector.broadcast(FLOATS, sites[4 * site + 3]));
                FloatVector distance = dx.fma(dx, dy.fma(dy, dz.fma(dz, dt.mul(dt))));
                IntVector key = distance.reinterpretAsInts().and(distanceBits).or(index);
                second = second.min(nearest.max(key));
                nearest = nearest.min(key);
                index = index.add(one);
            }
            nearest.intoArray(tile.nearestKeys, point);
            second.intoArray(tile.secondKeys, point);
        }
    }

    @Override
    public void multiply(Tile tile, int from, int to, Sites sites, int firstSite, float[] out) {
        int width = tile.width;
        for (int point = from; point < to; point += PANEL) {
            multiplyPanel(
                    tile.values, point * width, sites.values, firstSite * width, width, out, point - from, to - from);
        }
    }

    private static void multiplyPanel(
            float[] points, int pointStart, float[] sites, int siteStart, int width, float[] out, int at, int stride) {
        FloatVector a0 = FloatVector.zero(FLOATS);
        FloatVector a1 = a0;
        FloatVector b0 = a0;
        FloatVector b1 = a0;
        FloatVector c0 = a0;
        FloatVector c1 = a0;
        FloatVector d0 = a0;
        FloatVector d1 = a0;
        for (int axis = 0; axis < width; axis++) {
            FloatVector p0 = FloatVector.fromArray(FLOATS, points, pointStart + axis * PANEL);
            FloatVector p1 = FloatVector.fromArray(FLOATS, points, pointStart + axis * PANEL + LANES);
            FloatVector site = FloatVector.broadcast(FLOATS, sites[siteStart + axis * SITE_BLOCK]);
            a0 = p0.fma(site, a0);
            a1 = p1.fma(site, a1);
            site = FloatVector.broadcast(FLOATS, sites[siteStart + axis * SITE_BLOCK + 1]);
            b0 = p0.fma(site, b0);
            b1 = p1.fma(site, b1);
            site = FloatVector.broadcast(FLOATS, sites[siteStart + axis * SITE_BLOCK + 2]);
            c0 = p0.fma(site, c0);
            c1 = p1.fma(site, c1);
            site = FloatVector.broadcast(FLOATS, sites[siteStart + axis * SITE_BLOCK + 3]);
            d0 = p0.fma(site, d0);
            d1 = p1.fma(site, d1);
        }
        a0.intoArray(out, at);
        a1.intoArray(out, at + LANES);
        b0.intoArray(out, at + stride);
        b1.intoArray(out, at + stride + LANES);
        c0.intoArray(out, at + 2 * stride);
        c1.intoArray(out, at + 2 * stride + LANES);
        d0.intoArray(out, at + 3 * stride);
        d1.intoArray(out, at + 3 * stride + LANES);
    }

    @Override
    public void rankProducts(Tile tile, int from, int to, Sites sites, int firstSite, float[] products) {
        for (int site = firstSite; site < Math.min(firstSite + SITE_BLOCK, sites.size()); site++) {
            rankSite(tile, from, to, site, sites.norms[site], products, (site - firstSite) * (to - from) - from);
        }
    }

    private static void rankSite(Tile tile, int from, int to, int site, float norm, float[] products, int start) {
        float[] norms = tile.norms;
        int[] nearestKeys = tile.nearestKeys;
        int[] secondKeys = tile.secondKeys;
        FloatVector siteNorm = FloatVector.broadcast(FLOATS, norm);
        FloatVector minusTwo = FloatVector.broadcast(FLOATS, -2f);
        IntVector distanceBits = IntVector.broadcast(INTS, ~tile.indexMask);
        IntVector index = IntVector.broadcast(INTS, site);
        for (int point = from; point < to; point += LANES) {
            FloatVector distance = FloatVector.fromArray(FLOATS, products, start + point)
                    .fma(minusTwo, FloatVector.fromArray(FLOATS, norms, point).add(siteNorm));
            IntVector key = distance.reinterpretAsInts().and(distanceBits).or(index);
            IntVector nearest = IntVector.fromArray(INTS, nearestKeys, point);
            IntVector.fromArray(INTS, secondKeys, point).min(nearest.max(key)).intoArray(secondKeys, point);
            nearest.min(key).intoArray(nearestKeys, point);
        }
    }

    @Override
    public int listChanged(Tile tile, int[] labels, int[] changed) {
        int whole = tile.size() & -Integer.SIZE;
        int count = 0;
        for (int first = 0; first < whole; first += Integer.SIZE) {
            for (int bits = changedBits(tile, labels, first); bits != 0; bits &= bits - 1) {
                changed[count++] = first + Integer.numberOfTrailingZeros(bits);
            }
        }
        return ScalarKernel.listChanged(tile, whole, tile.size(), labels, changed, count);
    }

    /** One bit for each of 32 points. It is gathered by arithmetic, as Java 17 is slow to turn a mask into bits. */
    private static int changedBits(Tile tile, int[] labels, int first) {
        IntVector indexBits = IntVector.broadcast(INTS, tile.indexMask);
        IntVector one = IntVector.broadcast(INTS, 1);
        IntVector bits = IntVector.zero(INTS);
        for (int lane = 0; lane < Integer.SIZE; lane += LANES) {
            IntVector differs = IntVector.fromArray(INTS, tile.nearestKeys, first + lane)
                    .and(indexBits)
                    .lanewise(VectorOperators.XOR, IntVector.fromArray(INTS, labels, first + lane))
                    .min(one);
            bits = bits.or(differs.mul(IntVector.fromArray(INTS, SINGLE_BITS, lane)));
        }
        return bits.reduceLanes(VectorOperators.OR);
    }

    @Override
    public double squaredDistance(double[] a, int aStart, double[] b, int bStart, int dimensions) {
        if (!HAS_FOUR_DOUBLES) {
            return ScalarKernel.sumAsVectorsDo(a, aStart, b, bStart, dimensions);
        }
        DoubleVector even = DoubleVector.zero(FOUR_DOUBLES);
        DoubleVector odd = even;
        int whole = dimensions & -8;
        for (int axis = 0; axis < whole; axis += 8) {
            DoubleVector low = DoubleVector.fromArray(FOUR_DOUBLES, a, aStart + axis)
                    .sub(DoubleVector.fromArray(FOUR_DOUBLES, b, bStart + axis));
            DoubleVector high = DoubleVector.fromArray(FOUR_DOUBLES, a, aStart + axis + 4)
                    .sub(DoubleVector.fromArray(FOUR_DOUBLES, b, bStart + axis + 4));
            even = low.fma(low, even);
            odd = high.fma(high, odd);
        }
        // reduceLanes may add in another order once it is compiled, and the bits would change with it.
        DoubleVector sum = even.add(odd);
        return (sum.lane(0) + sum.lane(1))
                + (sum.lane(2) + sum.lane(3))
                + ScalarKernel.sumOfSquaredDifferences(a, aStart + whole, b, bStart + whole, dimensions - whole);
    }

    @Override
    public double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d) {
        if (!HAS_FOUR_DOUBLES) {
            return ScalarKernel.addEachOffset(values, start, factor, anchors, sums, at, d);
        }
        DoubleVector factors = DoubleVector.broadcast(FOUR_DOUBLES, factor);
        DoubleVector even = DoubleVector.zero(FOUR_DOUBLES);
        DoubleVector odd = even;
        int whole = d & -8;
        for (int axis = 0; axis < whole; axis += 8) {
            DoubleVector low = DoubleVector.fromArray(FOUR_DOUBLES, values, start + axis)
                    .sub(DoubleVector.fromArray(FOUR_DOUBLES, anchors, at + axis));
            DoubleVector high = DoubleVector.fromArray(FOUR_DOUBLES, values, start + axis + 4)
                    .sub(DoubleVector.fromArray(FOUR_DOUBLES, anchors, at + axis + 4));
            low.fma(factors, DoubleVector.fromArray(FOUR_DOUBLES, sums, at + axis))
                    .intoArray(sums, at + axis);
            high.fma(factors, DoubleVector.fromArray(FOUR_DOUBLES, sums, at + axis + 4))
                    .intoArray(sums, at + axis + 4);
            even = low.fma(low, even);
            odd = high.fma(high, odd);
        }
        DoubleVector sum = even.add(odd);
        return (sum.lane(0) + sum.lane(1))
                + (sum.lane(2) + sum.lane(3))
                + ScalarKernel.addEachOffset(values, start + whole, factor, anchors, sums, at + whole, d - whole);
    }
}
