package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A server that trusts an issuer, which is a mock on loopback. */
@ExtendWith(OutputCaptureExtension.class)
class TokenTest {
    private static RSAKey key;
    private static HttpServer issuer;
    private static String issuerUri;
    private static Server server;

    @BeforeAll
    static void start() throws IOException, JOSEException {
        key = new RSAKeyGenerator(2048).generate();
        issuer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuerUri = "http://127.0.0.1:" + issuer.getAddress().getPort();
        publish("/keys", new JWKSet(key).toString());
        publish("/.well-known/openid-configuration", """
                {"issuer": "%1$s", "jwks_uri": "%1$s/keys"}""".formatted(issuerUri));
        issuer.start();
        server = new Server(
                "server.address=127.0.0.1",
                "logging.level.dev.locus.web.security=info",
                "spring.security.oauth2.resourceserver.jwt.issuer-uri=" + issuerUri,
                "spring.security.oauth2.resourceserver.jwt.audiences=locus");
    }

    @AfterAll
    static void stop() {
        server.close();
        issuer.stop(0);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"JWT", "at+jwt", "application/at+jwt", "at+JWT"})
    void anAccessTokenIsLetIn(String type) throws JOSEException {
        ask(sign(type, claims(), key)).expect(200);
    }

    @Test
    void theLogSaysWhyATokenIsRefused(CapturedOutput log) throws JOSEException {
        Date past = Date.from(Instant.now().minusSeconds(600));

        assertRefused(log, sign("at+jwt", claims().expirationTime(past), key), "expired");
        assertRefused(log, sign("at+jwt", claims().audience("other"), key), "aud claim");
        assertRefused(log, sign("at+jwt", claims().issuer("other"), key), "iss claim");
        assertRefused(log, sign("at+jwt", claims().subject(null), key), "sub claim");
        assertRefused(log, sign("at+jwt", claims(), new RSAKeyGenerator(2048).generate()), "signature");
        assertRefused(log, sign("logout+jwt", claims(), key), "typ value");
        assertRefused(log, "a-mistyped-key", "neither an API key");
    }

    @Test
    void whatAClientWroteAddsNoLineToTheLog(CapturedOutput log) {
        String header = "{\"alg\": \"RS256\", \"crit\": [\"a\\nb\"], \"kid\": \"a\\nb\", \"typ\": \"a\\nb\"}";

        assertRefused(log, Base64URL.encode(header) + "." + Base64URL.encode("{}") + ".c2lnbmF0dXJl", "valid JWT");
    }

    private static void assertRefused(CapturedOutput log, String token, String reason) {
        int before = log.getOut().length();
        Client.Answer answer = ask(token);

        answer.expectProblem(401, "unauthenticated");
        assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer error=\"invalid_token\"");
        assertThat(log.getOut().substring(before))
                .hasLineCount(1)
                .contains("A token was refused", reason)
                .doesNotContain(token.split("\\.", -1));
    }

    private static Client.Answer ask(String token) {
        return server.client().with("Authorization", "Bearer " + token).get("jobs");
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(issuerUri)
                .audience("locus")
                .subject("ann")
                .expirationTime(Date.from(Instant.now().plusSeconds(600)));
    }

    private static String sign(String type, JWTClaimsSet.Builder claims, RSAKey with) throws JOSEException {
        var header = new JWSHeader.Builder(JWSAlgorithm.RS256).type(type == null ? null : new JOSEObjectType(type));
        var token = new SignedJWT(header.build(), claims.build());
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    private static void publish(String path, String json) {
        issuer.createContext(path, exchange -> {
            try (exchange) {
                byte[] body = json.getBytes(UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
    }
}
