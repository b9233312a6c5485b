package dev.locus.web;

import static dev.locus.web.Client.POINTS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.pathOf;
import static dev.locus.web.SitingContract.assertFields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.MemoryBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What is refused at once, and so never reaches a store. */
class SitingRefusalsTest {
    private static final String MEDIAN = "'algorithm': 'kmedian', 'k': 1, " + POINTS;

    private final Client client = Server.shared().client();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'capacity': 0                                        | /capacity              | above 0
            'minLoad': -1                                        | /minLoad               | 0 or more
            'maxDistance': '5'                                   | /maxDistance           | finite number
            'centersOnRows': 1                                   | /centersOnRows         | true or false
            'loads': [1, 1]                                      | /loads                 | length 2, but points has length 4
            'loads': [1, -1, 1, 1]                               | /loads/1               | 0 or more
            'candidates': 3                                      | /candidates            | must be an array
            'candidates': [[1, 2]]                               | /candidates/0          | must be an object
            'candidates': [{'id': 'a'}]                          | /candidates/0/point    | needs a point
            'candidates': [{'point': 1}]                         | /candidates/0/point    | a row of numbers
            'candidates': [{'point': [1, NaN]}]                  | /candidates/0/point/1  | finite
            'candidates': [{'point': [1, 2]}, {'point': [1]}]    | /candidates/1/point    | has length 1
            'candidates': [{'point': [1], 'point': [2]}]         | /candidates/0/point    | more than once
            'candidates': [{'point': [1, 2], 'a/b': 1}]          | /candidates/0/a~1b     | unknown field
            'candidates': [{'point': [1, 2], 'cost': -1}]        | /candidates/0/cost     | 0 or more
            'candidates': [{'point': [1, 2], 'capacity': '3'}]   | /candidates/0/capacity | not the text
            'candidates': [{'point': [1, 2], 'open': 'yes'}]     | /candidates/0/open     | true or false
            'candidates': [{'point': [1, 2], 'id': {}}]          | /candidates/0/id       | not an object
            'candidates': [{'point': [1, 2]}], 'candidatesDatasetId': 'x' | /candidatesDatasetId | not both
            """)
    void aBadFieldIsPointedAt(String fields, String pointer, String complaint) {
        JsonNode problem = client.postJson("jobs", MEDIAN + ", " + fields).expectProblem(400, "invalid-request");

        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(problem.path("detail").asString()).contains(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'algorithm': 'bicriteria-kmeans', 'k': 2", "'algorithm': 'choose-k'"})
    void theOtherAlgorithmsRefuseEachFieldByName(String algorithm) {
        JsonNode problem =
                client.postJson("jobs", algorithm + ", " + POINTS + """
                , 'centersOnRows': true, 'capacity': 2, 'minLoad': 1, 'maxDistance': 1, 'candidatesDatasetId': 'x',
                'candidates': [{'point': [1, 2]}], 'loads': [1, 1, 1, 1]""").expectProblem(400, "invalid-request");

        assertThat(problem.path("errors"))
                .allMatch(fault -> fault.path("detail").asString().contains("is not used by"))
                .extracting(fault -> fault.path("pointer").asString())
                .containsExactlyInAnyOrder(
                        "/centersOnRows",
                        "/capacity",
                        "/minLoad",
                        "/maxDistance",
                        "/candidatesDatasetId",
                        "/candidates",
                        "/loads");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algorithm=choose-k&loadColumn=y                     | loadColumn
            algorithm=facility-location                         | facilityCost
            algorithm=sos-fl&candidates=[]                      | candidates
            algorithm=sos-fl&candidates=                        | candidates
            algorithm=kmedian&k=1&candidates=[%7B               | candidates
            algorithm=kmedian&k=1&candidates=[%7B%22id%22:1%7D] | candidates
            """)
    void aBadParameterIsNamed(String query, String parameter) {
        JsonNode problem = client.post("jobs/from-file?" + query, "x,y\n1,2\n").expectProblem(400, "invalid-request");

        assertThat(problem.at("/errors/0/parameter").asString()).isEqualTo(parameter);
    }

    @Test
    void loadsGoWithPoints() {
        String request =
                "'algorithm': 'kmedian', 'k': 1, 'loads': [1], 'datasetId': '" + client.upload("", "x\n1\n") + "'";

        assertThat(client.postJson("jobs", request)
                        .expectProblem(400, "invalid-request")
                        .path("detail")
                        .asString())
                .contains("loadColumn");
    }

    @Test
    void tooLittleCapacityIsInfeasible() {
        JsonNode problem = client.postJson("jobs", MEDIAN + ", 'capacity': 3").expectProblem(422, "infeasible");

        assertThat(problem.path("detail").asString()).contains("4", "3");
        assertFields(problem.at("/errors/0"), "{'pointer': '/capacity'}");
        client.postJson("jobs", MEDIAN + ", 'capacity': 4, 'minLoad': 5").expectProblem(422, "infeasible");
    }

    @Test
    void aRowThatNoCandidateReachesIsNamed() {
        String query =
                "algorithm=kmeans&k=1&maxDistance=5&idColumn=name&candidatesDatasetId=" + client.upload("", "x\n0\n");

        JsonNode problem = client.post("jobs/from-file?" + query, "name,x\nA,1\ngap,\nOslo,50\n")
                .expectProblem(422, "infeasible");

        assertThat(problem.path("detail").asString()).startsWith("In row 3 (line 4, id \"Oslo\"): ");
        assertFields(problem.at("/errors/0"), "{'parameter': 'maxDistance', 'row': 3, 'line': 4, 'id': 'Oslo'}");
    }

    @Test
    void aCandidateThatCannotBeUsedIsFoundInItsArrayOrItsFile() {
        String sites = client.upload("costColumn=rent&idColumn=site", "site,x,y,rent\na,,0,1\nb,0,0,1\nc,1,1,\n");
        String request = "'algorithm': 'facility-location', " + POINTS;

        JsonNode noCost = client.postJson("jobs", request + ", 'candidatesDatasetId': '" + sites + "'")
                .expectProblem(422, "unusable-input");
        JsonNode offEarth = client.postJson(
                        "jobs",
                        MEDIAN + ", 'geometry': 'geographic', 'candidates': [{'point': [0, 0]}, {'point': [91, 0]}]")
                .expectProblem(422, "unusable-input");

        assertFields(noCost.at("/errors/0"), "{'pointer': '/candidatesDatasetId', 'row': 3, 'line': 4, 'id': 'c'}");
        assertFields(offEarth.at("/errors/0"), "{'pointer': '/candidates/1/point/0'}");
    }

    @Test
    void candidatesWithOtherColumnsAreRefused() {
        String query = "algorithm=kmedian&k=1&candidatesDatasetId=" + client.upload("", "a,b\n1,2\n");

        JsonNode problem = client.post("jobs/from-file?" + query, "x,y\n1,2\n").expectProblem(422, "unusable-input");

        assertFields(problem.at("/errors/0"), "{'parameter': 'candidatesDatasetId'}");
    }

    @Test
    void costsOfRowsThatAreNoCandidatesAreNotIgnoredInSilence() {
        JsonNode job = client.solveFile("algorithm=kmedian&k=1&centersOnRows=true&costColumn=rent", "x,rent\n1,2\n");

        assertThat(job.at("/result/warnings").toString()).contains("had no effect");
    }

    @Test
    void candidatesCountAgainstTheMemoryUntilTheirJobIsDeleted() {
        try (var small = new Server("locus.limits.memory=12MB")) {
            MemoryBudget memory = small.bean(MemoryBudget.class);
            String site = "{'point': [1, 2]}";

            small.client()
                    .postJson("jobs", MEDIAN + ", 'candidates': [" + (site + ",").repeat(400_000) + site + "]")
                    .expectProblem(413, "too-large");
            JsonNode job = small.client()
                    .solve(MEDIAN + ", 'effort': 'fast', 'candidates': [" + (site + ",").repeat(2000) + site + "]");

            assertThat(memory.held()).isGreaterThan(2000L * 4 * Double.BYTES);
            small.client().delete(pathOf(job)).expect(204);
            eventually(() -> memory.held() == 0);
        }
    }
}
