package dev.locus.datasets.internal;

import dev.locus.datasets.Category;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Role;
import dev.locus.datasets.internal.cell.Numeral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tells where the labels of a file's rows may not be what its owner expects of a model. */
public final class LabellingWarnings {
    /** How reading reports filled gaps. Stored datasets have no other record of them. */
    public static final String MEAN_STANDS_IN = "The column's mean stands in for ";

    private final Dataset source;
    private final Dataset aligned;
    private final FileTable table;

    /** The source's axes that the model uses, and the columns that they are made of. */
    private final Set<String> used = new HashSet<>();

    private LabellingWarnings(Dataset source, Dataset aligned) {
        this.source = source;
        this.aligned = aligned;
        table = source.table();
    }

    /** Takes a dataset as it was read, and the same in a model's columns. */
    public static List<String> of(Dataset source, Dataset aligned) {
        boolean plain = aligned.categories().isEmpty()
                && source.warnings().isEmpty()
                && source.rowMap().droppedRows() == 0;
        return plain ? List.of() : new LabellingWarnings(source, aligned).all();
    }

    private List<String> all() {
        for (String axis : aligned.columns()) {
            used.addAll(List.of(axis, ColumnNames.listOf(axis), ColumnNames.wholeOf(axis)));
        }
        var warnings = new ArrayList<String>();
        for (int index = 0; index < aligned.categories().size(); index++) {
            int column = columnOfCategory(index);
            if (column >= 0) {
                unknownValues(aligned.categories().get(index), column).ifPresent(warnings::add);
                if (table.columns().get(column).role() == Role.CATEGORY) {
                    used.add(nameOf(column));
                }
            }
        }
        filledGaps().ifPresent(warnings::add);
        needlessDrops().ifPresent(warnings::add);
        return warnings;
    }

    /** By name, or else by position; -1 if the file has a column for each value. */
    private int columnOfCategory(int index) {
        var names = new ColumnNames.Index(
                table.columns().stream().map(FileTable.Column::name).toList());
        int named = names.of(aligned.categories().get(index).column());
        return named >= 0 || index >= source.categories().size()
                ? named
                : names.of(source.categories().get(index).column());
    }

    private Optional<String> unknownValues(Category category, int column) {
        var unknown = new UnknownValues(category);
        for (int point = 0; point < aligned.points().size(); point++) {
            if (category.valueOf(aligned.points(), point) < 0) {
                unknown.add(table.cell(source.rowMap().fileRowOf(point), column));
            }
        }
        return unknown.warning();
    }

    private Optional<String> filledGaps() {
        // A long list of columns is cut short, and may hide one of the model's.
        return source.warnings().stream()
                .filter(warning -> warning.startsWith(MEAN_STANDS_IN))
                .filter(warning -> warning.contains(" more (")
                        || used.stream().map(Phrases::quote).anyMatch(warning::contains))
                .findFirst()
                .map(warning -> warning + " It is the mean of this file, not the model's, so the labels of those rows"
                        + " depend on the other rows. Fill the gaps yourself, or upload the file with missing=drop.");
    }

    private Optional<String> needlessDrops() {
        int[] needed = clusteredColumns(true);
        int[] spare = clusteredColumns(false);
        var causes = new TreeSet<Integer>();
        int rows = 0;
        for (int row : source.rowMap().dropped()) {
            List<Integer> gaps = gapsIn(row, spare).boxed().toList();
            if (!gaps.isEmpty() && gapsIn(row, needed).findAny().isEmpty()) {
                causes.addAll(gaps);
                rows++;
            }
        }
        if (rows == 0) {
            return Optional.empty();
        }
        return Optional.of(Phrases.count(rows, "row") + " got no label only because of a gap in "
                + Phrases.list(causes.stream().map(this::nameOf).toList())
                + ", where the model needs no value. Upload the file with just the model's numeric columns in"
                + " columns=, and its categories in keepColumns=.");
    }

    private int[] clusteredColumns(boolean inModel) {
        Set<Role> clustered = Set.of(Role.NUMBER, Role.VECTOR, Role.CATEGORY);
        return IntStream.range(0, table.columns().size())
                .filter(column -> clustered.contains(table.columns().get(column).role()))
                .filter(column -> used.contains(nameOf(column)) == inModel)
                .toArray();
    }

    private IntStream gapsIn(int row, int[] columns) {
        return Arrays.stream(columns).filter(column -> {
            String cell = table.cell(row, column);
            return switch (table.columns().get(column).role()) {
                case NUMBER -> !Numeral.of(cell).isNumber();
                case VECTOR -> cell.chars().noneMatch(Character::isDigit);
                default -> cell.isBlank();
            };
        });
    }

    private String nameOf(int column) {
        return table.columns().get(column).name();
    }
}
