package dev.locus.web;

import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.pathOf;
import static dev.locus.web.GuardedServer.ANN;
import static dev.locus.web.GuardedServer.BOB;
import static dev.locus.web.GuardedServer.ORIGIN;
import static dev.locus.web.GuardedServer.bearing;
import static dev.locus.web.GuardedServer.jwt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import dev.locus.web.security.Callers;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.Environment;

class SecurityTest {
    private static final String FROM_FILE = "jobs/from-file?algorithm=kmeans&k=1";

    private final Client stranger = GuardedServer.SERVER.client();
    private final Client open = Server.shared().client();

    @AfterEach
    void cleanUp() {
        GuardedServer.deleteJobs(ANN, BOB);
    }

    @Test
    void theApiNeedsAKnownKey() {
        for (Client refused :
                List.of(stranger, bearing("bo"), bearing("bobb"), stranger.with("Authorization", "Basic bob"))) {
            Client.Answer answer = refused.postJson("jobs", TWO_MEANS);
            answer.expectProblem(401, "unauthenticated");
            boolean sentToken =
                    refused.headers().getOrDefault("Authorization", "").startsWith("Bearer");
            assertThat(answer.header("WWW-Authenticate"))
                    .isEqualTo(sentToken ? "Bearer error=\"invalid_token\"" : "Bearer");
            assertThat(answer.header("Set-Cookie")).isNull();
        }
        stranger.get("no-such-route").expectProblem(401, "unauthenticated");
        stranger.get("/%61pi/v1/jobs").expectProblem(401, "unauthenticated");
    }

    @Test
    void aMistypedKeySettingStartsNoServer() {
        assertThatThrownBy(() -> new Server("locus.auth.api-key=sesame").close())
                .hasMessage("The argument --locus.auth.api-key is unknown. Did you mean locus.auth.api-keys?");
    }

    @Test
    void whatOneCallerMadeDoesNotExistForAnother() {
        String job = pathOf(ANN.with("Idempotency-Key", "same").solve(TWO_MEANS));
        String dataset = ANN.upload("", "1,2\n3,4\n");

        for (String route :
                List.of("", "/labels", "/labels.csv", "/centers.csv", "/labels.npy", "/centers.npy", "/certificate")) {
            BOB.get(job + route).expectProblem(404, "not-found");
        }
        for (String route : List.of("/model", "/profile", "/rows.csv", "/clusters.geojson")) {
            BOB.get(job + route).expectProblem(404, "not-found");
        }
        String byModel = "'model': " + ANN.get(job + "/model").text() + ", 'datasetId': '" + dataset + "'";
        ANN.postJson("predictions", byModel).expect(200);
        BOB.postJson("predictions", byModel).expectProblem(404, "not-found");
        GuardedServer.SERVER.client().postJson("predictions", byModel).expectProblem(401, "unauthenticated");
        BOB.post(job + "/cancel", "").expectProblem(404, "not-found");
        BOB.postJson(job + "/predict", Client.POINTS).expectProblem(404, "not-found");
        BOB.delete(job).expectProblem(404, "not-found");
        BOB.get("datasets/" + dataset).expectProblem(404, "not-found");
        BOB.delete("datasets/" + dataset).expectProblem(404, "not-found");
        assertThat(BOB.get("jobs").expect(200).path("items")).isEmpty();
        String bobs = pathOf(BOB.with("Idempotency-Key", "same").solve(TWO_MEANS));
        assertThat(bobs).isNotEqualTo(job);
        BOB.postJson("jobs", "'algorithm': 'kmeans', 'k': 1, 'datasetId': '" + dataset + "'")
                .expectProblem(404, "not-found");
        BOB.postJson(bobs + "/predict", "'datasetId': '" + dataset + "'").expectProblem(404, "not-found");

        assertThat(ANN.state(job)).isEqualTo("SUCCEEDED");
        ANN.delete("datasets/" + dataset).expect(204);
    }

    @Test
    void theServerWarmsItselfUpAsACallerOfItsOwnAndLeavesNothing() throws IOException, URISyntaxException {
        for (Server server : List.of(Server.shared(), GuardedServer.SERVER)) {
            Callers callers = server.bean(Callers.class);
            String job =
                    pathOf(server.client().with("Authorization", "Bearer bob").solve(TWO_MEANS));

            new RequestWarmUp(
                            server.bean(ServerProperties.class),
                            server.bean(Environment.class),
                            callers,
                            new SimpleMeterRegistry())
                    .sendJobs(2);

            Client own = server.client().with("Authorization", "Bearer " + callers.ownToken());
            own.get(job).expectProblem(404, "not-found");
            assertThat(own.get("jobs").expect(200).path("items")).isEmpty();
        }
    }

    @Test
    void aJwtsSubjectIsItsCaller() throws JOSEException {
        Instant later = Instant.now().plusSeconds(600);
        String job = pathOf(bearing(jwt("bob", later)).solve(TWO_MEANS));

        BOB.get(job).expectProblem(404, "not-found");
        bearing(jwt("eve", later)).get(job).expectProblem(404, "not-found");
        bearing(jwt("bob", later.minusSeconds(1200))).get(job).expectProblem(401, "unauthenticated");
        bearing(jwt(null, later)).get(job).expectProblem(401, "unauthenticated");
        bearing(jwt("bob", later).replaceFirst("[^.]+$", "AAAA")).get(job).expectProblem(401, "unauthenticated");
        bearing(jwt("bob", later.plusSeconds(1))).delete(job).expect(204);
    }

    @Test
    void onlyHealthInfoAndMetricsAreExposedAndTheyNeedNoKey() {
        for (String endpoint : List.of("health", "health/liveness", "health/readiness", "info", "prometheus")) {
            assertThat(stranger.get("/actuator/" + endpoint).status())
                    .as(endpoint)
                    .isEqualTo(200);
        }
        for (String endpoint : List.of("env", "configprops", "heapdump", "beans", "metrics")) {
            stranger.get("/actuator/" + endpoint).expectProblem(404, "not-found");
        }
        assertThat(stranger.get("/v3/api-docs").header("Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void withoutAuthenticationItListensOnLoopback() {
        var factory = Server.shared().bean(TomcatServletWebServerFactory.class);

        assertThat(factory.getAddress().isLoopbackAddress()).isTrue();
    }

    @Test
    void aPageOfAnotherOriginCannotPostAForm() {
        Client form = open.with("Content-Type", "application/x-www-form-urlencoded");

        for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
            form.with("Origin", origin).post(FROM_FILE, "1\n2\n").expectProblem(403, "cross-origin");
        }
        form.with("Sec-Fetch-Site", "same-site").post(FROM_FILE, "1\n2\n").expectProblem(403, "cross-origin");
        assertThat(open.with("Origin", ORIGIN).get("jobs").header("Access-Control-Allow-Origin"))
                .isNull();
        preflight(open, ORIGIN).expectProblem(403, "cross-origin");
    }

    @Test
    void itsOwnPageCanPostEvenThroughAGateway() {
        List.of(
                        open.with("Origin", "http://127.0.0.1:" + open.port()),
                        open.with("Origin", "https://gateway.example").with("Sec-Fetch-Site", "same-origin"),
                        open.with("Origin", "http://gateway.example")
                                .with("X-Forwarded-Host", "gateway.example")
                                .with("X-Forwarded-Port", "80")
                                .with("X-Forwarded-Prefix", "/locus"))
                .forEach(page -> page.waiting().post(FROM_FILE, "1\n2\n").expect(202));
    }

    @Test
    void anAllowedOriginGetsCors() {
        assertThat(preflight(stranger, ORIGIN).header("Access-Control-Allow-Origin"))
                .isEqualTo(ORIGIN);
        preflight(stranger, "https://other.example").expectProblem(403, "cross-origin");

        Client.Answer answer = ANN.with("Origin", ORIGIN)
                .with("Sec-Fetch-Site", "cross-site")
                .waiting()
                .postJson("jobs", TWO_MEANS);
        answer.expect(202);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN);
        assertThat(answer.header("Access-Control-Expose-Headers")).contains("Location", "Retry-After");
    }

    private static Client.Answer preflight(Client client, String origin) {
        return client.with("Origin", origin)
                .with("Access-Control-Request-Method", "POST")
                .with("Access-Control-Request-Headers", "authorization, prefer")
                .send("OPTIONS", "jobs", BodyPublishers.noBody())
                .join();
    }
}
