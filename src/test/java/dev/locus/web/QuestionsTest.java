package dev.locus.web;

import static dev.locus.web.Client.POINTS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** That each option reaches the engine, and each part of its answer the client. */
class QuestionsTest {
    private final Client client = Server.shared().client();

    @Test
    void theDualsLineUpWithTheFileAndGiveTheBound() {
        JsonNode job = client.solveFile("algorithm=kmeans&k=2&certify=true", "x,y\n0,0\n0,2\n5,\n10,0\n10,2\n");

        JsonNode certificate = client.get(pathOf(job) + "/certificate").expect(200);

        assertThat(job.at("/result/bound/proven").asBoolean()).isTrue();
        assertThat(certificate.path("lowerBound")).isEqualTo(job.at("/result/bound/lowerBound"));
        assertThat(certificate.path("duals")).hasSize(5);
        assertThat(certificate.at("/duals/2").asDouble()).isZero();
        double duals = certificate
                .path("duals")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        assertThat(duals - 2 * certificate.path("price").asDouble()).isBetween(4 / 1.05, 4 + 1e-9);
    }

    @Test
    void withoutCertifyThereIsNoCertificateAndEpsilonIsSaidToBeIdle() {
        JsonNode job = client.solve(TWO_MEANS + ", 'epsilon': 0.01");

        client.get(pathOf(job) + "/certificate").expectProblem(409, "no-certificate");
        assertThat(job.at("/result/warnings").toString()).contains("epsilon had no effect");
    }

    @Test
    void bicriteriaAddsCentresAndItsBaseline() {
        JsonNode result = client.solve("'algorithm': 'bicriteria-kmeans', 'k': 2, 'epsilon': 0.5, " + POINTS)
                .path("result");

        assertThat(result.path("centers")).hasSize(3);
        assertThat(result.path("baselineCost").asDouble()).isEqualTo(4);
        assertThat(result.path("cost").asDouble()).isEqualTo(2);
    }

    @Test
    void chooseKGivesItsCurve() {
        JsonNode job = client.solve("'algorithm': 'choose-k', 'kMin': 1, 'kMax': 3, " + POINTS);

        assertThat(job.at("/request/kMin").asInt()).isEqualTo(1);
        assertThat(job.at("/result/curve"))
                .extracting(point -> point.path("sse").asDouble())
                .containsExactly(104.0, 4.0, 2.0);
        assertThat(job.at("/result/curve/1/minFacilityCost").asDouble()).isEqualTo(2);
        assertThat(job.at("/result/curve/1/maxFacilityCost").asDouble()).isEqualTo(100);
        assertThat(job.at("/result/centers")).hasSize(2);
    }

    @Test
    void centresCanBeGivenInTheBodyOrTheQuery() {
        JsonNode expected = json("[[0.0, 0.0], [10.0, 1.0]]");

        assertThat(client.solve(TWO_MEANS + ", 'fixedCenters': [[0, 0]], 'initialCenters': [[9, 9]]")
                        .at("/result/centers"))
                .isEqualTo(expected);
        for (String centres : new String[] {"fixedCenters=0,0", "fixedCenters=[[0,0]]&initialCenters=9,9"}) {
            assertThat(client.solveFile("algorithm=kmeans&k=2&" + centres, "0,0\n0,2\n10,0\n10,2\n")
                            .at("/result/centers"))
                    .isEqualTo(expected);
        }
        JsonNode problem =
                client.postJson("jobs", TWO_MEANS + ", 'fixedCenters': [[0]]").expectProblem(422, "unusable-input");
        assertThat(problem.at("/errors/0/pointer").asString()).startsWith("/fixedCenters");
    }

    @Test
    void predictionsGoThroughTheJobsScalingAndMatchColumnsByName() {
        String path = pathOf(client.solveFile("algorithm=kmeans&k=1&scaling=standardize", "x,y\n-1,-100\n1,100\n"));
        String dataset = client.upload("", "Y,other,X\n400,7,3\n,7,1\n0,7,0\n");

        assertThat(client.postJson(path + "/predict", "'points': [[3, 400]]").expect(200))
                .isEqualTo(json("{'labels': [0], 'distances': [5.0]}"));
        assertThat(client.postJson(path + "/predict", "'datasetId': '" + dataset + "'")
                        .expect(200))
                .isEqualTo(json("{'labels': [0, -1, 0], 'distances': [5.0, null, 0.0]}"));
        client.postJson(path + "/predict", "'points': [[1]]").expectProblem(422, "unusable-input");
        client.postJson(path + "/predict", "'weights': [1]").expectProblem(400, "invalid-request");
    }

    @Test
    void latitudeAndLongitudeAreFoundInAFileAndInADataset() {
        String file = "lon,height,lat\n179,5,0\n-179,9,0\n";
        String dataset = client.upload("", file);
        JsonNode fromFile = client.solveFile("algorithm=kmeans&k=1&geometry=geographic", file);
        JsonNode stored =
                client.solve("'algorithm': 'kmeans', 'k': 1, 'geometry': 'geographic', 'datasetId': '" + dataset + "'");

        assertThat(stored.at("/result/centers")).isEqualTo(fromFile.at("/result/centers"));
        assertThat(stored.at("/result/columns")).isEqualTo(json("['lat', 'lon']"));
        assertThat(Math.abs(stored.at("/result/centers/0/1").asDouble())).isCloseTo(180, within(1e-6));
        JsonNode predicted = client.postJson(pathOf(stored) + "/predict", "'datasetId': '" + dataset + "'")
                .expect(200);
        assertThat(predicted.at("/distances/0").asDouble()).isCloseTo(111.2, within(0.1));
    }

    @Test
    void aRowThatTheSolverRefusesIsPlacedAsTheUserKnowsIt() {
        JsonNode inFile = client.post("jobs/from-file?algorithm=kmeans&k=1&geometry=cosine", "x,y\n1,2\n3,\n\n0,0\n")
                .expectProblem(422, "unusable-input");
        JsonNode inJson =
                client.postJson("jobs", TWO_MEANS + ", 'geometry': 'cosine'").expectProblem(422, "unusable-input");

        assertThat(inFile.at("/errors/0/line").asInt()).isEqualTo(5);
        assertThat(inJson.at("/errors/0/pointer").asString()).isEqualTo("/points/0");
    }
}
