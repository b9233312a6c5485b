package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.IgnoredColumn;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Coordinates;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which of a table's columns become coordinates, categories, weights, ids and values for siting, and why the others do not. */
final class ColumnRoles {
    private final ReadContext context;
    private final Table table;
    private final CellMessages messages;
    private final ColumnNames.Index index;
    private final VectorColumns vectors;
    private final ColumnDetector detector;
    private final Map<Column, String> reasons = new HashMap<>();
    private final @Nullable Column weight;
    private final @Nullable Column id;
    private final SitingColumns siting;
    private final List<Column> categorical;
    private final List<Column> coordinates;

    ColumnRoles(ReadContext context, Table table, CellMessages messages, Format format) {
        this.context = context;
        this.table = table;
        this.messages = messages;
        index = new ColumnNames.Index(Column.namesOf(table.columns()));
        vectors = new VectorColumns(context, table, messages);
        detector = new ColumnDetector(context, table, messages, format);
        ReadOptions options = context.options();
        weight = options.weightColumn() == null ? null : require(options.weightColumn(), "weightColumn");
        id = options.idColumn() == null ? null : require(options.idColumn(), "idColumn");
        siting = new SitingColumns(context, table, messages);
        categorical = findCategorical();
        coordinates = options.geographic()
                ? chooseGeographic()
                : options.columns().isEmpty() ? detector.detect(others(), reasons) : listed();
        coordinates.forEach(column -> checkNumeric(column, "columns"));
        if (weight != null) {
            checkNumeric(weight, "weightColumn");
        }
        for (Column amount : siting.amounts()) {
            // No cost or capacity need be stated.
            if (!amount.isEmpty() || amount.equals(siting.load())) {
                checkNumeric(amount, Objects.requireNonNull(siting.optionOf(amount)));
            }
        }
    }

    SitingColumns siting() {
        return siting;
    }

    List<Column> coordinates() {
        return coordinates;
    }

    /** In the file's order. */
    List<Column> categorical() {
        return categorical;
    }

    @Nullable
    Column weight() {
        return weight;
    }

    @Nullable
    Column id() {
        return id;
    }

    /** The columns with no role, but for those that a trailing separator or a sheet's margin makes. */
    List<IgnoredColumn> ignored() {
        // A part of packed cells has the position of the column that it came from.
        Set<Integer> used = coordinates.stream().map(Column::index).collect(Collectors.toSet());
        String otherwise = context.options().columns().isEmpty() ? Coordinates.OTHER_COLUMN : "not listed in columns";
        return others().stream()
                .filter(column ->
                        !used.contains(column.index()) && !(column.heading().isEmpty() && column.isEmpty()))
                .map(column -> new IgnoredColumn(column.name(), reasons.getOrDefault(column, otherwise)))
                .toList();
    }

    private List<Column> others() {
        return table.columns().stream()
                .filter(column -> optionOf(column) == null && !categorical.contains(column))
                .toList();
    }

    /** The option that gives a column a role other than being clustered, or null. */
    private @Nullable String optionOf(Column column) {
        return column.equals(weight) ? "weightColumn" : column.equals(id) ? "idColumn" : siting.optionOf(column);
    }

    private List<Column> findCategorical() {
        String option = "categoricalColumns";
        var found = new TreeSet<>(Comparator.comparingInt(Column::index));
        for (String wanted : context.options().categoricalColumns()) {
            Column column = require(wanted, option);
            String name = Phrases.quote(column.name());
            if (!found.add(column)) {
                throw DatasetException.badOption(option, option + " lists " + name + " twice. List each once.");
            }
            if (optionOf(column) != null) {
                throw DatasetException.badOption(
                        option,
                        "Column " + name + " is the " + optionOf(column) + ", and cannot be a category too. Take it"
                                + " out of " + option + ".");
            }
        }
        return List.copyOf(found);
    }

    private Column require(String wanted, String option) {
        return table.column(index.require(wanted, option, "column"));
    }

    private List<Column> listed() {
        List<Column> listed = context.options().columns().stream()
                .filter(wanted -> categorical.stream().noneMatch(column -> column.index() == index.find(wanted)))
                .flatMap(wanted -> columnsCalled(wanted).stream())
                .toList();
        if (new HashSet<>(listed).size() < listed.size()) {
            throw DatasetException.badOption("columns", "columns lists a column twice. List each once.");
        }
        for (Column column : listed) {
            String option = siting.optionOf(column);
            if (option != null) {
                throw DatasetException.badOption(
                        "columns",
                        "Column " + Phrases.quote(column.name()) + " is the " + option
                                + ", which is never clustered. Take it out of columns.");
            }
        }
        return listed;
    }

    /** A JSON list that is null in some row leaves an empty column of its name. */
    private List<Column> columnsCalled(String wanted) {
        int found = index.of(wanted);
        List<Column> named = found < 0 || table.column(found).isEmpty() ? vectors.named(wanted) : List.of();
        return named.isEmpty() ? vectors.unpack(require(wanted, "columns")) : named;
    }

    private List<Column> chooseGeographic() {
        List<String> wanted = context.options().columns();
        boolean chosen = !wanted.isEmpty();
        List<Column> candidates = chosen ? listed() : others();
        List<Column> wholes = candidates.stream()
                .map(column -> table.column(column.index()))
                .distinct()
                .toList();
        if (chosen
                ? wanted.size() == 1
                : !Coordinates.areAmong(Column.namesOf(candidates.stream()
                        .filter(column -> column.numerals() > 0)
                        .toList()))) {
            Optional<List<Column>> point = vectors.soleCoordinates(wholes);
            if (point.isPresent()) {
                return point.get();
            }
        }
        if (!chosen) {
            // A column of N and S, or of place names, may well be called after the latitude too.
            List<Column> filled =
                    candidates.stream().filter(column -> column.numerals() > 0).toList();
            candidates = Coordinates.areNamed(Column.namesOf(filled))
                    ? filled
                    : Coordinates.areNamed(Column.namesOf(candidates))
                            ? candidates
                            : detector.detect(others(), reasons);
        }
        var notes = new ArrayList<String>();
        int[] axes = Coordinates.find(Column.namesOf(candidates), wanted.size() > 1, notes);
        notes.forEach(context::warn);
        candidates.forEach(column -> reasons.put(column, Coordinates.OTHER_COLUMN));
        return Arrays.stream(axes).mapToObj(candidates::get).toList();
    }

    private void checkNumeric(Column column, String option) {
        if (column.isEmpty()) {
            throw DatasetException.unusable("Column " + Phrases.quote(column.name()) + " is empty. Choose another.")
                    .settledBy(option);
        }
        CitedCell odd = column.firstOddCell();
        if (odd == null) {
            return;
        }
        String complaint = odd.equals(column.first(Form.WORD))
                ? "is not a finite number. Correct it, or empty the cell"
                : "has a unit that other cells of the column lack. Write them alike";
        String ifAtTop = odd.row() == 0 && messages.lines().runStarts().length > 0
                ? " If the row belongs to the header, set header or skipLines."
                : "";
        throw messages.refuse(column, odd, complaint + ", or choose other columns with " + option + "=." + ifAtTop);
    }
}
