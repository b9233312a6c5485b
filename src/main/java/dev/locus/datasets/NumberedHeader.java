package dev.locus.datasets;

import dev.locus.datasets.Row.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Headers made of numbers: years, or the 0, 1, 2 that pandas writes. They could be data, so either reading warns. */
final class NumberedHeader {
    /** A first row of 0, 1 or of 0, 1, 2 is as likely a point as a header. */
    private static final int TELLING_WIDTH = 4;

    private static final int TELLING_ROWS = 8;

    private NumberedHeader() {}

    static boolean isAtTop(List<Row> rows, Reading reading) {
        Row top = rows.get(0);
        double[] numbers = numbersIn(top);
        boolean aboveIndex =
                top.cell(0).isEmpty() && rows.size() > 1 && !rows.get(1).cell(0).isEmpty();
        if (rows.size() < 2 || numbers.length < (aboveIndex ? 1 : 2)) {
            return false;
        }
        double[] below = numbersIn(rows.get(1));
        boolean years = areYears(numbers) && !Arrays.stream(below).allMatch(NumberedHeader::isYear);
        boolean counting =
                numbers[0] == 0 && hasStep(numbers, 1) && top.texts().stream().allMatch(text -> text.matches("[0-9]+"));
        if (!years && !counting) {
            return false;
        }
        boolean names = years
                || aboveIndex
                || (numbers.length >= TELLING_WIDTH
                        && !(hasStep(below, 1) && Arrays.stream(below).allMatch(n -> n == Math.rint(n))))
                || allHaveFractions(rows.subList(1, rows.size()));
        String verdict =
                names ? "the header. If it is data, set header=false." : "data. If it is a header, set header=true.";
        reading.warn("Line " + top.line() + " (" + Phrases.list(top.texts()) + ") was read as " + verdict);
        return names;
    }

    /** A writer that gives every other number a decimal point would have given the first row's one too. */
    private static boolean allHaveFractions(List<Row> rows) {
        return rows.size() >= TELLING_ROWS
                && rows.stream().flatMap(row -> row.texts().stream()).allMatch(text -> text.contains("."));
    }

    private static boolean areYears(double[] numbers) {
        return numbers.length > 1
                && Arrays.stream(numbers).allMatch(NumberedHeader::isYear)
                && IntStream.of(1, -1, 5, 10).anyMatch(step -> hasStep(numbers, step));
    }

    private static boolean isYear(double number) {
        return number >= 1800 && number <= 2100 && number == Math.rint(number);
    }

    private static boolean hasStep(double[] numbers, int step) {
        return IntStream.range(1, numbers.length).allMatch(at -> numbers[at] == numbers[at - 1] + step);
    }

    private static double[] numbersIn(Row row) {
        return row.cells().stream()
                .map(Cell::numeral)
                .filter(Numeral::isNumber)
                .mapToDouble(Numeral::value)
                .toArray();
    }
}
