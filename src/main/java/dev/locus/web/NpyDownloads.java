package dev.locus.web;

import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes results as NumPy arrays, in version 1 of the {@code .npy} format, through a small buffer. */
final class NpyDownloads {
    private static final byte[] MAGIC_AND_VERSION = "\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1);

    /** The format pads the header so that the data starts at a multiple of this. */
    private static final int ALIGNMENT = 64;

    private static final int BUFFER_BYTES = 8 << 10;

    private final OutputStream to;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private NpyDownloads(OutputStream to, String type, String shape) {
        this.to = to;
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        int unpadded = MAGIC_AND_VERSION.length + Short.BYTES + fields.length() + "\n".length();
        String header = fields + " ".repeat(Math.floorMod(-unpadded, ALIGNMENT)) + "\n";
        buffer.put(MAGIC_AND_VERSION).putShort((short) header.length()).put(header.getBytes(StandardCharsets.US_ASCII));
    }

    /** One for each row of the file: -1 for a row that was dropped. */
    static void writeLabels(int[] labels, RowMap rowMap, OutputStream to) throws IOException {
        var npy = new NpyDownloads(to, "<i4", rowMap.fileRows() + ",");
        for (int row = 0; row < rowMap.fileRows(); row++) {
            int point = rowMap.pointOf(row);
            npy.room().putInt(point < 0 ? -1 : labels[point]);
        }
        npy.flush();
    }

    static void writeCenters(Points centers, OutputStream to) throws IOException {
        var npy = new NpyDownloads(to, "<f8", centers.size() + ", " + centers.dimensions());
        for (int center = 0; center < centers.size(); center++) {
            for (int axis = 0; axis < centers.dimensions(); axis++) {
                npy.room().putDouble(centers.get(center, axis));
            }
        }
        npy.flush();
    }

    /** The buffer, with room for one more element: the header's alignment keeps any from straddling its end. */
    private ByteBuffer room() throws IOException {
        if (!buffer.hasRemaining()) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        to.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
