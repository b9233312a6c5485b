package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.VectorText;
import dev.locus.datasets.internal.cell.WellKnownText;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that hold measurements, when the user has listed none. */
final class ColumnDetector {
    /** Up to this many words, or this share of the cells, are slips in a numeric column and not its nature. */
    private static final int FEW_WORDS = 3;

    private static final double SMALL_SHARE = 0.1;

    /** With more words than this to each number, a column is text: a film may be called 1984. */
    private static final int WORDS_PER_NUMBER = 3;

    /** How many rows must count up to look like row numbers: beside text alone, and beside other numbers. */
    private static final int FEW_ROWS = 3;

    private static final int MANY_ROWS = 20;

    private static final Pattern DATE = Pattern.compile("(?s)\\s*(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{4}-\\d\\d$"
            + "|\\d{1,2}:\\d\\d|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}|\\p{L}{3,9} \\d{1,2}, \\d{4}).*");

    /** Text that was probably meant as a number, such as 48°51'N, so that leaving it out must be said. */
    private static final Pattern MEASUREMENT = Pattern.compile("[^\\p{L}\\d]{0,3}\\d+([.,]\\d|°)");

    private final ReadContext context;
    private final Table table;
    private final CellMessages messages;
    private final Format format;

    ColumnDetector(ReadContext context, Table table, CellMessages messages, Format format) {
        this.context = context;
        this.table = table;
        this.messages = messages;
        this.format = format;
    }

    /** @param reasons gets the reason for each column that is left out */
    List<Column> detect(List<Column> candidates, Map<Column, String> reasons) {
        boolean named =
                table.columns().stream().anyMatch(column -> !column.heading().isEmpty());
        var numeric = new ArrayList<Column>();
        for (Column column : candidates) {
            whyLeftOut(column, named).ifPresentOrElse(reason -> reasons.put(column, reason), () -> numeric.add(column));
        }
        var vectors = new VectorColumns(context, table, messages);
        List<Column> used = vectors.addTo(numeric, candidates, reasons);
        if (used.isEmpty() && context.options().categoricalColumns().isEmpty()) {
            // Lists that differ in length are then the likely cause, and unpacking them names the row.
            candidates.stream().filter(column -> column.asideBecause() != null).forEach(vectors::unpack);
            List<String> seen = candidates.stream()
                    .map(column -> column.name() + ": " + reasons.get(column))
                    .toList();
            throw DatasetException.unusable("The file has no column of numbers to cluster"
                            + (seen.isEmpty() ? "" : " (" + Phrases.list(seen) + ")")
                            + ". Name the columns with columns="
                            + (context.options().keepColumns().isEmpty() ? "" : " or categoricalColumns=")
                            + (format == Format.DELIMITED ? ", or set delimiter if they were not told apart." : "."))
                    .settledBy("columns");
        }
        numeric.forEach(column -> warnIfSuspect(column, numeric.size() == 1 && table.width() > 1));
        return used;
    }

    private void warnIfSuspect(Column column, boolean besideTextAlone) {
        boolean mayNumberRows = (format == Format.DELIMITED || format == Format.XLSX)
                && column.index() == 0
                && column.heading().isEmpty()
                && table.width() > 1
                && table.rows() >= (besideTextAlone ? FEW_ROWS : MANY_ROWS);
        IdentifierColumns.suspect(column, table.rows(), mayNumberRows)
                .ifPresent(what -> context.warn("Column " + Phrases.quote(column.name())
                        + " was clustered, but may hold " + what + ". To leave it out, list the others in columns."));
    }

    private Optional<String> whyLeftOut(Column column, boolean named) {
        if (column.asideBecause() != null) {
            return Optional.of(column.asideBecause());
        }
        if (column.isEmpty()) {
            return Optional.of("empty");
        }
        if (column.words().count() > 0 && !column.words().hasOrdinaryWord()) {
            // However many its infinities are, it is a numeric column.
            return Optional.empty();
        }
        CitedCell word = column.first(Form.WORD);
        if (word != null
                && (long) WORDS_PER_NUMBER * column.numerals() < column.words().count()) {
            if (DATE.matcher(word.text()).matches()) {
                return Optional.of("dates");
            }
            if (column.packed() == null && MEASUREMENT.matcher(word.text()).lookingAt()) {
                warnLeftOut(column, "it holds text such as " + messages.describe(word) + ", not plain numbers");
            } else if (column.packed() == null && startsPacked(column.words().latest())) {
                warnLeftOut(
                        column,
                        "beside points or vectors it holds " + messages.describe(word)
                                + ". To use it, empty such cells");
            }
            return Optional.of("text");
        }
        if (named
                && column.heading().isEmpty()
                && 2L * (column.numerals() + column.words().count()) < table.rows()) {
            warnLeftOut(column, "it has no name and few values");
            return Optional.of("notes beside the table");
        }
        Optional<IdentifierNames.Finding> finding = IdentifierColumns.examine(column, table.rows(), named, format);
        if (finding.isPresent()) {
            if (!finding.get().certain()) {
                warnLeftOut(
                        column,
                        "its numbers do not seem to be measurements ("
                                + finding.get().reason() + "). To use it, list it in columns");
            }
            return Optional.of(finding.get().reason());
        }
        CitedCell odd = column.firstOddCell();
        if (odd == null || areSlips(column)) {
            return Optional.empty();
        }
        warnLeftOut(column, "it mixes numbers with text such as " + messages.describe(odd));
        return Optional.of("numbers mixed with text");
    }

    /** A fraction tells a vector from a reference such as [12]. */
    private static boolean startsPacked(String text) {
        return WellKnownText.startsGeometry(text) || (VectorText.startsWithNumber(text) && text.contains("."));
    }

    /** Whether the cells that are no numbers are few, or all the same placeholder. */
    private static boolean areSlips(Column column) {
        int good = column.isFlagged()
                ? column.numerals()
                : Math.max(
                        column.numbers(),
                        column.units().firstOther() == null ? column.units().count() : 0);
        int odd = column.numerals() + column.words().count() - good;
        boolean placeholder = odd == column.words().count() && !column.words().isVaried();
        return placeholder || (odd <= good && (odd <= FEW_WORDS || odd <= SMALL_SHARE * (good + odd)));
    }

    private void warnLeftOut(Column column, String why) {
        context.warn("Column " + Phrases.quote(column.name()) + " was left out: " + why + ".");
    }
}
