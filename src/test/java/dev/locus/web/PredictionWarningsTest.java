package dev.locus.web;

import static dev.locus.web.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a prediction says of rows that do not quite fit its model. */
class PredictionWarningsTest {
    private static final String MODEL = """
            'model': {'format': 1, 'columns': ['x', 'p=+', 'p=1'], 'geometry': 'euclidean', 'distance': 'straight-line',
            'scaling': {'offsets': [0, 0, 0], 'divisors': [1, 1, 1]}, 'categories': [{'name': 'p', 'values': ['+', '1']}],
            'centers': [[1, 0, 1], [1, 1, 0]]},\s""";

    private final Client client = Server.shared().client();

    @ParameterizedTest
    @ValueSource(strings = {"categoricalColumns=p", "columns=x&keepColumns=*"})
    void unknownValuesOfAFileAreNamed(String options) {
        String rows = file(options, "x,p\n1,F\n1,+\n1,é%\n1,F\n");

        assertThat(warning(predict(rows))).contains("3 rows", "column \"p\"", "\"F\", \"é%\".");
        assertThat(client.postJson("predictions/rows.csv", MODEL + rows).header("Locus-Warnings"))
                .contains("3 rows", "\"%C3%A9%25\"");
    }

    @Test
    void unknownValuesOfPointsAreNamed() {
        assertThat(warning(predict("'points': [[1, 'F'], [1, '+'], [1, '']]"))).contains("1 row,", "\"F\".");
        assertThat(predict("'points': [[1, '+']]").has("warnings")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"categoricalColumns=p", "columns=x&keepColumns=*"})
    void aDownloadsApostropheChangesNoLabel(String options) {
        assertThat(predict(file(options, "x,p\n1,'+\n1,1\n1,+\n")))
                .isEqualTo(json("{'labels': [1, 0, 1], 'distances': [0.0, 0.0, 0.0]}"));
    }

    @Test
    void theMeanOfTheNewFileIsWarnedOfWhereTheModelUsesIt() {
        String options = "categoricalColumns=p&missing=mean";

        assertThat(warning(predict(file(options, "x,p\n1,+\n,+\n7,+\n")))).contains("\"x\"", "mean of this file");
        assertThat(predict(file(options, "x,p,z\n1,+,4\n2,+,\n7,+,5\n")).has("warnings"))
                .isFalse();
    }

    @Test
    void rowsThatTheModelCouldLabelComeWithTheOptionThatKeepsThem() {
        String spare = "x,p,spend\n5,+,\n2,+,4\n,+,\n7,+,9\n";
        String tiers = "x,p\n5,\n2,1\n7,1\n";
        String mended = "columns=x&keepColumns=*";

        assertThat(warning(predict(file("categoricalColumns=p&keepColumns=*", spare))))
                .contains("1 row ", "\"spend\"", "columns=");
        assertThat(warning(predict(file("keepColumns=*", tiers)))).contains("1 row ", "\"p\"", "columns=");
        assertThat(predict(file(mended, spare)).path("labels")).isEqualTo(json("[1, 1, -1, 1]"));
        assertThat(predict(file(mended, tiers)).at("/labels/0").asInt()).isNotNegative();
    }

    @Test
    void refusalsNameTheRightCauseAndNoJob() {
        assertThat(refusal(MODEL + file("", "z,p\n1,+\n"), 422))
                .contains("\"x\"")
                .doesNotContain("job");
        assertThat(refusal(MODEL + file("", "x,p\n1,a\n"), 422))
                .contains("as a category")
                .doesNotContain("job");
        assertThat(refusal(MODEL + "'points': [[1, null]]", 400)).contains("points[0][1]", "a text in quotes");
        assertThat(refusal(MODEL.replace("[[1, 0, 1]", "[[1, 0]") + "'points': [[1, '+']]", 400))
                .contains("model.centers[0] has length 2");
        assertThat(refusal("'model': {'centers': [[1], [1, 2], [3, 4]]}", 400))
                .contains("model.centers[0] has length 1");
    }

    private String file(String options, String text) {
        return "'datasetId': '" + client.upload(options, text) + "'";
    }

    private JsonNode predict(String rows) {
        return client.postJson("predictions", MODEL + rows).expect(200);
    }

    private String refusal(String fields, int status) {
        return client.postJson("predictions", fields)
                .expect(status)
                .path("detail")
                .asString();
    }

    private static String warning(JsonNode prediction) {
        assertThat(prediction.path("warnings")).hasSize(1);
        return prediction.at("/warnings/0").asString();
    }
}
