package dev.locus.web;

import static dev.locus.web.Client.ENDLESS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.GuardedServer.ANN;
import static dev.locus.web.GuardedServer.BOB;
import static dev.locus.web.GuardedServer.CYD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Caller;
import dev.locus.admission.Lease;
import dev.locus.admission.MemoryBudget;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LimitsTest {
    private static final int MIB = 1 << 20;

    private final MemoryBudget memory = GuardedServer.SERVER.bean(MemoryBudget.class);

    @AfterEach
    void everyByteIsGivenBack() {
        GuardedServer.deleteJobs(ANN, BOB, CYD);
        eventually(() -> memory.held() == 0 && memory.working() == 0);
    }

    @Test
    void oneCallerCannotFillTheQueue() {
        Client first = ANN.with("Idempotency-Key", "first");
        String running = first.submit(ENDLESS);
        ANN.submit(ENDLESS);
        ANN.submit(ENDLESS);
        ANN.postJson("jobs", ENDLESS).expectProblem(429, "share-used-up");
        BOB.submit(ENDLESS);
        BOB.submit(ENDLESS);
        CYD.postJson("jobs", ENDLESS).expectProblem(503, "queue-full");

        assertThat(CYD.get("jobs").expect(200).path("items")).isEmpty();
        assertThat(first.submit(ENDLESS)).isEqualTo(running);
    }

    @Test
    void oneCallerCannotFillTheStore() {
        String file = "1,2\n".repeat(500_000);
        var stored = new ArrayList<String>();
        Client.Answer answer = ANN.post("datasets", file);
        while (answer.status() == 201 && stored.size() < 10) {
            stored.add(answer.expect(201).path("id").asString());
            answer = ANN.post("datasets", file);
        }

        answer.expectProblem(429, "share-used-up");
        BOB.delete("datasets/" + BOB.upload("", file)).expect(204);
        stored.forEach(id -> ANN.delete("datasets/" + id).expect(204));
    }

    @Test
    void whatFitsLaterIs503AndWhatNeverFitsIs413() {
        try (Lease others = memory.lease(Caller.ANONYMOUS, 0)) {
            while (memory.capacity() - memory.held() > 12 * MIB) {
                others.grow(MIB / 4);
            }

            ANN.post("datasets", "1,2\n".repeat(500_000)).expectProblem(503, "store-full");
            JsonNode never = ANN.post("datasets", "1,2\n".repeat(5_000_000)).expectProblem(413, "too-large");
            assertThat(never.path("detail").asString()).contains("MiB", "-Xmx");
        }
    }

    @Test
    void aModelThatIsSentCountsAgainstTheMemory() {
        String fits = predictionWithCenters(50_000);
        try (Lease others = memory.lease(Caller.ANONYMOUS, 0)) {
            while (memory.capacity() - memory.held() > 6 * MIB) {
                others.grow(MIB / 4);
            }

            ANN.postJson("predictions", fits).expectProblem(503, "store-full");
        }

        assertThat(ANN.postJson("predictions", fits).expect(200).path("distances"))
                .isEqualTo(Client.json("[5.0]"));
        ANN.postJson("predictions", predictionWithCenters(3_500_000)).expectProblem(413, "too-large");
    }

    private static String predictionWithCenters(int count) {
        return """
                'points': [[4, 6]], 'model': {'format': 1, 'columns': ['x', 'y'], 'geometry': 'euclidean',
                'distance': 'straight-line', 'scaling': {'offsets': [0, 0], 'divisors': [1, 1]}, 'centers': [%s[1,2]]}""".formatted("[1,2],".repeat(count - 1));
    }

    @Test
    void anArrayThatFitsOnlyOnceIsToldToComeLaterToo() {
        int rows = 5_000;
        int columns = 1_000;
        String header = "{'descr': '<f4', 'fortran_order': False, 'shape': (%d, %d)}\n".formatted(rows, columns);
        byte[] file = ByteBuffer.allocate(10 + header.length() + Float.BYTES * rows * columns)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
                .putShort((short) header.length())
                .put(header.getBytes(UTF_8))
                .array();
        // With an option, the values are claimed piece by piece.
        String path = "datasets?idColumn=column1";
        try (Lease others = memory.lease(Caller.ANONYMOUS, 0)) {
            while (memory.capacity() - memory.held() > 20 * MIB) {
                others.grow(MIB / 4);
            }

            ANN.post(path, file).expectProblem(503, "store-full");
        }

        ANN.delete("datasets/" + ANN.post(path, file).expect(201).path("id").asString())
                .expect(204);
    }

    @Test
    void aJobWaitsForMemory() {
        String waiting;
        try (MemoryBudget.Claim others = memory.claim(memory.capacity() - MIB)) {
            assertThat(others.tryTake()).isTrue();
            String points =
                    IntStream.range(0, 20_000).mapToObj(i -> "[" + i + "]").collect(Collectors.joining(","));
            waiting = ANN.submit("'algorithm': 'kmeans', 'k': 2, 'effort': 'fast', 'points': [" + points + "]");
            assertThat(ANN.state(waiting)).isEqualTo("PENDING");
        }
        // The end of any job makes the queue look again.
        BOB.solve(TWO_MEANS);

        assertThat(ANN.waiting().state(waiting)).isEqualTo("SUCCEEDED");
    }

    @Test
    void jobsOnOneDatasetCountItOnce() {
        String dataset = ANN.upload("", ("1,".repeat(99) + "2\n").repeat(500));
        long alone = memory.held();

        for (int i = 0; i < 3; i++) {
            ANN.solve("'algorithm': 'kmeans', 'k': 1, 'datasetId': '" + dataset + "'");
        }
        ANN.delete("datasets/" + dataset).expect(204);

        assertThat(memory.held()).isBetween(alone, alone + alone / 4);
    }

    @Test
    void aBodyIsLimitedAsDeclaredAsSentAndAsInflated() throws IOException {
        String tooLong = "{" + " ".repeat(25 * MIB);
        try (Socket declared = ANN.begin("POST /api/v1/datasets", 1L << 40, "")) {
            assertThat(Client.end(declared)).startsWith("HTTP/1.1 413").contains("locus.limits.max-upload");
        }
        var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLong.getBytes(UTF_8)));
        ANN.send("POST", "jobs", chunked).join().expectProblem(413, "too-large");
        ANN.post("jobs", FileTest.gzip(tooLong)).expectProblem(413, "too-large");
        ANN.post("datasets", FileTest.gzip("1,2\n" + "\n".repeat(25 * MIB))).expectProblem(413, "too-large");
    }

    @Test
    void aClientThatSendsEverythingFirstStillReadsItsRefusal() throws IOException {
        try (Socket socket = ANN.begin("POST /api/v1/datasets", 25 * MIB, "1".repeat(25 * MIB))) {
            assertThat(Client.end(socket)).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void stalledUploadsTakeOnlyTheirCallersPlaces() throws IOException {
        try (Socket first = ANN.begin("POST /api/v1/jobs", 100, "{")) {
            eventually(() -> memory.held() > 0);
            long one = memory.held();
            try (Socket second = ANN.begin("POST /api/v1/jobs", 100, "{")) {
                eventually(() -> memory.held() > one);

                ANN.postJson("jobs", TWO_MEANS).expectProblem(429, "share-used-up");
                BOB.solve(TWO_MEANS);

                assertThat(List.of(Client.end(first), Client.end(second)))
                        .allMatch(answer -> answer.startsWith("HTTP/1.1 400"));
            }
        }
    }

    @Test
    void pastItsShareOfWaitsAPollIsAnsweredAtOnce() {
        String path = ANN.submit(ENDLESS);
        var held = ANN.waiting().send("GET", path, BodyPublishers.noBody());
        eventually(() -> GuardedServer.SERVER
                        .bean(MeterRegistry.class)
                        .get("locus.polls.waiting")
                        .gauge()
                        .value()
                == 1);

        assertThat(ANN.waiting().get(path).header("Retry-After")).isEqualTo("1");

        assertThat(held).isNotDone();
        ANN.delete(path).expect(204);
        assertThat(held.join().status()).isIn(200, 404);
    }
}
