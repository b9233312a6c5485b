package dev.locus.web.security;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Which other sites' pages may use the API.
 *
 * @param allowedOrigins as browsers send them
 */
@ConfigurationProperties(prefix = "locus.cors", ignoreUnknownFields = false)
record CorsProperties(@DefaultValue List<String> allowedOrigins) {
    CorsProperties {
        for (String origin : allowedOrigins) {
            Assert.isTrue(
                    origin.matches("https?://[^/*\\sA-Z]+"),
                    () -> "\"" + origin + "\" in locus.cors.allowed-origins must be like https://app.example.com:"
                            + " in lower case, without a path");
        }
    }
}
