package dev.locus.spark.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverHeapTest {
    private static final long GIGABYTE = 1L << 30;
    private static final int CORES = 64;

    private static DriverHeap.Room room(long heap, int k, int d, int valueBytes) {
        var settings = new Settings(
                new Goal.KMeans(k), 0.05, false, Effort.BALANCED, 2, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null);
        long rowBytes = (long) d * valueBytes;
        return new DriverHeap(heap, CORES, d, rowBytes, false)
                .roomFor(new SampleSizes(d, rowBytes, 0).forSearch(k), settings);
    }

    @ParameterizedTest
    @CsvSource({"100,768,4", "100,768,8", "1000,768,4", "1000,768,8", "5000,100,8"})
    void aDefaultDriverWithManyCoresUsesAsManyAsFit(int k, int d, int valueBytes) {
        assertThat(room(GIGABYTE, k, d, valueBytes).bytes()).isLessThanOrEqualTo(GIGABYTE);
        assertThat(room(64 * GIGABYTE, k, d, valueBytes).threads()).isEqualTo(CORES);
    }

    @Test
    void aSampleBeyondOneArrayIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> room(Long.MAX_VALUE, Integer.MAX_VALUE, 768, 4))
                .withMessageContaining("more than one array holds");
    }
}
