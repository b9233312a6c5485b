package dev.locus.datasets.internal.store;

import dev.locus.datasets.internal.ReadContext;
import java.util.Arrays;

/**
 * Numbers of which only one chunk is on the heap. Each chunk that goes to the {@link Spill} <em>claims</em> its part of
 * the dataset's array from the memory budget. So a file that cannot fit is refused early, and cannot fill the disk.
 */
public final class SpilledValues extends ValueStore {
    private static final long UNWRITTEN = -1;

    private final ReadContext context;
    private final Spill spill;
    private final boolean floats;
    private double[] open;
    private int openIndex;
    private boolean changed;
    private long[] positions = {};
    private long claim;

    SpilledValues(ReadContext context, Spill spill, int chunkLength, boolean floats) {
        this.context = context;
        this.spill = spill;
        this.floats = floats;
        open = context.allocate(chunkLength);
        Arrays.fill(open, Double.NaN);
    }

    @Override
    public void set(int row, double value) {
        chunkOf(row)[row & (CHUNK - 1)] = floats ? (float) value : value;
        changed = true;
    }

    /**
     * Sets consecutive rows to every {@code stride}-th number from {@code start}.
     *
     * @return whether all of them are finite
     */
    public boolean setAll(int row, int count, double[] numbers, int start, int stride) {
        boolean finite = true;
        for (int done = 0; done < count; ) {
            int at = (row + done) & (CHUNK - 1);
            int part = Math.min(count - done, CHUNK - at);
            finite &= gather(numbers, start + done * stride, stride, chunkOf(row + done), at, part);
            changed = true;
            done += part;
        }
        return finite;
    }

    private static boolean gather(double[] numbers, int start, int stride, double[] chunk, int at, int count) {
        boolean finite = true;
        for (int index = 0; index < count; index++) {
            double value = numbers[start + index * stride];
            chunk[at + index] = value;
            if (!Double.isFinite(value)) {
                finite = false;
            }
        }
        return finite;
    }

    @Override
    public boolean holdsFloats() {
        return floats;
    }

    @Override
    public void releaseClaim() {
        // The last chunk would claim its part later, when it is put away.
        putAway();
        context.free(claim);
        claim = 0;
    }

    @Override
    public void discard() {
        context.free(claim + (long) Double.BYTES * open.length + (long) Long.BYTES * positions.length);
        claim = 0;
        changed = false;
        open = new double[0];
        positions = new long[0];
    }

    @Override
    double[] chunkOf(int row) {
        int index = row >>> SHIFT;
        if (index != openIndex) {
            putAway();
            openIndex = index;
            if (index < positions.length && positions[index] != UNWRITTEN) {
                spill.read(positions[index], open, floats);
            } else {
                Arrays.fill(open, Double.NaN);
            }
        }
        return open;
    }

    private void putAway() {
        if (!changed) {
            return;
        }
        if (openIndex >= positions.length) {
            int known = positions.length;
            int length = openIndex + openIndex / 2 + 1;
            context.reserve((long) Long.BYTES * (length - known));
            positions = Arrays.copyOf(positions, length);
            Arrays.fill(positions, known, length, UNWRITTEN);
        }
        if (positions[openIndex] == UNWRITTEN) {
            context.reserve(spill.chunkBytes(floats));
            claim += spill.chunkBytes(floats);
        }
        positions[openIndex] = spill.write(open, floats);
        changed = false;
    }
}
