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
            case SOS_FL -> new Goal.FacilityLocation(facilityCost(options));
            case CHOOSE_K -> new Goal.ChooseK(count(options, K_MIN), count(options, K_MAX));
            case KMEDIAN -> new Goal.KMedian(count(options, K));
            case FACILITY_LOCATION -> new Goal.DistanceFacilityLocation(facilityCost(options));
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
        return priced(Algorithm.SOS_FL, goal.facilityCost());
    }

    @Override
    public OptionValues chooseK(Goal.ChooseK goal) {
        return named(Algorithm.CHOOSE_K).with(K_MIN, (long) goal.kMin()).with(K_MAX, (long) goal.kMax());
    }

    @Override
    public OptionValues kMedian(Goal.KMedian goal) {
        return named(Algorithm.KMEDIAN).with(K, (long) goal.k());
    }

    @Override
    public OptionValues distanceFacilityLocation(Goal.DistanceFacilityLocation goal) {
        return priced(Algorithm.FACILITY_LOCATION, goal.facilityCost());
    }

    /** A goal's {@code facilityCost} is 0 where the request leaves it to the candidates. */
    private static OptionValues priced(Algorithm algorithm, double facilityCost) {
        return facilityCost == 0 ? named(algorithm) : named(algorithm).with(FACILITY_COST, facilityCost);
    }

    private static double facilityCost(OptionValues options) {
        return options.find(FACILITY_COST).orElse(0.0);
    }

    private static OptionValues named(Algorithm algorithm) {
        return OptionValues.NONE.with(ALGORITHM, algorithm);
    }

    private static int count(OptionValues options, Option<Long> option) {
        return Math.toIntExact(options.get(option));
    }
}
