package dev.locus.spark.internal.command;

import java.util.regex.Pattern;

/** What the text of a cell looks like. The cell has no spaces around it. */
final class CellLooks {
    /** So many rows tell what a column holds. */
    static final int TELLING_ROWS = 1000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d++(\\.0++)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d[\\d.]*+,[\\d,.]++");
    private static final Pattern VECTOR = Pattern.compile("\\[ *+-?\\d[-+\\d.eE, ]*+]");

    private CellLooks() {}

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    static boolean isFraction(String cell) {
        return isNumber(cell) && !WHOLE.matcher(cell).matches();
    }

    /** Such as 1,5 or 1,234.5, which Spark does not read. */
    static boolean isNumberWithComma(String cell) {
        return WITH_COMMA.matcher(cell).matches();
    }

    static boolean isVector(String cell) {
        return VECTOR.matcher(cell).matches();
    }
}
