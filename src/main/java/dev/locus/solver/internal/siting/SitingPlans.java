package dev.locus.solver.internal.siting;

import dev.locus.search.Plan;
import dev.locus.siting.internal.SitingPlan;
import dev.locus.solver.Effort;
import dev.locus.solver.Settings;
import dev.locus.solver.internal.squares.Plans;

/** What each effort buys on the siting engine. {@link SitingPlan} says what each figure is. */
final class SitingPlans {
    private SitingPlans() {}

    static SitingPlan of(Settings settings) {
        Plan squares = Plans.of(settings);
        return new SitingPlan(
                movesPerCenter(settings.effort()),
                squares.heat(),
                squares.cellsPerCenter(),
                polishPasses(settings.effort()),
                squares.polishTolerance(),
                settings.swapSize());
    }

    /** More than for k-means, as a regional descent on sites or under loads settles less far. */
    private static double movesPerCenter(Effort effort) {
        return switch (effort) {
            case DRAFT -> 1;
            case FAST -> 6;
            case BALANCED -> 100;
            case THOROUGH -> 1500;
        };
    }

    /** Fewer than for k-means, as a pass under loads solves an assignment of all rows. */
    private static int polishPasses(Effort effort) {
        return switch (effort) {
            case DRAFT -> 2;
            case FAST -> 3;
            case BALANCED -> 15;
            case THOROUGH -> 100;
        };
    }
}
