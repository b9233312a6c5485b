package dev.locus.datasets.internal.store;

import dev.locus.datasets.internal.ReadContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Where a table's numbers wait, off the heap, until it is known which columns and rows make the dataset's array. */
public final class Spill implements AutoCloseable {
    private final ReadContext context;
    private final Spool spool;
    private final ByteBuffer bytes;
    private final float[] narrowed;
    private int chunkLength = ValueStore.CHUNK;

    public Spill(ReadContext context) {
        this.context = context;
        context.expectNoCopy();
        spool = new Spool(context);
        context.reserve(Double.BYTES * ValueStore.CHUNK);
        bytes = ByteBuffer.allocate(Double.BYTES * ValueStore.CHUNK).order(ByteOrder.nativeOrder());
        narrowed = context.allocateFloats(ValueStore.CHUNK);
    }

    /** Call before the first column is made, so that a few rows of thousands of columns take little memory. */
    public void expect(int rows) {
        chunkLength = Math.min(rows, ValueStore.CHUNK);
    }

    /** A column that holds floats only if single precision holds its numbers. */
    public SpilledValues newColumn(boolean floats) {
        return new SpilledValues(context, this, chunkLength, floats);
    }

    /** Returns the position at which the chunk can be read again. */
    long write(double[] chunk, boolean floats) {
        if (floats) {
            for (int index = 0; index < chunk.length; index++) {
                narrowed[index] = (float) chunk[index];
            }
            bytes.asFloatBuffer().put(narrowed, 0, chunk.length);
        } else {
            bytes.asDoubleBuffer().put(chunk);
        }
        long position = spool.size();
        spool.append(bytes.array(), chunkBytes(floats));
        return position;
    }

    void read(long position, double[] chunk, boolean floats) {
        spool.read(position, bytes.array(), 0, chunkBytes(floats));
        if (floats) {
            bytes.asFloatBuffer().get(narrowed, 0, chunk.length);
            for (int index = 0; index < chunk.length; index++) {
                chunk[index] = narrowed[index];
            }
        } else {
            bytes.asDoubleBuffer().get(chunk);
        }
    }

    int chunkBytes(boolean floats) {
        return chunkLength * (floats ? Float.BYTES : Double.BYTES);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
