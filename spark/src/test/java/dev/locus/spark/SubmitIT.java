package dev.locus.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, as Spark's own launcher starts it. */
class SubmitIT {
    private static final String JAR = "target/locus-spark.jar";
    private static final Path SERVICE = Path.of("../target/locus.jar");
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    /** Without its optimising compiler a JVM starts sooner, and Locus takes the scalar kernel. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    /** The lines that the program prints. */
    private List<String> submit(String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(
                "./submit",
                "--conf=spark.ui.enabled=false",
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.driver.extraJavaOptions=" + QUICK_START,
                "--conf=spark.executor.extraJavaOptions=" + QUICK_START));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("stdout");
        Path log = folder.resolve("stderr");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
            return Files.readAllLines(out);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    @Test
    void losingAnExecutorProcessChangesNoBitOfTheCost() throws IOException, InterruptedException {
        double[][] rows = Frames.clouds(20_000, 4, 30, 3, 1);
        Frames.of(rows, Frames.ones(rows.length), 4).write().parquet(folder + "/rows");
        List<String> fits = submit(
                "--master=local-cluster[2,1,512]",
                "--conf=spark.executor.memory=512m",
                "--conf=spark.sql.files.minPartitionNum=4",
                "--driver-class-path=target/test-classes:" + JAR,
                "--class=dev.locus.spark.bench.ExecutorLoss",
                JAR,
                folder + "/rows",
                "20",
                "2000");
        String cost = fits.get(0).split(" ", -1)[1];
        assertThat(fits.get(0)).endsWith(" 0");
        assertThat(fits.get(1)).endsWith(" " + cost + " 1");
    }

    @Test
    void aCsvIsLabelledAsTheServiceLabelsItWithTheModel() throws Exception {
        double[][] rows = Frames.clouds(3000, 9, 12, 1, 2);
        Files.write(
                folder.resolve("rows.csv"),
                Arrays.stream(rows)
                        .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", ""))
                        .toList());
        List<String> report = submit(
                JAR,
                "--input=" + folder + "/rows.csv",
                "--output=" + folder + "/labelled",
                "--model=" + folder + "/model.json",
                "--k=12",
                "--scaling=standardize",
                "--distanceCol=distance",
                "--sampleSize=600");
        assertThat(report).first().asString().startsWith("Clustered 3,000 rows");
        List<Row> labelled = Frames.SPARK.read().parquet(folder + "/labelled").collectAsList();
        assertThat(labelled).hasSize(rows.length);

        assumeTrue(Files.exists(SERVICE), "The rest needs the service's jar, which ./mvnw package builds.");
        JsonNode answer = predict("{\"model\": %s, \"points\": %s}"
                .formatted(Files.readString(folder.resolve("model.json")), Arrays.deepToString(rows)));
        for (int row = 0; row < rows.length; row++) {
            assertThat(labelled.get(row).<Integer>getAs("prediction"))
                    .isEqualTo(answer.get("labels").get(row).asInt());
            assertThat(labelled.get(row).<Double>getAs("distance"))
                    .isEqualTo(answer.get("distances").get(row).asDouble());
        }
    }

    private JsonNode predict(String body) throws IOException {
        int port;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process service = new ProcessBuilder(java, QUICK_START, "-jar", SERVICE.toString(), "--server.port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile())
                .start();
        try {
            var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/predictions"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(body))
                    .build();
            HttpClient client = HttpClient.newHttpClient();
            HttpResponse<String> response = await().atMost(PATIENCE)
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .until(() -> client.send(request, HttpResponse.BodyHandlers.ofString()), sent -> true);
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            return new ObjectMapper().readTree(response.body());
        } finally {
            service.destroyForcibly();
        }
    }
}
