package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Codecs;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.ReusedBuffer;
import dev.locus.datasets.internal.typed.TypedTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/** Gives the pages of a column's chunk, checked and decompressed. */
@SuppressWarnings("ByteBufferBackingArray") // A ReusedBuffer starts at the start of its array.
final class PageReader implements AutoCloseable {
    /** @param bytes valid until the next page is read */
    record Page(PageHeader header, ByteBuffer bytes) {}

    private final TypedTable table;
    private final ReusedBuffer stored;
    private final ReusedBuffer unpacked;
    private final Codecs codecs;
    private @Nullable SpoolInput chunk;
    private CompressionCodec codec = CompressionCodec.UNCOMPRESSED;

    PageReader(TypedTable table) {
        this.table = table;
        stored = new ReusedBuffer(table.context());
        unpacked = new ReusedBuffer(table.context());
        codecs = new Codecs(table.context());
    }

    void open(SpoolInput pages, CompressionCodec theirCodec) {
        chunk = pages;
        codec = theirCodec;
    }

    Page next() throws IOException {
        SpoolInput in = Objects.requireNonNull(chunk);
        long before = in.remaining();
        PageHeader header;
        try (var thrift = new ThriftInput(in, table.context())) {
            header = thrift.read(new PageHeader(), "the header of a page");
        }
        long headerLength = before - in.remaining();
        ByteBuffer bytes = stored.filled(in, header.getCompressed_page_size());
        if (header.isSetCrc()) {
            var checksum = new CRC32();
            checksum.update(bytes.array(), 0, bytes.limit());
            Damage.unless((int) checksum.getValue() == header.getCrc(), "a page has the wrong checksum");
        }
        DataPageHeaderV2 second = header.getType() == PageType.DATA_PAGE_V2 ? header.getData_page_header_v2() : null;
        boolean packed = codec != CompressionCodec.UNCOMPRESSED && (second == null || second.isIs_compressed());
        // The second version of a data page leaves its levels uncompressed.
        int levels = second == null
                ? 0
                : Math.addExact(second.getRepetition_levels_byte_length(), second.getDefinition_levels_byte_length());
        if (!packed || levels == bytes.limit()) {
            table.countUnpacked(headerLength + bytes.limit());
            return new Page(header, bytes);
        }
        int length = header.getUncompressed_page_size();
        Damage.unless(
                length >= levels && length / Codecs.GREATEST_RATIO <= bytes.limit(), "a page claims a false size");
        table.countUnpacked(headerLength + Math.max(length, bytes.limit()));
        ByteBuffer page = unpacked.sized(length).put(0, bytes, 0, levels);
        if (length > levels) {
            unpack(bytes.position(levels), page.position(levels));
        }
        return new Page(header, page.position(0));
    }

    @Override
    public void close() {
        stored.close();
        unpacked.close();
        codecs.close();
    }

    private void unpack(ByteBuffer from, ByteBuffer to) throws IOException {
        switch (codec) {
            case SNAPPY -> codecs.snappy(from, to);
            case GZIP -> codecs.gzip(from, to);
            case ZSTD -> codecs.zstd(from, to);
            case LZ4_RAW -> codecs.lz4(from, to);
            case LZ4 -> unpackOldLz4(from, to);
            default ->
                throw DatasetException.unsupported("The file is compressed with " + codec
                        + ", which is not read. Write it with snappy, zstd, gzip or lz4.");
        }
    }

    /** Under this name Hadoop wrote blocks that each follow their two lengths, and others wrote one bare block. */
    private void unpackOldLz4(ByteBuffer from, ByteBuffer to) {
        if (!hasHadoopBlocks(from.slice(), to.remaining())) {
            codecs.lz4(from, to);
            return;
        }
        ByteBuffer blocks = from.slice();
        for (int at = to.position(); blocks.hasRemaining(); ) {
            int length = blocks.getInt();
            int packedLength = blocks.getInt();
            codecs.lz4(PackedBits.take(blocks, packedLength), to.slice(at, length));
            at += length;
        }
    }

    private static boolean hasHadoopBlocks(ByteBuffer blocks, long length) {
        long total = 0;
        while (blocks.remaining() >= 2 * Integer.BYTES) {
            total += Integer.toUnsignedLong(blocks.getInt());
            int packedLength = blocks.getInt();
            if (packedLength < 0 || packedLength > blocks.remaining()) {
                return false;
            }
            blocks.position(blocks.position() + packedLength);
        }
        return !blocks.hasRemaining() && total == length;
    }
}
