package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the query parameters that give centres to a job whose body is a file. */
public record CenterOptions(
        @Schema(description = INITIAL + FORM) @Nullable String initialCenters,
        @Schema(description = FIXED + FORM) @Nullable String fixedCenters) {

    static final String INITIAL = "A warm start, in the input's units. The result is never worse than these centres.";
    static final String FIXED =
            "Sites that exist already: never moved or closed, free of `facilityCost`, counted in `k`, and listed first.";
    private static final String FORM = " Write them as `52.5,13.4;48.1,11.6`, or as a JSON array of rows.";
}
