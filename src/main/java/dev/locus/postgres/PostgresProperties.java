package dev.locus.postgres;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * What replicas must agree on, beside {@code spring.datasource}.
 *
 * @param maxStored the data that all datasets and jobs may hold
 * @param workerTimeout how long a replica may be silent before its jobs are taken over
 */
@ConfigurationProperties(prefix = "locus.postgres", ignoreUnknownFields = false)
record PostgresProperties(
        @DefaultValue("20GB") DataSize maxStored,

        @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS)
        Duration workerTimeout) {

    PostgresProperties {
        Assert.isTrue(maxStored.toBytes() > 0, "locus.postgres.max-stored must be positive");
        Assert.isTrue(workerTimeout.toSeconds() >= 1, "locus.postgres.worker-timeout must be at least 1s");
    }
}
