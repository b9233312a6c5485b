package dev.locus.jobs;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.solver.InfeasibleException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Why a job failed.
 *
 * @param detail for users
 * @param field the request's field that is most likely to mend it
 * @param row the input's row that shows it
 */
public record Failure(
        Kind kind,
        String detail,
        @Nullable String field,
        @Nullable Row row) {
    /** Whose fault it was. */
    public enum Kind {
        UNUSABLE_INPUT,
        WORKER_LOST,
        INTERNAL,
        /** It is proven that no solution keeps the constraints. */
        INFEASIBLE,
        /** No solution that keeps the constraints was found, though there may be one. */
        NO_SOLUTION_FOUND
    }

    /**
     * A row as its user knows it.
     *
     * @param number from 1, dropped rows included
     * @param line null where the input has no lines
     * @param id the start of its id, if it has one
     */
    public record Row(
            int number, @Nullable Integer line, @Nullable String id) {
        private static final int LONGEST_ID = 100;

        /** The row that gave a point. */
        public static Row of(int point, RowMap rows, @Nullable RowIds ids) {
            int fileRow = rows.fileRowOf(point);
            String id = ids == null ? "" : ids.get(fileRow);
            if (id.codePointCount(0, id.length()) > LONGEST_ID) {
                id = id.substring(0, id.offsetByCodePoints(0, LONGEST_ID)) + "…";
            }
            return new Row(
                    fileRow + 1,
                    rows.runStarts().length == 0 ? null : (Integer) rows.lineOf(fileRow),
                    id.isEmpty() ? null : id);
        }

        /** Such as {@code row 11 (line 12, id "Oslo")}. */
        public String describe() {
            var notes = new StringJoiner(", ", " (", ")").setEmptyValue("");
            if (line != null) {
                notes.add("line " + line);
            }
            if (id != null) {
                notes.add("id \"" + id + "\"");
            }
            return "row " + number + notes;
        }
    }

    /** A failure that has no particular place. */
    public Failure(Kind kind, String detail) {
        this(kind, detail, null, null);
    }

    /** The solver's reason, with the place that the user knows. */
    public static Failure of(InfeasibleException why, JobSpec spec, Dataset rows) {
        Row row = why.row().isEmpty() ? null : Row.of(why.row().getAsInt(), rows.rowMap(), rows.ids());
        Option<String> stored = JobOptionTable.CANDIDATES_DATASET_ID;
        return new Failure(
                why.isProven() ? Kind.INFEASIBLE : Kind.NO_SOLUTION_FOUND,
                (row == null ? "" : "In " + row.describe() + ": ") + why.getMessage(),
                why.field().equals("candidates") && spec.further().find(stored).isPresent()
                        ? stored.name()
                        : why.field(),
                row);
    }
}
