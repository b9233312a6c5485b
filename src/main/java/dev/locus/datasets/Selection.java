package dev.locus.datasets;

import dev.locus.datasets.Column.Sighting;
import dev.locus.datasets.Numeral.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which of a table's columns become coordinates, weights and ids, and why the others do not. */
final class Selection {
    /** Up to this many words, or this share of the cells, are slips in a numeric column and not its nature. */
    private static final int FEW_WORDS = 3;

    private static final double SMALL_SHARE = 0.1;

    /** With more words than this to each number, a column is text: a film may be called 1984. */
    private static final int WORDS_PER_NUMBER = 3;

    /** How many rows must count up to look like row numbers: beside text alone, and beside other numbers. */
    private static final int FEW_ROWS = 3;

    private static final int MANY_ROWS = 20;

    private static final Pattern DATE = Pattern.compile("(?s)\\s*(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{4}-\\d\\d$"
            + "|\\d{1,2}:\\d\\d|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}|\\p{L}{3,9} \\d{1,2}, \\d{4}).*");

    /** Text that was probably meant as a number, such as 48°51'N, so that leaving it out must be said. */
    private static final Pattern MEASUREMENT = Pattern.compile("[^\\p{L}\\d]{0,3}\\d+([.,]\\d|°)");

    private final Reading reading;
    private final Table table;
    private final Places places;
    private final ColumnNames.Index index;
    private final Vectors vectors;
    private final boolean isGrid;
    private final Map<Column, String> reasons = new HashMap<>();
    private final @Nullable Column weight;
    private final @Nullable Column id;
    private final List<Column> coordinates;

    Selection(Reading reading, Table table, Places places, Format format) {
        this.reading = reading;
        this.table = table;
        this.places = places;
        index = new ColumnNames.Index(namesOf(table.columns()));
        vectors = new Vectors(reading, table, places);
        isGrid = format == Format.DELIMITED || format == Format.XLSX;
        ReadOptions options = reading.options();
        weight = options.weightColumn() == null ? null : require(options.weightColumn(), "weightColumn");
        id = options.idColumn() == null ? null : require(options.idColumn(), "idColumn");
        coordinates =
                options.geographic() ? chooseGeographic() : options.columns().isEmpty() ? detect() : listed();
        coordinates.forEach(column -> checkNumeric(column, "columns"));
        if (weight != null) {
            checkNumeric(weight, "weightColumn");
        }
    }

    List<Column> coordinates() {
        return coordinates;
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
        String otherwise = reading.options().columns().isEmpty() ? Coordinates.OTHER_COLUMN : "not listed in columns";
        return others().stream()
                .filter(column ->
                        !used.contains(column.index()) && !(column.heading().isEmpty() && isEmpty(column)))
                .map(column -> new IgnoredColumn(column.name(), reasons.getOrDefault(column, otherwise)))
                .toList();
    }

    static List<String> namesOf(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    private List<Column> others() {
        return table.columns().stream()
                .filter(column -> !column.equals(weight) && !column.equals(id))
                .toList();
    }

    private Column require(String wanted, String option) {
        return table.column(index.require(wanted, option, "column"));
    }

    private List<Column> listed() {
        List<Column> listed = reading.options().columns().stream()
                .flatMap(wanted -> columnsCalled(wanted).stream())
                .toList();
        if (new HashSet<>(listed).size() < listed.size()) {
            throw DatasetException.badOption("columns", "columns lists a column twice. List each once.");
        }
        return listed;
    }

    /** A JSON list that is null in some row leaves an empty column of its name. */
    private List<Column> columnsCalled(String wanted) {
        int found = index.of(wanted);
        List<Column> named = found < 0 || isEmpty(table.column(found)) ? vectors.named(wanted) : List.of();
        return named.isEmpty() ? vectors.unpack(require(wanted, "columns")) : named;
    }

    private List<Column> chooseGeographic() {
        List<String> wanted = reading.options().columns();
        boolean chosen = !wanted.isEmpty();
        List<Column> candidates = chosen ? listed() : others();
        List<Column> wholes = candidates.stream()
                .map(column -> table.column(column.index()))
                .distinct()
                .toList();
        if (chosen
                ? wanted.size() == 1
                : !Coordinates.areAmong(namesOf(candidates.stream()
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
            candidates = Coordinates.areNamed(namesOf(filled))
                    ? filled
                    : Coordinates.areNamed(namesOf(candidates)) ? candidates : detect();
        }
        var notes = new ArrayList<String>();
        int[] axes = Coordinates.find(namesOf(candidates), wanted.size() > 1, notes);
        notes.forEach(reading::warn);
        candidates.forEach(column -> reasons.put(column, Coordinates.OTHER_COLUMN));
        return Arrays.stream(axes).mapToObj(candidates::get).toList();
    }

    private List<Column> detect() {
        boolean named =
                table.columns().stream().anyMatch(column -> !column.heading().isEmpty());
        var numeric = new ArrayList<Column>();
        for (Column column : others()) {
            whyLeftOut(column, named).ifPresentOrElse(reason -> reasons.put(column, reason), () -> numeric.add(column));
        }
        List<Column> used = vectors.addTo(numeric, others(), reasons);
        if (used.isEmpty()) {
            List<String> seen = others().stream()
                    .map(column -> column.name() + ": " + reasons.get(column))
                    .toList();
            throw DatasetException.unusable("The file has no column of numbers to cluster"
                            + (seen.isEmpty() ? "" : " (" + Phrases.list(seen) + ")")
                            + ". Name the columns with columns=, or set delimiter if they were not told apart.")
                    .settledBy("columns");
        }
        numeric.forEach(column -> warnIfSuspect(column, numeric.size() == 1 && table.width() > 1));
        return used;
    }

    private void warnIfSuspect(Column column, boolean besideTextAlone) {
        boolean mayNumberRows = isGrid
                && column.index() == 0
                && column.heading().isEmpty()
                && table.width() > 1
                && table.rows() >= (besideTextAlone ? FEW_ROWS : MANY_ROWS);
        Identifiers.suspect(column, table.rows(), mayNumberRows)
                .ifPresent(what -> reading.warn("Column " + Phrases.quote(column.name())
                        + " was clustered, but may hold " + what + ". To leave it out, list the others in columns."));
    }

    private Optional<String> whyLeftOut(Column column, boolean named) {
        if (column.asideBecause() != null) {
            return Optional.of(column.asideBecause());
        }
        if (isEmpty(column)) {
            return Optional.of("empty");
        }
        if (column.words().count() > 0 && !column.words().hasOrdinaryWord()) {
            // However many its infinities are, it is a numeric column.
            return Optional.empty();
        }
        Sighting word = column.first(Form.WORD);
        if (word != null
                && (long) WORDS_PER_NUMBER * column.numerals() < column.words().count()) {
            if (DATE.matcher(word.text()).matches()) {
                return Optional.of("dates");
            }
            if (column.packed() == null && MEASUREMENT.matcher(word.text()).lookingAt()) {
                warnLeftOut(column, "it holds text such as " + places.describe(word) + ", not plain numbers");
            }
            return Optional.of("text");
        }
        if (named
                && column.heading().isEmpty()
                && 2L * (column.numerals() + column.words().count()) < table.rows()) {
            warnLeftOut(column, "it has no name and few values");
            return Optional.of("notes beside the table");
        }
        Optional<Identifiers.Finding> finding = Identifiers.examine(column, table.rows(), named);
        if (finding.isPresent()) {
            if (!finding.get().certain()) {
                warnLeftOut(
                        column,
                        "its numbers do not seem to be measurements ("
                                + finding.get().reason() + "). To use it, list it in columns");
            }
            return Optional.of(finding.get().reason());
        }
        Sighting odd = firstOddCell(column);
        if (odd == null || areSlips(column)) {
            return Optional.empty();
        }
        warnLeftOut(column, "it mixes numbers with text such as " + places.describe(odd));
        return Optional.of("numbers mixed with text");
    }

    /** Whether the cells that are no numbers are few, or all the same placeholder. */
    private static boolean areSlips(Column column) {
        int good = column.isFlagged()
                ? column.numerals()
                : Math.max(
                        column.numbers(),
                        column.units().firstOther() == null ? column.units().count() : 0);
        int odd = column.numerals() + column.words().count() - good;
        boolean placeholder = odd == column.words().count() && !column.words().isVaried();
        return placeholder || (odd <= good && (odd <= FEW_WORDS || odd <= SMALL_SHARE * (good + odd)));
    }

    /** The first cell that keeps a column from being numbers of one unit. */
    private static @Nullable Sighting firstOddCell(Column column) {
        Sighting word = column.first(Form.WORD);
        Sighting unit = column.isFlagged()
                ? null
                : column.numbers() > 0 ? column.units().first() : column.units().firstOther();
        return word == null || (unit != null && unit.row() < word.row()) ? unit : word;
    }

    private void checkNumeric(Column column, String option) {
        if (isEmpty(column)) {
            throw DatasetException.unusable("Column " + Phrases.quote(column.name()) + " is empty. Choose another.")
                    .settledBy(option);
        }
        Sighting odd = firstOddCell(column);
        if (odd == null) {
            return;
        }
        String complaint = odd.equals(column.first(Form.WORD))
                ? "is not a finite number. Correct it, or empty the cell"
                : "has a unit that other cells of the column lack. Write them alike";
        String ifAtTop = odd.row() == 0 && places.lines().runStarts().length > 0
                ? " If the row belongs to the header, set header or skipLines."
                : "";
        throw places.refuse(column, odd, complaint + ", or choose other columns with " + option + "=." + ifAtTop);
    }

    private void warnLeftOut(Column column, String why) {
        reading.warn("Column " + Phrases.quote(column.name()) + " was left out: " + why + ".");
    }

    private static boolean isEmpty(Column column) {
        return column.numerals() + column.words().count() == 0;
    }
}
