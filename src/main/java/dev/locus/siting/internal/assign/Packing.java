package dev.locus.siting.internal.assign;

import dev.locus.geometry.internal.Shortlist;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Assigns whole rows of unequal loads, which is NP-hard, by local search. A row shifts to another centre, alone or pushing
 * one of that centre's rows on. Loads may break their limits on the way, at a fine that rises wherever they still do
 * (after Yagiura, Ibaraki and Glover).
 */
public final class Packing {
    /** From this mean size, a packing had better start from the optimum of split loads than from the present clusters. */
    public static final long LARGE_CLUSTER = 60;

    /** A fine grows by this factor after each descent that leaves its centre outside the limits. */
    private static final double FINE_GROWTH = 1.7;

    private static final int MAX_SWEEPS = 20;

    /** Of a large centre, only so many rows may move. That bounds the pairs to try. */
    private static final int MAX_MOVABLE = 64;

    /** A move must gain this share of the unit cost, so that rounding cannot make it cycle. */
    private static final double MIN_GAIN = 1e-13;

    private final Options options;
    private final Capacities capacities;
    private final double[] fines;
    private final Watch watch;
    private final int[] movable;
    private final int[] slots;
    private final int[] positions;
    private final int[][] members;
    private final int[] sizes;
    private final double[] loads;

    /** When each centre last changed its members or its fine, and when each row last found no move. */
    private final int[] changedAt;

    private final int[] triedAt;
    private int clock = 1;
    private long work;

    /**
     * Sets the search up.
     *
     * @param labels a start; a row whose label is none of its options starts at its cheapest one
     * @param surcharges tell which rows are near a border, as only those of a large centre are moved
     * @param fines for each centre, the price of a unit of load outside its limits; raised in place
     */
    public Packing(
            Options options, Capacities capacities, int[] labels, double[] surcharges, double[] fines, Watch watch) {
        this.options = options;
        this.capacities = capacities;
        this.fines = fines;
        this.watch = watch;
        int k = capacities.count();
        slots = new int[labels.length];
        positions = new int[labels.length];
        triedAt = new int[labels.length];
        members = new int[k][Math.min(MAX_MOVABLE, 2 * labels.length / k) + 2];
        sizes = new int[k];
        loads = new double[k];
        changedAt = new int[k];
        Arrays.fill(changedAt, clock);
        for (int row = 0; row < labels.length; row++) {
            int slot = options.slotOf(row, labels[row]);
            slots[row] = slot == Options.NONE ? options.cheapestSlot(row, surcharges) : slot;
            loads[centerOf(row)] += options.load(row);
            sizes[centerOf(row)]++;
        }
        movable = nearBorders(surcharges);
        Arrays.fill(sizes, 0);
        Arrays.stream(movable).forEach(this::enlist);
        work = 15L * labels.length;
    }

    /** All rows of a small centre, and of a large one those that lose least by leaving. */
    private int[] nearBorders(double[] surcharges) {
        var borders = new Shortlist[sizes.length];
        IntStream.Builder rows = IntStream.builder();
        for (int row = 0; row < slots.length; row++) {
            int own = centerOf(row);
            if (sizes[own] <= MAX_MOVABLE) {
                rows.add(row);
            } else if (options.load(row) > 0) {
                borders[own] = borders[own] == null ? new Shortlist(MAX_MOVABLE) : borders[own];
                borders[own].offer(row, options.lead(row, slots[row], surcharges) / options.load(row));
            }
        }
        Arrays.stream(borders)
                .filter(Objects::nonNull)
                .forEach(border -> Arrays.stream(border.items()).forEach(rows));
        return rows.build().toArray();
    }

    /** Fines for a start from a {@link Transport}, whose work a fine below a centre's surcharge would undo. */
    public static double[] finesAbove(double[] surcharges, double margin) {
        return Arrays.stream(surcharges)
                .map(surcharge -> Math.abs(surcharge) + margin)
                .toArray();
    }

    /** Descends and raises fines in turn, until all loads are within their limits or the rounds are spent. */
    public void descend(int maxRounds) {
        boolean violated = true;
        for (int round = 0; round < maxRounds && violated && !watch.interrupted(); round++) {
            int sweeps = 0;
            while (sweep() && sweeps < MAX_SWEEPS && !watch.interrupted()) {
                sweeps++;
            }
            violated = false;
            for (int center = 0; center < loads.length; center++) {
                if (violation(center) > 0) {
                    violated = true;
                    setFine(center, FINE_GROWTH * fines[center]);
                }
            }
        }
    }

    public int[] labels() {
        var labels = new int[slots.length];
        Arrays.setAll(labels, this::centerOf);
        return labels;
    }

    public long work() {
        return work;
    }

    double load(int center) {
        return loads[center];
    }

    double violation(int center) {
        return capacities.violation(center, loads[center]);
    }

    void setFine(int center, double fine) {
        fines[center] = fine;
        changedAt[center] = ++clock;
    }

    /** The centres that the rows of a centre may move to, some more than once. */
    IntStream targetsOf(int center) {
        return Arrays.stream(members[center], 0, sizes[center])
                .flatMap(row -> IntStream.range(0, options.width()).map(slot -> options.center(row, slot)))
                .filter(target -> target != Options.NONE && target != center);
    }

    /** Lets the rows of one centre make their moves, for as long as the needy centre is outside its limits. */
    void improveMembers(int center, int needy) {
        for (int row : Arrays.copyOf(members[center], sizes[center])) {
            if (violation(needy) > 0 && centerOf(row) == center) {
                improve(row);
            }
        }
    }

    private boolean sweep() {
        boolean moved = false;
        for (int row : movable) {
            int own = centerOf(row);
            boolean content = capacities.least() == 0
                    && options.cost(row, slots[row]) == 0
                    && loads[own] <= capacities.most()[own];
            if (!content) {
                if (improve(row)) {
                    moved = true;
                } else {
                    triedAt[row] = clock;
                }
            }
        }
        work += 3L * movable.length;
        return moved;
    }

    /** Makes the row's best move, if one gains. */
    private boolean improve(int row) {
        int own = centerOf(row);
        double load = options.load(row);
        double leaving = fineChange(own, -load) - options.cost(row, slots[row]);
        var best = new Chain(-MIN_GAIN * options.unit());
        for (int slot = 0; slot < options.width() && options.center(row, slot) != Options.NONE; slot++) {
            int target = options.center(row, slot);
            if (target == own || Math.max(changedAt[own], changedAt[target]) <= triedAt[row]) {
                continue;
            }
            double travel = options.cost(row, slot) + leaving;
            double arriving = fineChange(target, load);
            best.offer(travel + arriving, slot, Options.NONE, 0);
            if (travel + Math.min(0, arriving) < 0 || loads[target] < capacities.least()) {
                offerPushes(row, slot, best);
            }
        }
        work += 8L * options.width();
        if (best.slot == Options.NONE) {
            return false;
        }
        shift(row, best.slot);
        if (best.pushed != Options.NONE) {
            shift(best.pushed, best.pushedSlot);
        }
        return true;
    }

    /** The moves in which the row goes to a slot and pushes a member of that centre on, perhaps to the row's own. */
    private void offerPushes(int row, int slot, Chain best) {
        int own = centerOf(row);
        int target = options.center(row, slot);
        double load = options.load(row);
        double travel = options.cost(row, slot) - options.cost(row, slots[row]);
        double relief = fineChange(own, -load);
        for (int i = 0; i < sizes[target]; i++) {
            int partner = members[target][i];
            double pushed = options.load(partner);
            double exchange = travel + fineChange(target, load - pushed) - options.cost(partner, slots[partner]);
            if (exchange + relief >= best.change && capacities.least() == 0) {
                continue;
            }
            for (int next = 0; next < options.width() && options.center(partner, next) != Options.NONE; next++) {
                int third = options.center(partner, next);
                if (third != target) {
                    double rest = third == own ? fineChange(own, pushed - load) : relief + fineChange(third, pushed);
                    best.offer(exchange + options.cost(partner, next) + rest, slot, partner, next);
                }
            }
            work += 5L * options.width();
        }
        work += 6L * sizes[target];
    }

    private double fineChange(int center, double added) {
        double before = capacities.violation(center, loads[center]);
        return fines[center] * (capacities.violation(center, loads[center] + added) - before);
    }

    private int centerOf(int row) {
        return options.center(row, slots[row]);
    }

    private void shift(int row, int slot) {
        int own = centerOf(row);
        int last = members[own][--sizes[own]];
        members[own][positions[row]] = last;
        positions[last] = positions[row];
        loads[own] -= options.load(row);
        slots[row] = slot;
        loads[centerOf(row)] += options.load(row);
        enlist(row);
        changedAt[own] = ++clock;
        changedAt[centerOf(row)] = clock;
    }

    private void enlist(int row) {
        int center = centerOf(row);
        if (sizes[center] == members[center].length) {
            members[center] = Arrays.copyOf(members[center], 2 * sizes[center]);
        }
        positions[row] = sizes[center];
        members[center][sizes[center]++] = row;
    }

    /** The best move of one row so far. */
    private static final class Chain {
        double change;
        int slot = Options.NONE;
        int pushed;
        int pushedSlot;

        Chain(double ceiling) {
            change = ceiling;
        }

        void offer(double offered, int offeredSlot, int offeredPushed, int offeredPushedSlot) {
            if (offered < change) {
                change = offered;
                slot = offeredSlot;
                pushed = offeredPushed;
                pushedSlot = offeredPushedSlot;
            }
        }
    }
}
