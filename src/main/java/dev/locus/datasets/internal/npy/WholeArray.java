package dev.locus.datasets.internal.npy;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.geometry.Points;
import java.io.IOException;

/** Puts all of an array's elements straight into their places among the points. */
final class WholeArray {
    /** The points are allocated once this part of the file has come, so that a mere header takes no memory. */
    private static final int EARNEST_PART = 16;

    private final float[] floats;
    private final double[] doubles;
    private final Points points;
    private boolean finite = true;

    private WholeArray(NpyHeader header, ReadContext context) {
        int length = (int) (header.rows() * header.columns());
        boolean narrow = header.type().fitsFloat();
        floats = context.allocateFloats(narrow ? length : 0);
        doubles = context.allocate(narrow ? 0 : length);
        int columns = (int) header.columns();
        points = narrow ? Points.ofFloats(floats, columns, null) : Points.of(doubles, columns);
    }

    static WholeArray read(NpyHeader header, NpyBody body, ReadContext context) throws IOException {
        body.await(header.bytes() / EARNEST_PART);
        var array = new WholeArray(header, context);
        int rows = array.points.size();
        int columns = array.points.dimensions();
        if (header.columnMajor()) {
            for (int column = 0; column < columns; column++) {
                array.fill(body, rows, column, columns);
            }
        } else {
            array.fill(body, rows * columns, 0, 1);
        }
        body.requireEnd();
        return array;
    }

    Points points() {
        return points;
    }

    boolean isFinite() {
        return finite;
    }

    private void fill(NpyBody body, int count, int start, int stride) throws IOException {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, body.blockLength());
            double[] block = body.next(part);
            finite = finite && areFinite(block, part);
            place(block, part, start + done * stride, stride);
            done += part;
        }
    }

    private void place(double[] block, int count, int start, int stride) {
        if (floats.length > 0) {
            for (int index = 0; index < count; index++) {
                floats[start + index * stride] = (float) block[index];
            }
        } else {
            for (int index = 0; index < count; index++) {
                doubles[start + index * stride] = block[index];
            }
        }
    }

    private static boolean areFinite(double[] block, int count) {
        for (int index = 0; index < count; index++) {
            if (!Double.isFinite(block[index])) {
                return false;
            }
        }
        return true;
    }
}
