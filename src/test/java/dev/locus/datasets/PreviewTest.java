package dev.locus.datasets;

import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.geometry.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreviewTest {
    @Test
    void showsTheHeaderAndTheFirstRowsAsParsed() {
        Dataset dataset = read(
                "Sales¶¶name;x;y¶a;1,5;2¶b;;4¶¶c;5;6¶d;7;8¶e;9;10¶f;11;12",
                options().idColumn("name"));

        assertThat(dataset.preview())
                .isEqualTo(new Preview(
                        "text",
                        List.of(3),
                        List.of("x", "y"),
                        List.of(
                                new Preview.Row(4, "a", List.of(1.5, 2.0), false),
                                new Preview.Row(5, "b", Arrays.asList(null, 4.0), true),
                                new Preview.Row(7, "c", List.of(5.0, 6.0), false),
                                new Preview.Row(8, "d", List.of(7.0, 8.0), false),
                                new Preview.Row(9, "e", List.of(9.0, 10.0), false))));
    }

    @Test
    void staysSmallForAWideFile() {
        Preview preview = requireNonNull(read(
                        Writers.npy(
                                500, IntStream.range(0, 5000).asDoubleStream().toArray()),
                        options())
                .preview());

        assertThat(preview.format()).isEqualTo("npy");
        assertThat(preview.headerLines()).isEmpty();
        assertThat(preview.columns()).hasSize(20);
        assertThat(preview.rows()).hasSize(5);
        assertThat(preview.rows().get(4).values()).hasSize(20).startsWith(2000.0, 2001.0);
    }

    @Test
    void followsTheColumnsThatAreKept() {
        Preview preview = requireNonNull(read("lon,size,lat¶10,,50¶11,3,51")
                .geographic(MemoryReservation.UNLIMITED)
                .preview());

        assertThat(preview.columns()).containsExactly("lat", "lon");
        assertThat(preview.rows())
                .containsExactly(
                        new Preview.Row(2, null, List.of(50.0, 10.0), true),
                        new Preview.Row(3, null, List.of(51.0, 11.0), false));
    }

    @Test
    void isAbsentForPointsFromNoFile() {
        assertThat(Dataset.of(Points.of(new double[] {1, 2}, 1)).preview()).isNull();
    }
}
