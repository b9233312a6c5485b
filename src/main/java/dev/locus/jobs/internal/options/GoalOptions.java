package dev.locus.jobs.internal.options;

import static dev.locus.jobs.internal.options.JobOptionTable.ALGORITHM;
import static dev.locus.jobs.internal.options.JobOptionTable.FACILITY_COST;
import static dev.locus.jobs.internal.options.JobOptionTable.K;
import static dev.locus.jobs.internal.options.JobOptionTable.K_MAX;
import static dev.locus.jobs.internal.options.JobOptionTable.K_MIN;

import dev.locus.jobs.Algorithm;
import dev.locus.solver.Goal;
import java.util.List;

/** A {@link Goal} as the options that state it, and the way back. */
public final class GoalOptions implements Goal.Visitor<OptionValues> {
    /** The options that hold a goal's numbers. */
    public static final List<Option<?>> NUMBERS = List.of(K, FACILITY_COST, K_MIN, K_MAX);

    private GoalOptions() {}

    public static OptionValues of(Goal goal) {
        return goal.accept(new GoalOptions());
    }

    public static Goal goal(OptionValues options) {
        return switch (options.get(ALGORITHM)) {
            case KMEANS -> new Goal.KMeans(count(options, K));
            case BICRITERIA_KMEANS -> new Goal.Bicriteria(count(options, K));
            case SOS_FL -> new Goal.FacilityLocation(options.get(FACILITY_COST));
            case CHOOSE_K -> new Goal.ChooseK(count(options, K_MIN), count(options, K_MAX));
        };
    }

    @Override
    public OptionValues kMeans(Goal.KMeans goal) {
        return named(Algorithm.KMEANS).with(K, (long) goal.k());
    }

    @Override
    public OptionValues bicriteria(Goal.Bicriteria goal) {
        return named(Algorithm.BICRITERIA_KMEANS).with(K, (long) goal.k());
    }

    @Override
    public OptionValues facilityLocation(Goal.FacilityLocation goal) {
        return named(Algorithm.SOS_FL).with(FACILITY_COST, goal.facilityCost());
    }

    @Override
    public OptionValues chooseK(Goal.ChooseK goal) {
        return named(Algorithm.CHOOSE_K).with(K_MIN, (long) goal.kMin()).with(K_MAX, (long) goal.kMax());
    }

    private static OptionValues named(Algorithm algorithm) {
        return OptionValues.NONE.with(ALGORITHM, algorithm);
    }

    private static int count(OptionValues options, Option<Long> option) {
        return Math.toIntExact(options.get(option));
    }
}
