package dev.locus.jobs;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * How jobs are queued, run and kept.
 *
 * @param queueCapacity how many jobs may wait
 * @param retention how long a finished job or an idle dataset stays
 * @param maxRunning how many jobs take turns on the compute threads; twice their number when unset
 * @param maxRunTime the cap on a job's {@code timeLimitSeconds}, and its default
 * @param shutdownGrace how long jobs may go on after SIGTERM
 */
@Validated
@ConfigurationProperties(prefix = "locus.jobs", ignoreUnknownFields = false)
public record JobProperties(
        @DefaultValue("1000") @PositiveOrZero int queueCapacity,

        @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS) @DurationMin(millis = 1)
        Duration retention,

        @Positive @Nullable Integer maxRunning,

        @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS) @DurationMin(millis = 1) @DurationMax(days = 365)
        Duration maxRunTime,

        @DefaultValue("20s") @DurationUnit(ChronoUnit.SECONDS) @DurationMin
        Duration shutdownGrace) {

    public int maxRunning(int computeThreads) {
        return maxRunning == null ? 2 * computeThreads : maxRunning;
    }
}
