package dev.locus.datasets.internal.npy;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.Preview;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Previews;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.store.Spill;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import dev.locus.geometry.Points;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a NumPy array of one or two axes. */
public final class NpyReader {
    private final ReadContext context;
    private final NpyHeader header;
    private final NpyBody body;
    private final Spill spill;
    private final Table table;
    private final int rows;
    private final int columns;

    private NpyReader(InputStream in, ReadContext context, NpyHeader header, Spill spill) {
        this.context = context;
        this.header = header;
        this.body = new NpyBody(in, header, context);
        this.spill = spill;
        this.table = new Table(context);
        this.rows = (int) header.rows();
        this.columns = (int) header.columns();
    }

    public static Dataset read(InputStream in, ReadContext context) throws IOException {
        NpyHeader header = NpyHeader.read(in);
        context.limits().checkShape(header.rows(), header.columns());
        context.limits().checkBytes(header.bytes());
        if (header.bytes() == 0) {
            throw DatasetException.unusable("The array is empty. Send one with a row per point.");
        }
        try (var spill = new Spill(context)) {
            return new NpyReader(in, context, header, spill).read();
        }
    }

    private Dataset read() throws IOException {
        if (context.options().equals(ReadOptions.DEFAULT)) {
            Dataset whole = readWhole();
            if (whole != null) {
                return whole;
            }
        } else {
            readTable();
        }
        return DatasetAssembler.of(context, table, Format.NPY);
    }

    /** Null if a value is not finite. The values are then in the table, and their array is garbage. */
    private @Nullable Dataset readWhole() throws IOException {
        WholeArray array = WholeArray.read(header, body, context);
        Points points = array.points();
        if (array.isFinite()) {
            Dataset bare = Dataset.of(points);
            Preview preview =
                    Previews.of(Format.NPY.label(), List.of(), bare.columns(), bare.rowMap(), null, points::get);
            return new Dataset(points, bare.columns(), List.of(), null, bare.rowMap(), List.of(), preview);
        }
        layOutTable();
        double[] block = context.allocate(body.blockLength());
        // The table claims the same memory again, but takes it only once this method has returned.
        context.free(points.bytes());
        for (int row = 0; row < rows; row += rowsPerBlock()) {
            int count = Math.min(rows - row, rowsPerBlock());
            for (int index = 0; index < count; index++) {
                points.copyRow(row + index, block, index * columns);
            }
            for (Column column : table.columns()) {
                column.addNumbers(row, count, block, column.index(), columns);
            }
        }
        return null;
    }

    private void readTable() throws IOException {
        layOutTable();
        if (header.columnMajor()) {
            for (Column column : table.columns()) {
                readRows(List.of(column), body.blockLength());
            }
        } else {
            readRows(table.columns(), rowsPerBlock());
        }
        body.requireEnd();
    }

    /** Reads all rows of columns whose values alternate in the file. */
    private void readRows(List<Column> alternating, int step) throws IOException {
        int width = alternating.size();
        for (int row = 0; row < rows; row += step) {
            int count = Math.min(rows - row, step);
            double[] block = body.next(count * width);
            for (int place = 0; place < width; place++) {
                Column column = alternating.get(place);
                column.addNumbers(row, count, block, place, width);
                for (int index = 0; column.text().isNeeded() && index < count; index++) {
                    column.text().add(row + index, body.text(index * width + place));
                }
            }
        }
    }

    private int rowsPerBlock() {
        return body.blockLength() / columns;
    }

    private void layOutTable() {
        table.widenTo(columns);
        table.addRows(rows);
        spill.expect(rows);
        for (Column column : table.columns()) {
            if (header.type().fitsDouble()) {
                column.holdBinary(header.type().fitsFloat());
            }
            column.spillTo(spill, header.type().fitsFloat());
        }
    }
}
