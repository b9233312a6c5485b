package dev.locus.bound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.locus.bound.Instance;
import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Opening;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final double TOLERANCE = 1e-9;

    private final ProofContext context = new ProofContext(Workers.SERIAL, () -> false);

    @Test
    void thePriceOfAnyDualsIsJustAboveTheirExactHighestGain() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            int n = 1 + random.nextInt(7);
            double scale = Math.pow(10, random.nextInt(-60, 60));
            double offset = trial % 3 == 0 ? 1e6 : 0;
            Points points = Samples.mapped(Samples.uniform(n, 1 + trial % 4, trial), x -> (x + offset) * scale);
            points = Samples.weighted(
                    points, random.doubles(n, -20, 20).map(Math::exp).toArray());
            double[] duals = random.doubles(n, -8, 3)
                    .map(x -> Math.exp(x) * scale * scale)
                    .toArray();

            var price = new BigDecimal(price(points, duals, 0, TOLERANCE, Long.MAX_VALUE / 2));

            BigDecimal exact = highestGain(points, duals);
            assertThat(price).isBetween(exact, exact.multiply(BigDecimal.valueOf(1 + 1e-6)));
        }
    }

    @Test
    void noHintMakesThePriceTooLow() {
        Points points = Samples.uniform(8, 3, 2);
        double[] duals = new SplittableRandom(3).doubles(8, 0, 0.5).toArray();
        double exact = highestGain(points, duals).doubleValue();
        for (double expected : new double[] {-1, 0, exact / 2, 10 * exact, Double.NaN}) {
            for (double tolerance : new double[] {1e-12, 0.5, 1e9, Double.NaN}) {
                assertThat(price(points, duals, expected, tolerance, 1)).isGreaterThanOrEqualTo(exact);
            }
        }
    }

    @Test
    void oneInflatedDualAmongThousandsIsFound() {
        Points points = Samples.uniform(5000, 2, 4);
        var duals = new double[points.size()];
        Arrays.fill(duals, 1e-4);
        double honest = price(points, duals, 0, 1e-3, Long.MAX_VALUE / 2);
        duals[1234] = 3 * honest;

        assertThat(price(points, duals, honest, 1e-3, Long.MAX_VALUE / 2)).isBetween(3 * honest, 4.01 * honest);
    }

    @Test
    void aPeakFarFromEveryRowIsFound() {
        // No row gains from any other, but all gain 0.21 at the origin.
        Points cross = Points.of(new double[] {1, 0, -1, 0, 0, 1, 0, -1}, 2);
        assertThat(price(cross, new double[] {1.21, 1.21, 1.21, 1.21}, 0, TOLERANCE, 1L << 40))
                .isBetween(1.42, 1.420001);
        assertThat(price(cross, new double[] {1.9, 1.9, 1.9, 1.9}, 0, TOLERANCE, 1L << 40))
                .isBetween(3.6, 3.600001);
    }

    @Test
    void rowsOnNeighbouringDoublesArePricedForThePlacesBetween() {
        Points points = Samples.line(0x1p53, 0x1p53 + 2);
        assertThat(price(points, new double[] {4, 4}, 0, TOLERANCE, 1L << 40)).isBetween(6.0, 8.0);
    }

    @Test
    void inflatedDualsNeverRaiseTheBoundAboveTheOptimum() {
        Points points = Samples.line(0, 1, 10, 11);
        for (double dual : new double[] {0.75, 5, 30, 1e3, 1e300, Double.POSITIVE_INFINITY, Double.NaN, -1}) {
            assertThat(certify(points, new Limited(2), dual)).isBetween(0.0, 1.0);
            assertThat(certify(points, new Priced(1), dual)).isBetween(0.0, 3.0);
        }
        assertThat(certify(points, new Limited(2), 5)).isGreaterThan(1 - 1e-6);
        assertThat(certify(points, new Priced(1), 0.75)).isGreaterThan(3 - 1e-6);
    }

    @Test
    void anOrderThatSkipsARowIsRefused() {
        var hints = new Verifier.Hints(new int[] {0, 0, 2}, 0, 1, 1);
        DistinctRows rows = rows(Samples.line(0, 1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> new Verifier(rows, new double[3], hints, context));
    }

    private double certify(Points points, Opening opening, double dual) {
        var duals = new double[points.size()];
        Arrays.fill(duals, dual);
        var certifier = new Certifier(rows(points), opening, context);
        certifier.offer(duals, new Verifier.Hints(Indices.range(0, duals.length), 0, TOLERANCE, 1L << 40));
        return certifier.lowerBound();
    }

    private double price(Points points, double[] duals, double expected, double tolerance, long patience) {
        var hints = new Verifier.Hints(Indices.range(0, duals.length), expected, tolerance, patience);
        return new Verifier(rows(points), duals, hints, context).price().price();
    }

    private DistinctRows rows(Points points) {
        var instance = new Instance(points, points.select(new int[0]), new Limited(1));
        return new DistinctRows(instance, RowFacts.varyingColumns(instance.points()), context);
    }

    /** The best, over all subsets of the rows, of their duals less their error about their mean; to 60 digits. */
    private static BigDecimal highestGain(Points points, double[] duals) {
        BigDecimal highest = BigDecimal.ZERO;
        var digits = new MathContext(60);
        int sets = 1 << points.size();
        var weights = new BigDecimal[sets];
        var values = new BigDecimal[sets];
        var moments = new BigDecimal[sets][points.dimensions()];
        weights[0] = BigDecimal.ZERO;
        values[0] = BigDecimal.ZERO;
        Arrays.fill(moments[0], BigDecimal.ZERO);
        for (int set = 1; set < sets; set++) {
            int row = Integer.numberOfTrailingZeros(set);
            int rest = set & (set - 1);
            var weight = new BigDecimal(points.weight(row), digits);
            var value = new BigDecimal(duals[row], digits);
            BigDecimal squaredMoment = BigDecimal.ZERO;
            for (int axis = 0; axis < points.dimensions(); axis++) {
                var coordinate = new BigDecimal(points.get(row, axis), digits);
                value = value.subtract(coordinate.pow(2), digits);
                moments[set][axis] = moments[rest][axis].add(weight.multiply(coordinate), digits);
                squaredMoment = squaredMoment.add(moments[set][axis].pow(2), digits);
            }
            weights[set] = weights[rest].add(weight, digits);
            values[set] = values[rest].add(weight.multiply(value), digits);
            highest = highest.max(values[set].add(squaredMoment.divide(weights[set], digits)));
        }
        return highest;
    }
}
