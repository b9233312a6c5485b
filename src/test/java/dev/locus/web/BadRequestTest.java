package dev.locus.web;

import static dev.locus.web.Client.POINTS;
import static dev.locus.web.Client.TWO_MEANS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BadRequestTest {
    private final Client client = Server.shared().client();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'k': 2                                            | /algorithm    | algorithm is required
            'algorithm': 'dbscan'                             | /algorithm    | one of kmeans, bicriteria-kmeans, sos-fl, choose-k
            'algorithm': 'kmeans'                             | /k            | k is required for kmeans
            'algorithm': 'kmeans', 'k': 0                     | /k            | 1 or more, not 0
            'algorithm': 'kmeans', 'k': 2.5                   | /k            | whole number
            'algorithm': 'kmeans', 'k': 1e999999999           | /k            | whole number
            'algorithm': 'kmeans', 'k': '2'                   | /k            | whole number
            'algorithm': 'kmeans', 'k': [[[2]]]               | /k            | a single value
            'algorithm': 'kmeans', 'k': 2, 'k': 3             | /k            | more than once
            'algorithm': 'kmeans', 'k': 2, 'facilityCost': 1  | /facilityCost | not used by kmeans
            'algorithm': 'sos-fl', 'facility_cost': 1         | /facility_cost | Did you mean facilityCost?
            'algorithm': 'sos-fl', 'facilityCost': 0          | /facilityCost | above 0
            'algorithm': 'sos-fl', 'facilityCost': 1e999      | /facilityCost | finite
            'algorithm': 'choose-k', 'kMin': 21               | /kMax         | at least kMin
            'algorithm': 'choose-k', 'epsilon': 1.5           | /epsilon      | at most 1
            'algorithm': 'choose-k', 'certify': 'yes'         | /certify      | true or false
            'algorithm': 'choose-k', 'timeLimitSeconds': -1   | /timeLimitSeconds | above 0
            'algorithm': 'choose-k', 'datasetId': 'x'         | /datasetId    | not both
            'algorithm': 'choose-k', 'weights': [1, 1]        | /weights      | length 2, but points has length 4
            'algorithm': 'choose-k', 'weights': [1, -1, 1, 1] | /weights/1    | 0 or more
            'algorithm': 'choose-k', 'a/b': 1                 | /a~1b         | unknown field
            """)
    void aBadFieldIsPointedAt(String fields, String pointer, String complaint) {
        assertPointsAt(client.postJson("jobs", fields + ", " + POINTS), pointer, complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            []                    | /points     | at least one row
            [1, 2]                | /points/0   | a row of numbers
            [[1, 2], [3, null]]   | /points/1/1 | not null
            [[1, 2], ['NaN', 4]]  | /points/1/0 | not the text "NaN"
            [[1, 2], [NaN, 4]]    | /points/1/0 | not NaN
            [[1, 2], [3, 1e999]]  | /points/1/1 | finite
            [[1, 2], [3]]         | /points/1   | has length 1
            [[1, 2], []]          | /points/1   | is empty
            [[[[[[1]]]]]]         | /points/0/0 | not an array
            {'x': [1]}            | /points     | not an object
            """)
    void aBadPointIsPointedAt(String points, String pointer, String complaint) {
        assertPointsAt(
                client.postJson("jobs", "'algorithm': 'kmeans', 'k': 1, 'points': " + points), pointer, complaint);
    }

    @Test
    void allBadValuesAreReportedTogether() {
        JsonNode problem = client.postJson("jobs", "'algorithm': 'kmeans', 'k': -1, 'effort': 'all', " + POINTS)
                .expectProblem(400, "invalid-request");

        assertThat(problem.path("errors"))
                .extracting(fault -> fault.path("pointer").asString())
                .containsExactly("/k", "/effort");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "x,y\n1,2", "[[1]]", "{\"k\": 1", "{\"points\": [[1,", "{\"k\" 1}", "{} {}", "\u001fnot gzip"
            })
    void aBodyThatIsNoJsonObjectIsRefused(String body) {
        client.post("jobs", body).expectProblem(400, "invalid-request");
    }

    @Test
    void anEndlessNumberIsRefused() {
        JsonNode problem = client.postJson("jobs", "'points': [[" + "9".repeat(100_000) + "]]")
                .expectProblem(400, "invalid-request");

        assertThat(problem.path("detail").asString()).contains("more than 400 characters");
    }

    @Test
    void sizesPastALimitAre413() {
        client.postJson("jobs", "'algorithm': 'kmeans', 'k': 3000000000, " + POINTS)
                .expectProblem(413, "too-large");
        client.postJson("jobs", "'points': [[" + "1,".repeat(8192) + "1]]").expectProblem(413, "too-large");
    }

    @Test
    void whatTheSolverCannotUseIs422() {
        JsonNode problem =
                client.postJson("jobs", TWO_MEANS + ", 'weights': [0, 0, 0, 0]").expectProblem(422, "unusable-input");

        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo("/weights");
        client.postJson("jobs", "'algorithm': 'kmeans', 'k': 1, 'points': [[1e300], [-1e300], [0]]")
                .expectProblem(422, "unusable-input");
    }

    @Test
    void whatGeneratedClientsSendForUnsetFieldsIsNoFault() {
        JsonNode job = client.solve(TWO_MEANS + ", 'weights': [], 'fixedCenters': [], 'facilityCost': null");

        assertThat(job.at("/result/sse").asDouble()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | jobs?k=2                                              | k
            POST | jobs/from-file?algorithm=kmeans                       | k
            POST | jobs/from-file?algorithm=kmeans&k=1&k=2               | k
            POST | jobs/from-file?algorithm=kmeans&k=1&datasetId=x       | datasetId
            POST | jobs/from-file?algorithm=kmeans&k=1&fixedCenters=1,a  | fixedCenters
            POST | datasets?k=2                                          | k
            POST | datasets?header=maybe                                 | header
            POST | datasets?missing=zero                                 | missing
            GET  | jobs?state=DONE                                       | state
            GET  | jobs?limit=0                                          | limit
            GET  | jobs?cursor=7                                         | cursor
            GET  | jobs/any/labels?format=csv                            | format
            """)
    void aBadParameterIsNamed(String method, String path, String parameter) {
        var body = method.equals("GET") ? BodyPublishers.noBody() : BodyPublishers.ofString("1,2\n3,4\n");

        JsonNode problem = client.send(method, path, body).join().expectProblem(400, "invalid-request");

        assertThat(problem.at("/errors/0/parameter").asString()).isEqualTo(parameter);
    }

    @Test
    void theFrameworksRefusalsAreProblemsToo() {
        client.with("Accept", "text/html").get("/nothing").expectProblem(404, "not-found");
        client.with("Accept", "text/html").get("jobs").expectProblem(406, "not-acceptable");
        client.get("jobs/a;b").expectProblem(400, "invalid-request");
        client.get("jobs?state=%FF").expectProblem(400, "invalid-request");
        client.with("X-Long", "x".repeat(20_000)).get("jobs").expectProblem(400, "invalid-request");
        Client.Answer wrongMethod = client.get("datasets");
        wrongMethod.expectProblem(405, "method-not-allowed");
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
    }

    @Test
    void aTruncatedFileIsNotTakenForAShortOne() throws IOException {
        try (Socket socket = client.begin("POST /api/v1/datasets", 1000, "x,y\n1,2\n3,4\n")) {
            assertThat(Client.end(socket)).startsWith("HTTP/1.1 400").contains("urn:locus:problem:invalid-request");
        }
    }

    private static void assertPointsAt(Client.Answer answer, String pointer, String complaint) {
        JsonNode problem = answer.expectProblem(400, "invalid-request");
        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(problem.path("detail").asString()).contains(complaint);
    }
}
