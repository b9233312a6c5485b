package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.Spool;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.ReusedBuffer;
import dev.locus.datasets.internal.typed.TypedFile;
import java.io.IOException;
import org.apache.arrow.flatbuf.Block;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.MetadataVersion;
import org.apache.arrow.flatbuf.Schema;
import org.jspecify.annotations.Nullable;

/** Finds the messages of an Arrow file through its footer, and those of a stream one after another. */
final class Messages implements AutoCloseable {
    private static final String MAGIC = "ARROW1";

    /** Comes before the length of a message's metadata, in all but the oldest files. */
    private static final int CONTINUATION = -1;

    /** Takes a message, whose metadata is valid during the call. */
    interface Visitor {
        void visit(Message message, SpoolInput body) throws IOException;
    }

    private final Spool file;
    private final ReusedBuffer heading;
    private final ReusedBuffer metadata;
    private final @Nullable Footer footer;
    private final Schema schema;
    private final short version;

    Messages(Spool file, ReadContext context) {
        this.file = file;
        heading = new ReusedBuffer(context);
        metadata = new ReusedBuffer(context);
        var in = new SpoolInput(file, 0, file.size());
        if (in.rest().read() == MAGIC.charAt(0)) {
            in.skip(TypedFile.footerStart(file, MAGIC));
            footer = Footer.getRootAsFooter(heading.filled(in, in.remaining()));
            schema = footer.schema();
            // Old writers leave the footer's version out.
            version = footer.recordBatchesLength() == 0
                    ? MetadataVersion.V5
                    : read(at(footer.recordBatches(0))).version();
        } else {
            footer = null;
            Message first = Message.getRootAsMessage(heading.filled(in, lengthOfNext(in)));
            Damage.unless(first.headerType() == MessageHeader.Schema, "it does not start with a schema");
            schema = (Schema) first.header(new Schema());
            version = first.version();
        }
    }

    Schema schema() {
        return schema;
    }

    short version() {
        return version;
    }

    /** Visits the dictionaries and the batches in an order in which they can be read. */
    void forEach(Visitor visitor) throws IOException {
        if (footer == null) {
            var in = new SpoolInput(file, 0, file.size());
            in.skipNBytes(lengthOfNext(in));
            while (lengthOfNext(in.rest()) != 0) {
                visitNext(in, visitor);
            }
            lengthOfNext(in);
            Damage.unless(in.remaining() == 0, "more follows the end of the stream");
            return;
        }
        for (int index = 0; index < footer.dictionariesLength(); index++) {
            visitNext(at(footer.dictionaries(index)), visitor);
        }
        for (int index = 0; index < footer.recordBatchesLength(); index++) {
            visitNext(at(footer.recordBatches(index)), visitor);
        }
    }

    @Override
    public void close() {
        heading.close();
        metadata.close();
    }

    private SpoolInput at(Block block) {
        return new SpoolInput(file, block.offset(), file.size() - block.offset());
    }

    private Message read(SpoolInput in) {
        return Message.getRootAsMessage(metadata.filled(in, lengthOfNext(in)));
    }

    private void visitNext(SpoolInput in, Visitor visitor) throws IOException {
        Message message = read(in);
        long length = message.bodyLength();
        Damage.unless(length >= 0 && length <= in.remaining(), "a batch runs past the end of the file");
        visitor.visit(message, in.part(0, length));
        in.skipNBytes(length);
    }

    /** The length of the next message's metadata, or 0 at the end of a stream. */
    private int lengthOfNext(SpoolInput in) {
        int first = nextInt(in);
        return first == CONTINUATION ? nextInt(in) : first;
    }

    private int nextInt(SpoolInput in) {
        // Only the marker tells a whole stream from one that was cut between two batches.
        Damage.unless(in.remaining() >= Integer.BYTES, "the marker that a writer adds when it is closed is missing");
        return metadata.filled(in, Integer.BYTES).getInt();
    }
}
