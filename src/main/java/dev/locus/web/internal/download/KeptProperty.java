package dev.locus.web.internal.download;

import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Column;
import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/**
 * A kept column as a property of features. GIS tools need one type for all its values.
 *
 * @param numeric whether every cell is missing, or loses nothing as a number
 */
record KeptProperty(String name, int column, boolean numeric) {
    /** Whole numbers of more digits are keys, which a double would round. */
    private static final double LONGEST_WHOLE = 1e15;

    /** The table's kept columns, under names that are not reserved. A weight named "weight" is a property already. */
    static List<KeptProperty> of(FileTable table, Collection<String> reserved) {
        List<Column> all = table.columns();
        List<Integer> kept = IntStream.range(0, all.size())
                .filter(column -> all.get(column).role() == Role.KEPT
                        || (all.get(column).role() == Role.WEIGHT
                                && !all.get(column).name().equalsIgnoreCase("weight")))
                .boxed()
                .toList();
        List<String> names = FreeNames.beside(
                reserved, kept.stream().map(column -> all.get(column).name()).toList());
        return IntStream.range(0, kept.size())
                .mapToObj(index -> {
                    int column = kept.get(index);
                    return new KeptProperty(
                            names.get(index), column, !all.get(column).text() && isNumeric(table, column));
                })
                .toList();
    }

    private static boolean isNumeric(FileTable table, int column) {
        Set<Form> forms = EnumSet.noneOf(Form.class);
        for (int row = 0; row < table.rows(); row++) {
            Form form = Numeral.of(table.cell(row, column)).form();
            double number = table.number(row, column);
            boolean isCode = form == Form.ZERO_PADDED || (form == Form.PLAIN && Math.abs(number) >= LONGEST_WHOLE);
            if (isCode || (form != Form.MISSING && Double.isNaN(number))) {
                return false;
            }
            forms.add(form);
        }
        // Beside decimal commas, 1.234 is more than a thousand.
        return !forms.containsAll(List.of(Form.COMMA, Form.POINT_IN_DOUBT));
    }

    void write(FileTable table, int fileRow, JsonGenerator json) {
        if (!numeric) {
            String cell = table.cell(fileRow, column);
            json.writeStringProperty(name, cell.isEmpty() ? null : cell);
            return;
        }
        double number = table.number(fileRow, column);
        if (Double.isNaN(number)) {
            json.writeNullProperty(name);
        } else if (number == Math.rint(number) && Math.abs(number) < LONGEST_WHOLE) {
            json.writeNumberProperty(name, (long) number);
        } else {
            json.writeNumberProperty(name, number);
        }
    }
}
