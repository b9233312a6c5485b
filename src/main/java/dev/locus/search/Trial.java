package dev.locus.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Judges moves by re-solving their regions. A move whose two ends lie apart has a region for each, which is cheaper
 * than one for both and keeps each near its own origin. Most moves fail, so this gives up on them early.
 */
final class Trial {
    /** A descent is over when a step gains less than this share of the mean cluster's error. */
    private static final double SETTLED = 1e-4;

    /**
     * A move is given up when it is short by many times the last step's gain: this times the root of the points in a
     * cluster, since large clusters creep for longer.
     */
    private static final double PATIENCE = 1.5;

    /** Hartigan's moves are tried when a move is short by less than this many times its regions' granularity. */
    private static final double HARTIGAN_HOPE = 1;

    private static final int MAX_STEPS = 100;

    private final Region[] regions;
    private final boolean[] moving = new boolean[2];
    private final Objective objective;
    private final Watch watch;
    private final double negligible;
    private final double patience;
    private int regionCount;

    Trial(Problem problem, Objective objective, double meanError, double meanSize, Watch watch) {
        this.regions =
                new Region[] {new Region(problem, MovePicker.MAX_CLUSTERS), new Region(problem, MovePicker.MAX_CLUSTERS)
                };
        this.patience = PATIENCE * Math.sqrt(meanSize);
        this.objective = objective;
        this.watch = watch;
        this.negligible = SETTLED * meanError;
    }

    void begin() {
        regionCount = 0;
    }

    /** Adds one of at most two disjoint regions to the move. */
    void add(List<Cluster> kept, List<Integer> openedRows, List<Cluster> closed) {
        regions[regionCount++].load(kept, openedRows, closed);
    }

    /** Descends, and returns the rise in cost; infinite if the move breaks the objective's cap. */
    double descend(double allowance) {
        double rise = descend(false, Double.POSITIVE_INFINITY, allowance);
        double granularity = 0;
        for (int i = 0; i < regionCount; i++) {
            granularity += regions[i].granularity();
        }
        if (rise - allowance < HARTIGAN_HOPE * granularity) {
            rise = descend(true, rise, allowance);
        }
        return objective.isPriced() || countChange() == 0 ? rise : Double.POSITIVE_INFINITY;
    }

    private double descend(boolean hartigan, double start, double allowance) {
        moving[0] = true;
        moving[1] = regionCount > 1;
        double rise = start;
        for (int step = 0; step < MAX_STEPS && (moving[0] || moving[1]); step++) {
            double before = rise;
            rise = 0;
            for (int i = 0; i < regionCount; i++) {
                moving[i] = moving[i] && (hartigan ? regions[i].hartiganStep() : regions[i].lloydStep()) > 0;
                rise += regions[i].errorChange();
            }
            rise += objective.facilityCost() * countChange();
            double gain = before - rise;
            if (gain <= negligible || rise - allowance > patience * gain || watch.interrupted()) {
                break;
            }
        }
        return rise;
    }

    private int countChange() {
        return regions[0].countChange() + (regionCount > 1 ? regions[1].countChange() : 0);
    }

    /** The clusters that replace those of the move's regions. */
    List<Cluster> clusters() {
        var clusters = new ArrayList<Cluster>();
        for (int i = 0; i < regionCount; i++) {
            clusters.addAll(regions[i].clusters());
        }
        return clusters;
    }

    long work() {
        return regions[0].work() + regions[1].work();
    }
}
