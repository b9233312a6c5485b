package dev.locus.geometry.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Four rows by two vectors of columns make eight sums, which fit AVX2's registers. Each lane is a column. */
final class VectorProduct implements ProductKernel {
    /** No wider than the distance kernel's, whose class says why a second species must not be used. */
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_PREFERRED;

    private static final int LANES = DOUBLES.length();

    @Override
    public int columns() {
        return 2 * LANES;
    }

    @Override
    public void multiply(double[] left, int[] starts, int depth, double[] panel, double[] out) {
        int aStart = starts[0];
        int bStart = starts[1];
        int cStart = starts[2];
        int dStart = starts[3];
        DoubleVector aLow = DoubleVector.zero(DOUBLES);
        DoubleVector aHigh = DoubleVector.zero(DOUBLES);
        DoubleVector bLow = DoubleVector.zero(DOUBLES);
        DoubleVector bHigh = DoubleVector.zero(DOUBLES);
        DoubleVector cLow = DoubleVector.zero(DOUBLES);
        DoubleVector cHigh = DoubleVector.zero(DOUBLES);
        DoubleVector dLow = DoubleVector.zero(DOUBLES);
        DoubleVector dHigh = DoubleVector.zero(DOUBLES);
        for (int step = 0; step < depth; step++) {
            DoubleVector low = DoubleVector.fromArray(DOUBLES, panel, 2 * step * LANES);
            DoubleVector high = DoubleVector.fromArray(DOUBLES, panel, (2 * step + 1) * LANES);
            DoubleVector a = DoubleVector.broadcast(DOUBLES, left[aStart + step]);
            aLow = a.fma(low, aLow);
            aHigh = a.fma(high, aHigh);
            DoubleVector b = DoubleVector.broadcast(DOUBLES, left[bStart + step]);
            bLow = b.fma(low, bLow);
            bHigh = b.fma(high, bHigh);
            DoubleVector c = DoubleVector.broadcast(DOUBLES, left[cStart + step]);
            cLow = c.fma(low, cLow);
            cHigh = c.fma(high, cHigh);
            DoubleVector d = DoubleVector.broadcast(DOUBLES, left[dStart + step]);
            dLow = d.fma(low, dLow);
            dHigh = d.fma(high, dHigh);
        }
        aLow.intoArray(out, 0);
        aHigh.intoArray(out, LANES);
        bLow.intoArray(out, 2 * LANES);
        bHigh.intoArray(out, 3 * LANES);
        cLow.intoArray(out, 4 * LANES);
        cHigh.intoArray(out, 5 * LANES);
        dLow.intoArray(out, 6 * LANES);
        dHigh.intoArray(out, 7 * LANES);
    }
}
