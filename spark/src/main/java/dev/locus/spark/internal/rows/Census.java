package dev.locus.spark.internal.rows;

import dev.locus.geometry.Points;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;

/** What reading found in consecutive rows. Which length is the right one is known only once all of them are counted. */
final class Census implements Piece {
    private static final long serialVersionUID = 1L;

    private final TreeMap<Integer, Length> lengths = new TreeMap<>();
    private long rows;
    private long faultyRows;
    private long firstFaultyRow = Long.MAX_VALUE;
    private String firstFault = "";

    /** A row that cannot be clustered, counted from 0, and why. */
    record Fault(long row, String cause) {}

    /** The rows without a fault that have the same number of values. */
    static final class Length implements Serializable {
        private static final long serialVersionUID = 1L;

        final int dimensions;
        final long firstRow;
        long rows;
        long weightedRows;
        double weight;
        boolean floats = true;

        private Length(int dimensions, long firstRow) {
            this.dimensions = dimensions;
            this.firstRow = firstRow;
        }

        private void add(Length other) {
            rows += other.rows;
            weightedRows += other.weightedRows;
            weight += other.weight;
            floats &= other.floats;
        }
    }

    void noteFault(long row, String cause) {
        if (faultyRows++ == 0) {
            firstFaultyRow = row;
            firstFault = cause;
        }
        rows++;
    }

    /** Called for a length before any block of it. */
    void noteLength(long row, int dimensions) {
        lengths.computeIfAbsent(dimensions, unseen -> new Length(dimensions, row));
    }

    void noteBlock(Block block) {
        Length length = lengths.computeIfAbsent(block.dimensions(), unseen -> new Length(unseen, rows));
        Points points = block.points();
        for (int row = 0; row < points.size(); row++) {
            length.weight += points.weight(row);
            length.weightedRows += points.weight(row) > 0 ? 1 : 0;
        }
        length.rows += points.size();
        length.floats &= block.isFloats();
        rows += points.size();
    }

    /** A new census of these rows and those that follow them. The parts may be cached, so they stay as they are. */
    Census followedBy(Census next) {
        var both = new Census();
        both.append(this);
        both.append(next);
        return both;
    }

    private void append(Census next) {
        if (faultyRows == 0 && next.faultyRows > 0) {
            firstFaultyRow = rows + next.firstFaultyRow;
            firstFault = next.firstFault;
        }
        for (Length length : next.lengths.values()) {
            lengths.computeIfAbsent(length.dimensions, unseen -> new Length(unseen, rows + length.firstRow))
                    .add(length);
        }
        faultyRows += next.faultyRows;
        rows += next.rows;
    }

    long rows() {
        return rows;
    }

    /** The length that most rows have. Of two that are equally common, it is the one that comes first. */
    Optional<Length> usualLength() {
        return lengths.values().stream()
                .max(Comparator.<Length>comparingLong(length -> length.rows)
                        .thenComparingLong(length -> -length.firstRow));
    }

    /** The first row that has a fault, or a length other than the usual one. */
    Optional<Fault> firstFault(RowCheck check) {
        int usual = usualLength().map(length -> length.dimensions).orElse(0);
        return lengths.values().stream()
                .filter(length -> length.dimensions != usual && length.firstRow < firstFaultyRow)
                .min(Comparator.comparingLong(length -> length.firstRow))
                .map(length -> new Fault(length.firstRow, check.wrongLength(length.dimensions, usual, "other rows")))
                .or(() -> faultyRows == 0 ? Optional.empty() : Optional.of(new Fault(firstFaultyRow, firstFault)));
    }
}
