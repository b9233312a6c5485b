package dev.locus.datasets.internal.table;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Preview;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.RowMap;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.ByteStore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns and rows that a reader of any format fills. They become points once the file has ended. */
public final class Table {
    /** A name is for people, and is repeated in every answer about the dataset. */
    private static final int LONGEST_NAME = 256;

    private final ReadContext context;
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final WantedNames named;
    private final WantedNames categorical;
    private final WantedNames kept;
    private final ByteStore runStarts;
    private final ByteStore runLines;
    private final List<Integer> headerLines = new ArrayList<>();
    private int rows;
    private int nextLine = -1;

    public Table(ReadContext context) {
        this.context = context;
        ReadOptions options = context.options();
        List<String> wanted = Stream.concat(
                        options.columns().stream(),
                        Stream.of(
                                        options.weightColumn(),
                                        options.loadColumn(),
                                        options.costColumn(),
                                        options.capacityColumn(),
                                        options.openColumn())
                                .filter(Objects::nonNull))
                .toList();
        named = WantedNames.of(wanted);
        categorical = WantedNames.of(options.categoricalColumns());
        kept = WantedNames.of(options.keepColumns());
        runStarts = new ByteStore(context);
        runLines = new ByteStore(context);
    }

    /** Adds a column at the right. Earlier rows have no value in it. */
    public Column addColumn(String headerCell) {
        int index = columns.size();
        context.limits().checkShape(rows, index + 1L);
        String heading = ColumnNames.tidy(headerCell.substring(0, Math.min(headerCell.length(), LONGEST_NAME)));
        String name = heading.isEmpty() ? ColumnNames.generated(index) : heading;
        while (!names.add(name)) {
            name += "_" + (index + 1);
        }
        var column = new Column(context, index, heading, name);
        prepare(column);
        columns.add(column);
        return column;
    }

    /** Notes a line that named columns. */
    public void addHeaderLine(int line) {
        if (headerLines.size() < Preview.MOST_COLUMNS && !headerLines.contains(line)) {
            headerLines.add(line);
        }
    }

    public List<Integer> headerLines() {
        return headerLines;
    }

    /** Adds unnamed columns until there are this many. */
    public void widenTo(int width) {
        context.limits().checkColumns(width);
        while (columns.size() < width) {
            addColumn("");
        }
    }

    /** Starts a row of a format without lines, and returns its index. */
    public int addRow() {
        context.limits().checkShape(rows + 1L, columns.size());
        return rows++;
    }

    /** Adds rows of a format that is read column by column. */
    public void addRows(long count) {
        context.limits().checkShape(rows + count, columns.size());
        rows += (int) count;
    }

    /** Starts a row that begins on the given line, and returns its index. */
    public int addRow(int line) {
        if (line != nextLine) {
            runStarts.addInt(rows);
            runLines.addInt(line);
        }
        nextLine = line + 1;
        return addRow();
    }

    /** The line after the one that the last row began on. */
    public int nextLine() {
        return nextLine;
    }

    public int rows() {
        return rows;
    }

    public int width() {
        return columns.size();
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public List<Column> columns() {
        return columns;
    }

    /** The rows' lines, with none dropped yet. */
    public RowMap lines() {
        return new RowMap(rows, new int[0], runStarts.toInts(), runLines.toInts());
    }

    /** Tells a new column what the options may want of it. */
    private void prepare(Column column) {
        ReadOptions options = context.options();
        if (couldMean(options.idColumn(), column) || couldMean(options.openColumn(), column)) {
            column.text().identify();
        }
        if (categorical.mayMean(column)) {
            column.text().categorise(complaint -> refuseIfCategorical(column, complaint));
            column.markNamed();
        } else if (named.mayMean(column)) {
            column.markNamed();
        } else if (!options.columns().isEmpty()) {
            column.skip();
        }
        if (options.keepColumns().contains(ReadOptions.ALL_COLUMNS) || kept.mayMean(column)) {
            column.text().keep();
        } else if (!options.keepColumns().isEmpty() && !column.isSkipped()) {
            column.text().record();
        }
    }

    /** A name that looks like this column's position may belong to another. */
    private void refuseIfCategorical(Column column, String complaint) {
        var index = new ColumnNames.Index(Column.namesOf(columns));
        if (context.options().categoricalColumns().stream().anyMatch(wanted -> index.find(wanted) == column.index())) {
            throw DatasetException.unusable("Column " + Phrases.quote(column.name()) + " " + complaint
                            + ", or move the column from categoricalColumns to keepColumns.")
                    .at(0, column.index() + 1)
                    .settledBy("categoricalColumns");
        }
    }

    private static boolean couldMean(@Nullable String wanted, Column column) {
        return wanted != null
                && (ColumnNames.key(wanted).equals(ColumnNames.key(column.name()))
                        || ColumnNames.position(wanted) == column.index());
    }
}
