package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.Sequences;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Headers made of numbers: years, hours, wavelengths, or the 0, 1, 2 that pandas writes. They could be data, so a first
 * row that is unlike the rest warns, whichever way it is read.
 */
final class NumberedHeader {
    /** A first row of 0, 1 or of 0, 1, 2 is as likely a point as a header. */
    private static final int TELLING_WIDTH = 4;

    /** So many numbers are not in order, or evenly spaced, by chance. */
    private static final int ORDERED_WIDTH = 8;

    private static final int DECISIVE_WIDTH = 12;
    private static final int TELLING_ROWS = 8;

    /** How far outside the other rows a number lies, in multiples of their range, to be far or to be remote. */
    private static final double FAR = 3;

    private static final double REMOTE = 10;

    private final TopRows top;
    private final int index;
    private final RowContrast first;

    NumberedHeader(TopRows top, int index) {
        this.top = top;
        this.index = index;
        this.first = new RowContrast(top, index);
    }

    /** Whether the row, with no header above it, holds names. */
    boolean holdsNames() {
        if (first.count() == 0 || index + 1 == top.size()) {
            return false;
        }
        return isRunOfYears()
                || (countsFromZero() && countNamesColumns())
                || isOneYear()
                || isSeries()
                || (first.rowsBelow() >= TELLING_ROWS
                        && (areYearsBeyond(1) || (isRun() && first.holdsAlone(Sequences::areYears))));
    }

    /** Whether the row, with no header above it, is too unlike the rest to be taken for data in silence. */
    boolean isDoubtful() {
        if (first.count() == 0 || index + 1 == top.size()) {
            return false;
        }
        boolean distinct = first.holds(Sequences::areDistinct);
        boolean names = distinct && first.holds(Sequences::areWhole);
        boolean fractions = first.isWholeAboveFractions() && first.rowsBelow() > 1;
        boolean many = first.rowsBelow() >= TELLING_ROWS;
        return countsFromZero()
                || isLongSeries()
                || (distinct && first.hasColumnName() && (names || isFar()))
                || (names && first.count() > 2 && first.holds(Sequences::areEvenlySpaced) && (isFar() || fractions))
                || (names && isFar() && (fractions || first.holdsAlone(Sequences::areYears)))
                || (names && first.count() > 1 && fractions && many)
                || areYearsBeyond(0)
                || (first.rowsBelow() > 2 && (isRun() || areYearsOfOurTime()))
                || isRoundSeries()
                || (many && first.row().texts().equals(List.of("0")) && allBelowHavePoints())
                || (many && isFar() && !isMereOutlier());
    }

    /** Whether the row, right below a header, may be a part of it or a summary of the rest. */
    boolean isDoubtfulBelowHeader() {
        if (first.count() < 2 || first.rowsBelow() < 2) {
            return false;
        }
        boolean numbersColumns = first.count() >= (first.rowsBelow() < TELLING_ROWS ? TELLING_WIDTH : 3)
                && first.holdsAlone(values -> Math.abs(values[0]) <= 2
                        && Sequences.areWhole(values)
                        && (Sequences.haveStep(values, 1) || Sequences.haveStep(values, -1)));
        return (first.holdsAlone(Sequences::areYears) && isFar())
                || (numbersColumns && (isFar() || first.isWholeAboveFractions()))
                || (first.rowsBelow() >= TELLING_ROWS
                        && first.shareBeyond(REMOTE) == 1
                        && !isMereOutlier()
                        && !first.hasLabelOfItsOwn());
    }

    /** Whether the row's numbers can tell the columns of a group apart, as years or months do. */
    boolean holdsNamesWithinGroups() {
        boolean repeated = first.count() >= TELLING_WIDTH && first.holdsAlone(NumberedHeader::repeatARun);
        return first.holds(Sequences::areWhole) && (repeated || (isFar() && first.isWholeAboveFractions()));
    }

    /** The row as a message names it. */
    String describe() {
        return "Line " + first.row().line() + " (" + Phrases.list(first.row().texts()) + ")";
    }

    /** Years in order, all of which lie outside their columns by more than so many ranges. */
    private boolean areYearsBeyond(double ranges) {
        return first.count() > 1
                && first.holds(values -> areRecentYears(values) && Sequences.areOrdered(values))
                && first.holdsAlone(Sequences::areYears)
                && first.shareBeyond(ranges) == 1;
    }

    /** Such as 28, 29, 30. Smaller numbers follow each other by chance, as ratings do. */
    private boolean isRun() {
        return first.count() > 2
                && first.holdsAlone(
                        values -> values[0] >= 10 && Sequences.areWhole(values) && Sequences.haveStep(values, 1));
    }

    /** Whether a word is followed by the years that statistics are mostly about, above numbers that are no years. */
    private boolean areYearsOfOurTime() {
        return first.hasWord()
                && first.holdsAlone(Sequences::areYears)
                && first.holds(values -> Sequences.areDistinct(values)
                        && Arrays.stream(values).allMatch(value -> value >= 1990 && value <= 2040));
    }

    /** Such as doses or depths: 0.5, 1, 2 above numbers with more decimals, or 1, 10, 100, 1000 above any. */
    private boolean isRoundSeries() {
        return first.count() > 2
                && first.rowsBelow() > 2
                && first.holdsAlone(Sequences::areOrdered)
                && (first.shareRounder() == 1
                        || (first.count() >= TELLING_WIDTH && first.holds(Sequences::areGeometric)));
    }

    /** Whether the row has fractions as the rest have, in no order, so that only its size sets it apart. */
    private boolean isMereOutlier() {
        return !first.holds(Sequences::areWhole)
                && first.shareRounder() < 1
                && !(first.count() > 2 && first.holdsAlone(Sequences::areOrdered));
    }

    private boolean isRunOfYears() {
        return first.count() > 1
                && first.holds(values -> areRecentYears(values)
                        && IntStream.of(1, -1, 5, 10).anyMatch(step -> Sequences.haveStep(values, step)))
                && !first.nextHolds(NumberedHeader::areRecentYears);
    }

    private boolean isOneYear() {
        return first.count() == 1
                && first.holdsAlone(Sequences::areYears)
                && (first.hasColumnName()
                        || first.lacksLabel()
                        || (first.holds(values -> values[0] >= 1950 && values[0] <= 2050)
                                && !first.hasOrdinaryLabels()
                                && first.shareBeyond(REMOTE) == 1));
    }

    private boolean countsFromZero() {
        return first.count() >= (isAboveIndex() ? 1 : 2)
                && first.holds(values -> values[0] == 0 && Sequences.haveStep(values, 1))
                && first.row().texts().stream().allMatch(text -> text.matches("[0-9]+"));
    }

    private boolean countNamesColumns() {
        boolean nextCounts = first.nextHolds(values -> Sequences.haveStep(values, 1) && Sequences.areWhole(values));
        return isAboveIndex() || (first.count() >= TELLING_WIDTH && !nextCounts) || allBelowHavePoints();
    }

    /** A writer that gives every other number a decimal point would have given the first row's one too. */
    private boolean allBelowHavePoints() {
        List<GridRow> below = top.dataBelow(index);
        return below.size() >= TELLING_ROWS
                && first.row().texts().stream().noneMatch(text -> text.contains("."))
                && below.stream().flatMap(row -> row.texts().stream()).allMatch(text -> text.contains("."));
    }

    private boolean isAboveIndex() {
        return first.row().cell(0).isEmpty() && !top.row(index + 1).cell(0).isEmpty();
    }

    /** Numbers in order, with enough other signs that they are names. */
    private boolean isSeries() {
        boolean named = first.hasColumnName() || first.lacksLabel();
        boolean years = first.holdsAlone(Sequences::areYears)
                || (named && first.holdsAlone(values -> Sequences.areYears(values) && Sequences.haveStep(values, 1)));
        boolean counts = first.count() > 2
                && first.holdsAlone(values -> (values[0] == 0 || values[0] == 1) && Sequences.haveStep(values, 1));
        if (!first.holds(Sequences::areOrdered) || !(first.holds(Sequences::areWhole) || isLongSeries())) {
            return false;
        }
        boolean decisive = first.count() >= DECISIVE_WIDTH && first.holdsAlone(Sequences::areEvenlySpaced);
        long signs = Stream.of(years, isFar(), first.isWholeAboveFractions(), isLongSeries(), decisive)
                .filter(sign -> sign)
                .count();
        if (named) {
            return signs > 0 || counts;
        }
        boolean evenly = first.count() > 2 && first.holds(Sequences::areEvenlySpaced);
        return (signs > 1 && (isLongSeries() || (years && (evenly || first.hasWord()))))
                || (evenly && signs > (counts ? 0 : 1) && !first.hasOrdinaryLabels())
                || (counts && allBelowHavePoints());
    }

    private boolean isLongSeries() {
        return (first.count() >= TELLING_WIDTH && first.holdsAlone(Sequences::areEvenlySpaced))
                || (first.count() >= ORDERED_WIDTH && first.holdsAlone(Sequences::areOrdered));
    }

    private boolean isFar() {
        return first.shareBeyond(FAR) > 0.5;
    }

    private static boolean areRecentYears(double[] values) {
        return Sequences.areWhole(values) && Arrays.stream(values).allMatch(value -> value >= 1800 && value <= 2100);
    }

    /** Such as 1, 2, 3, 1, 2, 3. */
    private static boolean repeatARun(double[] values) {
        int period = (int) Arrays.stream(values).distinct().count();
        return period < values.length
                && Sequences.areOrdered(Arrays.copyOf(values, period))
                && IntStream.range(period, values.length).allMatch(at -> values[at] == values[at - period]);
    }
}
