package dev.locus.datasets.internal.text;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.grid.Grid;
import dev.locus.datasets.internal.grid.GridCell;
import dev.locus.datasets.internal.grid.GridRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Detects the delimiter: the one under which the most text reads as numbers, in rows of one width. */
final class DelimiterDetector {
    /** A control character that no table holds: each line is one field. */
    private static final char NONE = 0x1F;

    /** The earlier wins a tie. */
    private static final List<Character> CANDIDATES = List.of(',', '\t', ';', '|', Grid.BLANKS);

    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 10_000;

    /** A row of names that is as wide as the data is strong evidence. */
    private static final int HEADER_FACTOR = 3;

    private static final Pattern BESIDE_DIGIT = Pattern.compile("[,;|]-?\\d|\\d[,;|]");

    private DelimiterDetector() {}

    static char detect(byte[] sample, int firstLine, ReadContext context) throws IOException {
        char best = NONE;
        double bestScore = 0;
        List<GridRow> bestRows = List.of();
        Character naming = null;
        for (char candidate : CANDIDATES) {
            List<GridRow> rows = split(sample, firstLine, candidate, context);
            if (naming == null && candidate != Grid.BLANKS && namesCategories(rows, context)) {
                naming = candidate;
            }
            double score = score(rows, candidate);
            if (score > bestScore && !(candidate == Grid.BLANKS && best == '\t' && onlyBreaksFields(rows, bestRows))) {
                best = candidate;
                bestScore = score;
                bestRows = rows;
            }
        }
        if (naming != null && !namesCategories(bestRows, context)) {
            return naming;
        }
        List<GridRow> lines = split(sample, firstLine, NONE, context);
        return isOnePackedColumn(lines) || isOneColumn(bestRows, lines, best, context) ? NONE : best;
    }

    /** A table of categories may have no numbers to go by, but its header shows the delimiter. */
    private static boolean namesCategories(List<GridRow> rows, ReadContext context) {
        return rows.stream()
                .anyMatch(row ->
                        row.cells().size() > 1 && row.hasNames(context.options().categoricalColumns()));
    }

    /** Whether each line is a vector or a point, below a header if there is one. */
    private static boolean isOnePackedColumn(List<GridRow> lines) {
        return !lines.isEmpty()
                && lines.subList(lines.size() / 2, lines.size()).stream()
                        .allMatch(row -> row.cell(0).isPacked());
    }

    private static double score(List<GridRow> rows, char delimiter) {
        // Rows count by their numbers, so that a few lines of data outvote the titles above them.
        var textByWidth = new TreeMap<Integer, Integer>();
        rows.forEach(row -> textByWidth.merge(row.cells().size(), numericText(row), Integer::sum));
        int width = textByWidth.tailMap(2).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        if (width == 0) {
            return 0;
        }
        List<GridRow> fitting = rows.stream()
                .filter(row -> row.cells().size() == width && !(delimiter == Grid.BLANKS && hidesNumber(row)))
                .toList();
        double share = (double) fitting.size() / rows.size();
        int text = fitting.stream().mapToInt(DelimiterDetector::numericText).sum();
        if (text == 0) {
            // With no numbers at all, a delimiter is still wanted for the message.
            return delimiter == Grid.BLANKS || share < 0.5 ? 0 : share / 2;
        }
        boolean headed = fitting.stream()
                .limit(3)
                .anyMatch(row -> numericText(row) == 0
                        && row.cells().stream()
                                        .filter(cell -> cell.numeral().form() == Numeral.Form.WORD)
                                        .count()
                                > 1);
        return text * share * share * (headed ? HEADER_FACTOR : 1);
    }

    /** Whether blanks make ragged rows of what tabs part evenly, and find no more numbers, as with {@code 1.5 p}. */
    private static boolean onlyBreaksFields(List<GridRow> byBlanks, List<GridRow> byTabs) {
        return haveOneWidth(byTabs) && !haveOneWidth(byBlanks) && numbersIn(byBlanks) <= numbersIn(byTabs);
    }

    private static boolean haveOneWidth(List<GridRow> rows) {
        return rows.stream().mapToInt(row -> row.cells().size()).distinct().count() == 1;
    }

    private static long numbersIn(List<GridRow> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.numeral().isNumber())
                .count();
    }

    /** An address splits at its spaces into numbers too, but leaves the real delimiter within a word. */
    private static boolean hidesNumber(GridRow row) {
        return row.cells().stream()
                .anyMatch(cell -> BESIDE_DIGIT.matcher(cell.text()).find()
                        && !cell.numeral().isNumber());
    }

    /** The characters of a row's numbers, each with its delimiter. */
    private static int numericText(GridRow row) {
        return row.cells().stream()
                .filter(cell -> cell.numeral().isNumber() || cell.isPacked())
                .mapToInt(cell -> cell.text().length() + 1)
                .sum();
    }

    /** Whether each line of data is one number, though the delimiter is in a title, or in {@code 1,5} or {@code 1 234}. */
    private static boolean isOneColumn(List<GridRow> split, List<GridRow> lines, char delimiter, ReadContext context) {
        List<GridRow> data = lines.stream()
                .dropWhile(row -> !row.cell(0).numeral().isNumber())
                .toList();
        List<GridCell> divided = data.stream()
                .map(row -> row.cell(0))
                .filter(cell -> cell.text().indexOf(delimiter) >= 0)
                .toList();
        if (data.isEmpty() || divided.stream().anyMatch(cell -> !cell.numeral().isNumber())) {
            return false;
        }
        int firstLine = data.get(0).line();
        List<GridRow> above =
                split.stream().filter(row -> row.line() < firstLine).toList();
        GridRow previous = above.isEmpty() ? new GridRow(0, List.of()) : above.get(above.size() - 1);
        if (previous.cells().size() > 1 && previous.hasNumber() && above.size() > data.size()) {
            // The lone numbers are rows cut short, or a footer.
            return false;
        }
        if (divided.stream()
                .noneMatch(cell -> delimiter == ',' || cell.numeral().unit().isEmpty())) {
            return true;
        }
        boolean oneName = previous.line() == firstLine - 1 && previous.cells().size() == 1;
        Character decimal = context.options().decimal();
        if (!oneName) {
            return previous.cells().size() < 2 && decimal != null && decimal == delimiter;
        }
        if (divided.size() < data.size() || decimal != null) {
            return true;
        }
        GridCell example = data.get(0).cell(0);
        throw DatasetException.unusable("Line " + firstLine + ", " + Phrases.quote(example.text())
                        + ", may be one number under a header or several under a title. Set decimal for one column, or"
                        + " delimiter for several.")
                .at(firstLine, 1)
                .settledBy("delimiter");
    }

    /** The sample's first rows, without blank lines and comments, up to the first that this delimiter cannot split. */
    private static List<GridRow> split(byte[] sample, int firstLine, char delimiter, ReadContext context)
            throws IOException {
        var trial = new ReadContext(context.options(), context.limits(), MemoryReservation.UNLIMITED);
        var tokenizer = new Tokenizer(new ByteArrayInputStream(sample), delimiter, firstLine, trial);
        var rows = new ArrayList<GridRow>();
        try {
            for (int cells = 0; rows.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS && tokenizer.next(); ) {
                GridRow row = DelimitedReader.rowOf(tokenizer, trial);
                if (row.extent() > 0 && !row.hasCommentMark() && !(row.isComment() && numericText(row) == 0)) {
                    rows.add(row);
                    cells += row.cells().size();
                }
            }
        } catch (DatasetException refusal) {
            if (rows.size() < 2 && tokenizer.fields() > context.limits().maxColumns() && delimiter != Grid.BLANKS) {
                throw refusal;
            }
        }
        return rows;
    }
}
