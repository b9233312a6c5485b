package dev.locus.jobs;

import dev.locus.solver.Goal;
import java.util.Locale;

/** The kinds of {@link Goal}, under the names that requests, logs and metrics use. */
public enum Algorithm {
    KMEANS,
    BICRITERIA_KMEANS,
    SOS_FL,
    CHOOSE_K;

    public static Algorithm of(Goal goal) {
        if (goal instanceof Goal.KMeans) {
            return KMEANS;
        }
        if (goal instanceof Goal.Bicriteria) {
            return BICRITERIA_KMEANS;
        }
        return goal instanceof Goal.FacilityLocation ? SOS_FL : CHOOSE_K;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
