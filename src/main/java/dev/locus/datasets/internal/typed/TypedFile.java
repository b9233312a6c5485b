package dev.locus.datasets.internal.typed;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.store.Spill;
import dev.locus.datasets.internal.store.Spool;
import dev.locus.datasets.internal.table.Column;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The course of reading a format that is read out of order, and whose columns have declared types. */
public final class TypedFile {
    private static final String NO_FOOTER = "it does not end with its footer";

    /** One format's part in it. */
    public interface Reader {
        void read(Spool file, TypedTable table) throws IOException;
    }

    private TypedFile() {}

    public static Dataset read(InputStream in, ReadContext context, Format format, Reader reader) throws IOException {
        try (var spill = new Spill(context)) {
            var table = new TypedTable(context, spill);
            try (var file = new Spool(context)) {
                file.appendAll(in);
                try {
                    reader.read(file, table);
                } catch (DatasetException refusal) {
                    throw refusal;
                } catch (IOException | RuntimeException failure) {
                    // Libraries and buffers answer a false offset or length with exceptions of every kind.
                    context.rethrowIfRefused();
                    throw damaged(format, table.current(), failure);
                }
            }
            return DatasetAssembler.of(context, table.table(), format);
        }
    }

    /** Where the footer starts, in a file that ends with it, its length and the magic that the file starts with. */
    public static long footerStart(Spool file, String magic) {
        var trailer = ByteBuffer.allocate(Integer.BYTES + magic.length()).order(ByteOrder.LITTLE_ENDIAN);
        long footerEnd = file.size() - trailer.capacity();
        Damage.unless(footerEnd >= magic.length(), NO_FOOTER);
        file.read(footerEnd, trailer.array(), 0, trailer.capacity());
        int length = trailer.getInt();
        Damage.unless(StandardCharsets.ISO_8859_1.decode(trailer).toString().equals(magic), NO_FOOTER);
        Damage.unless(length > 0 && length <= footerEnd - magic.length(), "its footer claims a false size");
        return footerEnd - length;
    }

    private static DatasetException damaged(Format format, @Nullable Column column, Exception failure) {
        String finding = failure instanceof Damage
                ? failure.getMessage()
                : column == null ? "its metadata cannot be decoded" : "the data cannot be decoded";
        String place = column == null ? "" : "in column " + Phrases.quote(column.name()) + ", ";
        var refusal = DatasetException.malformed("The file is " + format.description() + ", but damaged or cut short: "
                        + place + finding + ". Write it again, and send all of it.")
                .at(0, column == null ? 0 : column.index() + 1);
        refusal.initCause(failure);
        return refusal;
    }
}
