package dev.locus.datasets.internal.npy;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Preview;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.Previews;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.store.ByteStore;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import dev.locus.geometry.Points;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;

/** Reads a NumPy array of one or two axes. The header's shape is checked against the limits, but never allocated. */
public final class NpyReader {
    private final ReadContext context;
    private final NpyHeader header;
    private final ByteStore data;
    private final int rows;
    private final int columns;

    private NpyReader(ReadContext context, NpyHeader header) {
        this.context = context;
        this.header = header;
        this.data = new ByteStore(context, header.order());
        this.rows = (int) header.rows();
        this.columns = (int) header.columns();
    }

    public static Dataset read(InputStream in, ReadContext context) throws IOException {
        NpyHeader header = NpyHeader.read(in);
        context.limits().checkShape(header.rows(), header.columns());
        long size = header.rows() * header.columns() * header.type().size();
        context.limits().checkBytes(size);
        if (size == 0) {
            throw DatasetException.unusable("The array is empty. Send one with a row per point.");
        }
        var reader = new NpyReader(context, header);
        reader.data.fill(in, size);
        if (reader.data.size() < size || in.read() >= 0) {
            throw DatasetException.malformed("The .npy header announces " + Phrases.count(size, "byte") + ", but "
                    + (reader.data.size() < size ? "only " + reader.data.size() : "more")
                    + " follow. Send one whole array.");
        }
        return context.options().equals(ReadOptions.DEFAULT) ? reader.readWhole() : reader.readAsTable();
    }

    /** With no column to choose and no value missing, the values go straight to their place. */
    private Dataset readWhole() {
        for (int row = 0; row < rows; row++) {
            if (!isFinite(row)) {
                return readAsTable();
            }
        }
        double[] values = context.allocate(rows * columns);
        for (int row = 0; row < rows; row++) {
            copy(row, values);
        }
        Dataset bare = Dataset.of(Points.of(values, columns));
        Preview preview =
                Previews.of(Format.NPY.label(), List.of(), bare.columns(), bare.rowMap(), null, this::valueAt);
        return new Dataset(bare.points(), bare.columns(), List.of(), null, bare.rowMap(), List.of(), preview);
    }

    private boolean isFinite(int row) {
        for (int column = 0; column < columns; column++) {
            if (!Double.isFinite(valueAt(row, column))) {
                return false;
            }
        }
        return true;
    }

    private void copy(int row, double[] values) {
        for (int column = 0; column < columns; column++) {
            values[row * columns + column] = valueAt(row, column);
        }
    }

    private Dataset readAsTable() {
        var table = new Table(context);
        table.widenTo(columns);
        while (table.rows() < rows) {
            int row = table.addRow();
            for (Column column : table.columns()) {
                double value = valueAt(row, column.index());
                column.addNumber(row, value);
                if (column.needsText() && Double.isFinite(value)) {
                    column.addText(
                            row, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
                }
            }
        }
        data.discard();
        return DatasetAssembler.of(context, table, Format.NPY);
    }

    private double valueAt(int row, int column) {
        long element = header.columnMajor() ? (long) column * rows + row : (long) row * columns + column;
        long position = element * header.type().size();
        return header.type().read(data.chunk(position), ByteStore.offset(position));
    }
}
