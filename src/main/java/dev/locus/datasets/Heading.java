package dev.locus.datasets;

import dev.locus.datasets.Numeral.Form;
import dev.locus.datasets.Row.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in a table's first rows, the header and the first row of data. The lower rows show which columns hold
 * numbers, and a header is a row above with words in those columns. Every other row that is passed over is reported.
 */
final class Heading {
    private enum Content {
        NOTHING,
        WORD,
        NUMBER,
        QUANTITY
    }

    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|.*[°%/²³µ\\p{Sc}].*|-|(?i:[kcmnu]?[mgsl]|[hkt]|km2"
                    + "|m[23]|min|sec|ft|in|mi|lbs?|oz|deg(rees?)?|rad|[kmh]?(w|wh|v|a|pa|hz|j)|bar|ppm|pcs|count|units?|days"
                    + "|years|usd|eur|gbp|chf)");

    private final Reading reading;
    private final List<Row> rows;
    private final boolean blanks;
    private final Content[][] contents;

    /** What each column holds in the lower rows, and how many columns hold anything. */
    private final Content[] usual;

    private final int usualFill;

    /** Of the lower rows: the fewest cells up to the last filled one, and the most cells. */
    private final int narrowest;

    private final int mostFields;
    private @Nullable Row header;
    private int firstData;

    /**
     * @param rows at least one, and none that is empty
     * @param blanks whether runs of blanks parted the fields
     */
    Heading(Reading reading, List<Row> rows, boolean blanks) {
        this.blanks = blanks;
        this.reading = reading;
        this.rows = rows;
        contents = rows.stream()
                .map(row -> row.cells().stream().map(Heading::contentOf).toArray(Content[]::new))
                .toArray(Content[][]::new);
        List<Row> lower = rows.subList(rows.size() / 2, rows.size());
        narrowest = lower.stream()
                .filter(Row::hasNumber)
                .mapToInt(Row::extent)
                .min()
                .orElse(0);
        mostFields = lower.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int width = rows.stream().mapToInt(Row::extent).max().orElse(0);
        usual = IntStream.range(0, width).mapToObj(this::usualContent).toArray(Content[]::new);
        usualFill = (int) Arrays.stream(usual)
                .filter(content -> content != Content.NOTHING)
                .count();
        locate();
    }

    @Nullable
    Row header() {
        return header;
    }

    /** The index of the first row of data, which may be past the rows given. */
    int firstData() {
        return firstData;
    }

    /** Whether most of the first rows have a bare number, or one with a unit, in some column. */
    private boolean hasNumbers() {
        return IntStream.range(0, usual.length).anyMatch(this::isNumeric);
    }

    private void locate() {
        Boolean given = reading.options().header();
        int firstClean = IntStream.range(0, rows.size())
                .filter(index -> isCleanData(index) && rows.get(index).extent() >= narrowest)
                .findFirst()
                .orElse(rows.size());
        int found = Boolean.FALSE.equals(given) ? -1 : bestHeader(firstClean);
        if (found < 0) {
            while (firstData < Math.min(firstClean, rows.size() - 1) && isRemark(firstData)) {
                firstData++;
            }
            if (given == null ? NumberedHeader.isAtTop(rows.subList(firstData, rows.size()), reading) : given) {
                found = firstData;
            }
        }
        if (found >= 0) {
            header = rows.get(found);
            firstData = found + 1;
            while (firstData < Math.min(firstClean, rows.size() - 1) && continuesHeader(firstData)) {
                firstData++;
            }
        }
        report(found);
    }

    /** Of the rows that could be a header, the one with the most distinct names; one wider than the data comes last. */
    private int bestHeader(int firstClean) {
        int best = -1;
        long most = 0;
        for (int index = 0; index < firstClean && (best < 0 || hasNumbers()); index++) {
            Row row = rows.get(index);
            if (!couldBeHeader(index)) {
                continue;
            }
            long names = row.extent() > mostFields
                    ? 0
                    : row.texts().stream().distinct().count();
            boolean afterGap = index > 0 && row.line() > rows.get(index - 1).line() + 1;
            boolean overrules = best >= 0 && (afterGap || rows.get(best).isComment());
            if (best < 0 || (!isUnits(index) && (names > most || (names == most && overrules)))) {
                best = index;
                most = names;
            }
        }
        return best;
    }

    private boolean couldBeHeader(int index) {
        Row row = rows.get(index);
        if (row.isRule() || isRemark(index)) {
            return false;
        }
        return !hasNumbers() || (misfits(index) > 0 && misfits(index) > fits(index));
    }

    /** A title, a comment or a line of export details: it starts with a word, and does not span the table. */
    private boolean isRemark(int index) {
        Row row = rows.get(index);
        List<String> texts = row.texts();
        if (texts.isEmpty() || Numeral.of(texts.get(0)).form() != Form.WORD) {
            return false;
        }
        if (row.isComment()) {
            // Where blanks delimit, the mark is a field of its own.
            int names = row.extent() - (blanks && texts.get(0).equals("#") ? 1 : 0);
            return names < narrowest || names > mostFields;
        }
        boolean pandasIndex = row.cell(0).isEmpty() && row.extent() == usualFill;
        boolean narrow = texts.size() == 1 ? usualFill > 1 : 2 * texts.size() < usualFill && row.extent() < usualFill;
        boolean labelled =
                texts.size() == 2 && texts.get(0).endsWith(":") && (fits(index) == 0 || row.extent() < narrowest);
        return (narrow && !pandasIndex) || labelled || row.isRule();
    }

    private boolean isCleanData(int index) {
        return fits(index) > 0 && misfits(index) == 0 && !isRemark(index);
    }

    /** A second header row, a rule or a comment. A row of any other words is data, and will be refused as such. */
    private boolean continuesHeader(int index) {
        Row row = rows.get(index);
        return row.isRule() || (fits(index) == 0 && row.isComment() && isRemark(index)) || isUnits(index);
    }

    private boolean isUnits(int index) {
        Row row = rows.get(index);
        return fits(index) == 0
                && misfits(index) > 0
                && IntStream.range(0, usual.length)
                        .filter(column -> isNumeric(column) && !row.cell(column).isEmpty())
                        .allMatch(
                                column -> UNIT.matcher(row.cell(column).text()).matches()
                                        && !row.cell(column).text().startsWith("#"));
    }

    private void report(int headerIndex) {
        List<Row> skipped = IntStream.range(0, firstData)
                .filter(index -> index != headerIndex && !rows.get(index).isRule())
                .mapToObj(rows::get)
                .toList();
        if (!skipped.isEmpty()) {
            reading.warn("Skipped " + Phrases.count(skipped.size(), "line") + " above the data: "
                    + Phrases.list(skipped.stream()
                            .map(row -> String.join(" ", row.texts()))
                            .toList())
                    + ". To say where the table starts, set skipLines.");
        }
    }

    /** How many numeric columns hold their usual content in a row. */
    private long fits(int index) {
        return IntStream.range(0, usual.length)
                .filter(column -> isNumeric(column) && content(index, column) == usual[column])
                .count();
    }

    /** How many numeric columns hold something else. */
    private long misfits(int index) {
        return IntStream.range(0, usual.length)
                .filter(column -> isNumeric(column)
                        && content(index, column) != usual[column]
                        && content(index, column) != Content.NOTHING)
                .count();
    }

    private boolean isNumeric(int column) {
        return usual[column] == Content.NUMBER || usual[column] == Content.QUANTITY;
    }

    /** The commonest content in the lower half of the rows. Numbers win a tie. */
    private Content usualContent(int column) {
        Content commonest = Content.NOTHING;
        long most = 1;
        for (Content content : List.of(Content.WORD, Content.QUANTITY, Content.NUMBER)) {
            long count = IntStream.range(rows.size() / 2, rows.size())
                    .filter(index -> content(index, column) == content)
                    .count();
            if (count >= most) {
                commonest = content;
                most = count;
            }
        }
        return commonest;
    }

    private Content content(int index, int column) {
        return column < contents[index].length ? contents[index][column] : Content.NOTHING;
    }

    private static Content contentOf(Cell cell) {
        Numeral numeral = cell.numeral();
        if (numeral.isNumber()) {
            return numeral.unit().isEmpty() ? Content.NUMBER : Content.QUANTITY;
        }
        return numeral.form() == Form.WORD ? Content.WORD : Content.NOTHING;
    }
}
