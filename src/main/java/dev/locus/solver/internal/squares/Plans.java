package dev.locus.solver.internal.squares;

import dev.locus.search.Plan;
import dev.locus.solver.Effort;
import dev.locus.solver.Settings;

/** What each effort buys. {@link Plan} says what each figure is. */
public final class Plans {
    private Plans() {}

    public static Plan of(Settings settings) {
        Effort effort = settings.effort();
        return new Plan(
                movesPerCenter(effort),
                heat(effort),
                cellsPerCenter(effort),
                refinement(effort),
                polishPasses(effort),
                polishTolerance(effort),
                settings.swapSize());
    }

    /** Each effort does about 16 times the work of the one before, for about a seventh of its excess cost. */
    private static double movesPerCenter(Effort effort) {
        return switch (effort) {
            case DRAFT -> 0.5;
            case FAST -> 3;
            case BALANCED -> 50;
            case THOROUGH -> 800;
        };
    }

    /** A longer search has the time to win back larger losses. */
    private static double heat(Effort effort) {
        return switch (effort) {
            case DRAFT, FAST -> 0.005;
            case BALANCED -> 0.02;
            case THOROUGH -> 0.04;
        };
    }

    /** The closer the solutions that a search must rank, the less error its summary may hide. */
    private static int cellsPerCenter(Effort effort) {
        return switch (effort) {
            case DRAFT -> 8;
            case FAST -> 30;
            case BALANCED -> 80;
            case THOROUGH -> 120;
        };
    }

    /** At {@code fast}, making a second summary would take longer than the search on it. */
    private static double refinement(Effort effort) {
        return switch (effort) {
            case DRAFT, FAST -> 0;
            case BALANCED -> 0.2;
            case THOROUGH -> 0.3;
        };
    }

    /** A cap for a polish that creeps. The tolerance ends most polishes well before it. */
    private static int polishPasses(Effort effort) {
        return switch (effort) {
            case DRAFT -> 8;
            case FAST -> 20;
            case BALANCED -> 200;
            case THOROUGH -> 1000;
        };
    }

    /** Well below the excess cost that the effort's search leaves, so that further passes would not show. */
    private static double polishTolerance(Effort effort) {
        return switch (effort) {
            case DRAFT -> 2e-3;
            case FAST -> 5e-4;
            case BALANCED -> 1e-6;
            case THOROUGH -> 0;
        };
    }
}
