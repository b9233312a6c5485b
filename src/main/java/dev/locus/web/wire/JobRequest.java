package dev.locus.web.wire;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.locus.web.internal.options.ArrayOptionTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the body of a job request. The body itself is streamed into flat arrays, and never takes this form. */
@Schema(description = "A job, with either `points` or `datasetId`. A field that the algorithm does not use is refused.")
public record JobRequest(
        @JsonUnwrapped JobOptions options,

        @Schema(description = "Rows of numbers, all of one length.") @Nullable
        List<double[]> points,

        @Schema(description = "One weight of 0 or more for each row of `points`. Default 1.") @Nullable
        List<Double> weights,

        @Schema(description = ArrayOptionTable.INITIAL_MEANING) @Nullable
        List<double[]> initialCenters,

        @Schema(description = ArrayOptionTable.FIXED_MEANING) @Nullable
        List<double[]> fixedCenters,

        @Schema(description = "For each row of `points`, what it takes of a capacity: 0 or more. Default: its weight.")
        @Nullable
        List<Double> loads,

        @Schema(description = ArrayOptionTable.CANDIDATES_MEANING) @Nullable
        List<Candidate> candidates) {

    /** Without loads and candidates. */
    public JobRequest(
            JobOptions options,
            @Nullable List<double[]> points,
            @Nullable List<Double> weights,
            @Nullable List<double[]> initialCenters,
            @Nullable List<double[]> fixedCenters) {
        this(options, points, weights, initialCenters, fixedCenters, null, null);
    }
}
