package dev.locus.search.internal.loop;

import dev.locus.geometry.Points;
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
    /**
     * The schedule of a plan on the given rows. Clashes between lanes cost up to a tenth of what a search gains, so a plan
     * that tolerates no loss in its polish gets no lanes either.
     */
    public static Schedule of(Plan plan, long budget, Points rows) {
        return new Schedule(budget, plan.heat(), plan.swapSize(), JobSize.isLarge(rows) && plan.polishTolerance() > 0);
    }

    /** One thread for each group. */
    public Schedule(long budget, double heat, int swapSize) {
        this(budget, heat, swapSize, false);
    }
}
