package dev.locus.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A release saved the folders in {@code saved-1}. They never change, and every later release must open them. */
class StoredModelTest {
    private static final Path SAVED = Path.of("src/test/resources/saved-1");
    private static final Dataset<Row> ROWS = Frames.SPARK.sql(
            "select * from values (20, 1000), (22, 3000), (60, 1000), (62, 3000), (null, 1) as people(age, income)");

    @Test
    void aSavedModelLabelsAsItDid() {
        LocusKMeansModel model = LocusKMeansModel.load(SAVED.resolve("model").toString());
        assertThat(model.clusterCenters()).containsExactlyInAnyOrder(Vectors.dense(40, 1000), Vectors.dense(42, 3000));
        int poorer = model.predict(Vectors.dense(40, 1000));
        assertThat(Frames.labels(model.transform(ROWS))).containsExactly(poorer, 1 - poorer, poorer, 1 - poorer, null);
        assertThat(model.transform(ROWS).head().<Double>getAs("distance"))
                .isCloseTo(20 / Math.sqrt(401), within(1e-14));
    }

    @Test
    void aSavedEstimatorKeepsItsParameters() {
        LocusKMeans estimator = LocusKMeans.load(SAVED.resolve("estimator").toString());
        assertThat(estimator.getFacilityCost()).isEqualTo(3);
        assertThat(estimator.fit(ROWS).summary().k()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    "format": 1 | "format": 2  | /format is 2, which takes a later Locus
                    [40.0,      | [            | /centers must have one number for each
                    euclidean   | manhattan    | /geometry must be euclidean or cosine
                    "centers"   | "middles"    | is no model document
                    """)
    void aDamagedModelIsRefused(String right, String wrong, String message, @TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("metadata"));
        Files.copy(SAVED.resolve("model/metadata/part-00000"), folder.resolve("metadata/part-00000"));
        String document = Files.readString(SAVED.resolve("model/model.json"));
        Files.writeString(folder.resolve("model.json"), document.replace(right, wrong));
        assertThatThrownBy(() -> LocusKMeansModel.load(folder.toString()))
                .hasMessageContaining("model.json")
                .hasMessageContaining(message);
    }
}
