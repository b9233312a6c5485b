package dev.locus.web;

import static dev.locus.web.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.MemoryBudget;
import java.io.IOException;
import java.net.Socket;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultHolderTest {
    /** As unit vectors, their JSON is more than the buffers of a connection hold. */
    private static final int CENTERS = 100;

    private static final int COLUMNS = 8000;

    @Test
    void aResultCountsUntilItsAnswerIsWritten() throws IOException {
        var random = new Random(1);
        String file = Stream.generate(() ->
                        random.ints(COLUMNS, 1, 10).mapToObj(Integer::toString).collect(Collectors.joining(",")))
                .limit(CENTERS)
                .collect(Collectors.joining("\n"));
        try (var server = new Server()) {
            Client client = server.client();
            MemoryBudget memory = server.bean(MemoryBudget.class);
            String job =
                    Client.pathOf(client.solveFile("algorithm=kmeans&effort=fast&geometry=cosine&k=" + CENTERS, file));

            try (Socket slow = client.begin("GET /api/v1/" + job, 0, "")) {
                assertThat(slow.getInputStream().read()).isEqualTo('H');
                client.delete(job).expect(204);

                assertThat(memory.held()).isGreaterThan((long) Double.BYTES * CENTERS * COLUMNS);
            }
            eventually(() -> memory.held() == 0);
        }
    }
}
