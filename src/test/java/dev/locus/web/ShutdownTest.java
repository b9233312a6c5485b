package dev.locus.web;

import static dev.locus.web.Client.ENDLESS;
import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.MemoryBudget;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ShutdownTest {
    @Test
    void thingsExpireAndThenAShutdownRefusesNewJobsButAnswersThoseItHas() {
        var server = new Server("locus.jobs.shutdown-grace=3s", "locus.jobs.retention=1s");
        Client client = server.client();
        String expiring = pathOf(client.solve(TWO_MEANS));
        client.upload("", "1\n2\n");
        eventually(() -> server.bean(MemoryBudget.class).held() == 0);
        client.get(expiring).expectProblem(404, "not-found");

        String path = client.submit(ENDLESS);
        eventually(() -> client.state(path).equals("RUNNING"));
        var waiting = client.waiting().send("GET", path, BodyPublishers.noBody());
        // Not on the common pool, whose one thread on JDK 25 with two cores also delivers the answers.
        CompletableFuture<Void> closed = CompletableFuture.runAsync(server::close, task -> new Thread(task).start());
        eventually(() -> client.postJson("jobs", TWO_MEANS).status() == 503);

        client.postJson("jobs", TWO_MEANS).expectProblem(503, "shutting-down");
        client.get("/actuator/health/readiness").expect(503);
        client.get("/actuator/health/liveness").expect(200);
        JsonNode job = waiting.join().expect(200);
        assertThat(job.path("state").asString()).isEqualTo("CANCELLED");
        assertThat(job.at("/result/centers")).isNotEmpty();
        closed.join();
    }
}
