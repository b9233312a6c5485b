package dev.locus.datasets;

import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single precision stays, and is never held twice. */
class FloatsTest {
    private static final int ROWS = 50_001;
    private static final int COLUMNS = 100;

    @ParameterizedTest
    @CsvSource({"<f2,2,true", "<f4,4,true", "|i1,1,true", "<u2,2,true", "|b1,1,true", "<i4,4,false", "<f8,8,false"})
    void typesThatFloatsHoldExactlyGiveFloats(String descr, int size, boolean floats) {
        byte[] file = Writers.npy("'" + descr + "'", false, "(2, 2)", new byte[4 * size]);

        assertThat(read(file, options()).points().floats() != null).isEqualTo(floats);
        assertThat(read(file, options().columns("2")).points().floats() != null).isEqualTo(floats);
    }

    @ParameterizedTest
    @CsvSource({"false,false,false", "true,false,false", "false,true,false", "true,true,true", "false,true,true"})
    void anArrayPeaksAtLittleMoreThanItsPoints(boolean columnMajor, boolean gaps, boolean weighted) throws IOException {
        var random = new SplittableRandom(1);
        var data = ByteBuffer.allocate(Float.BYTES * ROWS * COLUMNS).order(ByteOrder.LITTLE_ENDIAN);
        var expected = new float[ROWS * COLUMNS];
        int kept = 0;
        for (int row = 0; row < ROWS; row++) {
            boolean dropped = gaps && row % 997 == 3;
            for (int column = 0; column < COLUMNS; column++) {
                float value = dropped && column == row % COLUMNS ? Float.NaN : random.nextFloat();
                data.putFloat(Float.BYTES * (columnMajor ? column * ROWS + row : row * COLUMNS + column), value);
                if (!dropped && !(weighted && column == 0)) {
                    expected[kept++] = value;
                }
            }
        }
        byte[] file = Writers.npy("'<f4'", columnMajor, "(" + ROWS + ", " + COLUMNS + ")", data.array());
        var account = new Account(Long.MAX_VALUE);

        Dataset dataset = read(file, options().weightColumn(weighted ? "1" : null), account);

        assertThat(Arrays.mismatch(dataset.points().floats(), Arrays.copyOf(expected, kept)))
                .isEqualTo(-1);
        assertThat(account.peak()).isLessThan(dataset.bytes() + (5 << 20));
    }

    @Test
    void aMeanIsRoundedToAFloat() {
        Dataset dataset = read(floats(1, 0, Float.NaN, 0, 1), options().missing("mean"));

        assertThat(dataset.points().floats()).containsExactly(0, 1f / 3, 0, 1);
    }

    @Test
    void choosingColumnsLaterKeepsFloats() {
        Dataset dataset = read(floats(3, 1, 2, 3, 4, 5, 6), options());
        Dataset places = read(floats(2, 10, 359.9f, 20, 0.1f), options());

        assertThat(dataset.alignedTo(List.of("column3", "column1"), MemoryReservation.UNLIMITED)
                        .points()
                        .floats())
                .containsExactly(3, 1, 6, 4);
        assertThat(places.geographic(MemoryReservation.UNLIMITED).points().floats())
                .containsExactly(10, 359.9f - 360, 20, 0.1f);
    }

    private static byte[] floats(int columns, float... values) {
        var data = ByteBuffer.allocate(Float.BYTES * values.length);
        data.asFloatBuffer().put(values);
        return Writers.npy("'>f4'", false, "(" + values.length / columns + ", " + columns + ")", data.array());
    }
}
