package dev.locus.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.admission.Caller;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Finds the {@link Caller} behind a bearer token, which is an API key or a JWT. The principal is the caller's id. */
public final class Callers implements AuthenticationManager {
    private static final String BEARER = "Bearer ";
    private static final int ID_BYTES = 16;

    private final String ownToken = UUID.randomUUID().toString();
    private final byte[] ownDigest = digest(ownToken);
    private final List<byte[]> keyDigests;
    private final @Nullable JwtAuthenticationProvider jwts;

    Callers(List<String> apiKeys, @Nullable JwtDecoder decoder) {
        if (!apiKeys.stream().allMatch(key -> key.matches("[!-~]+"))) {
            throw new IllegalArgumentException(
                    "Every key of locus.auth.api-keys must be printable ASCII without spaces, and none may be empty");
        }
        this.keyDigests = apiKeys.stream().map(Callers::digest).toList();
        this.jwts = decoder == null ? null : new JwtAuthenticationProvider(decoder);
    }

    /** Whether neither keys nor JWTs are configured, so that everybody is let in. */
    boolean areAnonymous() {
        return keyDigests.isEmpty() && jwts == null;
    }

    /** The key of {@link Caller#WARM_UP}. It is made anew at each start, and opens nobody else's data. */
    public String ownToken() {
        return ownToken;
    }

    /**
     * The request's token, if it has one that counts: without authentication, a client's is ignored. Spring's own
     * reader refuses most punctuation, which generated keys are full of.
     */
    @Nullable
    Authentication tokenOf(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return null;
        }
        String token = header.substring(BEARER.length()).strip();
        boolean counts = areAnonymous() ? MessageDigest.isEqual(ownDigest, digest(token)) : !token.isEmpty();
        return counts ? new BearerTokenAuthenticationToken(token) : null;
    }

    @Override
    public Authentication authenticate(Authentication bearer) {
        byte[] presented = digest(String.valueOf(bearer.getCredentials()));
        if (MessageDigest.isEqual(ownDigest, presented)) {
            return authenticated(Caller.WARM_UP.id());
        }
        // Digests have one length, and all are compared, so the time taken tells nothing about any key.
        boolean isKey = false;
        for (byte[] known : keyDigests) {
            isKey |= MessageDigest.isEqual(known, presented);
        }
        return authenticated(isKey ? id("key", presented) : id("jwt", digest(subjectOf(bearer))));
    }

    private static Authentication authenticated(String id) {
        return new PreAuthenticatedAuthenticationToken(id, null, List.of());
    }

    /** A subject is unique only within its issuer. */
    private String subjectOf(Authentication bearer) {
        if (jwts == null) {
            throw new InvalidBearerTokenException("It is none of the API keys, and JWTs are not configured");
        }
        Authentication verified = verify(jwts, bearer);
        if (verified != null && verified.getCredentials() instanceof Jwt jwt && jwt.getSubject() != null) {
            return jwt.getClaimAsString("iss") + "\n" + jwt.getSubject();
        }
        throw new InvalidBearerTokenException("The JWT has no sub claim");
    }

    private static @Nullable Authentication verify(JwtAuthenticationProvider jwts, Authentication bearer) {
        try {
            return jwts.authenticate(bearer);
        } catch (InvalidBearerTokenException invalid) {
            throw new InvalidBearerTokenException(
                    "It is neither an API key nor a valid JWT. " + invalid.getMessage(), invalid);
        } catch (JwtDecoderInitializationException issuerAway) {
            throw new AuthenticationServiceException("The issuer cannot be reached", issuerAway);
        }
    }

    private static String id(String kind, byte[] digest) {
        return kind + ":" + HexFormat.of().formatHex(digest, 0, ID_BYTES);
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }
}
