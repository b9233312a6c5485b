package dev.locus.postgres;

import java.nio.ByteBuffer;

/** A bulk copy between a chunk and a stretch of an array, in either direction. */
@FunctionalInterface
interface ArrayCopy {
    void copy(ByteBuffer chunk, int from, int count);

    /** Copies as many of the elements up to {@code end} as the chunk allows, moves past them, and tells how many. */
    default int advance(ByteBuffer chunk, int width, int from, int end) {
        int start = chunk.position();
        int count = Math.min(end - from, chunk.remaining() / width);
        copy(chunk, from, count);
        chunk.position(start + count * width);
        return count;
    }
}
