package dev.locus.web;

import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A downloaded model against the job that it came from. */
class ModelTest {
    private static final String PLANS = "plan,age,paid\nannual,9,true\nannual,11,true\n3,49,false\n3,51,false\n";
    private static final String PLANS_JOB = "algorithm=kmeans&k=2&categoricalColumns=paid,plan";

    private final Client client = Server.shared().client();

    @Test
    void theDocumentHasAllThatLabellingNeeds() {
        String job = pathOf(client.solveFile("algorithm=kmeans&k=1&scaling=standardize", "x,größe\n1,10\n5,30\n"));

        Client.Answer model = client.get(job + "/model");

        assertThat(model.expect(200)).isEqualTo(json("""
                {'format': 1, 'columns': ['x', 'größe'], 'geometry': 'euclidean', 'distance': 'straight-line',
                 'scaling': {'offsets': [3.0, 20.0], 'divisors': [2.0, 10.0]}, 'categories': [], 'centers': [[3.0, 20.0]]}"""));
        assertThat(model.header("Content-Type")).startsWith("application/json");
        assertThat(model.header("Content-Disposition")).contains("model.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3  | 1     | 'algorithm': 'kmeans', 'k': 4
            3  | 1e20  | 'algorithm': 'kmeans', 'k': 4
            3  | 1e141 | 'algorithm': 'kmeans', 'k': 4
            3  | 1e-90 | 'algorithm': 'bicriteria-kmeans', 'k': 4
            1  | 1     | 'algorithm': 'sos-fl', 'facilityCost': 900
            27 | 1e300 | 'algorithm': 'choose-k', 'kMax': 3, 'geometry': 'cosine'
            27 | 1e9   | 'algorithm': 'kmeans', 'k': 4, 'scaling': 'standardize'
            9  | 1     | 'algorithm': 'kmeans', 'k': 4, 'scaling': 'standardize', 'geometry': 'cosine'
            2  | 1     | 'algorithm': 'kmeans', 'k': 4, 'geometry': 'geographic', 'fixedCenters': [[90, 0], [-0.0, -180]]
            2  | 1     | 'algorithm': 'kmedian', 'k': 4, 'geometry': 'geographic'
            2  | 1     | 'algorithm': 'kmedian', 'k': 4, 'capacity': 11, 'scaling': 'standardize'
            2  | 1     | 'algorithm': 'facility-location', 'facilityCost': 90, 'centersOnRows': true
            """)
    void itGivesTheJobsOwnBitsAfterTheJobIsGone(int columns, double scale, String options) {
        String job = pathOf(client.solve(options + ", 'effort': 'draft', " + points(columns, scale, 1)));
        String rows = points(columns, scale, 2);
        Client.Answer own = client.postJson(job + "/predict", rows);
        assertThat(own.expect(200).path("labels")).hasSize(40);
        Client.Answer model = client.get(job + "/model");
        client.delete(job).expect(204);

        assertThat(predict("'model': " + model.text() + ", " + rows)).isEqualTo(own.text());
        assertThat(predict(rows + ", 'model': " + rewritten(model.expect(200)))).isEqualTo(own.text());
    }

    @Test
    void directionsThatCancelStillGiveAModel() {
        String job = pathOf(
                client.solve("'algorithm': 'kmeans', 'k': 1, 'geometry': 'cosine', 'points': [[1, 0], [-1, 0]]"));

        assertThat(predictBothWays(job, "'points': [[0, 3]]").path("labels")).isEqualTo(json("[0]"));
    }

    @Test
    void aDatasetIsMatchedByNamesOfAnyLengthAndLetters() {
        String name = "\"a \"\"b\"\" \\ é😀" + "n".repeat(600) + "\"";
        String job = pathOf(client.solveFile("algorithm=kmeans&k=1", name + ",y\n0,0\n2,20\n"));
        String dataset = client.upload("", "y,other," + name + "\n14,7,4\n,7,1\n10,8,1\n");

        assertThat(predictBothWays(job, "'datasetId': '" + dataset + "'"))
                .isEqualTo(json("{'labels': [0, -1, 0], 'distances': [5.0, null, 0.0]}"));
    }

    @Test
    void rowsThatDoNotFitAreRefusedAsTheJobRefusesThem() {
        String job = pathOf(client.solveFile("algorithm=kmeans&k=1", "x,y\n0,0\n2,20\n"));
        String model = ", 'model': " + client.get(job + "/model").text();
        String other = "'datasetId': '" + client.upload("", "x,z\n1,2\n") + "'";

        Map.of(
                        "'points': [[1]]",
                        422,
                        "'points': [[1, 1e300]]",
                        422,
                        "'points': [[1, 'a'], [1, 2]]",
                        400,
                        "'points': [[1, null]]",
                        400,
                        "'points': []",
                        400,
                        other,
                        422,
                        other + ", 'points': [[1, 2]]",
                        400)
                .forEach((rows, status) -> assertThat(
                                client.postJson("predictions", rows + model).expect(status))
                        .isEqualTo(client.postJson(job + "/predict", rows).expect(status)));
    }

    @Test
    void categoriesComeAsTextOrAsZerosAndOnesOrFromAFile() {
        String job = pathOf(client.solveFile(PLANS_JOB, PLANS));
        String file = "paid,age,plan\ntrue,10,annual\nfalse,50,weekly\nTRUE,10, 3.0\n";
        // The centres are (10, annual, true) and (50, 3, false). Another value is 2 away in the square, and a new one
        // 1.
        JsonNode distances = json("[0.0, 1.0, " + Math.sqrt(2) + "]");

        for (String rows : List.of(
                "'points': [['annual', 10, true], ['weekly', 50, false], [' 3.0', 10, 'TRUE']]",
                "'points': [[10, 'annual', 'true'], [50, 'weekly', 'false'], [10, '3', 'true']]",
                "'points': [[10, 0, 1, 0, 1], [50, 0, 0, 1, 0], [10, 1, 0, 0, 1]]",
                "'datasetId': '" + client.upload("categoricalColumns=paid,plan", file) + "'",
                "'datasetId': '" + client.upload("keepColumns=*", file) + "'")) {
            assertThat(predictBothWays(job, rows).path("distances")).as(rows).isEqualTo(distances);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [[10, 'annual', true], [10, 3, true]] | /points/1 | has 2 numbers and 1 text
            [['10', 'annual', true]]              | /points/0 | has 0 numbers and 3 texts
            [[10, 1, 0, 1]]                       | /points/0 | as 5 numbers
            [['annual', 1e300, true]]             | /points/0 | overflow
            """)
    void rowsThatDoNotFitTheCategoriesAreRefused(String points, String pointer, String complaint) {
        String job = pathOf(client.solveFile(PLANS_JOB, PLANS));

        JsonNode problem =
                client.postJson(job + "/predict", "'points': " + points).expectProblem(422, "unusable-input");

        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(problem.path("detail").asString()).contains(complaint);
    }

    @Test
    void newRowsComeBackWithTheirClusters() {
        String job = pathOf(client.solveFile("algorithm=kmeans&k=1&categoricalColumns=plan", "plan,age\na,1\na,3\n"));
        String model = "'model': " + client.get(job + "/model").text();
        String dataset = client.upload("columns=age&keepColumns=*", "code,age,plan\n007,5,a\n=1+1,2,new\n009,,a\n");

        assertThat(client.postJson("predictions/rows.csv", model + ", 'datasetId': '" + dataset + "'")
                        .text()
                        .lines())
                .containsExactly("code,age,plan,cluster,distance", "007,5,a,0,3.0", "'=1+1,2,new,0,1.0", "009,,a,-1,");
        assertThat(client.postJson("predictions/rows.csv", model + ", 'points': [['a', 6.5]]")
                        .text()
                        .lines())
                .containsExactly("age,plan,cluster,distance", "6.5,a,0,4.5");
        client.postJson("predictions/rows.csv", model).expectProblem(400, "invalid-request");
    }

    @Test
    void aJobWithoutAResultHasNoModel() {
        String job = client.submit(Client.ENDLESS);

        client.get(job + "/model").expectProblem(409, "no-result");
        client.delete(job).expect(204);
    }

    private JsonNode predictBothWays(String job, String rows) {
        Client.Answer own = client.postJson(job + "/predict", rows);
        assertThat(predict(rows + ", 'model': " + client.get(job + "/model").text()))
                .isEqualTo(own.text());
        return own.expect(200);
    }

    private String predict(String fields) {
        return client.postJson("predictions", fields).text();
    }

    private static String points(int columns, double scale, int seed) {
        var random = new SplittableRandom(seed);
        return IntStream.range(0, 40)
                .mapToObj(row -> random.doubles(columns, -80 * scale, 80 * scale)
                        .boxed()
                        .toList()
                        .toString())
                .collect(Collectors.joining(", ", "'points': [", "]"));
    }

    /** As other programs pass it on: with sorted and further fields, and numbers without an exponent or a sign of zero. */
    private static String rewritten(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .sorted(Map.Entry.comparingByKey(Comparator.naturalOrder()))
                    .map(field -> "'" + field.getKey() + "': " + rewritten(field.getValue()))
                    .collect(Collectors.joining(", ", "{'note': {'format': [7, {}]}, ", ", 'later': null}"));
        }
        if (node.isArray()) {
            return node.valueStream().map(ModelTest::rewritten).collect(Collectors.joining(",", "[", "]"));
        }
        return node.isNumber()
                ? BigDecimal.valueOf(node.asDouble()).stripTrailingZeros().toPlainString()
                : node.toString();
    }
}
