package dev.locus.web.security;

import jakarta.validation.constraints.Pattern;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Which other sites' pages may use the API.
 *
 * @param allowedOrigins as browsers send them
 */
@Validated
@ConfigurationProperties(prefix = "locus.cors", ignoreUnknownFields = false)
record CorsProperties(
        @DefaultValue
        List<
                        @Pattern(
                                regexp = "https?://[^/*\\sA-Z]+",
                                message = "must be like https://app.example.com: in lower case, without a path")
                        String>
                allowedOrigins) {}
