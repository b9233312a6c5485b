package dev.locus.spark;

import static dev.locus.spark.Frames.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidRowsTest {
    /** Five rows in two partitions, of which one is given. The others cost 1 with two centres. */
    private static Dataset<Row> rowsWith(int position, String features, String weight) {
        String valid = "array(element_at(array(0d, 1d, 10d, 11d), cast(if(id < %d, id + 1, id) as int)), 1d)"
                .formatted(position);
        return SPARK.range(0, 5, 1, 2)
                .selectExpr(
                        "if(id = %d, cast(%s as array<double>), %s) as features".formatted(position, features, valid),
                        "if(id = %d, %s, 1) as w".formatted(position, weight));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    3 | null                        | "features" is null
                    4 | array(1, null)              | "features[1]" is null
                    1 | array(double('NaN'), 1)     | "features[0]" is NaN
                    2 | array(1, double('-inf'))    | "features[1]" is -Infinity
                    2 | array()                     | "features"
                    0 | array(1, 2, 3)              | "features" has 3 values, but
                    3 | array(1)                    | "features" has 1 value, but
                    """)
    void anInvalidRowFailsOrIsSkippedOrKept(int position, String features, String cause) {
        Dataset<Row> rows = rowsWith(position, features, "1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LocusKMeans().fit(rows))
                .withMessageStartingWith("1 of 5 rows is invalid. In row " + position + ", counted from 0, " + cause)
                .withMessageContaining("handleInvalid");
        assertThat(Frames.context().getPersistentRDDs()).isEmpty();

        LocusKMeansModel model = new LocusKMeans().setHandleInvalid("skip").fit(rows);
        assertThat(model.summary().sse()).isEqualTo(1);
        assertThat(model.summary().numInvalid()).isEqualTo(1);
        assertThat(model.summary().warnings()).anyMatch(warning -> warning.contains(cause));
        assertThat(Frames.labels(model.transform(rows))).hasSize(4).doesNotContainNull();
        assertThat(Frames.labels(model.setHandleInvalid("keep").transform(rows)))
                .hasSize(5)
                .containsOnlyOnce((Integer) null)
                .element(position)
                .isNull();
        assertThatThrownBy(() -> model.setHandleInvalid("error").transform(rows).collect())
                .hasStackTraceContaining("A row cannot be labelled: " + cause);
    }

    @ParameterizedTest
    @CsvSource({"null,null", "-1,-1.0", "double('NaN'),NaN", "double('inf'),Infinity"})
    void anInvalidWeightIsNamed(String weight, String shown) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LocusKMeans().setWeightCol("w").fit(rowsWith(3, "array(1, 1)", weight)))
                .withMessageContaining("In row 3, counted from 0, the weight in \"w\" is " + shown);
    }

    @Test
    void aRowWithoutDirectionIsInvalidUnderTheCosine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LocusKMeans().setDistanceMeasure("cosine").fit(rowsWith(2, "array(0, 0)", "1")))
                .withMessageContaining("In row 2, counted from 0, \"features\" is all zeros");
    }

    @Test
    void theUsualLengthIsFoundAmongManyOthers() {
        Dataset<Row> rows = SPARK.range(0, 400, 1, 20)
                .selectExpr("array_repeat(id, cast(if(id % 10 = 9, 50, id % 40 + 1) as int)) as features")
                .coalesce(1);
        LocusKMeansModel model = new LocusKMeans().setHandleInvalid("skip").fit(rows);
        assertThat(model.numFeatures()).isEqualTo(50);
        assertThat(model.summary().numInvalid()).isEqualTo(360);
    }

    @Test
    void aValueIsNamedByItsSourceColumn() {
        Dataset<Row> rows = SPARK.range(4).selectExpr("id as age", "if(id = 2, null, id) as income");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> new LocusKMeans().setFeaturesCols("age", "income").fit(rows))
                .withMessageContaining("In row 2, counted from 0, \"income\" is null");
        Dataset<Row> assembled = new VectorAssembler()
                .setInputCols(new String[] {"age", "income"})
                .setOutputCol("features")
                .setHandleInvalid("keep")
                .transform(rows);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LocusKMeans().fit(assembled))
                .withMessageContaining("\"features[1]\", which stands for \"income\", is NaN");
    }

    @Test
    void withoutUsableRowsNothingIsFitted() {
        Dataset<Row> rows = rowsWith(0, "null", "1");
        var lenient = new LocusKMeans().setHandleInvalid("skip");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lenient.fit(rows.limit(0)))
                .withMessage("There are no rows to cluster.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lenient.fit(rows.filter("features is null")))
                .withMessageStartingWith("There are no rows to cluster. 1 of 1 row is invalid.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lenient.setWeightCol("w").fit(rows.selectExpr("features", "0 as w")))
                .withMessage("The weights in \"w\" are all 0.");
    }

    @Test
    void aFilterOnTheLabelsMayRunBeforeTheSkipping() {
        Dataset<Row> rows = rowsWith(2, "null", "1");
        LocusKMeansModel model = new LocusKMeans().setHandleInvalid("skip").fit(rows);
        SPARK.conf().set("spark.sql.codegen.wholeStage", false);
        try {
            assertThat(model.transform(rows)
                            .filter("prediction = 0 or prediction = 1")
                            .count())
                    .isEqualTo(4);
        } finally {
            SPARK.conf().unset("spark.sql.codegen.wholeStage");
        }
    }

    @Test
    void aWeightMayBeABoolean() {
        Dataset<Row> rows = rowsWith(2, "array(99, 1)", "0").selectExpr("features", "w > 0 as w");
        assertThat(new LocusKMeans().setWeightCol("w").fit(rows).summary().sse())
                .isEqualTo(1);
    }

    @Test
    void aSingleVectorIsChecked() {
        LocusKMeansModel model = new LocusKMeans().fit(Frames.of(Frames.line(0, 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.predict(Vectors.dense(1, 2)))
                .withMessageContaining("has 2 values, but the centres have 1");
    }
}
