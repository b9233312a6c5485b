package dev.locus.spark.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.geometry.Points;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockBuilderTest {
    private static final int ROWS = 9;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 8, ROWS})
    void floatsLastOnlyUntilAValueNeedsMore(int oddRow) {
        var builder = new BlockBuilder(2);
        for (int row = 0; row < ROWS; row++) {
            builder.add(new double[] {row, row == oddRow ? 0.1 : 0.5}, row == oddRow ? 3 : 1);
        }
        Points points = builder.build().points();
        assertThat(points.size()).isEqualTo(ROWS);
        assertThat(points.floats() != null).isEqualTo(oddRow == ROWS);
        assertThat(IntStream.range(0, ROWS)).allSatisfy(row -> {
            assertThat(points.row(row)).containsExactly(row, row == oddRow ? 0.1 : 0.5);
            assertThat(points.weight(row)).isEqualTo(row == oddRow ? 3 : 1);
        });
    }
}
