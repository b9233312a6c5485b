package dev.locus.search.internal.loop;

import dev.locus.search.Watch;
import java.util.ArrayList;
import java.util.List;

/**
 * Judges moves by re-solving their regions. A move whose two ends lie apart has a region for each, which is cheaper
 * than one for both and keeps each near its own origin. Most moves fail, so this gives up on them early.
 */
final class MoveEvaluator<C extends Cluster> {
    /** A descent is over when a step gains less than this share of the mean cluster's service cost. */
    private static final double SETTLED = 1e-4;

    /**
     * A move is given up when it is short by many times the last step's gain: this times the root of the points in a
     * cluster, since large clusters creep for longer.
     */
    private static final double PATIENCE = 1.5;

    private static final int MAX_STEPS = 100;

    /** A move among unusually large clusters gets so many steps whatever its deadline, or none would ever succeed there. */
    private static final int MIN_STEPS = 4;

    private final List<Region<C>> regions;
    private final boolean[] moving = new boolean[2];
    private final Pricing pricing;
    private final Watch watch;
    private final double negligible;
    private final double patience;
    private final long earlierWork;
    private int regionCount;
    private long workAtBegin;
    private long maxWork;
    private int steps;

    MoveEvaluator(List<Region<C>> regions, Pricing pricing, double meanCost, double meanSize, Watch watch) {
        this.regions = regions;
        this.patience = PATIENCE * Math.sqrt(meanSize);
        this.pricing = pricing;
        this.watch = watch;
        this.negligible = SETTLED * meanCost;
        this.earlierWork = regions.get(0).work() + regions.get(1).work();
    }

    /** Starts a move, whose descent ends after about so much work. */
    void begin(long maxWork) {
        regionCount = 0;
        steps = 0;
        workAtBegin = work();
        this.maxWork = maxWork;
    }

    /** Adds one of at most two disjoint regions to the move. */
    void add(List<C> kept, List<Integer> openedRows, List<C> closed) {
        regions.get(regionCount++).load(kept, openedRows, closed);
    }

    /** Descends, and returns the rise in cost; infinite if the move changes a count that is not free. */
    double descend(double allowance) {
        double rise = descend(false, Double.POSITIVE_INFINITY, allowance);
        double hope = 0;
        for (int i = 0; i < regionCount; i++) {
            hope += regions.get(i).fineGain();
        }
        if (rise - allowance < hope) {
            rise = descend(true, rise, allowance);
        }
        return pricing.countIsFree() || countChange() == 0 ? rise : Double.POSITIVE_INFINITY;
    }

    private double descend(boolean fine, double start, double allowance) {
        moving[0] = true;
        moving[1] = regionCount > 1;
        double rise = start;
        for (int step = 0; step < MAX_STEPS && (moving[0] || moving[1]) && !isOverdue(); step++) {
            steps++;
            double before = rise;
            rise = 0;
            for (int i = 0; i < regionCount; i++) {
                moving[i] = moving[i]
                        && (fine ? regions.get(i).fineStep() : regions.get(i).coarseStep()) > 0;
                rise += regions.get(i).costChange();
            }
            rise += pricing.facilityCost() * countChange();
            double gain = before - rise;
            if (gain <= negligible || rise - allowance > patience * gain || watch.interrupted()) {
                break;
            }
        }
        return rise;
    }

    private boolean isOverdue() {
        return steps >= MIN_STEPS && work() - workAtBegin > maxWork;
    }

    private int countChange() {
        return regions.get(0).countChange() + (regionCount > 1 ? regions.get(1).countChange() : 0);
    }

    /** The clusters that replace those of the move's regions. */
    List<C> clusters() {
        var clusters = new ArrayList<C>();
        for (int i = 0; i < regionCount; i++) {
            clusters.addAll(regions.get(i).clusters());
        }
        return clusters;
    }

    long work() {
        return regions.get(0).work() + regions.get(1).work() - earlierWork;
    }
}
