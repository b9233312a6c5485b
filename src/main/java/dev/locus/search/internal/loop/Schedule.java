package dev.locus.search.internal.loop;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Widths;
import dev.locus.search.Plan;

/**
 * How long, how boldly and how widely one swap search runs.
 *
 * @param budget in {@link WorkUnits}
 * @param heat the first threshold for taking a worse solution, as a share of the mean cluster's service cost
 * @param swapSize the most centres that one move closes, and the most that it opens
 * @param inLanes whether several threads may search one group, for which its {@link Workspace} must keep no state
 */
public record Schedule(long budget, double heat, int swapSize, boolean inLanes) {
    /** So much more work makes up for the clashes. Among wide rows the search gains too little to be worth that. */
    private static final double NARROW_LANE_BUDGET = 1.5;

    /**
     * The schedule of a plan on the given rows. Clashes between lanes cost up to a tenth of what a search gains, so a plan
     * that tolerates no loss in its polish gets no lanes either.
     */
    public static Schedule of(Plan plan, long budget, Points rows) {
        boolean inLanes = JobSize.isLarge(rows) && plan.polishTolerance() > 0;
        double factor = inLanes && rows.dimensions() < Widths.MIN_WIDE_DIMENSIONS ? NARROW_LANE_BUDGET : 1;
        return new Schedule((long) (factor * budget), plan.heat(), plan.swapSize(), inLanes);
    }

    /** One thread for each group. */
    public Schedule(long budget, double heat, int swapSize) {
        this(budget, heat, swapSize, false);
    }
}
