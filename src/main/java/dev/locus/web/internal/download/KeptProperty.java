package dev.locus.web.internal.download;

import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Column;
import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.internal.cell.Numeral;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;

/**
 * A kept column as a property of features. GIS tools need one type for all its values.
 *
 * @param numeric whether every cell is missing, or a number that JSON can hold just as it was written
 */
record KeptProperty(String name, int column, boolean numeric) {
    /** Whole numbers of more digits are keys, which a double would round. */
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?+(?:0|[1-9]\\d{0,14}+)(?:\\.\\d++)?+(?:[eE][-+]?+\\d{1,3}+)?+");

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
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.cell(row, column))
                .allMatch(cell -> isNumber(cell) || Numeral.of(cell).form() == Numeral.Form.MISSING);
    }

    private static boolean isNumber(String cell) {
        return JSON_NUMBER.matcher(cell.strip()).matches();
    }

    void write(String cell, JsonGenerator json) {
        json.writeName(name);
        if (numeric ? !isNumber(cell) : cell.isEmpty()) {
            json.writeNull();
        } else if (numeric) {
            json.writeNumber(cell.strip());
        } else {
            json.writeString(cell);
        }
    }
}
