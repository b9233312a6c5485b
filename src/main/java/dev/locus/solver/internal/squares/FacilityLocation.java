package dev.locus.solver.internal.squares;

import dev.locus.bound.Prover;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.result.ProofBudget;
import java.util.Optional;

/**
 * Sum-of-squares facility location, after Algorithm 1 of Bandyapadhyay and Varadarajan, "On Variants of k-means
 * Clustering": from a facility on every client, open, close and swap groups of facilities.
 */
public final class FacilityLocation {
    /**
     * The number of facilities is not known beforehand. A job starts with memory for this many, or so many values, and
     * asks for more once it knows.
     */
    private static final int PRESUMED_FACILITIES = 1000;

    private static final int PRESUMED_VALUES = 100_000;

    private FacilityLocation() {}

    static SearchOutcome solve(SearchSteps steps, double facilityCost) {
        Objective priced = Objective.priced(facilityCost);
        Optional<Solution> warm = steps.warmStart();
        // Moves change the count one at a time, so initial centres that are far too few or many need a rival.
        Solution best = steps.part(warm.isPresent() ? 0.5 : 1, () -> ColdStart.search(steps, priced));
        if (warm.isPresent()) {
            best = steps.cheaper(steps.improve(warm.get(), priced, steps.plan()), best, priced);
        }
        return SearchOutcome.of(best, priced);
    }

    /** The heap that a job with so many facilities takes beyond its points. */
    public static long workingBytes(int rows, int columns, Settings settings, int threads, int facilities) {
        double boundWork = ProofBudget.of(settings.effort()).boundWork();
        return Footprint.bytes(rows, columns, settings, threads, facilities)
                + (settings.certify() ? Prover.workingBytes(rows, columns, Math.min(rows, facilities), boundWork) : 0);
    }

    /** How many facilities a job's memory is first set aside for. */
    public static int presumedFacilities(int dimensions) {
        return Math.max(1, Math.min(PRESUMED_FACILITIES, PRESUMED_VALUES / dimensions));
    }
}
