package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.admission.Held;
import dev.locus.admission.Lease;
import dev.locus.admission.Refusal;
import dev.locus.admission.Sizes;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.internal.io.GzipInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A request's body while it is read, and the account of the heap that it is read into. */
final class Upload implements MemoryReservation {
    /** Parsers' small buffers while reading, and the records around a dataset afterwards. */
    private static final long READING_BYTES = 64 << 10;

    private static final long STORED_BYTES = 1 << 10;
    /** A form's boundaries and headers do not count against the limit. */
    private static final long ENVELOPE_BYTES = 16 << 10;

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(5);

    private final Semaphore rightOfWay;
    private final Call call;
    private final BodyLimits limits;
    private final GuardedInput body;
    private final @Nullable FormFile form;
    private final Lease lease;
    private InputStream payload;

    private boolean collectedInPieces = true;
    private boolean gzipped;
    private boolean hasRightOfWay;
    private @Nullable MessageDigest digest;

    Upload(Call call, BodyLimits limits, Semaphore rightOfWay) throws IOException {
        boolean isForm = FormFile.isForm(call.request());
        long maxBytes = limits.maxBytes() + (isForm ? ENVELOPE_BYTES : 0);
        long declared = call.request().getContentLengthLong();
        if (declared > maxBytes) {
            throw GuardedInput.tooLarge(Sizes.describe(declared), limits);
        }
        call.beginTransfer();
        this.rightOfWay = rightOfWay;
        this.call = call;
        this.limits = limits;
        this.lease = call.lease(0);
        this.body = new GuardedInput(call.request().getInputStream(), maxBytes, limits);
        this.form = isForm ? new FormFile(call.request(), body) : null;
        this.payload = form == null ? body : form.content();
    }

    /** The body, or the file in it if it is a form; inflated if it is gzipped. */
    InputStream open() throws IOException {
        lease.grow(READING_BYTES);
        var content = new PushbackInputStream(payload, GzipInput.SIGNATURE_LENGTH);
        byte[] start = content.readNBytes(GzipInput.SIGNATURE_LENGTH);
        content.unread(start);
        gzipped = GzipInput.recognises(start);
        if (!gzipped) {
            return content;
        }
        GzipInput inflated = GzipInput.of(content);
        call.onRelease(inflated::close);
        return new GuardedInput(inflated, limits.maxBytes(), limits);
    }

    /** Reads to the end, so that a body that was cut short is never taken for a whole one. */
    void finish() throws IOException {
        payload.transferTo(OutputStream.nullOutputStream());
        if (form != null) {
            form.requireNothingElse();
        }
    }

    /** Makes {@link #fingerprint} available. The order of the query and the boundary of a form do not count. */
    void beginFingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
        for (var parameter : new TreeMap<>(call.request().getParameterMap()).entrySet()) {
            digest.update((parameter.getKey() + '\0' + parameter.getValue()[0] + '\0').getBytes(UTF_8));
        }
        payload = new DigestInputStream(payload, digest);
    }

    /** Call once, after {@link #finish}. */
    String fingerprint() {
        return HexFormat.of().formatHex(Objects.requireNonNull(digest).digest());
    }

    /** Turns the account into the lease of the dataset that was read. The call closes it. */
    Held<Dataset> hold(Dataset dataset) {
        lease.grow(dataset.bytes() + STORED_BYTES - lease.bytes());
        return new Held<>(dataset, lease);
    }

    @Override
    public void reserve(long bytes) {
        requireCouldFit(bytes, 1);
        try {
            lease.grow(bytes);
        } catch (Refusal noRoomNow) {
            requireCouldFit(bytes, 2);
            call.requireCanRetry(noRoomNow);
            if (noRoomNow.reason() == Refusal.Reason.TOO_LARGE || !takeRightOfWay()) {
                throw noRoomNow;
            }
            growPatiently(bytes);
        }
    }

    /** Uploads that do not fit together would refuse each other for ever, so one may wait while the others yield. */
    private boolean takeRightOfWay() {
        if (!hasRightOfWay && lease.bytes() > call.memory().capacity() / 64 && rightOfWay.tryAcquire()) {
            hasRightOfWay = true;
            call.onRelease(rightOfWay::release);
        }
        return hasRightOfWay;
    }

    private void growPatiently(long bytes) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            try {
                lease.grow(bytes);
                return;
            } catch (Refusal stillNoRoom) {
                if (System.nanoTime() - deadline > 0) {
                    throw stillNoRoom;
                }
            }
        }
    }

    @Override
    public void expectNoCopy() {
        collectedInPieces = false;
    }

    @Override
    public void release(long bytes) {
        lease.grow(-bytes);
    }

    /**
     * Projects what the whole body will take from the part that was read, so that what can never fit is refused early,
     * and nobody is told to retry it.
     *
     * @param copies 1 for the least it can take, or 2 for the usual peak: a table is collected in small pieces, which
     *     are then copied into one array
     */
    private void requireCouldFit(long step, int copies) {
        long soFar = lease.bytes();
        // A reader that copies nothing takes its buffers ahead of the rows, so its start says nothing of the whole.
        boolean isPartWay =
                collectedInPieces && soFar > 4 * step && soFar > call.memory().capacity() / 16;
        if (isPartWay) {
            // How well the start of a compressed body packed says nothing about its rest.
            double whole = gzipped
                    ? 1
                    : Math.max(1, (double) call.request().getContentLengthLong() / Math.max(1, body.bytesRead()));
            call.memory().requireCanLease(call.caller(), (long) (copies * whole * soFar));
        }
    }
}
