package dev.locus.web.problem;

import dev.locus.jobs.Failure;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One entry of a problem's {@code errors}. */
@Schema(description = "A place in the request, and what is wrong there.")
public record Fault(
        @Schema(description = "A JSON Pointer into the body.", example = "/k") @Nullable
        String pointer,

        @Schema(description = "The query parameter or header at fault, or the one that would settle the matter.")
        @Nullable
        String parameter,

        @Schema(description = "The line of the file, or the row of a sheet or array, from 1.") @Nullable
        Integer line,

        @Schema(description = "The column in that line, from 1.") @Nullable
        Integer column,

        @Schema(description = "What is wrong there.", example = "k is required for kmeans.")
        String detail,

        @Schema(description = "The number of the row of data, from 1, as in `labels.csv`.") @Nullable
        Integer row,

        @Schema(description = "That row's id, shortened if it is long.") @Nullable
        String id) {

    /** A fault that names no row of data. */
    public Fault(
            @Nullable String pointer,
            @Nullable String parameter,
            @Nullable Integer line,
            @Nullable Integer column,
            String detail) {
        this(pointer, parameter, line, column, detail, null, null);
    }

    /** The same fault, in a row of data. */
    public Fault in(Failure.Row place) {
        return new Fault(pointer, parameter, place.line(), column, detail, place.number(), place.id());
    }

    public static Fault atPointer(String pointer, String detail) {
        return new Fault(pointer, null, null, null, detail);
    }

    public static Fault atParameter(String name, String detail) {
        return new Fault(null, name, null, null, detail);
    }

    /** A line or a column of 0 is unknown. */
    public static Fault inFile(int line, int column, @Nullable String parameter, String detail) {
        return new Fault(null, parameter, line > 0 ? line : null, column > 0 ? column : null, detail);
    }
}
