package dev.locus.datasets.internal.typed;

import dev.locus.datasets.DatasetException;
import java.io.IOException;
import java.io.InputStream;

/** Looks through the headers of zstd's frames (RFC 8878) for the window that they claim, before any is decompressed. */
public final class ZstdFrames {
    /** What the RFC asks every decoder to support. Levels up to 19 stay within it. */
    private static final long LARGEST_WINDOW = 8 << 20;

    private static final long MAGIC = 0xFD2FB528L;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int HAS_CHECKSUM = 0x04;
    private static final int BLOCK_HEADER = 3;
    private static final int REPEATED_BYTE = 1;

    private ZstdFrames() {}

    /**
     * Returns the largest window.
     *
     * @param streamed whether the decoder holds the window itself, which for a single segment is all the content
     */
    public static long requireReadable(InputStream in, boolean streamed) throws IOException {
        long largest = 0;
        for (int first = in.read(); first >= 0; first = in.read()) {
            Damage.unless((first | (littleEndian(in, 3) << Byte.SIZE)) == MAGIC, "compressed data is not zstd");
            int flags = (int) littleEndian(in, 1);
            boolean single = (flags & SINGLE_SEGMENT) != 0;
            long window = single ? 0 : windowOf((int) littleEndian(in, 1));
            in.skipNBytes((1 << (flags & 3)) >> 1);
            int sizeBytes = (flags >> 6) == 0 && !single ? 0 : 1 << (flags >> 6);
            long content = littleEndian(in, sizeBytes);
            window = single && streamed ? content : window;
            if (window < 0 || window > LARGEST_WINDOW) {
                throw DatasetException.unsupported(
                        "The file is compressed with zstd and a window of more than 8 MiB. Write it at level 19 or lower.");
            }
            largest = Math.max(largest, window);
            skipBlocks(in);
            in.skipNBytes((flags & HAS_CHECKSUM) == 0 ? 0 : Integer.BYTES);
        }
        return largest;
    }

    private static long windowOf(int descriptor) {
        long base = 1L << (10 + (descriptor >> 3));
        return base + base / 8 * (descriptor & 7);
    }

    private static void skipBlocks(InputStream in) throws IOException {
        long header;
        do {
            header = littleEndian(in, BLOCK_HEADER);
            in.skipNBytes(((header >> 1) & 3) == REPEATED_BYTE ? 1 : header >> 3);
        } while ((header & 1) == 0);
    }

    private static long littleEndian(InputStream in, int length) throws IOException {
        long value = 0;
        for (int index = 0; index < length; index++) {
            long next = in.read();
            Damage.unless(next >= 0, "compressed data ends early");
            value |= next << (Byte.SIZE * index);
        }
        return value;
    }
}
