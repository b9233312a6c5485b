package dev.locus.web.wire;

import dev.locus.jobs.JobState;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the query parameters of a list of jobs. */
public record ListOptions(
        @Schema(description = "Only the jobs in this state.") @Nullable
        JobState state,

        @Schema(
                description = "The most jobs on a page. Default " + DEFAULT_LIMIT + ".",
                minimum = "1",
                maximum = "" + MAX_LIMIT)
        @Nullable
        Integer limit,

        @Schema(description = "The `nextCursor` of the page before.") @Nullable
        String cursor) {

    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;
}
