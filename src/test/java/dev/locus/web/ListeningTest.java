package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementServerProperties;
import org.springframework.core.env.Environment;

/** The ports, and the names under which they are asked. */
class ListeningTest {
    private final int port = Server.shared().client().port();

    @ParameterizedTest
    @ValueSource(strings = {"locus_1:8080", "stack_locus_1.stack_default:8080", "_locus", "1_locus", "[::1]:8080"})
    void aHostIsServedUnderItsOwnName(String host) throws IOException {
        String upload = "POST /api/v1/datasets HTTP/1.1\nContent-Length: 1\nHost: " + host;

        assertThat(ask(port, upload + "\nOrigin: http://" + host, "1"))
                .startsWith("HTTP/1.1 201")
                .contains("Location: http://" + host + "/api/v1/datasets/");
        assertThat(ask(port, upload + "\nX-Forwarded-Proto: http\nX-Forwarded-Prefix: /locus", "1"))
                .containsPattern("Location: http://\\Q" + host.replace(":8080", "") + "\\E(:8080)?/locus/api/v1/");
        assertThat(ask(port, "GET /v3/api-docs HTTP/1.0\nHost: " + host, "")).contains("\"url\":\"http://" + host);
        assertThat(ask(port, "GET / HTTP/1.1\nHost: " + host, "")).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Host: lo cus", "Host: locus_1:80_80", "Host: locus_1/api", "Host: a\nHost: b", "Accept: */*"})
    void aHostThatCannotBeServedIsNamedAsTheCause(String headers) throws IOException {
        assertThat(ask(port, "GET /api/v1/jobs HTTP/1.1\n" + headers, ""))
                .startsWith("HTTP/1.1 400")
                .contains("one Host header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /{ HTTP/1.1", "GET /%zz HTTP/1.1", "GET / HTTP/1.1\nno header"})
    void anotherFaultIsNotBlamedOnTheHost(String beginning) throws IOException {
        assertThat(ask(port, beginning + "\nHost: locus_1", ""))
                .startsWith("HTTP/1.1 400")
                .contains("could not be read");
    }

    @Test
    void withoutAuthenticationTheManagementPortIsOnLoopbackAndTheProbesStay() throws IOException {
        try (var server = new Server("management.server.port=0")) {
            int management = server.bean(Environment.class).getRequiredProperty("local.management.port", Integer.class);

            assertThat(server.bean(ManagementServerProperties.class).getAddress())
                    .isEqualTo(InetAddress.getLoopbackAddress());
            assertThat(ask(management, "GET /actuator/prometheus HTTP/1.1\nHost: locus_1", ""))
                    .startsWith("HTTP/1.1 200");
            server.client().get("/actuator/prometheus").expect(404);
            server.client().get("/readyz").expect(200);
            server.client().get("/livez").expect(200);
        }
    }

    private static String ask(int port, String head, String body) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            String request = (head + "\nConnection: close\n\n").replace("\n", "\r\n") + body;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
