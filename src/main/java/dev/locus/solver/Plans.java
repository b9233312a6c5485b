package dev.locus.solver;

import dev.locus.search.Plan;

/** What each effort buys. */
final class Plans {
    private static final double MOVES = 1;
    private static final double HEAT = 1;
    private static final double CELLS = 1;
    private static final double TOL = 1;
    private static final int SWAP = 0;

    private Plans() {}

    static Plan of(Settings settings) {
        int swapSize = SWAP > 0 ? SWAP : settings.swapSize();
        return switch (settings.effort()) {
            case FAST -> new Plan(MOVES * 3, HEAT * 0.0, (int) (CELLS * 30), 20, TOL * 1e-4, swapSize);
            case BALANCED -> new Plan(MOVES * 60, HEAT * 0.02, (int) (CELLS * 80), 200, TOL * 1e-6, swapSize);
            case THOROUGH -> new Plan(MOVES * 1000, HEAT * 0.03, (int) (CELLS * 200), 1000, 0, swapSize);
        };
    }
}
