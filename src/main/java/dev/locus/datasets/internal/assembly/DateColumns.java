package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.table.Column;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tells columns whose numbers are dates: a spreadsheet's days, digits such as 20240131, or Unix time. */
final class DateColumns {
    private static final Set<String> DATE_WORDS =
            Set.of("datum fecha day time timestamp datetime ts epoch created updated modified dob birthday".split(" "));

    /** Words for an event, under which a number is its date about as often as its count. */
    private static final Set<String> EVENT_WORDS = Set.of(
            "start end begin since until due expiry expires expiration deadline born birth death sent when on at dt period month week"
                    .split(" "));

    /** Spreadsheet days from 1927 to 2064, then yyyymmdd, then seconds to nanoseconds since 1970, from 1985 to 2096. */
    private static final double[][] RANGES = {
        {10_000, 60_000}, {1900_01_01, 2100_12_31}, {5e8, 4e9}, {5e11, 4e12}, {5e14, 4e15}, {5e17, 4e18}
    };

    /** Fewer numbers of eight digits spell dates by chance. */
    private static final int TELLING_ROWS = 3;

    private DateColumns() {}

    /** Whether both the name and the values are those of dates. */
    static boolean areCertain(List<String> words, Column column, int rows) {
        if (words.contains("per")
                || words.stream().noneMatch(word -> DATE_WORDS.contains(word) || word.endsWith("date"))) {
            return false;
        }
        // A duration in milliseconds is easily as large as a spreadsheet's day.
        boolean mayBeDuration = words.contains("time") && !words.contains("date");
        return isWithinRange(column, rows, mayBeDuration ? 2 : 0)
                || all(column, rows, value -> spellsDay(Math.floor(value / 1e6)) || spellsDay(Math.floor(value / 1e4)))
                || (!mayBeDuration
                        && all(
                                column,
                                rows,
                                value -> spellsDay(value) || (value >= 1500_01 && spellsDay(100 * value + 1))));
    }

    /** Whether the values would do as dates, under a name that leaves it open. */
    static boolean arePossible(List<String> words, Column column, int rows) {
        boolean event = words.stream()
                .anyMatch(word -> EVENT_WORDS.contains(word)
                        || (word.length() > 4 && word.endsWith("ed") && !word.endsWith("eed")));
        // Spreadsheet days from 1954 to 2036, and seconds since 1970 from 2001 to 2033.
        return (event
                        && (all(column, rows, value -> value >= 20_000 && value <= 50_000)
                                || all(column, rows, value -> value >= 1e9 && value <= 2e9)))
                || ((event || column.numerals() >= TELLING_ROWS)
                        && all(column, rows, value -> value >= 1500_01_01 && spellsDay(value)));
    }

    private static boolean isWithinRange(Column column, int rows, int firstRange) {
        DoubleSummaryStatistics values = valuesOf(column, rows).summaryStatistics();
        return IntStream.range(firstRange, RANGES.length)
                .anyMatch(range -> values.getMin() >= RANGES[range][0] && values.getMax() <= RANGES[range][1]);
    }

    private static boolean spellsDay(double value) {
        long digits = (long) value;
        long month = digits / 100 % 100;
        long day = digits % 100;
        return value == Math.rint(value)
                && digits >= 1000_01_01
                && digits <= 2100_12_31
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= 31;
    }

    private static boolean all(Column column, int rows, DoublePredicate test) {
        return valuesOf(column, rows).allMatch(test);
    }

    private static DoubleStream valuesOf(Column column, int rows) {
        return IntStream.range(0, rows).mapToDouble(column.values()::get).filter(value -> !Double.isNaN(value));
    }
}
