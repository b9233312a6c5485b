package dev.locus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.search.internal.squares.Descent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The descent in waves, with and without rivals, against recomputation and against trying every transfer. */
class WideDescentTest {
    private static final int ROWS = 4200;
    private static final int COLUMNS = 64;

    @ParameterizedTest
    @CsvSource({"12, 0", "220, 0", "220, 1e9", "1500, 0"})
    void itNeverRaisesTheErrorAndEndsWhereNoRowGainsByMoving(int k, double offset) {
        Points rows = Samples.randomlyWeighted(
                Samples.mapped(Samples.blobs(ROWS, COLUMNS, 30, 0.2, k), value -> value + offset), k);
        int[] labels = new SplittableRandom(k).ints(ROWS, 0, k).toArray();
        System.arraycopy(Indices.range(0, k), 0, labels, 0, k);
        var errors = new ArrayList<Double>();
        assertThat(Descent.isWide(rows)).isTrue();

        Solution solution = new Descent(Problem.unconstrained(rows), labels, k, Workers.SERIAL, new Unwatched())
                .run(500, 0, (fraction, error) -> errors.add(error));

        assertThat(solution.settled()).isTrue();
        assertThat(errors).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(errors.get(errors.size() - 1)).isCloseTo(solution.sse(), within(1e-9 * solution.sse()));
        assertThat(Samples.sse(rows, solution.centers())).isCloseTo(solution.sse(), within(1e-7 * solution.sse()));
        assertThat(solution.labels()).contains(Indices.range(0, k));
    }
}
