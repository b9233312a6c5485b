package dev.locus.web;

import dev.locus.admission.LimitProperties;
import java.time.Duration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * How long and how slow a body may be. A limit that was set holds as it is. One that was not is a floor, which gives way
 * to what the memory can hold.
 *
 * @param maxBytes after decompression
 * @param minRate in bytes a second
 * @param timePerGibibyte whether {@code time} is granted again for each further GiB that has arrived
 */
record BodyLimits(long maxBytes, long minRate, Duration time, boolean timePerGibibyte) {
    private static final double GIB = 1 << 30;

    static BodyLimits of(LimitProperties limits, Environment settings) {
        long maxUpload = limits.maxUpload().toBytes();
        return new BodyLimits(
                isSet("locus.limits.max-upload", settings) ? maxUpload : Math.max(maxUpload, limits.memoryBytes()),
                limits.minUploadRate().toBytes(),
                limits.maxUploadTime(),
                !isSet("locus.limits.max-upload-time", settings));
    }

    /** How long the first so many bytes may take. */
    Duration timeFor(long bytes) {
        return timePerGibibyte && bytes > GIB ? Duration.ofMillis((long) (time.toMillis() * (bytes / GIB))) : time;
    }

    private static boolean isSet(String name, Environment settings) {
        return !Binder.get(settings).bind(name, String.class).orElse("").isBlank();
    }
}
