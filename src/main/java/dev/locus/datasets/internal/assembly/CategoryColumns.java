package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.Category;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Labels;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** Turns the categorical columns into axes of 0 and 1. */
final class CategoryColumns {
    private static final short MISSING = -1;

    /** @param codes for each row, its index among {@code shown}, and once they are laid out, among the values */
    @SuppressWarnings("ArrayRecordComponent")
    private record Coded(Column column, short[] codes, List<String> shown) {}

    private final ReadContext context;
    private final int dataRows;
    private final List<Coded> coded = new ArrayList<>();
    private final List<Category> categories = new ArrayList<>();

    /** For each category, the share of each value, which stands in for a missing cell. */
    private final List<double[]> shares = new ArrayList<>();

    /** @param dataRows the rows above any totals */
    CategoryColumns(ReadContext context, List<Column> columns, int dataRows, Format format) {
        this.context = context;
        this.dataRows = dataRows;
        columns.forEach(column -> coded.add(code(column, format == Format.ARFF ? "?" : "")));
    }

    List<MissingValues.Gaps> gaps() {
        return coded.stream()
                .map(each -> new MissingValues.Gaps(each.column, from -> nextGap(each.codes, from), null))
                .toList();
    }

    /**
     * Gives an axis to each value that a point has.
     *
     * @param numeric the names of the axes that come first
     * @return the names of all axes
     */
    List<String> layOut(List<String> numeric, BitSet dropped) {
        var names = new ArrayList<>(numeric);
        for (Coded each : coded) {
            Category category = layOut(each, names.size(), dropped);
            categories.add(category);
            names.addAll(category.axisNames());
            warnOfLetterCase(category);
        }
        if (!coded.isEmpty()) {
            check(names);
        }
        return names;
    }

    List<Category> categories() {
        return categories;
    }

    /** Sets the values that are not 0. */
    void fill(ValueTarget target, BitSet dropped) {
        for (int index = 0; index < categories.size(); index++) {
            int first = categories.get(index).firstAxis();
            short[] codes = coded.get(index).codes;
            double[] standIn = shares.get(index);
            int point = 0;
            for (int row = dropped.nextClearBit(0); row < dataRows; row = dropped.nextClearBit(row + 1), point++) {
                if (codes[row] != MISSING) {
                    target.set(point, first + codes[row], 1);
                } else {
                    for (int value = 0; value < standIn.length; value++) {
                        target.set(point, first + value, standIn[value]);
                    }
                }
            }
        }
    }

    /** What a dropped row would have had on one of these axes; NaN if its cell is missing or no point's value. */
    double ofDroppedRow(int row, int axis) {
        int index = 0;
        while (categories.get(index).endAxis() <= axis) {
            index++;
        }
        int code = row < dataRows ? coded.get(index).codes[row] : MISSING;
        return code == MISSING ? Double.NaN : categories.get(index).firstAxis() + code == axis ? 1 : 0;
    }

    private Coded code(Column column, String absent) {
        TextStore texts = Objects.requireNonNull(column.text().all());
        texts.padTo(dataRows);
        context.reserve((long) Short.BYTES * dataRows);
        Character decimal = context.options().decimal();
        var codes = new short[dataRows];
        var shown = new ArrayList<String>();
        Map<String, Integer> codeOfKey = new HashMap<>();
        // A value has few spellings once its padding is off, so this stays small.
        Map<String, Integer> codeOfSpelling = new HashMap<>(Map.of("", (int) MISSING));
        codeOfSpelling.put(absent, (int) MISSING);
        for (int row = 0; row < dataRows; row++) {
            codes[row] = codeOfSpelling
                    .computeIfAbsent(Labels.shown(texts.get(row)), spelling -> {
                        int code = codeOfKey.computeIfAbsent(Labels.key(spelling, decimal), key -> shown.size());
                        if (code == shown.size()) {
                            shown.add(spelling);
                        }
                        shown.set(
                                code,
                                BinaryOperator.minBy(Labels.PLAINEST_FIRST).apply(shown.get(code), spelling));
                        return code;
                    })
                    .shortValue();
        }
        if (shown.isEmpty()) {
            throw refusal("Column " + Phrases.quote(column.name()) + " is empty. Choose another.");
        }
        return new Coded(column, codes, shown);
    }

    private int nextGap(short[] codes, int from) {
        int row = from;
        while (row < dataRows && codes[row] != MISSING) {
            row++;
        }
        return row;
    }

    private Category layOut(Coded each, int firstAxis, BitSet dropped) {
        var counts = new int[each.shown.size()];
        for (int row = dropped.nextClearBit(0); row < dataRows; row = dropped.nextClearBit(row + 1)) {
            if (each.codes[row] != MISSING) {
                counts[each.codes[row]]++;
            }
        }
        var present = new ArrayList<String>();
        for (int code = 0; code < counts.length; code++) {
            if (counts[code] > 0) {
                present.add(each.shown.get(code));
            }
        }
        List<String> values = Labels.sorted(present);
        int[] valueOfCode = each.shown.stream().mapToInt(values::indexOf).toArray();
        for (int row = 0; row < dataRows; row++) {
            each.codes[row] = each.codes[row] == MISSING ? MISSING : (short) valueOfCode[each.codes[row]];
        }
        double total = Arrays.stream(counts).sum();
        shares.add(values.stream()
                .mapToDouble(value -> counts[each.shown.indexOf(value)] / total)
                .toArray());
        return new Category(each.column.name(), values, firstAxis);
    }

    private void warnOfLetterCase(Category category) {
        Map<String, String> seen = new HashMap<>();
        for (String value : category.values()) {
            String twin = seen.putIfAbsent(value.toLowerCase(Locale.ROOT), value);
            if (twin != null) {
                context.warn("In column " + Phrases.quote(category.column()) + ", " + Phrases.quote(twin) + " and "
                        + Phrases.quote(value) + " count as two values. If they are one, write them alike.");
                return;
            }
        }
    }

    private void check(List<String> names) {
        if (names.size() > context.limits().maxColumns()) {
            throw refusal("With a column for each value of each category, the points would have "
                    + Phrases.count(names.size(), "column") + ", and the limit is "
                    + Phrases.count(context.limits().maxColumns(), "column") + ". Name fewer categories.");
        }
        var seen = new HashSet<String>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw refusal("A category's value would get the column " + Phrases.quote(name)
                        + ", but another column has that name. Rename that one, or list the others in columns.");
            }
        }
    }

    private static DatasetException refusal(String message) {
        return DatasetException.unusable(message).settledBy("categoricalColumns");
    }
}
