package dev.locus.jobs;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;

/**
 * How jobs are queued, run and kept.
 *
 * @param queueCapacity how many jobs may wait
 * @param retention how long a finished job or an idle dataset stays
 * @param maxRunning how many jobs take turns on the compute threads; twice their number when unset
 * @param maxRunTime the cap on a job's {@code timeLimitSeconds}, and its default
 * @param shutdownGrace how long jobs may go on after SIGTERM
 */
@ConfigurationProperties(prefix = "locus.jobs", ignoreUnknownFields = false)
public record JobProperties(
        @DefaultValue("1000") int queueCapacity,

        @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS)
        Duration retention,

        @Nullable Integer maxRunning,

        @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS)
        Duration maxRunTime,

        @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS)
        Duration shutdownGrace) {

    public JobProperties {
        Assert.isTrue(queueCapacity >= 0, "locus.jobs.queue-capacity must not be negative");
        Assert.isTrue(retention.compareTo(Duration.ofMillis(1)) >= 0, "locus.jobs.retention must be at least 1ms");
        Assert.isTrue(maxRunning == null || maxRunning > 0, "locus.jobs.max-running must be positive");
        Assert.isTrue(
                maxRunTime.compareTo(Duration.ofMillis(1)) >= 0 && maxRunTime.compareTo(Duration.ofDays(365)) <= 0,
                "locus.jobs.max-run-time must be from 1ms to 365d");
        Assert.isTrue(!shutdownGrace.isNegative(), "locus.jobs.shutdown-grace must not be negative");
    }

    public int maxRunning(int computeThreads) {
        return maxRunning == null ? 2 * computeThreads : maxRunning;
    }
}
