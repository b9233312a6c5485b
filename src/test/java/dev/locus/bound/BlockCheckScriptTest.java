package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.harness.Command;
import dev.locus.postgres.TestPostgres;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The example script on semidefinite certificates: true ones from a real server, and each way of forging one. */
@ExtendWith(TestPostgres.Shared.class)
class BlockCheckScriptTest {
    private static final String PLAIN = "algorithm=kmeans&k=4&epsilon=0.03&weightColumn=w";

    @TempDir
    Path folder;

    private String data;
    private JsonNode job;
    private JsonNode certificate;

    /** Six columns and a weight, with a row that is dropped and one that weighs nothing. */
    private static String table(int rows) {
        Points points = Samples.blobs(rows, 6, 4, 0.25, 1);
        var text = new StringBuilder("a,b,c,d,e,f,w\n1,2,,4,5,6,1\n1,2,3,4,5,6,0\n");
        for (int row = 0; row < rows; row++) {
            Arrays.stream(points.row(row)).forEach(value -> text.append(value).append(','));
            text.append(1 + row % 3).append('\n');
        }
        return text.toString();
    }

    private void solve(Client client, String query, int rows) {
        data = table(rows);
        job = client.solveFile(query + "&certify=true&effort=fast", data);
        assertThat(job.at("/result/bound/method").asString()).isEqualTo("semidefinite");
        certificate = client.get(Client.pathOf(job) + "/certificate").expect(200);
    }

    private Command.Outcome check(String options) throws IOException {
        return new CheckScript(folder).run(data, job.toString(), certificate.toString(), "--weight-column=w" + options);
    }

    private void assertAccepted(String options) throws IOException {
        double claimed = job.requiredAt("/result/bound/lowerBound").asDouble();
        assertThat(CheckScript.boundOf(check(options))).isPositive().isBetween(claimed * (1 - 2e-7), claimed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algorithm=kmeans&k=4&epsilon=0.02&scaling=standardize     | 600 |
            algorithm=sos-fl&facilityCost=12&fixedCenters=1,1,1,0,0,0 | 200 | --fixed-centers=1,1,1,0,0,0
            algorithm=sos-fl&facilityCost=5&geometry=cosine           | 200 |
            algorithm=bicriteria-kmeans&k=4&geometry=cosine           | 300 |
            algorithm=choose-k&kMax=5                                 | 200 |
            """)
    void acceptsTrueCertificates(String query, int rows, String options) throws IOException {
        solve(Server.shared().client(), query + "&weightColumn=w", rows);
        assertAccepted(options == null ? "" : " " + options);
    }

    @Test
    void acceptsOneThatWasStored(TestPostgres postgres) throws IOException {
        try (var server = new Server(TestPostgres.settings(postgres.newDatabase()))) {
            solve(server.client(), PLAIN, 500);
            assertAccepted("");
        }
    }

    @Test
    void saysWhyManyRowsHaveNone() {
        Client client = Server.shared().client();
        job = client.solveFile(
                "algorithm=kmeans&k=4&epsilon=0.15&certify=true&effort=fast&weightColumn=w", table(6001));
        assertThat(job.at("/result/bound/method").asString()).isEqualTo("semidefinite");
        assertThat(client.get(Client.pathOf(job) + "/certificate")
                        .expectProblem(409, "no-certificate")
                        .path("detail")
                        .asString())
                .contains("at most 6,000 rows");
    }

    @Test
    void rejectsEveryForgery() throws IOException {
        solve(Server.shared().client(), PLAIN, 300);
        JsonNode trueJob = job;
        JsonNode trueCertificate = certificate;
        List<Map.Entry<String, Consumer<ObjectNode>>> forgeries = List.of(
                Map.entry("the blocks prove", block -> claimMore(1.02)),
                Map.entry("the blocks prove", block -> block.put("price", 0)),
                Map.entry("the blocks prove", block -> block.put("pairUnit", 0)),
                Map.entry("is negative", block -> ((ArrayNode) block.path("pairs")).set(0, -1)),
                Map.entry("must be finite and not negative", block -> block.put("pairUnit", -1)),
                Map.entry("must be finite and not negative", block -> block.put("price", -1)),
                Map.entry("is negative", block -> addTriangle(block, 2, -1)),
                Map.entry("triangles must be from 0", block -> addTriangle(block, -1, 1)),
                Map.entry("in two blocks", block -> ((ArrayNode) certificate.path("blocks")).add(block.deepCopy())),
                Map.entry(
                        "in a block twice",
                        block -> ((ArrayNode) block.path("rows"))
                                .set(0, block.path("rows").get(1))),
                Map.entry("a row without weight", block -> ((ArrayNode) block.path("rows")).set(0, 1)),
                Map.entry("meanLength", block -> ((ObjectNode) certificate).put("meanLength", 0.5)),
                Map.entry("the blocks prove", block -> ((ObjectNode) job.path("request")).put("k", 9)));
        for (var forgery : forgeries) {
            job = trueJob.deepCopy();
            certificate = trueCertificate.deepCopy();
            forgery.getValue().accept((ObjectNode) certificate.path("blocks").get(0));
            Command.Outcome outcome = check("");
            assertThat(outcome.status()).as(forgery.getKey()).isOne();
            assertThat(outcome.output()).startsWith("NOT VALID").contains(forgery.getKey());
        }
    }

    private void claimMore(double factor) {
        var bound = (ObjectNode) job.at("/result/bound");
        double claimed = factor * bound.path("lowerBound").asDouble();
        bound.put("lowerBound", claimed).remove(List.of("ratio", "proven"));
        ((ObjectNode) certificate).put("lowerBound", claimed);
    }

    private static void addTriangle(ObjectNode block, int third, double multiplier) {
        ((ArrayNode) block.path("triangles")).add(0).add(1).add(third);
        ((ArrayNode) block.path("triangleMultipliers")).add(multiplier);
    }
}
