package dev.locus.web.security;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may call. The keys have no constraints here, because a failed binding prints the value.
 *
 * @param apiKeys each is a caller of its own
 */
@ConfigurationProperties("locus.auth")
record AuthProperties(@DefaultValue List<String> apiKeys) {
    @Override
    public String toString() {
        return apiKeys.size() + " API keys";
    }
}
