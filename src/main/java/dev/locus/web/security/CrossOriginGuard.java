package dev.locus.web.security;

import dev.locus.web.problem.ProblemType;
import dev.locus.web.problem.ProblemWriter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * Refuses what a page of another origin sends, unless that origin is allowed. CORS alone would let a form-typed post
 * through, and merely hide its answer.
 */
final class CrossOriginGuard extends OncePerRequestFilter {
    private static final Set<String> READING = Set.of("GET", "HEAD");

    private final List<String> allowedOrigins;
    private final ProblemWriter problems;

    CrossOriginGuard(List<String> allowedOrigins, ProblemWriter problems) {
        this.allowedOrigins = allowedOrigins;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (READING.contains(request.getMethod()) || isTrusted(request)) {
            chain.doFilter(request, response);
        } else {
            problems.write(
                    response,
                    ProblemType.CROSS_ORIGIN,
                    "Pages of another origin may not use this server. To allow one, add it to locus.cors.allowed-origins.");
        }
    }

    private boolean isTrusted(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin != null && allowedOrigins.contains(origin)) {
            return true;
        }
        // The browser's own verdict holds whatever a gateway did to Host, but it is sent only to HTTPS and localhost.
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        return origin == null
                || origin.equalsIgnoreCase(ServletUriComponentsBuilder.fromContextPath(request)
                        .replacePath(null)
                        .toUriString());
    }
}
