package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.harness.Command;
import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import dev.locus.harness.SharedJar;
import dev.locus.harness.Tools;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Generates clients from the committed document, and takes each on the tour of examples/clients. */
@ExtendWith(SharedJar.class)
class GeneratedClientsIT {
    private static final String CITIES = "examples/cities.csv";

    @Test
    void java(JarServer server, @TempDir Path folder) throws IOException {
        generate("java", folder);
        var classPath = new ArrayList<>(files(Path.of("target/tools/java-client"), ".jar"));
        classPath.add(folder.toString());
        String joined = String.join(File.pathSeparator, classPath);
        var arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-cp", joined, "-d", folder.toString()));
        arguments.addAll(files(folder.resolve("src/main"), ".java"));
        arguments.add("examples/clients/Tour.java");
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();

        assertTour(Command.of(Tools.JAVA, "-cp", joined, "Tour", server.http().baseUrl(), CITIES));
    }

    @Test
    void typeScript(JarServer server, @TempDir Path folder) throws IOException {
        String compiler = Tools.require("tsc");
        generate("typescript", folder.resolve("client"));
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
                        "CANCELLED",
                        "refused with 400 at /k");
    }

    private static void generate(String language, Path folder) {
        Command.of(
                        Tools.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/tools/openapi-generator-cli.jar",
                        "generate",
                        "--input-spec=docs/openapi.json",
                        "--config=examples/clients/" + language + ".yaml",
                        "--output=" + folder)
                .succeed();
    }

    private static List<String> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(Path::toString)
                    .filter(path -> path.endsWith(suffix))
                    .toList();
        }
    }
}
