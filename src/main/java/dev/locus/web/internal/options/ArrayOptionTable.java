package dev.locus.web.internal.options;

import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.ValueType;
import java.util.List;

/** The arrays of a JSON request that a job on a file takes as text in its query. */
public final class ArrayOptionTable {
    public static final String INITIAL_MEANING =
            "A warm start, in the input's units. The result is never worse than these centres.";
    public static final String FIXED_MEANING =
            "Sites that exist already: never moved or closed, free of `facilityCost`, counted in `k`, and listed first.";

    public static final String CANDIDATES_MEANING =
            "The only places where centres that are not fixed may stand. Each is used at most once.";

    private static final String ROWS = " Write them as `52.5,13.4;48.1,11.6`, or as a JSON array of rows.";

    static final List<Option<?>> ALL = List.of(
            Option.of("initialCenters", ValueType.TEXT, INITIAL_MEANING + ROWS),
            Option.of("fixedCenters", ValueType.TEXT, FIXED_MEANING + ROWS),
            Option.of(
                    "candidates",
                    ValueType.TEXT,
                    CANDIDATES_MEANING
                            + " Write them as the JSON array of a job request. For more than a few, use `candidatesDatasetId`."));

    private ArrayOptionTable() {}
}
