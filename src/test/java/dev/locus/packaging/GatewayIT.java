package dev.locus.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.locus.harness.Command;
import dev.locus.harness.Http;
import dev.locus.harness.JarServer;
import dev.locus.harness.SharedJar;
import dev.locus.harness.Tools;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The example's nginx configuration, with nothing changed but its addresses and names. */
@ExtendWith(SharedJar.class)
class GatewayIT {
    private static final String JOB = """
            {"algorithm": "kmeans", "k": 1, "points": [[1], [3]]}""";

    private static Command.Running nginx;
    private static String origin;
    private static Http gateway;

    @BeforeAll
    static void startNginx(JarServer server, @TempDir Path folder) throws IOException {
        String program = Tools.require("nginx");
        String address = "127.0.0.1:" + Tools.freePort();
        String site = Files.readString(Path.of("examples/gateway/nginx.conf"))
                .replaceAll("locus-\\d:8080", "127.0.0.1:" + server.port())
                // Unless Host is set, nginx sends this name, which is none that a server takes.
                .replace("upstream locus", "upstream -locus")
                .replace("http://locus/", "http://-locus/")
                .replace("listen 8080", "listen " + address);
        Path configuration = Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; error_log stderr;
                events {}
                http {
                    access_log off;
                    client_body_temp_path body; proxy_temp_path proxy;
                    fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
                """ + site + "}");
        nginx = Command.of(program, "-p", folder.toString(), "-e", "stderr", "-c", configuration.toString())
                .start();
        origin = "http://" + address;
        gateway = new Http(origin + "/locus");
        await().until(gateway::isReady);
    }

    @AfterAll
    static void stopNginx() {
        if (nginx != null) {
            nginx.close();
        }
    }

    @Test
    void locationsLeadBackThroughTheGateway() {
        assertLocation(gateway.post("/api/v1/jobs", JOB), 202, "jobs");
        assertLocation(gateway.post("/api/v1/jobs", JOB, "Prefer", "wait=30"), 202, "jobs");
        assertLocation(gateway.post("/api/v1/jobs/from-file?algorithm=kmeans&k=1", "x\n1\n3\n"), 202, "jobs");
    }

    @Test
    void takesAnUploadPastTheDefaultLimitOfNginx() {
        assertLocation(gateway.post("/api/v1/datasets", "x,y\n" + "1.25,2.75\n".repeat(300_000)), 201, "datasets");
    }

    @Test
    void ignoresForwardingHeadersFromTheClient() {
        var answer = gateway.post(
                "/api/v1/jobs",
                JOB,
                "Forwarded",
                "host=elsewhere.invalid;proto=https",
                "X-Forwarded-Host",
                "elsewhere.invalid",
                "X-Forwarded-Port",
                "1",
                "X-Forwarded-Ssl",
                "on",
                "X-Forwarded-Prefix",
                "/elsewhere");
        assertLocation(answer, 202, "jobs");
    }

    @Test
    void aPageOfTheGatewaysOriginMaySubmit() {
        assertThat(gateway.post("/api/v1/jobs", JOB, "Origin", origin).status()).isEqualTo(202);
        assertThat(gateway.post("/api/v1/jobs", JOB, "Origin", "http://elsewhere.invalid")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theOpenApiDocumentNamesTheGateway(JarServer server) {
        // Asked directly first, which would fill a cache with the wrong address.
        server.http().get("/v3/api-docs").json(200);
        String url = gateway.get("/v3/api-docs").json(200).at("/servers/0/url").asString();
        assertThat(resolve("/v3/api-docs", url)).isEmpty();
    }

    @Test
    void swaggerUiFindsItsDocument(JarServer server) {
        server.http().get("/swagger-ui/swagger-initializer.js");
        server.http().get("/v3/api-docs/swagger-config");

        String page =
                resolve("/swagger-ui.html", gateway.get("/swagger-ui.html").header("Location"));
        assertThat(gateway.get(page).body()).contains("swagger-initializer.js");
        var configUrl = Pattern.compile("\"configUrl\"\\s*:\\s*\"([^\"]+)\"")
                .matcher(gateway.get(resolve(page, "swagger-initializer.js")).body());
        assertThat(configUrl.find()).isTrue();
        String document = gateway.get(resolve(page, configUrl.group(1)))
                .json(200)
                .required("url")
                .asString();
        assertThat(gateway.get(resolve(page, document))
                        .json(200)
                        .required("paths")
                        .has("/api/v1/jobs"))
                .isTrue();
    }

    @Test
    void keepsMetricsInside() {
        assertThat(gateway.get("/actuator/prometheus").status()).isEqualTo(404);
    }

    private static void assertLocation(Http.Answer answer, int status, String collection) {
        String id = answer.json(status).required("id").asString();
        String path = resolve("/api/v1/" + collection, answer.header("Location"));
        assertThat(path).isEqualTo("/api/v1/" + collection + "/" + id);
        assertThat(gateway.get(path).json(200).required("id").asString()).isEqualTo(id);
    }

    /** Resolves a reference as a browser would, asserts that it stays under the prefix, and returns the rest. */
    private static String resolve(String from, String reference) {
        String url = URI.create(gateway.baseUrl() + from).resolve(reference).toString();
        assertThat(url).startsWith(gateway.baseUrl());
        return url.substring(gateway.baseUrl().length());
    }
}
