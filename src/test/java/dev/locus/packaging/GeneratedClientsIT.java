package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import dev.locus.harness.SharedJar;
import dev.locus.harness.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Generates clients from the committed document, and takes each on the tour of examples/clients. */
@ExtendWith(SharedJar.class)
class GeneratedClientsIT {
    private static final String CITIES = "examples/cities.csv";

    @Test
    void java(JarServer server, @TempDir Path folder) throws IOException {
        generate("--config=examples/clients/java.yaml", folder);

        assertTour(JavaClient.compile(folder, "examples/clients/Tour.java")
                .run("Tour", server.http().baseUrl(), CITIES));
    }

    @Test
    void javaWithDefaultSettingsAcceptsTheFieldsOfALaterRelease(JarServer server, @TempDir Path folder)
            throws IOException {
        generate("--generator-name=java", folder);
        Path file = Files.writeString(folder.resolve("rows.csv"), "x,y\n1,2\n,9\n3,4\n");

        String printed = JavaClient.compile(folder, "src/test/resources/clients/DefaultClient.java")
                .run("DefaultClient", server.http().baseUrl(), Http.KEY, file.toString())
                .succeed();

        assertThat(printed.lines())
                .containsExactly(
                        "[null, 9.0]",
                        "SUCCEEDED at [[2.0, 3.0]]",
                        "true",
                        "[0, -1, 0]",
                        "[5.0]",
                        "[2.0, 3.0]",
                        "[5.0]",
                        "1",
                        "400");
    }

    @Test
    void typeScript(JarServer server, @TempDir Path folder) throws IOException {
        String compiler = Tools.require("tsc");
        generate("--config=examples/clients/typescript.yaml", folder.resolve("client"));
        Path tour = Files.copy(Path.of("examples/clients/tour.ts"), folder.resolve("tour.ts"));
        Command.of(
                        compiler,
                        "--strict",
                        "--skipLibCheck",
                        "--target",
                        "es2022",
                        "--module",
                        "commonjs",
                        tour.toString())
                .in(Path.of(".ci"))
                .succeed();

        assertTour(Command.of(
                Tools.require("node"),
                folder.resolve("tour.js").toString(),
                server.http().baseUrl(),
                CITIES));
    }

    private static void assertTour(Command tour) throws IOException {
        int rows = Files.readAllLines(Path.of(CITIES)).size() - 1;
        assertThat(tour.with("LOCUS_API_KEY", Http.KEY).succeed().lines())
                .containsExactly(
                        "uploaded " + rows + " rows of latitude, longitude",
                        "SUCCEEDED with 12 centres",
                        rows + " labels",
                        "in the cluster of the first row: true",
                        "its profile has latitude and 5 typical rows",
                        (rows + 1) + " lines of rows.csv",
                        (rows + 12) + " features",
                        "the model alone gives the same: true, true",
                        "depots west, east at a distance of 2",
                        "CANCELLED",
                        "refused with 400 at /k");
    }

    private static void generate(String setting, Path folder) {
        Command.of(
                        Tools.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/tools/openapi-generator-cli.jar",
                        "generate",
                        "--input-spec=docs/openapi.json",
                        setting,
                        "--output=" + folder)
                .succeed();
    }
}
