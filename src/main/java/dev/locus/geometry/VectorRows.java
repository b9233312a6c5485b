package dev.locus.geometry;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops along a row on the Vector API, four values at a time. Lanes are added up one by one, because
 * {@code reduceLanes} may add them in another order once it is compiled.
 */
final class VectorRows implements RowKernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_256;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_128;

    static boolean isSupported() {
        return DoubleVector.SPECIES_PREFERRED.length() >= DOUBLES.length();
    }

    @Override
    public void widen(float[] values, int start, double factor, double[] out, int at, int d) {
        DoubleVector factors = DoubleVector.broadcast(DOUBLES, factor);
        int whole = d & -4;
        for (int axis = 0; axis < whole; axis += 4) {
            var wide = (DoubleVector)
                    FloatVector.fromArray(FLOATS, values, start + axis).convertShape(VectorOperators.F2D, DOUBLES, 0);
            wide.mul(factors).intoArray(out, at + axis);
        }
        ScalarRows.INSTANCE.widen(values, start + whole, factor, out, at + whole, d - whole);
    }

    @Override
    public void rescale(double[] values, int at, double[] offsets, double[] divisors, double factor) {
        DoubleVector factors = DoubleVector.broadcast(DOUBLES, factor);
        int whole = offsets.length & -4;
        for (int axis = 0; axis < whole; axis += 4) {
            DoubleVector.fromArray(DOUBLES, values, at + axis)
                    .sub(DoubleVector.fromArray(DOUBLES, offsets, axis))
                    .div(DoubleVector.fromArray(DOUBLES, divisors, axis))
                    .mul(factors)
                    .intoArray(values, at + axis);
        }
        ScalarRows.rescaleFrom(whole, values, at, offsets, divisors, factor);
    }

    @Override
    public double localize(double[] values, int start, Frame frame, float[] out, int at) {
        double[] origin = frame.origin();
        DoubleVector scale = DoubleVector.broadcast(DOUBLES, frame.scale());
        DoubleVector even = DoubleVector.zero(DOUBLES);
        DoubleVector odd = even;
        int whole = origin.length & -8;
        for (int axis = 0; axis < whole; axis += 8) {
            DoubleVector low = DoubleVector.fromArray(DOUBLES, values, start + axis)
                    .sub(DoubleVector.fromArray(DOUBLES, origin, axis))
                    .mul(scale);
            DoubleVector high = DoubleVector.fromArray(DOUBLES, values, start + axis + 4)
                    .sub(DoubleVector.fromArray(DOUBLES, origin, axis + 4))
                    .mul(scale);
            ((FloatVector) low.convertShape(VectorOperators.D2F, FLOATS, 0)).intoArray(out, at + axis);
            ((FloatVector) high.convertShape(VectorOperators.D2F, FLOATS, 0)).intoArray(out, at + axis + 4);
            even = low.fma(low, even);
            odd = high.fma(high, odd);
        }
        DoubleVector sum = even.add(odd);
        return (sum.lane(0) + sum.lane(1))
                + (sum.lane(2) + sum.lane(3))
                + ScalarRows.localizeFrom(whole, values, start, frame, out, at);
    }

    @Override
    public double addOffset(double[] values, int start, double factor, double[] anchors, double[] sums, int at, int d) {
        DoubleVector factors = DoubleVector.broadcast(DOUBLES, factor);
        DoubleVector even = DoubleVector.zero(DOUBLES);
        DoubleVector odd = even;
        int whole = d & -8;
        for (int axis = 0; axis < whole; axis += 8) {
            DoubleVector low = DoubleVector.fromArray(DOUBLES, values, start + axis)
                    .sub(DoubleVector.fromArray(DOUBLES, anchors, at + axis));
            DoubleVector high = DoubleVector.fromArray(DOUBLES, values, start + axis + 4)
                    .sub(DoubleVector.fromArray(DOUBLES, anchors, at + axis + 4));
            low.fma(factors, DoubleVector.fromArray(DOUBLES, sums, at + axis)).intoArray(sums, at + axis);
            high.fma(factors, DoubleVector.fromArray(DOUBLES, sums, at + axis + 4))
                    .intoArray(sums, at + axis + 4);
            even = low.fma(low, even);
            odd = high.fma(high, odd);
        }
        DoubleVector sum = even.add(odd);
        return (sum.lane(0) + sum.lane(1))
                + (sum.lane(2) + sum.lane(3))
                + ScalarRows.INSTANCE.addOffset(values, start + whole, factor, anchors, sums, at + whole, d - whole);
    }
}
