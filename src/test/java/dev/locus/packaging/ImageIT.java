package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.locus.harness.Command;
import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import dev.locus.harness.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import tools.jackson.databind.json.JsonMapper;

class ImageIT {
    @Test
    void theImageRunsAJob() throws Exception {
        if (!Tools.hasDocker()) {
            Tools.skip("There is no Docker engine to build the image with");
        }
        var image = new ImageFromDockerfile()
                .withFileFromPath("Dockerfile", Path.of("Dockerfile"))
                .withFileFromPath("pom.xml", Path.of("pom.xml"))
                .withFileFromPath("examples/cities.csv", Path.of("examples/cities.csv"))
                .withFileFromPath("examples/customers.csv", Path.of("examples/customers.csv"))
                .withFileFromPath("src/main", Path.of("src/main"));
        try (var container = new GenericContainer<>(image)) {
            container
                    .withExposedPorts(8080)
                    .withEnv("LOCUS_AUTH_API_KEYS", Http.KEY)
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
                    .start();
            assertRunsOnTheVectorKernel(
                    new Http("http://" + container.getHost() + ":" + container.getMappedPort(8080)));
            assertThat(container.execInContainer("id", "-u").getStdout().strip())
                    .isEqualTo("10001");
        }
    }

    /** Takes each step from the Dockerfile's own text, with a folder for each stage. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theDockerfilesStepsWorkOutsideDocker(@TempDir Path build, @TempDir Path app) throws IOException {
        Files.copy(JarServer.JAR, Files.createDirectory(build.resolve("target")).resolve("locus.jar"));
        List<String> javaSteps = instruction("RUN java ");
        assertThat(javaSteps).hasSize(2);
        runJava(javaSteps.get(0), build);

        List<String> layers = instruction("COPY --from=build /build/").stream()
                .map(copy -> copy.substring(0, copy.indexOf("/ ./")))
                .toList();
        assertThat(build.resolve("layers").toFile().list())
                .extracting(name -> "layers/" + name)
                .containsExactlyInAnyOrderElementsOf(layers);
        for (String layer : layers) {
            FileSystemUtils.copyRecursively(build.resolve(layer), app);
        }

        runJava(javaSteps.get(1), app);

        String[] entryPoint = execForm(instruction("ENTRYPOINT ").get(0));
        assertThat(entryPoint[0]).isEqualTo("java");
        entryPoint[0] = Tools.JAVA;
        var words = new ArrayList<>(List.of(entryPoint));
        words.add("--locus.solver.warm-up=true");
        // On a large machine the image's share of the memory is a heap that the archive does not suit.
        Command command = Command.of(words).in(app).with("JDK_JAVA_OPTIONS", "-Xmx1g -Xlog:class+load:file=loaded.txt");
        instruction("ENV ").stream().map(pair -> pair.split("=", 2)).forEach(pair -> command.with(pair[0], pair[1]));

        command.with("MANAGEMENT_SERVER_ADDRESS", "127.0.0.1").with("MANAGEMENT_SERVER_PORT", "0");

        try (var server = JarServer.start(command)) {
            Command healthCheck = Command.of(
                            execForm(instruction("HEALTHCHECK ").get(0)))
                    .with("SERVER_PORT", String.valueOf(server.port()));
            assertThat(healthCheck.run().status()).as("health while starting").isNotZero();
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> healthCheck.run().status() == 0);
            assertThat(server.http().isReady())
                    .as("/actuator on the API's port")
                    .isFalse();
            assertRunsOnTheVectorKernel(server.http());
            assertThat(server.running().output())
                    .doesNotContain("[cds]", "[aot]", "ERROR", "ended early", "took no directives");
            assertClassesCameFromTheArchive(app.resolve("loaded.txt"));
        }
    }

    private static void runJava(String arguments, Path folder) {
        Command.of("sh", "-c", "java " + arguments)
                .with("PATH", Path.of(Tools.JAVA).getParent() + File.pathSeparator + System.getenv("PATH"))
                .in(folder)
                .succeed();
    }

    /** A JVM that cannot use the archive starts all the same, and may not say so. */
    private static void assertClassesCameFromTheArchive(Path log) throws IOException {
        List<String> loaded = Files.readAllLines(log);
        List<String> archived = loaded.stream()
                .filter(line -> line.contains("source: shared objects file"))
                .toList();
        assertThat(archived.size()).isGreaterThan(loaded.size() * 2 / 3);
        assertThat(archived.stream().anyMatch(line -> line.contains(" dev.locus.LocusApplication ")))
                .as("Locus's own classes are archived")
                .isTrue();
    }

    private static void assertRunsOnTheVectorKernel(Http http) {
        assertThat(http.solveTwoPairs().at("/provenance/kernel").asString()).startsWith("vector");
    }

    /** The rest of each instruction that begins so. */
    private static List<String> instruction(String beginning) throws IOException {
        return Files.readString(Path.of("Dockerfile"))
                .replaceAll("\\\\\\R", "")
                .lines()
                .filter(line -> line.startsWith(beginning))
                .map(line -> line.substring(beginning.length()))
                .toList();
    }

    private static String[] execForm(String text) {
        return JsonMapper.shared().readValue(text.substring(text.indexOf('[')), String[].class);
    }
}
