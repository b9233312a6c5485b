package dev.locus.web;

import dev.locus.admission.Sizes;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.LongSupplier;

/** A body that is given up when it grows too long, or arrives too slowly. Closing it leaves the source open. */
final class GuardedInput extends InputStream {
    /** How far a client may fall behind the least rate. */
    private static final Duration SLACK = Duration.ofSeconds(10);

    private final InputStream source;
    private final long maxBytes;
    private final BodyLimits limits;
    private final LongSupplier nanoTime;
    private long bytesRead;
    private long nanosWaited;
    private double nanosBehind;

    GuardedInput(InputStream source, long maxBytes, BodyLimits limits) {
        this(source, maxBytes, limits, System::nanoTime);
    }

    GuardedInput(InputStream source, long maxBytes, BodyLimits limits, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.source = source;
        this.maxBytes = maxBytes;
        this.limits = limits;
    }

    static ProblemException tooLarge(String size, BodyLimits limits) {
        return new ProblemException(
                ProblemType.TOO_LARGE,
                "The body is %s, and the limit is %s after decompression. Send less, or raise locus.limits.max-upload, which follows the heap (-Xmx) unless it is set."
                        .formatted(size, Sizes.describe(limits.maxBytes())));
    }

    long bytesRead() {
        return bytesRead;
    }

    @Override
    public int read() throws IOException {
        var one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    /** Only the time spent in here is held against the client: a busy server is not its fault. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        long start = nanoTime.getAsLong();
        int count = source.read(into, offset, length);
        if (count <= 0) {
            return count;
        }
        long waited = nanoTime.getAsLong() - start;
        bytesRead += count;
        nanosWaited += waited;
        nanosBehind = Math.max(0, nanosBehind + waited - 1e9 * count / limits.minRate());
        if (bytesRead > maxBytes) {
            throw tooLarge("too long", limits);
        }
        if (nanosBehind > SLACK.toNanos()
                || nanosWaited > limits.timeFor(bytesRead).toNanos()) {
            throw new ProblemException(
                    ProblemType.UPLOAD_TOO_SLOW,
                    "The body must arrive at %s a second or more (locus.limits.min-upload-rate), and within %d s (locus.limits.max-upload-time). Compress it with gzip, or use a faster link."
                            .formatted(
                                    Sizes.describe(limits.minRate()),
                                    limits.timeFor(bytesRead).toSeconds()));
        }
        return count;
    }
}
