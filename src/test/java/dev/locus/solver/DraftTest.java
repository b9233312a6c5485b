package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search on a sample keeps every promise about all rows. */
class DraftTest {
    private static final int ROWS = 36_000;

    private static Request draft(Request request) {
        return request.effort(Effort.DRAFT);
    }

    /** In the middle of the others, the rare rows are no likelier to be drawn than any. */
    @ParameterizedTest
    @CsvSource({"DRAFT, 2, 0", "DRAFT, 2, 1e4", "DRAFT, 24, 0", "FAST, 24, 0"})
    void twoRareRowsGetTheirOwnCenter(Effort effort, int d, double place) {
        var random = new Random(d);
        var values = new double[ROWS * d];
        Arrays.setAll(values, i -> random.nextGaussian() + (i % d > 0 ? 0 : i / d % 2 == 0 ? -1000 : 1000));
        values[5000 * d] = place;
        values[30_001 * d] = place;
        Points rows = Samples.floats(Points.of(values, d));

        for (int seed = 0; seed < 3; seed++) {
            assertThat(Request.kMeans(3).effort(effort).seed(seed).on(rows).sizes())
                    .containsExactlyInAnyOrder(2, ROWS / 2 - 1, ROWS / 2 - 1);
        }
        assertThat(Request.facilities(200_000).effort(effort).on(rows).sizes()).contains(2);
    }

    @Test
    void rareValuesAmongRepeatedOnesAreAllFound() {
        var values = new double[ROWS];
        Arrays.setAll(values, row -> row % 2 == 0 ? -7 : 7);
        values[11] = 0.5;
        values[12] = -0.25;

        Clustering result = draft(Request.kMeans(5)).on(Points.of(values, 1));

        assertThat(Request.sortedCenters(result)).containsExactly(-7, -0.25, 0.5, 7);
        assertThat(result.sse()).isZero();
    }

    @Test
    void clustersOfFewRowsGetTheirTrueMeans() {
        Points rows = Samples.blobs(24_000, 24, 600, 0.001, 6);

        double expected = (24_000 - 600) * 24 * 1e-6;

        assertThat(draft(Request.kMeans(600)).on(rows).sse()).isCloseTo(expected, within(0.01 * expected));
    }

    @Test
    void itComesCloseToAFullSearchWithEveryOption() {
        Points plain = Samples.blobs(ROWS, 3, 8, 0.03, 1);
        var weights = new double[ROWS];
        Arrays.setAll(weights, row -> row % 3 * 1e6);
        Points rows = plain.withWeights(weights);
        Points fixed = Points.of(new double[] {0.1, 0.2, 0.3}, 3);

        for (Request request : List.of(
                Request.kMeans(8).standardized(),
                Request.kMeans(8).geometry(Geometry.COSINE),
                Request.kMeans(9).fixed(fixed),
                Request.bicriteria(8, 0.3),
                Request.facilities(2e7))) {
            double fast = request.fast().on(rows).cost();
            assertThat(draft(request).on(rows).cost()).isCloseTo(fast, within(0.02 * fast));
        }
    }

    @Test
    void itGivesTheSameBitsOnAnyThreads() {
        Points rows = Samples.blobs(ROWS, 24, 12, 0.2, 2);
        Settings settings = draft(Request.kMeans(20)).settings();

        assertThat(List.of(2, 8))
                .allSatisfy(threads -> assertThat(new LocalSearchSolver(new ComputePool(threads))
                                .solve(rows, List.of(), settings, Monitor.NONE)
                                .model()
                                .centers()
                                .values())
                        .isEqualTo(draft(Request.kMeans(20))
                                .on(rows)
                                .model()
                                .centers()
                                .values()));
    }
}
