package dev.locus.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IndicesTest {
    @Test
    void selectionAndOrderingAgreeWithSorting() {
        var random = new SplittableRandom(1);
        for (int n = 1; n < 100; n++) {
            double[] keys = random.ints(n, -9, 9).asDoubleStream().toArray();
            double[] sorted = Arrays.stream(keys).sorted().toArray();
            assertThat(Arrays.stream(Indices.ascending(keys))
                            .mapToDouble(i -> keys[i])
                            .toArray())
                    .isEqualTo(sorted);

            int rank = random.nextInt(n);
            int[] indices = Indices.range(0, n);
            Indices.select(indices, keys.clone(), 0, n, rank);
            assertThat(keys[indices[rank]]).isEqualTo(sorted[rank]);
            assertThat(Arrays.stream(indices, 0, rank)
                            .mapToDouble(i -> keys[i])
                            .sorted()
                            .toArray())
                    .isEqualTo(Arrays.copyOf(sorted, rank));
        }
    }
}
