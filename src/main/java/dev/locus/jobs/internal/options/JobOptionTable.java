package dev.locus.jobs.internal.options;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.Algorithm;
import dev.locus.solver.Effort;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Every scalar option of a job. The JSON body, the query, OpenAPI, the echoed request and the stored settings all follow
 * from a declaration here. A name, a word or a default that was released never changes.
 */
public final class JobOptionTable {
    public static final int MAX_SWAP_SIZE = 64;
    public static final double DEFAULT_EPSILON = 0.05;

    /** The algorithms that take candidates, loads and constraints. */
    public static final Set<Algorithm> SITING_ALGORITHMS = Collections.unmodifiableSet(
            EnumSet.of(Algorithm.KMEANS, Algorithm.SOS_FL, Algorithm.KMEDIAN, Algorithm.FACILITY_LOCATION));

    private static final Map<String, Option<?>> DECLARED = new LinkedHashMap<>();

    public static final Option<Algorithm> ALGORITHM = declare(Option.of(
                    "algorithm",
                    ValueType.choice(Algorithm.class),
                    "`kmeans` places exactly k centres. `bicriteria-kmeans` places floor((1 + epsilon) k). `sos-fl` opens as many as pay for their `facilityCost`. `choose-k` tries every k from `kMin` to `kMax`. These four minimise squared distances. `kmedian` and `facility-location` are like `kmeans` and `sos-fl`, but minimise plain distances.")
            .requiredBy(EnumSet.allOf(Algorithm.class)));

    public static final Option<String> DATASET_ID =
            declare(Option.of("datasetId", ValueType.TEXT, "A stored dataset to cluster, instead of `points`."));

    public static final Option<Long> K = declare(Option.of(
                    "k",
                    ValueType.CENTER_COUNT,
                    "The number of centres, fixed ones included. Required for `kmeans`, `bicriteria-kmeans` and `kmedian`.")
            .requiredBy(EnumSet.of(Algorithm.KMEANS, Algorithm.BICRITERIA_KMEANS, Algorithm.KMEDIAN)));

    public static final Option<Double> FACILITY_COST = declare(Option.of(
                    "facilityCost",
                    ValueType.POSITIVE,
                    "The price of a centre, above 0, in weight times squared distance for `sos-fl`, and in weight times distance for `facility-location`. Both require it, unless every candidate that is not open has its own cost.")
            .requiredBy(EnumSet.of(Algorithm.SOS_FL, Algorithm.FACILITY_LOCATION)));

    public static final Option<Long> K_MIN =
            declare(Option.of("kMin", ValueType.CENTER_COUNT, "The least k that `choose-k` tries.")
                    .byDefault(2L)
                    .usedBy(EnumSet.of(Algorithm.CHOOSE_K)));

    public static final Option<Long> K_MAX =
            declare(Option.of("kMax", ValueType.CENTER_COUNT, "The greatest k that `choose-k` tries.")
                    .byDefault(20L)
                    .usedBy(EnumSet.of(Algorithm.CHOOSE_K)));

    public static final Option<Double> EPSILON = declare(Option.of(
                    "epsilon",
                    ValueType.number("above 0 and at most 1", value -> value > 0 && value <= 1),
                    "Above 0 and at most 1. `certify` sets out to prove the ratio 1 + epsilon, and `bicriteria-kmeans` adds that share of centres.")
            .byDefault(DEFAULT_EPSILON));

    public static final Option<Boolean> CERTIFY = declare(Option.of(
                    "certify",
                    ValueType.BOOLEAN,
                    "Whether to compute a lower bound too, and go on until the ratio is proven or the budget ends.")
            .byDefault(false));

    public static final Option<Effort> EFFORT =
            declare(Option.of("effort", ValueType.choice(Effort.class), "A budget of work, not of seconds.")
                    .byDefault(Effort.BALANCED));

    public static final Option<Integer> SWAP_SIZE = declare(
            Option.of(
                    "swapSize",
                    ValueType.integer(1, MAX_SWAP_SIZE),
                    "The most centres that one move may replace. A value above 16 acts as 16. The default depends on `effort`."));

    public static final Option<Double> TIME_LIMIT_SECONDS = declare(
            Option.of(
                    "timeLimitSeconds",
                    ValueType.POSITIVE,
                    "A cap on the running time, after which the best solution so far is returned. The server's own cap is the default, and also lowers a greater value."));

    public static final Option<Long> SEED = declare(Option.of(
                    "seed",
                    ValueType.LONG,
                    "The same data, request, build and processor give the same bits, unless a time limit or a cancel cuts in.")
            .byDefault(0L));

    public static final Option<Scaling> SCALING = declare(Option.of(
                    "scaling",
                    ValueType.choice(Scaling.class),
                    "`standardize` gives every column the same spread. Centres come back in the input's units, costs in scaled units.")
            .byDefault(Scaling.NONE));

    public static final Option<Geometry> GEOMETRY = declare(Option.of(
                    "geometry",
                    ValueType.choice(Geometry.class),
                    "`cosine` compares directions. `geographic` takes latitude and longitude in degrees, and measures kilometres: along the great circle for `kmedian` and `facility-location`, and along the chord for the others.")
            .byDefault(Geometry.EUCLIDEAN));

    public static final Option<Boolean> CENTERS_ON_ROWS = declare(Option.of(
                    "centersOnRows",
                    ValueType.BOOLEAN,
                    "Whether every centre that is not fixed must stand on an input row of its own.")
            .byDefault(false)
            .usedBy(SITING_ALGORITHMS));

    public static final Option<String> CANDIDATES_DATASET_ID = declare(Option.of(
                    "candidatesDatasetId",
                    ValueType.TEXT,
                    "A stored dataset of candidate sites, instead of `candidates`. Upload it with `idColumn`, `costColumn`, `capacityColumn` and `openColumn`. Its columns are matched to the job's by name.")
            .usedBy(SITING_ALGORITHMS));

    public static final Option<Double> CAPACITY = declare(Option.of(
                    "capacity",
                    ValueType.POSITIVE,
                    "The most load that a centre may take, above 0. Without weights or loads, it is the most rows.")
            .usedBy(SITING_ALGORITHMS));

    public static final Option<Double> MIN_LOAD =
            declare(Option.of("minLoad", ValueType.NOT_NEGATIVE, "The least load that a centre must take, 0 or more.")
                    .usedBy(SITING_ALGORITHMS));

    public static final Option<Double> MAX_DISTANCE = declare(Option.of(
                    "maxDistance",
                    ValueType.NOT_NEGATIVE,
                    "The farthest that a row may lie from its centre, 0 or more. It is never squared, and is in great-circle kilometres under `geographic`.")
            .usedBy(SITING_ALGORITHMS));

    /** The options for which the public records have a component. New ones need none, so this list is closed. */
    public static final List<Option<?>> COMPONENTS = List.of(
            ALGORITHM,
            DATASET_ID,
            K,
            FACILITY_COST,
            K_MIN,
            K_MAX,
            EPSILON,
            CERTIFY,
            EFFORT,
            SWAP_SIZE,
            TIME_LIMIT_SECONDS,
            SEED,
            SCALING,
            GEOMETRY);

    private JobOptionTable() {}

    /** In the order of their declarations. */
    public static List<Option<?>> all() {
        return List.copyOf(DECLARED.values());
    }

    public static Optional<Option<?>> named(String name) {
        return Optional.ofNullable(DECLARED.get(name));
    }

    /** The defaults of the options that the algorithm takes, and that have no component. */
    public static OptionValues furtherDefaults(Algorithm algorithm) {
        OptionValues defaults = OptionValues.NONE;
        for (Option<?> option : DECLARED.values()) {
            if (option.algorithms().contains(algorithm) && !COMPONENTS.contains(option)) {
                defaults = withDefault(defaults, option);
            }
        }
        return defaults;
    }

    private static <T> OptionValues withDefault(OptionValues values, Option<T> option) {
        return values.with(option, option.defaultValue());
    }

    private static <T> Option<T> declare(Option<T> option) {
        DECLARED.put(option.name(), option);
        return option;
    }
}
