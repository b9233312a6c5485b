package dev.locus.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.profile.Profile.Quartiles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuartileSelectionTest {
    @Test
    void equalWeightsInterpolateLinearly() {
        var random = new SplittableRandom(1);
        for (int n = 1; n < 200; n++) {
            double[] values = draw(random, n);
            double[] sorted = Arrays.stream(values).sorted().toArray();
            double[] found =
                    quartiles(values, DoubleStream.generate(() -> 0.1).limit(n).toArray());

            for (int quarter = 1; quarter <= 3; quarter++) {
                double rank = quarter * (n - 1) / 4.0;
                double below = sorted[(int) rank];
                double above = sorted[(int) Math.ceil(rank)];
                assertThat(found[quarter - 1]).isCloseTo(below + rank % 1 * (above - below), within(1e-12));
            }
        }
    }

    /** A value of weight w is repeated 4nw times. Each window then begins and ends between two of the copies. */
    @Test
    void wholeWeightsAgreeWithAMeanOverRepeatedValues() {
        var random = new SplittableRandom(2);
        for (int n = 1; n < 60; n++) {
            double[] values = draw(random, n);
            int[] weights = random.ints(n, 1, 12).map(root -> root * root).toArray();
            int total = Arrays.stream(weights).sum();
            long copies = 4L * n;
            double[] repeated = IntStream.range(0, n)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit(copies * weights[i]))
                    .sorted()
                    .toArray();
            double[] found =
                    quartiles(values, Arrays.stream(weights).asDoubleStream().toArray());

            for (int quarter = 1; quarter <= 3; quarter++) {
                int start = quarter * (n - 1) * total;
                double mean = Arrays.stream(repeated, start, start + 4 * total).sum() / (4 * total);
                assertThat(found[quarter - 1]).isCloseTo(mean, within(1e-10));
            }
        }
    }

    @Test
    void aValueWithNearlyAllTheWeightIsEveryQuartile() {
        assertThat(quartiles(new double[] {1000, 2, 1, 3}, new double[] {1, 1, 100, 1}))
                .containsExactly(1, 1, 1);
    }

    @Test
    void extremeValuesStayFiniteAndRepeatedOnesExact() {
        assertThat(quartiles(new double[] {-1.6e308, 1.6e308}, new double[] {1, 1}))
                .containsExactly(new double[] {-0.8e308, 0, 0.8e308}, within(1e294));
        assertThat(quartiles(new double[] {0.1, 0.1, 0.1}, new double[] {1e-300, 0.7, 1e300}))
                .containsExactly(0.1, 0.1, 0.1);
    }

    @Test
    void sortedAndRepeatedValuesDoNotRecurseDeeply() {
        double[] ones = DoubleStream.generate(() -> 1).limit(200_001).toArray();

        assertThat(quartiles(IntStream.range(0, ones.length).asDoubleStream().toArray(), ones))
                .containsExactly(50_000, 100_000, 150_000);
        assertThat(quartiles(ones, ones)).containsExactly(1, 1, 1);
    }

    /** Every other draw has many ties. */
    private static double[] draw(SplittableRandom random, int n) {
        return random.doubles(n, -5, 5)
                .map(value -> n % 2 == 0 ? Math.rint(value) : value)
                .toArray();
    }

    private static double[] quartiles(double[] values, double[] weights) {
        Quartiles found = QuartileSelection.of(values.clone(), weights.clone());
        return new double[] {found.lower(), found.median(), found.upper()};
    }
}
