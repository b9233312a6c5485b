package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Sequences;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a row with numbers differs from the rows below it: the signs that its numbers are names and not values. */
final class RowContrast {
    /** Words that head a column of labels, and are seldom a label themselves. */
    private static final Set<String> LABEL_NAMES = Set.of(("id name names label labels class category type group key"
                    + " code index country countries region state province county district city area geo location"
                    + " site station store sample subject patient gene item product customer meter sensor date time"
                    + " year month species target entity land pays país")
            .split(" "));

    private static final Set<String> TOTAL_WORDS =
            Set.of("total", "totals", "sum", "all", "overall", "world", "gesamt", "insgesamt");
    private static final Pattern DECIMALS = Pattern.compile("[.,](\\d++)(?![.,])");

    private final TopRows top;
    private final GridRow row;
    private final List<GridRow> below;
    private final int[] columns;
    private final double[] numbers;

    RowContrast(TopRows top, int index) {
        this.top = top;
        row = top.row(index);
        below = top.dataBelow(index);
        columns = IntStream.range(0, row.extent())
                .filter(column -> row.cell(column).numeral().isNumber())
                .toArray();
        numbers = numbersIn(row);
    }

    GridRow row() {
        return row;
    }

    int count() {
        return numbers.length;
    }

    int rowsBelow() {
        return below.size();
    }

    boolean holds(Predicate<double[]> shape) {
        return numbers.length > 0 && shape.test(numbers);
    }

    /** Whether the row's numbers have a shape that most rows below lack. */
    boolean holdsAlone(Predicate<double[]> shape) {
        return holds(shape)
                && 2
                                * below.stream()
                                        .map(this::numbersIn)
                                        .filter(found -> found.length > 0)
                                        .filter(shape)
                                        .count()
                        < below.size();
    }

    /** Whether the next row with numbers has a shape. */
    boolean nextHolds(Predicate<double[]> shape) {
        return !below.isEmpty() && shape.test(numbersIn(below.get(0)));
    }

    /** The share of the row's numbers that lie outside their column's range by more than so many times that range. */
    double shareBeyond(double ranges) {
        int compared = 0;
        int beyond = 0;
        for (int at = 0; at < columns.length; at++) {
            DoubleSummaryStatistics range = valuesBelow(columns[at]).summaryStatistics();
            if (range.getCount() > 1) {
                double gap = Math.max(range.getMin() - numbers[at], numbers[at] - range.getMax());
                compared++;
                beyond += gap > ranges * (range.getMax() - range.getMin()) ? 1 : 0;
            }
        }
        return compared == 0 ? 0 : (double) beyond / compared;
    }

    /** Whether the row has whole numbers, written without a decimal mark, where nearly all below have fractions. */
    boolean isWholeAboveFractions() {
        double[] values = Arrays.stream(columns)
                .boxed()
                .flatMapToDouble(this::valuesBelow)
                .toArray();
        long fractions =
                Arrays.stream(values).filter(value -> value != Math.rint(value)).count();
        return holds(Sequences::areWhole)
                && Arrays.stream(columns)
                        .noneMatch(column -> row.cell(column).text().contains("."))
                && 4 * fractions > 3L * values.length;
    }

    /** The share of the row's numbers that have fewer decimals than most in their column. */
    double shareRounder() {
        long rounder = Arrays.stream(columns)
                .filter(column -> {
                    int own = decimalsOf(row.cell(column));
                    return 2
                                    * below.stream()
                                            .filter(other -> decimalsOf(other.cell(column)) > own)
                                            .count()
                            > below.size();
                })
                .count();
        return columns.length == 0 ? 0 : (double) rounder / columns.length;
    }

    /** Whether the row has a label as any row of data has: no name of a column, and no word for a total. */
    boolean hasLabelOfItsOwn() {
        return hasWord()
                && !hasColumnName()
                && row.texts().stream()
                        .flatMap(text -> ColumnNames.words(text).stream())
                        .noneMatch(TOTAL_WORDS::contains);
    }

    boolean hasWord() {
        return wordColumns().findAny().isPresent();
    }

    /** Whether a word of the row seems to name its column, and not to be one of the column's labels. */
    boolean hasColumnName() {
        return wordColumns().anyMatch(this::namesItsColumn);
    }

    /** Whether each word of the row is as long as every label below it, as in a, b, c. */
    boolean hasOrdinaryLabels() {
        return wordColumns()
                .allMatch(column -> labelsBelow(column).stream()
                        .allMatch(label ->
                                label.length() == row.cell(column).text().length()));
    }

    /** Whether the row leaves the first cell empty, which the rows below fill. */
    boolean lacksLabel() {
        return row.cell(0).isEmpty()
                && !below.isEmpty()
                && below.stream().noneMatch(other -> other.cell(0).isEmpty());
    }

    private boolean namesItsColumn(int column) {
        String word = row.cell(column).text();
        List<String> labels = labelsBelow(column);
        if (top.isNumeric(column)) {
            return true;
        }
        if (labels.isEmpty() || labels.contains(word)) {
            return false;
        }
        return setsApart(word, labels, text -> ColumnNames.words(text).stream().anyMatch(LABEL_NAMES::contains))
                || (labels.size() > 1
                        && (setsApart(word, labels, text -> Character.isLowerCase(text.charAt(0)))
                                || setsApart(word, labels, text -> text.chars().anyMatch(Character::isLowerCase))
                                || setsApart(word, labels, text -> text.chars().noneMatch(Character::isDigit))
                                || setsApart(word, labels, text -> text.length() > 2)));
    }

    private static int decimalsOf(GridCell cell) {
        Matcher decimals = DECIMALS.matcher(cell.text());
        return cell.numeral().isNumber()
                        && cell.numeral().value() != Math.rint(cell.numeral().value())
                        && decimals.find()
                ? decimals.group(1).length()
                : 0;
    }

    private static boolean setsApart(String word, List<String> labels, Predicate<String> trait) {
        return trait.test(word) && labels.stream().noneMatch(trait);
    }

    private IntStream wordColumns() {
        return IntStream.range(0, row.extent())
                .filter(column -> row.cell(column).numeral().form() == Form.WORD);
    }

    private List<String> labelsBelow(int column) {
        return below.stream()
                .map(other -> other.cell(column))
                .filter(cell -> !cell.isEmpty())
                .map(GridCell::text)
                .toList();
    }

    private DoubleStream valuesBelow(int column) {
        return below.stream()
                .map(other -> other.cell(column).numeral())
                .filter(Numeral::isNumber)
                .mapToDouble(Numeral::value);
    }

    /** A row's numbers in the columns where this one has some. */
    private double[] numbersIn(GridRow other) {
        return Arrays.stream(columns)
                .mapToObj(column -> other.cell(column).numeral())
                .filter(Numeral::isNumber)
                .mapToDouble(Numeral::value)
                .toArray();
    }
}
