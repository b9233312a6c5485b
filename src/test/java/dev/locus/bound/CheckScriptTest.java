package dev.locus.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Tools;
import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The script in examples, against what a real server answers. */
class CheckScriptTest {
    private static final String DEPOTS = "algorithm=kmeans&k=16&geometry=geographic&weightColumn=population";

    @TempDir
    Path folder;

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
        solve(query);
        Command.Outcome outcome = check(options == null ? new String[0] : options.split(" ", -1));
        assertThat(outcome.output()).startsWith("Valid");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void refusesAPriceThatIsTooLowAndABoundThatIsTooHigh() throws IOException {
        solve(DEPOTS);
        ((ObjectNode) certificate).put("price", 0.9 * certificate.path("price").asDouble());
        assertThat(check("--weight-column=population"))
                .isEqualTo(new Command.Outcome(1, "NOT VALID: some place gains more than the price\n"));

        JsonNode result = job.path("result");
        ((ObjectNode) result.path("bound"))
                .put("lowerBound", 2 * result.path("cost").asDouble());
        assertThat(check("--weight-column=population").output()).startsWith("NOT VALID: the duals give");
    }

    private void solve(String query) throws IOException {
        var lines = new ArrayList<>(
                Files.readAllLines(Path.of("examples/cities.csv")).subList(0, 80));
        lines.add(40, "Atlantis,XX,,,1000");
        Path data = Files.write(folder.resolve("data.csv"), lines);
        Client client = Server.shared().client();
        job = client.solveFile(query + "&certify=true&effort=fast", Files.readString(data));
        assertThat(job.at("/result/bound/proven").asBoolean()).isTrue();
        certificate = client.get(Client.pathOf(job) + "/certificate").expect(200);
    }

    private Command.Outcome check(String... options) throws IOException {
        Files.writeString(folder.resolve("job.json"), job.toString());
        Files.writeString(folder.resolve("certificate.json"), certificate.toString());
        String script =
                Path.of("examples/check_certificate.py").toAbsolutePath().toString();
        var words = new ArrayList<>(List.of(python(), script, "data.csv", "job.json", "certificate.json"));
        words.addAll(List.of(options));
        return Command.of(words).in(folder).run();
    }

    /** The system's NumPy is out of sight of another Python that comes first on PATH. */
    private static String python() {
        Optional<String> found = Stream.of("/usr/bin/python3", Tools.require("python3"))
                .filter(python -> Files.isExecutable(Path.of(python)))
                .filter(python -> Command.of(python, "-c", "import numpy").run().status() == 0)
                .findFirst();
        if (found.isEmpty()) {
            Tools.skip("This test needs NumPy, which .ci/run installs");
        }
        return found.orElseThrow();
    }
}
