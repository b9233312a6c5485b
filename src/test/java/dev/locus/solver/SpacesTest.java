package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Scaling and the geometries. */
class SpacesTest {
    private static Points pairs(double... values) {
        return Points.of(values, 2);
    }

    private static Request onEarth(int k) {
        return Request.kMeans(k).geometry(Geometry.GEOGRAPHIC);
    }

    private static void assertRefused(Runnable call, String field, int row, String cause) {
        assertThatThrownBy(call::run)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(UnusableInputException.class, it -> {
                    assertThat(it.field()).isEqualTo(field);
                    assertThat(it.row()).hasValue(row);
                });
    }

    @Test
    void aClusterSpansTheDateLine() {
        Clustering result = onEarth(1).on(pairs(0, 179, 0, -179));
        assertThat(result.model().centers().get(0, 0)).isCloseTo(0, within(1e-9));
        assertThat(Math.abs(result.model().centers().get(0, 1))).isCloseTo(180, within(1e-9));
        // A degree of a great circle is 111.195 km, and its chord is 1.4 m shorter.
        assertThat(result.assignment().distances()).containsExactly(new double[] {111.194, 111.194}, within(1e-3));
    }

    @Test
    void aRingAroundAPoleIsServedFromThePole() {
        Points centers =
                onEarth(1).on(pairs(-89, 0, -89, 120, -89, -120)).model().centers();
        assertThat(centers.get(0, 0)).isCloseTo(-90, within(1e-9));
    }

    @Test
    void differentNamesOfOnePlaceAreOnePlace() {
        Clustering result = onEarth(4).on(pairs(90, 10, 90, -70, 5, 180, 5, -180));
        assertThat(result.sizes()).containsExactly(2, 2);
        assertThat(result.sse()).isZero();
    }

    @Test
    void oppositePointsStillGetACentreOnTheSphere() {
        assertThat(onEarth(1).on(pairs(90, 0, -90, 0)).sse())
                .isCloseTo(4 * 6371.0088 * 6371.0088, withinPercentage(1e-9));
    }

    @Test
    void aDepotOnACityHasItsVeryCoordinates() {
        assertThat(Request.sortedCenters(onEarth(2).on(pairs(31.22222, 121.45806, 41.01384, 28.94966))))
                .containsExactly(28.94966, 31.22222, 41.01384, 121.45806);
    }

    @Test
    void placesOffTheMapAreRefused() {
        assertRefused(() -> onEarth(1).on(pairs(0, 0, 121, 31)), "points", 1, "swapped");
        assertRefused(() -> onEarth(1).on(pairs(0, 181)), "points", 0, "longitude 181");
        assertRefused(() -> onEarth(2).fixed(pairs(0, 0, -91, 0)).on(pairs(0, 0)), "fixedCenters", 1, "latitude");
        Model model = onEarth(1).on(pairs(0, 0)).model();
        assertRefused(() -> Request.SOLVER.predict(model, pairs(95, 0)), "points", 0, "latitude");
        assertRefused(() -> Request.SOLVER.predict(model, Samples.line(1)), "points", 0, "1 value");
        assertThatThrownBy(() -> onEarth(1).standardized().on(pairs(0, 0))).hasMessageContaining("cannot be scaled");
        assertThatThrownBy(() -> onEarth(1).on(Samples.line(1))).hasMessageContaining("two columns");
    }

    @Test
    void cosineGoesByDirectionAlone() {
        Clustering result =
                Request.kMeans(2).geometry(Geometry.COSINE).on(pairs(3, 4, 4e200, 3e200, -1e-200, 0, -7, 0));
        assertThat(Request.sortedCenters(result))
                .containsExactly(new double[] {-1, 0, Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-12));
        assertThat(result.sse()).isCloseTo(2 * 2 * (1 - 1.4 * Math.sqrt(0.5)), within(1e-12));
        assertRefused(
                () -> Request.kMeans(1).geometry(Geometry.COSINE).on(pairs(1, 2, 0, 0)), "points", 1, "all zeros");
    }

    @Test
    void cosineFindsTheBestSplitOfTheSphere() {
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            Points rows = Samples.mapped(Samples.uniform(8, 3, trial), x -> random.nextGaussian());
            Clustering result = Request.kMeans(2).geometry(Geometry.COSINE).on(rows);
            Points units = result.model().space().embed(rows);
            double best = Double.POSITIVE_INFINITY;
            for (int side = 0; side < 256; side++) {
                best = Math.min(best, 2 * (8 - resultant(units, side) - resultant(units, ~side)));
            }
            assertThat(result.sse()).isCloseTo(best, within(1e-9));
        }
    }

    private static double resultant(Points units, int members) {
        var sum = new double[3];
        for (int i = 0; i < units.values().length; i++) {
            sum[i % 3] += (members >> (i / 3) & 1) * units.values()[i];
        }
        return Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]);
    }

    @Test
    void standardizingLetsASmallColumnCountAndIgnoresAConstantOne() {
        Points rows = Points.of(new double[] {1000, 0, 0.1, 2000, 1, 0.1, 3000, 0, 0.1, 4000, 1, 0.1}, 3);
        Clustering scaled = Request.kMeans(2).standardized().on(rows);
        assertThat(Request.sortedCenters(scaled))
                .containsExactly(new double[] {0, 0.1, 0.1, 1, 2000, 3000}, within(1e-9));
        // Each row is 1000 from its centre, in a column whose variance is 1.25 million.
        assertThat(scaled.sse()).isCloseTo(4 / 1.25, within(1e-12));
        assertThat(scaled.warnings()).isEmpty();
        assertThat(Request.SOLVER
                        .predict(scaled.model(), Points.of(new double[] {1900, 1, 0.1}, 3))
                        .labels())
                .containsExactly(scaled.assignment().labels()[1]);

        assertThat(Request.kMeans(2).columns("income", "owner", "rate").on(rows).warnings())
                .singleElement()
                .asString()
                .contains("\"income\"", "scaling=standardize");
    }
}
