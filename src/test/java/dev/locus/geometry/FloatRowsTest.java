package dev.locus.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are held as floats read as the doubles that they equal, in every space, without being copied. */
class FloatRowsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 24, 27, 100})
    void floatsReadAsTheirDoubles(int d) {
        Points floats = Samples.floats(Samples.uniform(20, d, d));
        var expected = new double[20 * d];
        Arrays.setAll(expected, i -> floats.floats()[i]);
        Points doubles = Points.of(expected, d);

        assertThat(floats.values()).isEqualTo(expected);
        assertThat(floats.bytes()).isEqualTo(doubles.bytes() / 2);
        assertThat(floats.squaredDistance(3, floats, 4)).isEqualTo(doubles.squaredDistance(3, doubles, 4));
        assertThat(doubles.squaredDistance(3, floats, 4)).isEqualTo(doubles.squaredDistance(3, doubles, 4));
        assertThat(floats.followedBy(doubles).values())
                .isEqualTo(doubles.followedBy(floats).values());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 24, 27, 100})
    void aViewShowsWhatEmbeddingCopies(int d) {
        Points floats = Samples.floats(Samples.mapped(Samples.uniform(20, d, d), value -> 1e30 * value));
        int[] chosen = {17, 3, 3, 0};
        for (Space space : List.of(
                Space.unscaled(Geometry.COSINE),
                Space.standardized(Geometry.COSINE, Columns.of(floats)),
                Space.standardized(Geometry.EUCLIDEAN, Columns.of(floats)))) {
            Points view = space.view(floats, Workers.SERIAL);
            double[] copied = space.embed(floats).select(chosen).values();

            assertThat(view.bytes()).isEqualTo(floats.bytes());
            assertThat(view.floats()).isNull();
            assertThat(view.subset(chosen, null).values()).containsExactly(copied, within(1e-14));
            assertThat(space.view(floats.subset(chosen, null), Workers.SERIAL).values())
                    .isEqualTo(view.select(chosen).values());
            assertThat(IntStream.range(0, d)
                            .mapToDouble(axis -> view.get(5, axis))
                            .toArray())
                    .isEqualTo(view.row(5));
        }
    }
}
