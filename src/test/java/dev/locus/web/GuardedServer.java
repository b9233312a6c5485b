package dev.locus.web;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;

/** A shared server with keys, JWTs, an allowed origin, and limits that a test can reach. */
final class GuardedServer {
    static final String ANNS_KEY = "ann's#key!";
    static final String ORIGIN = "https://app.example";
    static final Server SERVER;
    static final Client ANN;
    static final Client BOB;
    static final Client CYD;

    private static final RSAKey ISSUER;

    static {
        try {
            ISSUER = new RSAKeyGenerator(2048).generate();
            Path publicKey = Files.createTempFile("issuer", ".pem");
            String encoded =
                    Base64.getEncoder().encodeToString(ISSUER.toPublicKey().getEncoded());
            Files.writeString(publicKey, "-----BEGIN PUBLIC KEY-----\n" + encoded + "\n-----END PUBLIC KEY-----\n");
            SERVER = new Server(
                    "server.address=127.0.0.1",
                    "locus.auth.api-keys=" + ANNS_KEY + ", bob, cyd",
                    "spring.security.oauth2.resourceserver.jwt.public-key-location=" + publicKey.toUri(),
                    "locus.cors.allowed-origins=" + ORIGIN,
                    "locus.jobs.max-running=1",
                    "locus.jobs.queue-capacity=4",
                    "locus.limits.memory=64MB",
                    "locus.limits.max-upload=24MB",
                    "locus.limits.max-transfers=4",
                    "locus.limits.max-waits=2");
            Files.delete(publicKey);
        } catch (IOException | JOSEException unexpected) {
            throw new IllegalStateException(unexpected);
        }
        ANN = bearing(ANNS_KEY);
        BOB = bearing("bob");
        CYD = bearing("cyd");
    }

    private GuardedServer() {}

    static Client bearing(String token) {
        return SERVER.client().with("Authorization", "Bearer " + token);
    }

    static String jwt(String subject, Instant expiry) throws JOSEException {
        var claims = new JWTClaimsSet.Builder().issuer("tests").subject(subject).expirationTime(Date.from(expiry));
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
        token.sign(new RSASSASigner(ISSUER));
        return token.serialize();
    }

    static void deleteJobs(Client... owners) {
        for (Client owner : owners) {
            owner.get("jobs").expect(200).path("items").forEach(job -> owner.delete(Client.pathOf(job)));
        }
    }
}
