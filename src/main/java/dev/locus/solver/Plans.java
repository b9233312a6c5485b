package dev.locus.solver;

import dev.locus.search.Plan;

/** What each effort buys. */
final class Plans {
    private Plans() {}

    static Plan of(Settings settings) {
        int swapSize = settings.swapSize();
        return switch (settings.effort()) {
            // Moves per centre, heat, cells per centre, refinement, polishing passes and tolerance.
            case FAST -> new Plan(3, 0.005, 30, 0, 20, 5e-4, swapSize);
            case BALANCED -> new Plan(50, 0.02, 80, 0.2, 200, 1e-6, swapSize);
            case THOROUGH -> new Plan(800, 0.04, 120, 0.3, 1000, 0, swapSize);
        };
    }
}
