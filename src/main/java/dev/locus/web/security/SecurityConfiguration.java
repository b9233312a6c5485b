package dev.locus.web.security;

import dev.locus.web.problem.ProblemWriter;
import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** The API needs a bearer token once keys or JWTs are configured. The page, the documents and the probes never do. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final String CONTENT_POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none';"
            + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Bean
    Callers callers(AuthProperties auth, ObjectProvider<JwtDecoder> jwts) {
        return new Callers(auth.apiKeys(), jwts.getIfAvailable());
    }

    /** Spring Boot's decoders take this in place of their own, which refuses the access tokens of RFC 9068. */
    @Bean
    JwtTypeValidator tokenTypes() {
        var types = new JwtTypeValidator("JWT", "application/jwt", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        return types;
    }

    @Bean
    @Order(1)
    SecurityFilterChain apiChain(HttpSecurity http, Callers callers, CorsProperties cors, ProblemWriter problems) {
        stateless(http, CONTENT_POLICY)
                .securityMatcher("/api/**")
                .addFilterBefore(new CrossOriginGuard(cors.allowedOrigins(), problems), CorsFilter.class);
        if (!cors.allowedOrigins().isEmpty()) {
            http.addFilter(corsFilter(cors.allowedOrigins()));
        }
        var refusals = new Refusals(problems);
        var bearer = new BearerTokenAuthenticationFilter(callers, callers::tokenOf);
        bearer.setAuthenticationFailureHandler(refusals::withToken);
        http.addFilter(bearer);
        if (!callers.areAnonymous()) {
            http.exceptionHandling(failures -> failures.authenticationEntryPoint(refusals::withoutToken))
                    // An answer that was held back resumes a request that has been let in.
                    .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ASYNC)
                            .permitAll()
                            .anyRequest()
                            .authenticated());
        }
        return http.build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain swaggerChain(HttpSecurity http) {
        return stateless(http, CONTENT_POLICY + "; style-src 'self' 'unsafe-inline'")
                .securityMatcher("/swagger-ui/**")
                .build();
    }

    @Bean
    @Order(3)
    SecurityFilterChain publicChain(HttpSecurity http) {
        return stateless(http, CONTENT_POLICY).build();
    }

    /** Nothing rests on cookies, so there is no session to keep or forge. TLS, and so HSTS, are the gateway's. */
    private static HttpSecurity stateless(HttpSecurity http, String contentPolicy) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .cors(AbstractHttpConfigurer::disable)
                .anonymous(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .headers(headers -> headers.httpStrictTransportSecurity(HeadersConfigurer.HstsConfig::disable)
                        .contentSecurityPolicy(policy -> policy.policyDirectives(contentPolicy)));
    }

    private static CorsFilter corsFilter(List<String> origins) {
        var allowed = new CorsConfiguration();
        allowed.setAllowedOrigins(origins);
        allowed.setAllowedMethods(List.of("GET", "HEAD", "POST", "DELETE"));
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                HttpHeaders.LOCATION,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE,
                "Locus-Warnings"));
        allowed.setMaxAge(Duration.ofHours(1));
        return new CorsFilter(
                request -> origins.contains(String.valueOf(request.getHeader(HttpHeaders.ORIGIN))) ? allowed : null);
    }
}
