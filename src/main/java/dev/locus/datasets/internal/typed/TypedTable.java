package dev.locus.datasets.internal.typed;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.Spill;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link Table} that is filled column by column. It says which columns need not be decoded at all. */
public final class TypedTable {
    /** Structs and lists may be nested this deep. */
    public static final int DEEPEST = 32;

    /** The key of the metadata for {@link #notePandas}. */
    public static final String PANDAS_KEY = "pandas";

    /** Few enough numbers for the cache. */
    private static final int BLOCK = 1 << 15;

    private static final int LONGEST_PATH = 1024;

    private final ReadContext context;
    private final Spill spill;
    private final Table table;
    private final double[] block;
    private Set<String> indexNames = Set.of();
    private @Nullable Column current;
    private long unpackedBytes;
    private long cellBytes;

    TypedTable(ReadContext context, Spill spill) {
        this.context = context;
        this.spill = spill;
        table = new Table(context);
        block = context.allocate(BLOCK);
    }

    /** The name of a struct's field. */
    public static String path(String struct, String field) {
        String path = struct.isEmpty() ? field : struct + "." + field;
        return path.substring(0, Math.min(path.length(), LONGEST_PATH));
    }

    public ReadContext context() {
        return context;
    }

    /** Call for all rows before the first column is added. */
    public void addRows(long count) {
        Damage.unless(count >= 0, "a count of rows is negative");
        context.limits().checkCells(count, 1);
        table.addRows(count);
        spill.expect(table.rows());
    }

    /** Takes note of the metadata that pandas writes. Call it before the first column is added. */
    public void notePandas(String json) {
        indexNames = PandasIndex.namesIn(json, context.limits().maxColumns());
    }

    /** Adds a column with one value in each row. */
    public CellSink addScalars(String name, ValueType type) {
        Column column = add(name, type.asideBecause());
        boolean wanted = column.isNamed() || (!column.isSkipped() && (type.isNumeric() || type.asideBecause() == null));
        if (!wanted) {
            if (!column.text().isKept()) {
                return CellSink.NONE;
            }
            column.skip();
        }
        if (type.binary()) {
            column.holdBinary(type.fitsFloat());
        }
        if (type.isNumeric()) {
            column.spillTo(spill, type.fitsFloat());
        }
        return new ScalarCells(this, column, type);
    }

    /** Adds a column with a list in each row. */
    public CellSink addLists(String name, ValueType element) {
        if (!element.isNumeric()) {
            return addUnreadable(name, "lists of other values than numbers");
        }
        Column column = add(name, "vectors");
        if (column.text().isRead()) {
            throw unusable(column, "vectors");
        }
        column.holdBinary(element.fitsFloat());
        return column.isSkipped()
                ? CellSink.NONE
                : new VectorCells(this, column, column.declareVectors(spill, element.fitsFloat()), element);
    }

    /** Adds a column that is left out, and that no option may name. */
    public CellSink addUnreadable(String name, String what) {
        Column column = add(name, what);
        if (column.isNamed()) {
            throw unusable(column, what);
        }
        column.text().discard();
        return CellSink.NONE;
    }

    /** Adds a column whose type admits no values. */
    public CellSink addEmpty(String name) {
        add(name, null);
        return CellSink.NONE;
    }

    /** Says which column is being read, from 0, so that damage can be placed. */
    public void enter(int index) {
        current = table.column(index);
    }

    public void leave() {
        current = null;
    }

    /** Counts a part of the file against the size limit, before it is decompressed. Parts may claim the same bytes. */
    public void countUnpacked(long bytes) {
        Damage.unless(bytes >= 0, "a length is negative");
        context.limits().checkBytes(bytes);
        unpackedBytes += bytes;
        context.limits().checkBytes(unpackedBytes);
    }

    /** Counts cells against the same limit: a dictionary or a run spells many of them in a few bytes. */
    void countCells(long bytes) {
        cellBytes += bytes;
        context.limits().checkBytes(cellBytes);
    }

    /** Room for numbers, which is one sink's own until it is flushed. */
    double[] block() {
        return block;
    }

    @Nullable
    Column current() {
        return current;
    }

    Table table() {
        return table;
    }

    private Column add(String name, @Nullable String asideBecause) {
        Column column = table.addColumn(name);
        if (indexNames.contains(name) || PandasIndex.isUnnamedLevel(name)) {
            column.setAside("row index");
        } else if (asideBecause != null) {
            column.setAside(asideBecause);
        }
        return column;
    }

    private static DatasetException unusable(Column column, String what) {
        return DatasetException.unusable("Column " + Phrases.quote(column.name()) + " holds " + what
                        + ", which cannot be used in this way. Choose another column.")
                .at(0, column.index() + 1);
    }
}
