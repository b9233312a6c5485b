package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Sequences;
import dev.locus.datasets.internal.assembly.IdentifierNames.Finding;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.table.Column;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells columns whose numbers name things from those that measure them. A name alone never decides: the values must
 * fit too, so that an {@code id} of inner diameters stays.
 */
final class IdentifierColumns {
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?<=\\p{L})[ _.]?(?:#|№|[Nn][°º])$");
    private static final Set<String> COUNTER_WORDS =
            Set.of("row", "number", "num", "line", "record", "sno", "sn", "nº");

    /** What readr calls a first column that has no name. */
    private static final String UNNAMED_IN_R = "...1";

    /** So many rows show whether a column's numbers repeat. */
    private static final int TELLING_ROWS = 1000;

    private IdentifierColumns() {}

    /** @param named whether the table has a header */
    static Optional<Finding> examine(Column column, int rows, boolean named, Format format) {
        // A sign for "number" reads as that word after a name. Before one, as in "# of rooms", it counts.
        Matcher sign = NUMBER_SIGN.matcher(column.heading());
        boolean signed = sign.find();
        List<String> words = ColumnNames.words(signed ? sign.replaceFirst(" number") : column.heading());
        if (DateColumns.areCertain(words, column, rows)) {
            return Optional.of(new Finding("dates", false));
        }
        Finding finding = IdentifierNames.examine(words, named && column.index() == 0);
        if (finding.reason().isEmpty()
                && signed
                && (IdentifierNames.ID_WORDS.contains(words.get(Math.max(0, words.size() - 2)))
                        || isDistinct(column, rows))) {
            finding = new Finding("identifier", false);
        }
        if (finding.reason().isEmpty() && judgeSuffix(column, rows) == IdSuffix.Verdict.IDENTIFIER) {
            finding = new Finding("identifier", false);
        }
        if (finding.reason().isEmpty() && !format.declaresNumbers() && column.hasSeen(Form.ZERO_PADDED)) {
            finding = new Finding("codes with leading zeros", false);
        }
        if (finding.reason().isEmpty()
                && (COUNTER_WORDS.contains(String.join("", words))
                        || column.heading().equals(UNNAMED_IN_R))) {
            finding = new Finding(countsRows(column, rows) ? "row index" : "", true);
        }
        return Optional.of(finding).filter(found -> !found.reason().isEmpty() && isWhole(column, rows));
    }

    /** Whether the numbers may be dates, identifiers or row numbers, on too little evidence to leave them out. */
    static Optional<String> suspect(Column column, int rows, boolean mayNumberRows) {
        if (DateColumns.arePossible(ColumnNames.words(column.heading()), column, rows) && isWhole(column, rows)) {
            return Optional.of("dates");
        }
        if (judgeSuffix(column, rows) == IdSuffix.Verdict.IN_DOUBT && isWhole(column, rows)) {
            return Optional.of("identifiers");
        }
        double first = column.values().get(0);
        return mayNumberRows && (first == 0 || first == 1) && countsRows(column, rows)
                ? Optional.of("row numbers")
                : Optional.empty();
    }

    private static IdSuffix.Verdict judgeSuffix(Column column, int rows) {
        List<String> words = ColumnNames.words(column.heading());
        if (words.isEmpty() || !words.get(words.size() - 1).endsWith("id")) {
            return IdSuffix.Verdict.MEASUREMENT;
        }
        double[] values =
                firstValues(column, rows).filter(value -> !Double.isNaN(value)).toArray();
        return IdSuffix.judge(words.get(words.size() - 1), values);
    }

    private static DoubleStream firstValues(Column column, int rows) {
        return IntStream.range(0, Math.min(rows, TELLING_ROWS)).mapToDouble(column.values()::get);
    }

    private static boolean isDistinct(Column column, int rows) {
        return Sequences.areDistinct(firstValues(column, rows).toArray());
    }

    private static boolean isWhole(Column column, int rows) {
        for (int row = 0; row < rows; row++) {
            double value = column.values().get(row);
            if (value != Math.rint(value) && !Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    private static boolean countsRows(Column column, int rows) {
        for (int row = 1; row < rows; row++) {
            if (column.values().get(row) != column.values().get(row - 1) + 1) {
                return false;
            }
        }
        return true;
    }
}
