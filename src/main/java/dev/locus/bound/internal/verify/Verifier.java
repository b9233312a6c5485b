package dev.locus.bound.internal.verify;

import dev.locus.bound.internal.common.ProofContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Prices duals: finds a number that the gain, the sum of weight * max(0, dual - |row - place|^2), passes at no place.
 *
 * <p>Branch and bound over boxes. The price is the largest bound of any box that was not split, and those boxes cover
 * all rows' bounding box. So it is valid whatever the hints are, which only decide how tight it is and how long it takes.
 */
public final class Verifier {
    /** Meeting a row costs about this many units of the {@link ProofContext}. */
    private static final int WORK_PER_ROW = 3;

    /** Making a box costs about as much as meeting this many rows. */
    private static final int ROWS_PER_BOX = 12;

    /** About a millisecond, after which a task hands back the boxes that it has not finished. */
    private static final int WORK_PER_TASK = 300_000;

    private static final int TASKS_PER_WAVE = 32;

    private final DistinctRows rows;
    private final double[] duals;
    private final Hints hints;
    private final ProofContext context;

    /**
     * How to go about it.
     *
     * @param order all rows, each once; it is several times as quick when neighbours follow each other
     * @param expected a gain that there is no use in proving the duals to stay below
     * @param tolerance the share by which the price may pass that, or the highest gain met; positive
     * @param patience the work after which the tolerance doubles, and again after each further quarter of it
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Hints(int[] order, double expected, double tolerance, long patience) {}

    /**
     * A valid price.
     *
     * @param highestGain the highest gain met at an actual place
     * @param peaks some places that gain more than was expected
     */
    public record Verdict(double price, double highestGain, List<double[]> peaks) {}

    private record Exploration(Verdict verdict, Deque<Box> open) {}

    Verifier(DistinctRows rows, double[] duals, Hints hints, ProofContext context) {
        var listed = new BitSet(rows.size);
        Arrays.stream(hints.order()).forEach(listed::set);
        if (listed.nextClearBit(0) != rows.size || hints.order().length != rows.size) {
            throw new IllegalArgumentException("The order must list each row once");
        }
        this.rows = rows;
        this.duals = duals;
        this.hints = hints;
        this.context = context;
    }

    Verdict price() {
        Box all = Box.around(new OrderedRows(rows, duals, hints.order(), context));
        var open = new ArrayDeque<>(List.of(all));
        var peaks = new ArrayList<double[]>();
        double price = 0;
        double highestGain = 0;
        double tolerance = hints.tolerance();
        long loosenAt = context.spent() + hints.patience();
        while (!open.isEmpty()) {
            if (context.spent() > loosenAt) {
                tolerance *= 2;
                loosenAt = context.spent() + hints.patience() / 4;
            }
            for (Exploration explored : explore(nextWave(open), highestGain, tolerance)) {
                price = Math.max(price, explored.verdict().price());
                highestGain = Math.max(highestGain, explored.verdict().highestGain());
                peaks.addAll(explored.verdict().peaks());
                open.addAll(explored.open());
            }
        }
        price = Double.isNaN(price) ? Double.POSITIVE_INFINITY : price + underflowAllowance(all);
        return new Verdict(price, highestGain, peaks);
    }

    /** A product that underflows is off by a subnormal, which a weight and a squared distance may then multiply. */
    private double underflowAllowance(Box all) {
        double totalWeight = Arrays.stream(rows.weights).sum();
        return Double.MIN_NORMAL * (1 + totalWeight) + Double.MIN_NORMAL * all.squaredDiagonal();
    }

    /** The newest boxes, and few of them while they hold many rows, which keeps memory linear. */
    private List<Box> nextWave(Deque<Box> open) {
        var wave = new ArrayList<Box>();
        long held = 0;
        while (!open.isEmpty() && wave.size() < TASKS_PER_WAVE && held <= Math.max(rows.size, WORK_PER_TASK)) {
            held += open.getLast().undecidedRows();
            wave.add(open.removeLast());
        }
        return wave;
    }

    private List<Exploration> explore(List<Box> wave, double highestGain, double tolerance) {
        return context.workers().map(wave.size(), task -> explore(wave.get(task), highestGain, tolerance));
    }

    private Exploration explore(Box start, double knownGain, double tolerance) {
        var open = new ArrayDeque<>(List.of(start));
        List<double[]> peaks = List.of();
        double peakGain = hints.expected();
        double price = 0;
        double highestGain = knownGain;
        long work = 0;
        while (!open.isEmpty() && work < WORK_PER_TASK) {
            Box box = open.removeLast();
            highestGain = Math.max(highestGain, box.centerGain());
            boolean loose = box.bound > Math.max(hints.expected(), highestGain) * (1 + tolerance) + box.allowance;
            List<Box> halves = loose ? box.halves() : List.of();
            open.addAll(halves);
            work += (long) halves.size() * WORK_PER_ROW * (box.undecidedRows() + ROWS_PER_BOX);
            if (halves.isEmpty()) {
                price = Math.max(price, box.bound);
            }
            if (box.centerGain() > peakGain) {
                peakGain = box.centerGain();
                peaks = List.of(box.center);
            }
        }
        context.spend(work);
        return new Exploration(new Verdict(price, highestGain, peaks), open);
    }
}
