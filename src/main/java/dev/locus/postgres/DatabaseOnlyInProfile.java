package dev.locus.postgres;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;

/** Keeps Spring Boot, which finds the driver in the jar, from asking for a database outside the profile. */
final class DatabaseOnlyInProfile implements AutoConfigurationImportFilter, EnvironmentAware {
    private static final List<String> DATABASE_PACKAGES = List.of(
            "org.springframework.boot.flyway.",
            "org.springframework.boot.jdbc.",
            "org.springframework.boot.persistence.",
            "org.springframework.boot.transaction.");

    private boolean inProfile;

    @Override
    public void setEnvironment(Environment environment) {
        inProfile = environment.matchesProfiles(PostgresConfiguration.PROFILE);
    }

    @Override
    public boolean[] match(@Nullable String[] classNames, AutoConfigurationMetadata metadata) {
        var wanted = new boolean[classNames.length];
        for (int i = 0; i < classNames.length; i++) {
            String name = classNames[i];
            wanted[i] = inProfile || name == null || DATABASE_PACKAGES.stream().noneMatch(name::startsWith);
        }
        return wanted;
    }
}
