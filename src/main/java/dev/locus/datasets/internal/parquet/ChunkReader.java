package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.parquet.PageReader.Page;
import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.ValueSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;

/** Reads one column of one row group. Its levels say where rows start, and which values are null. */
final class ChunkReader {
    private static final String WRONG_ROWS = "a row group has more or fewer rows than it states";

    private final ReadContext context;
    private final Leaf leaf;
    private final CellSink sink;
    private final int rows;
    private int rowsBegun;

    /** Values that the levels have announced, and that the sink will take in one go. */
    private int pending;

    ChunkReader(ReadContext context, Leaf leaf, CellSink sink, int rows) {
        this.context = context;
        this.leaf = leaf;
        this.sink = sink;
        this.rows = rows;
    }

    /** @param slots the chunk's values, nulls and empty lists */
    void read(PageReader pages, long slots) throws IOException {
        try (var values = new PageValues(context, leaf)) {
            for (long left = slots; left > 0 && !sink.isDone(); ) {
                Page page = pages.next();
                switch (page.header().getType()) {
                    case DICTIONARY_PAGE ->
                        values.readDictionary(
                                page.bytes(),
                                page.header().getDictionary_page_header().getNum_values());
                    case DATA_PAGE ->
                        left -= readFirstVersion(page.header().getData_page_header(), page.bytes(), values);
                    case DATA_PAGE_V2 ->
                        left -= readSecondVersion(page.header().getData_page_header_v2(), page.bytes(), values);
                    case INDEX_PAGE -> {}
                }
            }
        }
        if (!sink.isDone()) {
            Damage.unless(rowsBegun == rows, WRONG_ROWS);
            sink.endList();
        }
    }

    private int readFirstVersion(DataPageHeader header, ByteBuffer page, PageValues values) {
        Runs repetitions = prefixedLevels(page, leaf.lists(), header.getRepetition_level_encoding());
        Runs definitions = prefixedLevels(page, leaf.valueLevel(), header.getDefinition_level_encoding());
        return readSlots(header.getNum_values(), repetitions, definitions, values.of(page, header.getEncoding()));
    }

    private int readSecondVersion(DataPageHeaderV2 header, ByteBuffer page, PageValues values) {
        Runs repetitions = Runs.upTo(leaf.lists(), PackedBits.take(page, header.getRepetition_levels_byte_length()));
        Runs definitions =
                Runs.upTo(leaf.valueLevel(), PackedBits.take(page, header.getDefinition_levels_byte_length()));
        return readSlots(header.getNum_values(), repetitions, definitions, values.of(page, header.getEncoding()));
    }

    private static Runs prefixedLevels(ByteBuffer page, int highest, Encoding encoding) {
        if (highest > 0 && encoding != Encoding.RLE) {
            throw PageValues.notRead(encoding);
        }
        return Runs.upTo(highest, PackedBits.take(page, highest == 0 ? 0 : page.getInt()));
    }

    private int readSlots(int slots, Runs repetitions, Runs definitions, ValueSource values) {
        Damage.unless(slots >= 0, "a count of values is negative");
        boolean inLists = leaf.lists() > 0;
        for (int left = slots; left > 0; ) {
            int count = Math.min(left, Math.min(repetitions.runLength(), definitions.runLength()));
            if (!inLists) {
                beginRows(count);
            } else if (repetitions.value() == 0) {
                count = 1;
                if (!beginList(values)) {
                    break;
                }
            }
            Damage.unless(rowsBegun > 0, "a row group starts within a list");
            addSlots(count, definitions.value(), values);
            repetitions.pass(count);
            definitions.pass(count);
            left -= count;
        }
        handOver(values);
        return slots;
    }

    /** Returns whether the sink wants the list. */
    private boolean beginList(ValueSource values) {
        if (rowsBegun > 0) {
            handOver(values);
            sink.endList();
        }
        beginRows(1);
        sink.beginList();
        return !sink.isDone();
    }

    private void beginRows(int count) {
        Damage.unless(count <= rows - rowsBegun, WRONG_ROWS);
        rowsBegun += count;
    }

    private void addSlots(int count, int definition, ValueSource values) {
        if (definition == leaf.valueLevel()) {
            pending += count;
        } else if (definition >= leaf.elementLevel()) {
            Damage.unless(definition < leaf.valueLevel(), "a level is too high");
            handOver(values);
            sink.skip(count);
        }
    }

    private void handOver(ValueSource values) {
        if (pending > 0) {
            sink.take(values, pending);
            pending = 0;
        }
    }
}
