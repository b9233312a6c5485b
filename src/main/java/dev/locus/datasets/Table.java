package dev.locus.datasets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns and rows that a reader of any format fills. {@link Assembly} turns them into points. */
final class Table {
    /** A name is for people, and is repeated in every answer about the dataset. */
    private static final int LONGEST_NAME = 256;

    private final Reading reading;
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> wantedKeys;
    private final Set<Integer> wantedPositions;
    private final ByteStore runStarts;
    private final ByteStore runLines;
    private final List<Integer> headerLines = new ArrayList<>();
    private int rows;
    private int nextLine = -1;

    Table(Reading reading) {
        this.reading = reading;
        ReadOptions options = reading.options();
        List<String> wanted = Stream.concat(options.columns().stream(), Stream.ofNullable(options.weightColumn()))
                .toList();
        wantedKeys = wanted.stream()
                .map(ColumnNames::key)
                .flatMap(key -> Stream.of(key, Vectors.wholeOf(key)))
                .collect(Collectors.toSet());
        wantedPositions = wanted.stream().map(ColumnNames::position).collect(Collectors.toSet());
        runStarts = new ByteStore(reading);
        runLines = new ByteStore(reading);
    }

    /** Adds a column at the right. Earlier rows have no value in it. */
    Column addColumn(String headerCell) {
        int index = columns.size();
        reading.limits().checkShape(rows, index + 1L);
        String heading = ColumnNames.tidy(headerCell.substring(0, Math.min(headerCell.length(), LONGEST_NAME)));
        String name = heading.isEmpty() ? ColumnNames.generated(index) : heading;
        while (!names.add(name)) {
            name += "_" + (index + 1);
        }
        var column = new Column(reading, index, heading, name);
        if (couldMean(reading.options().idColumn(), column)) {
            column.keepTexts();
        }
        if (!reading.options().columns().isEmpty()
                && !wantedKeys.contains(ColumnNames.key(name))
                && !wantedKeys.contains(Vectors.listOf(ColumnNames.key(name)))
                && !wantedPositions.contains(index)) {
            column.skip();
        }
        columns.add(column);
        return column;
    }

    /** Notes a line that named columns. */
    void addHeaderLine(int line) {
        if (headerLines.size() < Preview.MOST_COLUMNS && !headerLines.contains(line)) {
            headerLines.add(line);
        }
    }

    List<Integer> headerLines() {
        return headerLines;
    }

    /** Adds unnamed columns until there are this many. */
    void widenTo(int width) {
        reading.limits().checkColumns(width);
        while (columns.size() < width) {
            addColumn("");
        }
    }

    /** Starts a row of a format without lines, and returns its index. */
    int addRow() {
        reading.limits().checkShape(rows + 1L, columns.size());
        return rows++;
    }

    /** Starts a row that begins on the given line, and returns its index. */
    int addRow(int line) {
        if (line != nextLine) {
            runStarts.addInt(rows);
            runLines.addInt(line);
        }
        nextLine = line + 1;
        return addRow();
    }

    /** The line after the one that the last row began on. */
    int nextLine() {
        return nextLine;
    }

    int rows() {
        return rows;
    }

    int width() {
        return columns.size();
    }

    Column column(int index) {
        return columns.get(index);
    }

    List<Column> columns() {
        return columns;
    }

    /** The rows' lines, with none dropped yet. */
    RowMap lines() {
        return new RowMap(rows, new int[0], runStarts.toInts(), runLines.toInts());
    }

    private static boolean couldMean(@Nullable String wanted, Column column) {
        return wanted != null
                && (ColumnNames.key(wanted).equals(ColumnNames.key(column.name()))
                        || ColumnNames.position(wanted) == column.index());
    }
}
