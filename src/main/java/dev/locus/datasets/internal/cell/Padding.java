package dev.locus.datasets.internal.cell;

/** What surrounds a cell's text without being a part of it. */
public final class Padding {
    private Padding() {}

    /** Removes spaces of every kind, control characters and invisible marks from both ends. */
    public static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
