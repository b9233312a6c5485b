package dev.locus.solver.internal.squares;

import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Solution;
import dev.locus.solver.UnusableInputException;
import java.util.Locale;
import java.util.Optional;

/**
 * Sum-of-squares facility location, after Algorithm 1 of Bandyapadhyay and Varadarajan, "On Variants of k-means
 * Clustering": from a facility on every client, open, close and swap groups of facilities.
 */
public final class FacilityLocation {
    /** The number of facilities is not known beforehand, so memory is set aside for this many, or so many values. */
    private static final int MAX_FACILITIES = 200_000;

    private static final int MAX_FACILITY_VALUES = 2_000_000;

    private FacilityLocation() {}

    static SearchOutcome solve(SearchSteps steps, double facilityCost) {
        Objective priced = Objective.priced(facilityCost);
        Optional<Solution> warm = steps.warmStart();
        // Moves change the count one at a time, so initial centres that are far too few or many need a rival.
        Solution best = steps.part(warm.isPresent() ? 0.5 : 1, () -> steps.improve(() -> start(steps, priced), priced));
        if (warm.isPresent()) {
            best = steps.cheaper(steps.improve(warm.get(), priced, steps.plan()), best, priced);
        }
        return SearchOutcome.of(best, priced);
    }

    private static Draft start(SearchSteps steps, Objective priced) {
        int limit = maxFacilities(steps.problem().points().dimensions());
        // Room for well over the limit, so that a price that calls for too many cannot pass for one that does not.
        Draft start = steps.mergeFromEveryClient(priced, limit + limit / 4);
        if (start.size() - steps.problem().fixed().size() > limit
                && !steps.tracker().interrupted()) {
            throw tooMany(limit);
        }
        return start;
    }

    public static UnusableInputException tooMany(int limit) {
        return new UnusableInputException(
                "facilityCost",
                String.format(
                        Locale.ROOT,
                        "This facilityCost opens more than %,d facilities, the limit for so many columns. Raise it,"
                                + " or ask for the number of centres that you want.",
                        limit));
    }

    /** How many facilities a job's memory is first set aside for. */
    public static int presumedFacilities(int dimensions) {
        return maxFacilities(dimensions);
    }

    public static int maxFacilities(int dimensions) {
        return Math.min(MAX_FACILITIES, MAX_FACILITY_VALUES / dimensions);
    }
}
