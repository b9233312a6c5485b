package dev.locus.admission;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * What requests may take.
 *
 * @param maxUpload a body's size, after decompression
 * @param maxUploadTime how long a body may take to arrive
 * @param minUploadRate the bytes a second below which a body is given up
 * @param memory the heap for data and running jobs; derived from the maximum heap when unset
 * @param maxK the most centres that a job may ask for
 * @param maxTransfers uploads, downloads and predictions in progress, each of which holds a thread
 * @param maxWaits answers held back by {@code Prefer: wait}
 * @param callerShare the part of the queue, memory, transfers and waits that one authenticated caller may take
 */
@ConfigurationProperties(prefix = "locus.limits", ignoreUnknownFields = false)
public record LimitProperties(
        @DefaultValue("1GB") DataSize maxUpload,

        @DefaultValue("10m") @DurationUnit(ChronoUnit.SECONDS)
        Duration maxUploadTime,

        @DefaultValue("8KB") DataSize minUploadRate,
        @Nullable DataSize memory,
        @DefaultValue("1000000") int maxK,
        @DefaultValue("100") int maxTransfers,
        @DefaultValue("500") int maxWaits,
        @DefaultValue("0.5") double callerShare) {

    public LimitProperties {
        Assert.isTrue(maxUpload.toBytes() > 0, "locus.limits.max-upload must be positive");
        Assert.isTrue(minUploadRate.toBytes() > 0, "locus.limits.min-upload-rate must be positive");
        Assert.isTrue(
                memory == null
                        || (memory.toBytes() > 0
                                && memory.toBytes() <= Runtime.getRuntime().maxMemory()),
                "locus.limits.memory must be positive, and no more than the heap (-Xmx)");
        Assert.isTrue(
                maxUploadTime.compareTo(Duration.ofMillis(1)) >= 0,
                "locus.limits.max-upload-time must be at least 1ms");
        Assert.isTrue(maxK > 0, "locus.limits.max-k must be positive");
        Assert.isTrue(maxTransfers > 0, "locus.limits.max-transfers must be positive");
        Assert.isTrue(maxWaits >= 0, "locus.limits.max-waits must not be negative");
        Assert.isTrue(callerShare > 0 && callerShare <= 1, "locus.limits.caller-share must be positive, and at most 1");
    }

    public Shares shares() {
        return new Shares(callerShare);
    }

    public long memoryBytes() {
        return memory == null ? MemoryBudget.capacityOfHeap() : memory.toBytes();
    }
}
