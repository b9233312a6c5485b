package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of a list of jobs. */
@Schema(description = "Jobs, newest first and without their results.")
public record JobPage(
        @Schema(description = "The jobs of this page.") List<JobView> items,

        @Schema(description = "The `cursor` of the next page. Absent on the last.") @Nullable
        String nextCursor) {}
