package dev.locus.datasets.internal.cell;

import dev.locus.datasets.internal.ColumnNames;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which cells of a categorical column are the same value. Stored models rely on these rules, so they never change. */
public final class Labels {
    /** Of several spellings of one value, the first in this order is shown. */
    public static final Comparator<String> PLAINEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** As pandas writes whole numbers beside missing ones. Three zeros may be a thousand. */
    private static final Pattern WHOLE = Pattern.compile("(-?[0-9]+)\\.00?");

    private static final Pattern BOOLEAN = Pattern.compile("True|TRUE|False|FALSE");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    private static final Pattern WHOLE_WITH_COMMA = Pattern.compile("(-?[0-9]+),00?");
    private static final Pattern FRACTION = Pattern.compile("(-?[0-9]+)[.,]([0-9]++)");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2}[.,][0-9]{3}");

    /** Downloads put an apostrophe before what a spreadsheet would take for a formula. */
    private static final Pattern PROTECTED = Pattern.compile("' ?([-=+@＝＋－＠].*)");

    private Labels() {}

    /** A cell as a value is shown: on one line, with single spaces and composed accents. Empty if it is missing. */
    public static String shown(String cell) {
        return isPlain(cell) ? cell : ColumnNames.tidy(Padding.strip(cell));
    }

    /** What is equal for cells that are the same value. Empty if the cell is missing. */
    public static String key(String cell) {
        String shown = shown(cell);
        Matcher whole = WHOLE.matcher(shown);
        if (whole.matches()) {
            return whole.group(1);
        }
        return BOOLEAN.matcher(shown).matches() ? shown.toLowerCase(Locale.ROOT) : shown;
    }

    /** The same in a file whose decimal mark was stated, or is null. */
    public static String key(String cell, @Nullable Character decimal) {
        String key = key(cell);
        if (decimal == null || decimal != ',') {
            return key;
        }
        Matcher whole = WHOLE_WITH_COMMA.matcher(key);
        return whole.matches() ? whole.group(1) : key;
    }

    /** What stays equal when another program writes a value anew. It serves where no value has a cell's key. */
    public static String looseKey(String cell) {
        String key = key(cell);
        Matcher guarded = PROTECTED.matcher(key);
        String bare = guarded.matches() ? guarded.group(1) : key;
        Matcher fraction = FRACTION.matcher(bare);
        if (!fraction.matches() || THOUSANDS.matcher(bare).matches()) {
            return bare;
        }
        String digits = fraction.group(2);
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return end == 0 ? fraction.group(1) : fraction.group(1) + "." + digits.substring(0, end);
    }

    /** By size if all are numbers, and else by their characters. */
    public static List<String> sorted(Collection<String> values) {
        Comparator<String> order = Comparator.naturalOrder();
        if (values.stream().allMatch(NUMBER.asMatchPredicate())) {
            order = Comparator.<String, BigDecimal>comparing(BigDecimal::new).thenComparing(order);
        }
        return values.stream().sorted(order).toList();
    }

    private static boolean isPlain(String cell) {
        return cell.chars().allMatch(letter -> letter > ' ' && letter <= '~');
    }
}
