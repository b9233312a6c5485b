package dev.locus.datasets;

import dev.locus.datasets.Row.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Detects the delimiter: the one under which the most text reads as numbers, in rows of one width. */
final class Delimiters {
    /** A control character that no table holds: each line is one field. */
    private static final char NONE = 0x1F;

    /** The earlier wins a tie. */
    private static final String CANDIDATES = ",\t;| ";

    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 20_000;

    /** A row of names that is as wide as the data is strong evidence. */
    private static final int HEADER_FACTOR = 3;

    private Delimiters() {}

    static char detect(byte[] sample, int firstLine, Reading reading) throws IOException {
        char best = NONE;
        double bestScore = 0;
        List<Row> bestRows = List.of();
        for (char candidate : CANDIDATES.toCharArray()) {
            List<Row> rows = split(sample, firstLine, candidate, reading);
            double score = score(rows, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
                bestRows = rows;
            }
        }
        if (best == ',' || best == Tokenizer.BLANKS) {
            return isOneColumn(bestRows, split(sample, firstLine, NONE, reading), best, reading) ? NONE : best;
        }
        return best;
    }

    private static double score(List<Row> rows, char delimiter) {
        // Wide rows weigh more, so that a few lines of data outvote the titles above them.
        int width = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.cells().size(), Collectors.summingInt(Delimiters::numericText)))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
                .map(Map.Entry::getKey)
                .orElse(0);
        if (width < 2) {
            return 0;
        }
        List<Row> fitting =
                rows.stream().filter(row -> row.cells().size() == width).toList();
        double share = (double) fitting.size() / rows.size();
        int text = fitting.stream().mapToInt(Delimiters::numericText).sum();
        if (text == 0) {
            // With no numbers at all, a delimiter is still wanted for the message.
            return delimiter == Tokenizer.BLANKS || share < 0.5 ? 0 : share / 2;
        }
        boolean headed = fitting.stream()
                .limit(3)
                .anyMatch(row -> numericText(row) == 0 && row.texts().size() > 1);
        return text * share * share * (headed ? HEADER_FACTOR : 1);
    }

    /** The characters of a row's numbers, each with its delimiter. */
    private static int numericText(Row row) {
        return row.cells().stream()
                .filter(cell -> cell.numeral().isNumber())
                .mapToInt(cell -> cell.text().length() + 1)
                .sum();
    }

    /** Whether lines such as {@code 1,5} or {@code 1 234} are one number each. */
    private static boolean isOneColumn(List<Row> split, List<Row> whole, char delimiter, Reading reading) {
        int first = 0;
        while (first < whole.size() && !whole.get(first).cell(0).numeral().isNumber()) {
            first++;
        }
        List<Row> data = whole.subList(first, whole.size());
        if (data.isEmpty()
                || data.stream().anyMatch(row -> row.cell(0).numeral().form() == Numeral.Form.WORD)) {
            return false;
        }
        int firstLine = data.get(0).line();
        List<Row> above =
                split.stream().filter(row -> row.line() == firstLine - 1).toList();
        boolean oneName = !above.isEmpty() && above.get(0).cells().size() == 1;
        if (!above.isEmpty() && !oneName && delimiter == ',') {
            return false;
        }
        if (Character.valueOf(delimiter).equals(reading.options().decimal())
                || data.stream().allMatch(row -> !row.cell(0).numeral().unit().isEmpty())) {
            return true;
        }
        if (!oneName) {
            return false;
        }
        if (data.stream().anyMatch(row -> row.cell(0).text().indexOf(delimiter) < 0)
                || reading.options().decimal() != null) {
            return true;
        }
        Cell example = data.get(0).cell(0);
        throw DatasetException.unusable("Line " + firstLine + ", " + Phrases.quote(example.text())
                        + ", may be one number under a header or several under a title. Set decimal for one column, or"
                        + " delimiter for several.")
                .at(firstLine, 1)
                .settledBy("delimiter");
    }

    /** The sample's first rows, without blank lines and comments, up to the first that this delimiter cannot split. */
    private static List<Row> split(byte[] sample, int firstLine, char delimiter, Reading reading) throws IOException {
        var trial = new Reading(reading.options(), reading.limits(), MemoryReservation.UNLIMITED);
        var tokenizer = new Tokenizer(new ByteArrayInputStream(sample), delimiter, firstLine, trial);
        var rows = new ArrayList<Row>();
        try {
            for (int cells = 0; rows.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS && tokenizer.next(); ) {
                Row row = DelimitedReader.rowOf(tokenizer, trial);
                if (row.extent() > 0 && !(row.isComment() && numericText(row) == 0)) {
                    rows.add(row);
                    cells += row.cells().size();
                }
            }
        } catch (DatasetException refusal) {
            if (rows.size() < 2
                    && tokenizer.fields() > reading.limits().maxColumns()
                    && delimiter != Tokenizer.BLANKS) {
                throw refusal;
            }
        }
        return rows;
    }
}
