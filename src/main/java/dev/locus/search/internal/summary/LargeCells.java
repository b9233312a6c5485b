package dev.locus.search.internal.summary;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.JobSize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Measures and splits the cells that are too large for one task, piece by piece. A sample turns the cut, so that each
 * row is fetched from memory only once.
 */
final class LargeCells {
    private static final int PIECE_VALUES = 16_384;

    /** So many rows turn a cut well, and take far more room than their moments. */
    private static final int MIN_PIECE_ROWS = 512;

    /** A cell of fewer pieces gains too little from the sample. */
    private static final int MIN_PIECES = 2;

    private final RowOrder order;
    private final Workers workers;
    private final Watch watch;
    private final int d;
    private final Moments noRows;
    private final int pieceRows;
    private final int maxSmallRows;

    LargeCells(Points points, RowOrder order, Workers workers, Watch watch) {
        this.order = order;
        this.workers = workers;
        this.watch = watch;
        this.d = points.dimensions();
        this.noRows = new Moments(d);
        this.pieceRows = Math.max(MIN_PIECE_ROWS, PIECE_VALUES / d);
        this.maxSmallRows = JobSize.isLarge(points) ? MIN_PIECES * pieceRows : Integer.MAX_VALUE;
    }

    boolean isLarge(int rows) {
        return rows > maxSmallRows;
    }

    /** A cell from each start to the next, whatever its size. */
    List<Cell> measure(List<Integer> starts) {
        var pieces = new ArrayList<Supplier<Moments>>();
        var firstPieces = new int[starts.size()];
        for (int cell = 0; cell < starts.size() - 1; cell++) {
            int end = starts.get(cell + 1);
            if (isLarge(end - starts.get(cell))) {
                for (int start = starts.get(cell); start < end; start += pieceRows) {
                    int from = start;
                    pieces.add(() -> order.moments(from, Math.min(end, from + pieceRows)));
                }
            }
            firstPieces[cell + 1] = pieces.size();
        }
        List<Moments> measured =
                workers.map(pieces.size(), piece -> pieces.get(piece).get());
        return workers.map(starts.size() - 1, cell -> {
            int from = starts.get(cell);
            int to = starts.get(cell + 1);
            if (!isLarge(to - from)) {
                return order.measure(from, to);
            }
            var moments = new Moments(d);
            measured.subList(firstPieces[cell], firstPieces[cell + 1]).forEach(moments::add);
            return order.cell(from, to, moments);
        });
    }

    /** The two halves of each cell, but for those that the cut did not part. After an interruption, none. */
    Map<Cell, List<Cell>> split(List<Cell> cells) {
        List<IntToDoubleFunction> sides =
                workers.map(cells.size(), cell -> order.sampledSide(cells.get(cell), pieceRows));
        var pieces = new ArrayList<Piece>();
        var firstPieces = new int[cells.size() + 1];
        for (int cell = 0; cell < cells.size(); cell++) {
            int end = cells.get(cell).to();
            for (int from = cells.get(cell).from(); from < end; from += pieceRows) {
                pieces.add(new Piece(from, Math.min(end, from + pieceRows), sides.get(cell)));
            }
            firstPieces[cell + 1] = pieces.size();
        }
        workers.forEach(pieces.size(), piece -> {
            if (!watch.interrupted()) {
                pieces.get(piece).cut();
            }
        });
        if (watch.interrupted()) {
            return Map.of();
        }
        List<List<Cell>> halves = workers.map(
                cells.size(), cell -> join(cells.get(cell), pieces.subList(firstPieces[cell], firstPieces[cell + 1])));
        workers.forEach(pieces.size(), piece -> pieces.get(piece).move());
        var parted = new HashMap<Cell, List<Cell>>();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (!halves.get(cell).isEmpty()) {
                parted.put(cells.get(cell), halves.get(cell));
            }
        }
        return parted;
    }

    /** Tells the pieces of a cell where their rows go. Returns the halves, or nothing if one would be empty. */
    private List<Cell> join(Cell cell, List<Piece> pieces) {
        var low = new Moments(d);
        var high = new Moments(d);
        int next = cell.from();
        for (Piece piece : pieces) {
            piece.lowTarget = next;
            next += piece.middle - piece.from;
            low.add(piece.low);
        }
        int middle = next;
        for (Piece piece : pieces) {
            piece.highTarget = next;
            next += piece.to - piece.middle;
            high.add(piece.high);
        }
        return cell.isPartedAt(middle)
                ? List.of(order.cell(cell.from(), middle, low), order.cell(middle, cell.to(), high))
                : List.of();
    }

    /** A range of a cell, which is cut where it lies before its two parts move to the cell's halves. */
    private final class Piece {
        private final int from;
        private final int to;
        private final IntToDoubleFunction side;
        private Moments low = noRows;
        private Moments high = noRows;
        private int middle;
        private int lowTarget;
        private int highTarget;

        Piece(int from, int to, IntToDoubleFunction side) {
            this.from = from;
            this.to = to;
            this.side = side;
        }

        void cut() {
            middle = order.partition(from, to, side);
            low = order.moments(from, middle);
            high = order.moments(middle, to);
            order.save(from, to);
        }

        void move() {
            order.restore(from, middle, lowTarget);
            order.restore(middle, to, highTarget);
        }
    }
}
