package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The script in examples, against what a real server answers. {@link ForgedCertificateTest} has the false proofs. */
class CheckScriptTest {
    private static final String DEPOTS = "algorithm=kmeans&k=16&geometry=geographic&weightColumn=population";

    @TempDir
    Path folder;

    private String data;
    private JsonNode job;
    private JsonNode certificate;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                DEPOTS
                        + "&fixedCenters=52.5,13.4;-34,151 | --weight-column=population --fixed-centers=52.5,13.4;-34,151",
                "algorithm=sos-fl&facilityCost=3e7&scaling=standardize&weightColumn=population | --weight-column=population",
                "algorithm=bicriteria-kmeans&k=20&columns=latitude,longitude | ",
                "algorithm=choose-k&kMin=12&kMax=14&geometry=cosine&scaling=standardize | "
            })
    void acceptsTrueCertificates(String query, String options) throws IOException {
        solve(query, cities());
        assertThat(job.at("/result/bound/proven").asBoolean()).isTrue();
        assertThat(CheckScript.boundOf(check(options))).isBetween(claimed() * (1 - 2e-7), claimed());
    }

    /** Three groups of rows, each value of which is (group's place + spread * noise + offset) * scale. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # options                           | spread | offset | scale  | share of the claim that is confirmed
            geometry=euclidean                  | 5      | 1e15   | 1      | 0.999999
            geometry=euclidean                  | 1      | 0      | 1e-135 | 0.999999
            geometry=euclidean                  | 1      | 0      | 1e135  | 0.999999
            geometry=euclidean                  | 1e-13  | 0      | 1      | 0.999999
            scaling=standardize                 | 5      | -1e15  | 1      | 0.999999
            scaling=standardize                 | 1      | 0      | 1e-200 | 0.999999
            scaling=standardize&geometry=cosine | 1      | 1e12   | 1      | 0.999999
            geometry=cosine                     | 1      | 0      | 1e-200 | 0.999999
            geometry=cosine                     | 1e-8   | 0      | 1      | 0.99
            geometry=cosine                     | 1e-14  | 0      | 1      | 0
            geometry=cosine                     | 0      | 0      | 1      | 0
            geometry=geographic                 | 1e-8   | 0      | 1      | 0.99
            geometry=geographic                 | 1e-14  | 0      | 1      | 0
            geometry=geographic                 | 0      | 0      | 1      | 0
            """)
    void acceptsTrueCertificatesAtTheEdgeOfPrecision(
            String options, double spread, double offset, double scale, double confirmed) throws IOException {
        double[][] groups = {{10, 70}, {-40, 20}, {60, -30}};
        var random = new SplittableRandom(1);
        var table = new StringBuilder("a,b\n");
        for (int row = 0; row < 30; row++) {
            for (int column = 0; column < 2; column++) {
                table.append((groups[row % 3][column] + spread * random.nextDouble(-1, 1) + offset) * scale);
                table.append(column == 0 ? ',' : '\n');
            }
        }
        solve("algorithm=kmeans&k=3&columns=a,b&" + options, table.toString());
        assertThat(CheckScript.boundOf(check(null))).isBetween(confirmed * claimed(), claimed());
    }

    @Test
    void refusesAPriceThatIsTooLow() throws IOException {
        solve(DEPOTS, cities());
        ((ObjectNode) certificate).put("price", 0.9 * certificate.path("price").asDouble());
        assertThat(check("--weight-column=population"))
                .isEqualTo(new Command.Outcome(1, "NOT VALID: some place gains more than the price\n"));
    }

    @Test
    void refusesTheCentresOfAGreaterK() throws IOException {
        solve("algorithm=kmeans&k=25&columns=latitude,longitude", cities());
        ((ObjectNode) job.path("request")).put("k", 5);
        assertThat(check(null)).isEqualTo(new Command.Outcome(1, "NOT VALID: 25 centres, but the request allows 5\n"));
    }

    private static String cities() throws IOException {
        var lines = new ArrayList<>(
                Files.readAllLines(Path.of("examples/cities.csv")).subList(0, 80));
        lines.add(40, "Atlantis,XX,,,1000");
        return String.join("\n", lines);
    }

    private void solve(String query, String table) {
        Client client = Server.shared().client();
        data = table;
        job = client.solveFile(query + "&certify=true&effort=fast", table);
        certificate = client.get(Client.pathOf(job) + "/certificate").expect(200);
    }

    private double claimed() {
        return job.requiredAt("/result/bound/lowerBound").asDouble();
    }

    private Command.Outcome check(String options) throws IOException {
        return new CheckScript(folder).run(data, job.toString(), certificate.toString(), options);
    }
}
