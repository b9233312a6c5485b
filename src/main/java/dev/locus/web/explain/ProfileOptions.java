package dev.locus.web.explain;

import dev.locus.profile.Extent;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Describes the query parameters of a profile, and reads them. */
record ProfileOptions(
        @Schema(description = "The first cluster: the `nextOffset` of the page before. Default 0.", minimum = "0")
        @Nullable
        Integer offset,

        @Schema(
                description = "The most clusters on a page. Default " + MAX
                        + ". A page has fewer if it would pass about 16 MB.",
                minimum = "1",
                maximum = "" + MAX)
        @Nullable
        Integer limit,

        @Schema(
                description =
                        "The most `columns` of a cluster, and the most `categories`: those that set it apart most. Default: all if there are at most "
                                + Extent.ORDINARY_COLUMNS + ", and else " + Extent.COLUMNS_OF_WIDE_DATA + ".",
                minimum = "1",
                maximum = "" + MAX_COLUMNS)
        @Nullable
        Integer maxColumns,

        @Schema(
                description =
                        "Where `columns` are left out, show the same ones for all clusters of the page. Default false.")
        @Nullable
        Boolean sameColumns,

        @Schema(
                description = "The most values of a category. Default: all if the column has at most "
                        + Extent.ORDINARY_VALUES + ", and else " + Extent.VALUES_OF_FREE_TEXT + ".",
                minimum = "1",
                maximum = "" + MAX)
        @Nullable
        Integer maxValues,

        @Schema(
                description = "How many typical rows a cluster shows, and how many farthest ones. Default "
                        + DEFAULT_ROWS + ".",
                minimum = "0",
                maximum = "" + MAX_ROWS)
        @Nullable
        Integer rows,

        @Schema(
                description = "Shows those rows' cells in the first so many columns of `rows.csv`. Default 0.",
                minimum = "0",
                maximum = "" + MAX_CELLS)
        @Nullable
        Integer cells) {

    private static final int MAX = 1000;
    private static final int MAX_COLUMNS = 10_000;
    private static final int MAX_ROWS = 100;
    private static final int MAX_CELLS = 100;
    private static final int DEFAULT_ROWS = 5;

    static Extent read(HttpServletRequest request) {
        return new Extent(
                Objects.requireNonNullElse(number(request, "offset", 0, Integer.MAX_VALUE), 0),
                Objects.requireNonNullElse(number(request, "limit", 1, MAX), MAX),
                number(request, "maxColumns", 1, MAX_COLUMNS),
                flag(request, "sameColumns"),
                number(request, "maxValues", 1, MAX),
                Objects.requireNonNullElse(number(request, "rows", 0, MAX_ROWS), DEFAULT_ROWS),
                Objects.requireNonNullElse(number(request, "cells", 0, MAX_CELLS), 0));
    }

    private static @Nullable Integer number(HttpServletRequest request, String name, int least, int most) {
        String text = request.getParameter(name);
        if (text == null) {
            return null;
        }
        long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw ProblemException.invalid(
                    Fault.atParameter(name, name + " must be a whole number from " + least + " to " + most + "."));
        }
        return (int) value;
    }

    private static boolean flag(HttpServletRequest request, String name) {
        String text = Objects.requireNonNullElse(request.getParameter(name), "false");
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw ProblemException.invalid(Fault.atParameter(name, name + " must be true or false."));
        }
        return Boolean.parseBoolean(text);
    }
}
