package dev.locus.datasets;

import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static dev.locus.datasets.Reads.refusal;
import static dev.locus.datasets.Reads.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.datasets.DatasetException.Kind;
import dev.locus.datasets.internal.io.PeekableInput;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            [[1,2],[3,4]] => column1 column2
            [1,2]¶[3,4] => column1 column2
            [["x","y"],[1,2],[3,4]] => x y
            [["a",1,2],["b","3",4]] => column2 column3
            [{"x":1,"y":2},{"y":4,"x":3,"note":"a"}] => x y
            {"x":1,"y":2}¶¶{"x":3,"y":4}¶ => x y
            // note¶[{'x':1,'y':2},{'x':3,'y':4},] => x y
            {"id":1,"v":[1,2]}¶{"id":2,"v":[3,4]} => v[0] v[1]
            [{"at":{"x":1,"y":2}},{"at":{"x":3,"y":4}}] => at.x at.y
            {"x":[1,3],"y":[2,4]} => x y
            {"x":{"0":1,"1":3},"y":{"0":2,"1":4}} => x y
            {"columns":["x","y"],"index":[0,1],"data":[[1,2],[3,4]]} => x y
            {"meta":{"a":[[9]]},"points":[[1,2],[3,4]],"count":2} => column1 column2
            [[1,2],[NaN,0],null,[null,0],[3,4]] => column1 column2
            """)
    void readsEveryLayout(String file, String columns) {
        assertThat(read(file).columns()).isEqualTo(words(columns));
        assertThat(read(file).points().values()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aFlatArrayIsOneColumnAndAFlatObjectOneRow() {
        assertThat(read("[1,2,3]").points().size()).isEqualTo(3);
        assertThat(read("{\"x\":1,\"y\":2}").points().size()).isEqualTo(1);
    }

    @Test
    void geoJsonHasTheLongitudeFirst() {
        String file = """
                {"type": "FeatureCollection", "features": [
                  {"properties": {"people": 5}, "geometry": {"type": "Point", "coordinates": [20, 10]}}]}""";
        Dataset dataset = read(file, options().geographic(true).weightColumn("properties.people"));

        assertThat(dataset.points().values()).containsExactly(10, 20);
        assertThat(dataset.points().weights()).containsExactly(5);
    }

    @Test
    void longIdsKeepTheirDigits() {
        Dataset dataset = read(
                "[{\"x\":1},{\"x\":2,\"id\":12345678901234567891}]", options().idColumn("id"));

        assertThat(Objects.requireNonNull(dataset.ids()).get(1)).isEqualTo("12345678901234567891");
    }

    @Test
    void weightsBesideTheRowsAreNotLostSilently() {
        assertThat(read("{\"points\":[[1]],\"weights\":[2]}").warnings())
                .singleElement()
                .asString()
                .contains("weights");
    }

    @Test
    void layoutsLongerThanTheSampleAreRead() {
        String numbers = "1,".repeat(PeekableInput.SAMPLE) + "2";

        assertThat(read("{\"x\":[" + numbers + "],\"y\":[" + numbers + "]}")
                        .points()
                        .size())
                .isEqualTo(PeekableInput.SAMPLE + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            [[1,2],[3]] => MALFORMED => Row 2 has 1 value
            [{"x":1,"x":2}] => MALFORMED => twice
            [{"x":1},{"x":2} => MALFORMED => ends too early
            [{"x":1},¶{"x":abc}] => MALFORMED => line 2
            [[1,2],{"x":1}] => UNUSABLE => another kind
            [[1,2],[3,"oops"]] => UNUSABLE => row 2, column 2
            [[1,2],[3,1e999]] => UNUSABLE => finite
            {"x":[1,2],"y":[3]} => UNUSABLE => other rows
            {"x":{"0":1,"1":2},"y":{"1":3,"0":4}} => UNUSABLE => other rows
            {"0":{"x":1},"1":{"x":3}} => UNUSABLE => records
            {"a":[[1]],"b":[[2]]} => UNUSABLE => Both
            {"ok":1,"data":{"rows":[[1,2],[3,4]]}} => UNUSABLE => deeper
            [] => UNUSABLE => no rows
            [[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]] => TOO_LARGE => nested
            """)
    void refusesWithTheCause(String file, Kind kind, String cause) {
        assertThat(refusal(file)).hasMessageContaining(cause).hasMessageNotContaining("jackson");
        assertThat(refusal(file).kind()).isEqualTo(kind);
    }
}
