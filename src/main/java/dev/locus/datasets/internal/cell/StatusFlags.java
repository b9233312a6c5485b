package dev.locus.datasets.internal.cell;

import java.util.Set;
import java.util.regex.Pattern;

/** The letters that Eurostat writes after a value: {@code 1.5 p} is provisional, and {@code : c} is confidential. */
public final class StatusFlags {
    private static final Pattern FLAG = Pattern.compile("[bcdefinprsuz]{1,3}");
    private static final Pattern NO_VALUE = Pattern.compile(":(?: ?[a-z]{1,3})?(?: ?@[A-Z])?");
    private static final Set<String> DURATIONS = Set.of("s", "d", "ns", "us", "sec");
    private static final Set<String> UNITS = Set.of("in", "pcs", "psi", "bn", "bps", "fps", "dpi", "ppb", "cr");

    private StatusFlags() {}

    /** Whether what follows the cell's number, given as its unit, is a flag. */
    public static boolean isFlagged(String cell, String unit) {
        return !unit.isEmpty() && FLAG.matcher(unit).matches() && !UNITS.contains(unit) && cell.endsWith(" " + unit);
    }

    /** Whether a flag is a unit of time too. */
    public static boolean isDuration(String unit) {
        return DURATIONS.contains(unit);
    }

    static boolean isNoValue(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }
}
