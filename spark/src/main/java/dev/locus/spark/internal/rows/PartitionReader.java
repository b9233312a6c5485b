package dev.locus.spark.internal.rows;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.apache.spark.sql.catalyst.InternalRow;

/** Turns a partition's rows into blocks, one at a time, so that a partition may be larger than the heap. */
final class PartitionReader implements Iterator<Piece> {
    /** Rows of each length fill a block of their own. With more lengths than this, all the blocks are closed early. */
    private static final int MAX_OPEN_BLOCKS = 16;

    private final Iterator<InternalRow> rows;
    private final RowDecoder decoder;
    private final Census census = new Census();
    private final Map<Integer, BlockBuilder> open = new TreeMap<>();
    private final Queue<Piece> ready = new ArrayDeque<>();
    private BlockBuilder current = new BlockBuilder(1);
    private int currentLength;
    private long position;
    private boolean ended;

    PartitionReader(Iterator<InternalRow> rows, RowDecoder decoder) {
        this.rows = rows;
        this.decoder = decoder;
    }

    @Override
    public boolean hasNext() {
        return !ended || !ready.isEmpty();
    }

    @Override
    public Piece next() {
        while (ready.isEmpty() && !ended) {
            if (rows.hasNext()) {
                read(rows.next());
            } else {
                closeAll();
                ready.add(census);
                ended = true;
            }
        }
        return ready.remove();
    }

    private void read(InternalRow row) {
        String fault = decoder.decode(row);
        if (fault != null) {
            census.noteFault(position++, fault);
            return;
        }
        double[] values = decoder.values();
        if (values.length != currentLength) {
            turnTo(values.length);
        }
        current.add(values, decoder.weight());
        position++;
        if (current.isFull()) {
            close(current);
        }
    }

    private void turnTo(int length) {
        if (open.size() == MAX_OPEN_BLOCKS && !open.containsKey(length)) {
            closeAll();
        }
        census.noteLength(position, length);
        current = open.computeIfAbsent(length, BlockBuilder::new);
        currentLength = length;
    }

    private void closeAll() {
        open.values().stream().filter(builder -> !builder.isEmpty()).forEach(this::close);
        open.clear();
    }

    private void close(BlockBuilder builder) {
        Block block = builder.build();
        census.noteBlock(block);
        ready.add(block);
    }
}
