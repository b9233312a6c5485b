package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes one of a job's candidates. They are streamed into flat arrays, and never take this form. */
@Schema(description = "A place where a centre may stand.")
public record Candidate(
        @Schema(description = "Its coordinates, in the units and the order of the job's columns.")
        List<Double> point,

        @Schema(description = "Its name in `siteIds`.") @Nullable
        String id,

        @Schema(
                description =
                        "The cost of opening it, 0 or more. It replaces `facilityCost`, and also counts under a `k`.")
        @Nullable
        Double cost,

        @Schema(description = "The most load that it takes, 0 or more. It replaces the job's `capacity`.") @Nullable
        Double capacity,

        @Schema(
                description =
                        "Whether it exists already. It is then always used, free of cost, and counted in `k`. Default false.")
        @Nullable
        Boolean open) {}
