package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.parquet.ParquetSchema.ColumnToRead;
import dev.locus.datasets.internal.store.Spool;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.TypedFile;
import dev.locus.datasets.internal.typed.TypedTable;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;

/** Reads a Parquet file, one column after another, and only those that may be used. */
public final class ParquetReader {
    private static final String MAGIC = "PAR1";

    /** The footer's length, and the magic again. */
    private static final int TRAILER = Integer.BYTES + MAGIC.length();

    private ParquetReader() {}

    public static Dataset read(InputStream in, ReadContext context) throws IOException {
        return TypedFile.read(in, context, Format.PARQUET, ParquetReader::readTable);
    }

    private static void readTable(Spool file, TypedTable table) throws IOException {
        long footerStart = TypedFile.footerStart(file, MAGIC);
        var footer = new SpoolInput(file, footerStart, file.size() - TRAILER - footerStart);
        try (var thrift = new ThriftInput(footer, table.context());
                var pages = new PageReader(table)) {
            FileMetaData metadata = thrift.read(new FileMetaData(), "its footer");
            ParquetSchema schema = layOut(metadata, table);
            for (ColumnToRead column : schema.columns()) {
                table.enter(column.index());
                for (RowGroup group : metadata.getRow_groups()) {
                    Damage.unless(group.getColumnsSize() == schema.leaves(), "a row group does not fit the schema");
                    if (group.getNum_rows() > 0 && !column.sink().isDone()) {
                        ColumnMetaData chunk =
                                describe(group.getColumns().get(column.leaf().index()));
                        Damage.unless(chunk.getType() == column.leaf().physical(), "a row group has another type");
                        long start = startOf(chunk);
                        Damage.unless(start >= MAGIC.length() && start < footerStart, "the data lies outside the file");
                        // Some old writers state too short a length, so the count of values ends a chunk.
                        pages.open(new SpoolInput(file, start, footerStart - start), chunk.getCodec());
                        new ChunkReader(table.context(), column.leaf(), column.sink(), (int) group.getNum_rows())
                                .read(pages, chunk.getNum_values());
                    }
                }
                column.sink().flush();
            }
        }
    }

    private static ParquetSchema layOut(FileMetaData metadata, TypedTable table) {
        metadata.getRow_groups().forEach(group -> table.addRows(group.getNum_rows()));
        if (metadata.isSetKey_value_metadata()) {
            for (KeyValue entry : metadata.getKey_value_metadata()) {
                if (entry.getKey().equals(TypedTable.PANDAS_KEY) && entry.isSetValue()) {
                    table.notePandas(entry.getValue());
                }
            }
        }
        return new ParquetSchema(metadata.getSchema(), table);
    }

    private static ColumnMetaData describe(ColumnChunk chunk) {
        if (chunk.isSetCrypto_metadata()) {
            throw DatasetException.unsupported(
                    "The file has encrypted columns. Write it without encryption, or list the others in columns.");
        }
        if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
            throw DatasetException.unsupported(
                    "The file only describes other Parquet files, as _metadata does. Send one that holds the rows.");
        }
        Damage.unless(chunk.isSetMeta_data(), "a row group does not describe it");
        return chunk.getMeta_data();
    }

    /** Some writers say 0 for no dictionary. */
    private static long startOf(ColumnMetaData chunk) {
        long dictionary = chunk.getDictionary_page_offset();
        return dictionary > 0 && dictionary < chunk.getData_page_offset() ? dictionary : chunk.getData_page_offset();
    }
}
