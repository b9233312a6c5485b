package dev.locus.web.internal.download;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Column;
import dev.locus.datasets.FileTable.Role;
import dev.locus.solver.Assignment;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;

/** Writes the user's own table, with each row's cluster and distance after its cells. */
public final class RowsCsv {
    private static final List<String> ADDED = List.of("cluster", "distance");

    private RowsCsv() {}

    /** A dropped row has the cluster -1 and no distance. */
    public static void write(Dataset dataset, Assignment assignment, OutputStream to) throws IOException {
        FileTable table = dataset.table();
        List<Column> columns = table.columns();
        List<String> names =
                FreeNames.beside(ADDED, columns.stream().map(Column::name).toList());
        Writer csv = Csv.open(to, names.stream().allMatch(Csv::isAscii) && table.isAscii());
        for (String name : names) {
            csv.write(Csv.text(name) + ",");
        }
        csv.write(String.join(",", ADDED) + Csv.LINE_END);
        var line = new StringBuilder();
        for (int row = 0; row < table.rows(); row++) {
            line.setLength(0);
            for (int column = 0; column < columns.size(); column++) {
                String cell = table.cell(row, column);
                line.append(holdsNumbers(columns.get(column)) ? Csv.numeral(cell) : Csv.text(cell))
                        .append(',');
            }
            csv.append(line.append(outcome(assignment, dataset.rowMap().pointOf(row)))
                    .append(Csv.LINE_END));
        }
        csv.flush();
    }

    /** The cells {@code cluster} and {@code distance} of a point, or for -1 of a dropped row. */
    public static String outcome(Assignment assignment, int point) {
        return point < 0
                ? "-1,"
                : assignment.labels()[point] + "," + Csv.number(assignment.distances()[point]);
    }

    private static boolean holdsNumbers(Column column) {
        return !column.text() || column.role() == Role.NUMBER || column.role() == Role.VECTOR;
    }
}
