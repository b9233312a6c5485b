package dev.locus.jobs;

import dev.locus.jobs.internal.options.GoalOptions;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.ValueType;
import dev.locus.solver.Goal;

/** The kinds of {@link Goal}, under the names that requests, logs and metrics use. */
public enum Algorithm {
    KMEANS,
    BICRITERIA_KMEANS,
    SOS_FL,
    CHOOSE_K,
    KMEDIAN,
    FACILITY_LOCATION;

    public static Algorithm of(Goal goal) {
        return GoalOptions.of(goal).get(JobOptionTable.ALGORITHM);
    }

    public String label() {
        return ValueType.word(this);
    }
}
