package dev.locus.siting.internal.assign;

import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A start for a packing, from the optimum of split loads. Rounding a split row to one centre upsets that centre by the row's
 * load, which no local move mends if the row is a large city. So heavy rows that were split are pinned whole, a few at a
 * time, and the other rows are transported around them again.
 */
public final class WholeRowStart {
    private static final int MAX_ROUNDS = 5;

    /** A row is heavy from this share of the mean centre's load. */
    private static final double HEAVY = 0.03;

    private final Options options;
    private final Capacities capacities;
    private final Map<Integer, Integer> pins = new HashMap<>();
    private final double[] pinnedLoads;
    private long work;

    public WholeRowStart(Options options, Capacities capacities) {
        this.options = options;
        this.capacities = capacities;
        this.pinnedLoads = new double[capacities.count()];
    }

    /** Returns a centre for each row. Starts from the surcharges, and leaves the last ones in their place. */
    public int[] solve(double[] surcharges, Watch watch) {
        double heavy = HEAVY
                * IntStream.range(0, options.rows()).mapToDouble(options::load).sum()
                / capacities.count();
        for (int round = 1; ; round++) {
            var transport = new Transport(options, capacities, surcharges, pins, watch);
            Allocation split = transport.solve();
            Arrays.setAll(surcharges, transport::surcharge);
            work += transport.work();
            int before = pins.size();
            split.pieces().stream()
                    .filter(piece -> options.load(piece.row()) >= heavy)
                    .sorted(Comparator.comparingDouble(piece -> -options.load(piece.row())))
                    .forEach(piece -> pin(piece.row(), split.labels()[piece.row()], piece.center()));
            if (pins.size() == before || round == MAX_ROUNDS || watch.interrupted()) {
                return split.labels();
            }
        }
    }

    /** To the centre that has most of the row, unless earlier pins leave it no room. */
    private void pin(int row, int first, int second) {
        double load = options.load(row);
        int center = pinnedLoads[first] + load <= capacities.most()[first] ? first : second;
        if (pins.putIfAbsent(row, center) == null) {
            pinnedLoads[center] += load;
        }
    }

    public long work() {
        return work;
    }
}
