package dev.locus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.search.internal.loop.JobSize;
import dev.locus.search.internal.summary.Splitter;
import dev.locus.search.internal.summary.Summary;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Summaries of data so large that its first cells are split piece by piece. */
class SplitterTest {
    static Stream<Points> largeData() {
        return Stream.of(
                Samples.randomlyWeighted(Samples.uniform(250_001, 2, 1), 1),
                Samples.mapped(Samples.blobs(13_000, 40, 9, 0.2, 2), x -> 1e5 + x));
    }

    @ParameterizedTest
    @MethodSource("largeData")
    void theScatterIsTheErrorOfTheCellsAtAnyThreadCount(Points points) {
        // So few cells are still large, and their errors have been put together from pieces.
        for (int cells : new int[] {2, 7, 200}) {
            Summary expected = summarize(points, cells, Workers.SERIAL, new Unwatched());
            assertThat(expected.cells().size()).isEqualTo(cells);
            assertScatterIsRight(points, expected);
            try (var pool = new ComputePool(8)) {
                Summary found = pool.run(workers -> summarize(points, cells, workers, new Unwatched()));
                assertThat(found.cellOfRow()).isEqualTo(expected.cellOfRow());
                assertThat(found.scatter()).isEqualTo(expected.scatter());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void equalRowsEndInOneCellAndRareRowsInTheirOwn(int d) {
        int rows = 600_000 / d;
        var values = new double[rows * d];
        for (int i = 0; i < values.length; i++) {
            values[i] = 0.1 + 0.7 * (i / d % 3);
        }
        values[12_345 * d] = 1000;
        values[23_456 * d + 1] = Math.nextUp(values[23_456 * d + 1]);
        Summary summary = summarize(Points.of(values, d), 100, Workers.SERIAL, new Unwatched());
        assertThat(summary.scatter()).isZero();
        assertThat(summary.cells().weights())
                .containsExactlyInAnyOrder(1, 1, rows / 3.0 - 1, rows / 3.0, rows / 3.0 - 1);
    }

    @Test
    void anInterruptionAmongThePiecesLeavesTheCellsWhole() {
        Points points = Samples.uniform(250_000, 2, 3);
        Watch watch = new InterruptedAfter(50);
        Summary summary = summarize(points, 1000, Workers.SERIAL, watch);
        assertThat(summary.cells().size()).isLessThan(10);
        assertScatterIsRight(points, summary);
    }

    private static Summary summarize(Points points, int cells, Workers workers, Watch watch) {
        assertThat(JobSize.isLarge(points)).isTrue();
        var splitter = new Splitter(points, new int[][] {Indices.range(0, points.size())}, 1, workers, watch);
        splitter.split(cells, 0);
        return splitter.summary();
    }

    private static void assertScatterIsRight(Points points, Summary summary) {
        double error = 0;
        for (int row = 0; row < points.size(); row++) {
            error += points.weight(row)
                    * Samples.squaredDistance(points, row, summary.cells(), summary.cellOfRow()[row]);
        }
        assertThat(summary.scatter()).isCloseTo(error, within(1e-9 * error));
    }
}
