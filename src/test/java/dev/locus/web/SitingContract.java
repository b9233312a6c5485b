package dev.locus.web;

import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.jobs.ScriptedSolver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Siting over HTTP, as every store must give it. The inputs are so small that their optima are plain to see. */
public abstract class SitingContract {
    /** The second row is dropped. */
    private static final String TOWNS = "name,x,demand\nA,0,1\ngap,,1\nB,1,2\nC,3,4\nD,100,8\n";

    private static final String READ_TOWNS = "columns=x&idColumn=name&loadColumn=demand";

    protected abstract Client client();

    @Test
    void kMedianMinimisesDistanceAndStillGivesTheSquares() {
        JsonNode job =
                client().solve("'algorithm': 'kmedian', 'k': 1, 'centersOnRows': true, 'points': [[0], [1], [9]]");

        assertFields(job.path("request"), "{'algorithm': 'kmedian', 'k': 1, 'centersOnRows': true}");
        assertFields(job.path("result"), """
                {'centers': [[1.0]], 'sites': [1], 'distanceCost': 9.0, 'cost': 9.0, 'clusterCosts': [9.0], 'sse': 65.0,
                 'loads': [3.0], 'meanDistances': [3.0], 'maxDistances': [8.0], 'warnings': []}""");
        assertThat(job.path("result").has("siteIds")).isFalse();
    }

    @Test
    void aJobWithoutSitingGetsLoadsAndDistancesButNoSites() {
        JsonNode result = client().solve(TWO_MEANS + ", 'loads': [1, 2, 2, 1], 'candidates': []")
                .path("result");

        assertFields(
                result, "{'cost': 4.0, 'loads': [3.0, 3.0], 'meanDistances': [1.0, 1.0], 'maxDistances': [1.0, 1.0]}");
        assertThat(result.propertyNames()).doesNotContain("distanceCost", "sites", "siteIds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sos-fl", "facility-location"})
    void candidatesBringTheirOwnCosts(String algorithm) {
        JsonNode job = client().solve("'algorithm': '" + algorithm + "', " + """
                'points': [[0], [50], [100]], 'fixedCenters': [[0]], 'candidates': [
                  {'point': [100], 'id': 'dear', 'cost': 9}, {'id': 7, 'point': [50], 'open': true, 'cost': null},
                  {'point': [101], 'id': 'Århus', 'cost': 2}]""");

        assertThat(job.path("request").has("facilityCost")).isFalse();
        assertFields(
                job.path("result"),
                "{'sites': [-1, 1, 2], 'siteIds': [null, '7', 'Århus'], 'openingCost': 2.0, 'cost': 3.0}");
    }

    @Test
    void everyRouteGivesTheJobsOwnAssignmentButPredictGivesTheNearestCentre() {
        JsonNode job = client().solve("""
                'algorithm': 'kmedian', 'k': 2, 'points': [[0], [1], [2], [10]], 'capacity': 2,
                'candidates': [{'point': [0], 'open': true}, {'point': [10], 'open': true}, {'point': [99]}]""");
        String path = pathOf(job);

        assertFields(job.path("result"), "{'sizes': [2, 2], 'cost': 9.0, 'maxDistances': [1.0, 8.0]}");
        assertFields(client().get(path + "/labels").expect(200), "{'labels': [0, 0, 1, 1]}");
        assertFields(client().get(path + "/sample").expect(200), "{'labels': [0, 0, 1, 1]}");
        assertThat(client().get(path + "/labels.csv").text().lines()).contains("3,,1,8.0");
        assertThat(client().get(path + "/centers.csv").text().lines()).containsExactly("column1", "0.0", "10.0");
        assertFields(
                client().postJson(path + "/predict", "'points': [[2]]").expect(200),
                "{'labels': [0], 'distances': [2.0]}");
    }

    @Test
    void sitesAmongTheRowsCountDroppedRowsToo() {
        JsonNode result = client().solveFile("algorithm=kmedian&k=2&centersOnRows=true&" + READ_TOWNS, TOWNS)
                .path("result");

        assertThat(result.path("sites")).extracting(JsonNode::asInt).containsExactlyInAnyOrder(2, 4);
        int first = result.at("/sites/0").asInt() == 2 ? 0 : 1;
        assertThat(result.path("siteIds").get(first).asString()).isEqualTo("B");
        assertThat(result.path("loads").get(first).asDouble()).isEqualTo(7);
    }

    @Test
    void aFileOfCandidatesIsMatchedByNameAndNotNeededAfterwards() {
        String sites = client().upload("idColumn=site&costColumn=rent&capacityColumn=room&openColumn=built", """
                site,y,floors,x,rent,room,built
                lost,,1,5,1,9,no
                small,1,2,0,1,1,no
                west,1,3,0,5,,no
                east,1,4,10,70,2,yes
                """);
        String rows = client().upload("", "x,y\n0,0\n0,2\n10,0\n10,2\n");
        String request = "'algorithm': 'facility-location', 'datasetId': '%s', 'candidatesDatasetId': '%s'"
                .formatted(rows, sites);
        Client once = client().with("Idempotency-Key", sites);

        // The job is held back until its candidates' dataset has gone.
        List<String> blockers =
                Stream.generate(() -> client().submit(Client.ENDLESS)).limit(4).toList();
        request += ", 'effort': 'thorough'";
        String path = once.submit(request);
        client().delete("datasets/" + sites).expect(204);
        assertThat(client().state(path)).isEqualTo("PENDING");
        blockers.forEach(client()::delete);
        JsonNode job = once.solve(request);

        assertThat(pathOf(job)).isEqualTo(path);
        assertThat(job.at("/request/candidatesDatasetId").asString()).isEqualTo(sites);
        assertFields(
                job.path("result"),
                "{'centers': [[10.0, 1.0], [0.0, 1.0]], 'sites': [3, 2], 'siteIds': ['east', 'west'], 'cost': 9.0}");
        assertThat(job.at("/result/warnings").toString()).contains("In the file of candidates: Dropped 1 row");
        once.postJson("jobs", request + ", 'capacity': 3").expectProblem(422, "idempotency-key-reused");
        client().postJson("jobs", request).expectProblem(404, "not-found");
    }

    @Test
    void onTheGlobeDistancesAreGreatCircles() {
        String sites = client().upload("", "lon,lat\n90,0\n");
        JsonNode job = client().solveFile(
                        "algorithm=kmedian&k=1&geometry=geographic&candidatesDatasetId=" + sites,
                        "latitude,longitude\n0,0\n");
        JsonNode pole = client().postJson(pathOf(job) + "/predict", "'points': [[90, 0]]")
                .expect(200);

        double quarterOfTheEquator = 10_007.5;
        assertFields(job.path("result"), "{'centers': [[0.0, 90.0]]}");
        assertThat(job.at("/result/distanceCost").asDouble()).isCloseTo(quarterOfTheEquator, within(0.1));
        assertThat(pole.at("/distances/0").asDouble()).isCloseTo(quarterOfTheEquator, within(0.1));
    }

    @Test
    void datasetsThatDifferOnlyInTheirLoadsKeepEachItsOwn() {
        for (int load : new int[] {3, 5}) {
            String rows =
                    client().upload("loadColumn=load&columns=x", "x,load\n" + "1,1\n".repeat(9) + "1," + load + "\n");

            JsonNode job = client().solve("'algorithm': 'kmeans', 'k': 1, 'datasetId': '" + rows + "'");

            assertThat(job.at("/result/loads/0").asDouble()).isEqualTo(9 + load);
        }
    }

    @Test
    void aJobThatIsProvenImpossibleNamesItsRow() {
        String query = "jobs/from-file?algorithm=kmedian&k=2&maxDistance=5&seed=" + ScriptedSolver.IMPOSSIBLE + "&"
                + READ_TOWNS;

        JsonNode job = client().waiting().post(query, TOWNS).expect(202);

        assertThat(job.path("state").asString()).isEqualTo("FAILED");
        assertFields(job.path("error"), "{'type': 'urn:locus:problem:infeasible', 'status': 422}");
        assertThat(job.at("/error/detail").asString()).startsWith("In row 3 (line 4, id \"B\"): ");
        assertFields(job.at("/error/errors/0"), "{'parameter': 'maxDistance', 'row': 3, 'line': 4, 'id': 'B'}");
    }

    @Test
    void loadsThatNoPackingHoldsGiveNoResult() {
        Client.Answer answer = client().waiting()
                .postJson(
                        "jobs",
                        "'algorithm': 'kmedian', 'k': 2, 'capacity': 10, 'points': [[0], [1], [2], [3], [4]], 'loads': [4, 4, 4, 4, 4]");

        JsonNode problem = answer.status() == 202 ? answer.expect(202).path("error") : answer.expect(422);
        assertThat(problem.path("type").asString()).isEqualTo("urn:locus:problem:infeasible");
    }

    @Test
    void aJobThatRunsOutOfTimeWithoutASolutionSaysThatItFoundNone() {
        JsonNode job = client().waiting()
                .postJson("jobs", Client.ENDLESS + ", 'minLoad': 1, 'timeLimitSeconds': 0.01")
                .expect(202);

        assertThat(job.at("/error/type").asString()).isEqualTo("urn:locus:problem:no-solution-found");
        assertThat(job.at("/error/errors/0").propertyNames()).containsExactlyInAnyOrder("parameter", "detail");
    }

    @Test
    void aJobThatIsCancelledWithoutASolutionHasNoResultAndNoError() {
        String path = client().submit(Client.ENDLESS + ", 'minLoad': 1");
        eventually(() -> client().state(path).equals("RUNNING"));

        JsonNode job = client().post(path + "/cancel", "").expect(200);

        assertThat(job.path("state").asString()).isEqualTo("CANCELLED");
        assertThat(job.propertyNames()).doesNotContain("result", "error");
        client().get(path + "/labels").expectProblem(409, "no-result");
    }

    static void assertFields(JsonNode actual, String expected) {
        json(expected)
                .forEachEntry((name, value) -> assertThat(actual.path(name))
                        .as("%s of %s", name, actual)
                        .isEqualTo(value));
    }
}
