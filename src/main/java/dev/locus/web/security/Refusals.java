package dev.locus.web.security;

import dev.locus.web.problem.ProblemType;
import dev.locus.web.problem.ProblemWriter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;

/** Answers those who are not let in, as RFC 6750 has it. Only the log says what is wrong with a token. */
final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
    private static final int LONGEST_REASON = 300;

    private final ProblemWriter problems;

    Refusals(ProblemWriter problems) {
        this.problems = problems;
    }

    void withoutToken(HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
            throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        problems.write(
                response,
                ProblemType.UNAUTHENTICATED,
                "Send a valid API key or token in the header \"Authorization: Bearer KEY\".");
    }

    void withToken(HttpServletRequest request, HttpServletResponse response, AuthenticationException why)
            throws IOException {
        if (why instanceof AuthenticationServiceException) {
            LOG.warn("A token could not be checked: {}", reasonOf(why));
            problems.write(response, ProblemType.UNAVAILABLE, "Tokens cannot be checked for now. Try again later.");
            return;
        }
        LOG.info("A token was refused: {}", reasonOf(why));
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
        problems.write(
                response,
                ProblemType.UNAUTHENTICATED,
                "The API key or token was not accepted. It may be mistyped, expired, or meant for another service."
                        + " The server's log says why.");
    }

    /** A library's message may quote a field that the client wrote, so it is kept to one short line. */
    private static String reasonOf(AuthenticationException why) {
        String reason = String.valueOf(why.getMessage()).replaceAll("[^ -~]", "?");
        return reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
    }
}
