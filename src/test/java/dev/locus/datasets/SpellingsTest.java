package dev.locus.datasets;

import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cells and names that can be taken in two ways. */
class SpellingsTest {
    @Test
    void aCellIsMatchedLooselyOnlyWhereNoValueIsSpelledSo() {
        var category = new Category("c", List.of("+", "0.2", "1", "-", "'-", "1.1", "1.10", "a"), 0);

        assertThat(Stream.of("'+", "0.20", "0,2", "1,0", "'-", "1.10", "1.000", "1,100", "01", "'a")
                        .mapToInt(category.finder()))
                .containsExactly(0, 1, 1, 2, 4, 6, -1, -1, -1, -1);
    }

    @Test
    void wholeNumbersWithADecimalCommaAreOneValue() {
        Dataset dataset = read(
                "x;r¶1,5;1,0¶2,5;1¶3,5;2,00¶4,5;2",
                options().categoricalColumns("r").decimal("comma"));

        assertThat(dataset.categories().get(0).values()).containsExactly("1", "2");
    }

    @Test
    void aValueOfAnEarlierRowIsNoLabelOfTotals() {
        Dataset rated = read(
                "p,x¶Good,1¶Bad,3¶Average,2¶Good,5¶Bad,4¶Average,3", options().categoricalColumns("p"));
        Dataset averaged = read("p,x¶Good,1¶Bad,5¶Average,3", options().categoricalColumns("p"));

        assertThat(rated.points().size()).isEqualTo(6);
        assertThat(rated.warnings()).isEmpty();
        assertThat(averaged.points().size()).isEqualTo(2);
    }

    @Test
    void aMissingVectorGoesByItsOwnName() {
        assertThat(read("[{\"v\": [1, 2]}, {\"v\": null}, {\"v\": [3, 5]}]").warnings())
                .anyMatch(warning -> warning.contains("in \"v\" (first"));
        assertThat(read("[{\"v\": [1, 2]}, {\"v\": [7, null]}, {\"v\": [3, 5]}]")
                        .warnings())
                .anyMatch(warning -> warning.contains("in \"v[1]\" (first"));
    }
}
