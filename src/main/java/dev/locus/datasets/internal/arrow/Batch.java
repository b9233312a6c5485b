package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.arrow.ArrowField.Encoded;
import dev.locus.datasets.internal.arrow.ArrowField.Layout;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Codecs;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.Dictionary;
import dev.locus.datasets.internal.typed.TypedTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.flatbuf.BodyCompression;
import org.apache.arrow.flatbuf.Buffer;
import org.apache.arrow.flatbuf.CompressionType;
import org.apache.arrow.flatbuf.FieldNode;
import org.apache.arrow.flatbuf.RecordBatch;

/** One batch of rows: where each field's buffers lie, and a {@link Cursor} over those of a column. */
final class Batch {
    /** A field's part of the batch. */
    private record Node(ArrowField field, long length, long nulls, int firstBuffer, int buffers, List<Node> children) {}

    private final RecordBatch metadata;
    private final SpoolInput body;
    private final TypedTable table;
    private final Codecs codecs;
    private final List<Node> roots;
    private final List<BufferInput> opened = new ArrayList<>();
    private int nodeCount;
    private int bufferCount;
    private int viewCount;

    Batch(RecordBatch metadata, SpoolInput body, List<ArrowField> fields, TypedTable table, Codecs codecs) {
        this.metadata = metadata;
        this.body = body;
        this.table = table;
        this.codecs = codecs;
        roots = nodesOf(fields);
        Damage.unless(
                nodeCount == metadata.nodesLength() && bufferCount == metadata.buffersLength(),
                "a batch does not fit the schema");
        Damage.unless(
                metadata.length() >= 0 && roots.stream().allMatch(root -> root.length() == metadata.length()),
                "the columns of a batch differ in length");
    }

    int rows() {
        return Math.toIntExact(metadata.length());
    }

    /** Hands all rows of one column to a sink. */
    void copy(List<Integer> route, Map<Long, Dictionary> dictionaries, CellSink sink) {
        if (rows() > 0) {
            cursor(roots, route, dictionaries).copy(rows(), sink);
        }
        sink.flush();
        opened.forEach(BufferInput::close);
        opened.clear();
    }

    private List<Node> nodesOf(List<ArrowField> fields) {
        var nodes = new ArrayList<Node>();
        for (ArrowField field : fields) {
            FieldNode node = metadata.nodes(Objects.checkIndex(nodeCount++, metadata.nodesLength()));
            int first = bufferCount;
            int buffers = field.buffers();
            if (field.layout() == Layout.VIEWS) {
                long more = metadata.variadicBufferCounts(
                        Objects.checkIndex(viewCount++, metadata.variadicBufferCountsLength()));
                buffers += (int) Objects.checkIndex(more, metadata.buffersLength());
            }
            bufferCount = Math.addExact(bufferCount, buffers);
            nodes.add(new Node(field, node.length(), node.nullCount(), first, buffers, nodesOf(field.children())));
        }
        return nodes;
    }

    private Cursor cursor(List<Node> siblings, List<Integer> route, Map<Long, Dictionary> dictionaries) {
        Node node = siblings.get(route.get(0));
        Bits validity = node.nulls() == 0 ? null : new Bits(open(node, 0));
        List<Integer> onward = route.size() > 1 ? route.subList(1, route.size()) : List.of(0);
        Cursor child = node.children().isEmpty() ? null : cursor(node.children(), onward, dictionaries);
        return new Cursor(node.length(), validity, child == null ? leaf(node, dictionaries) : parent(node, child));
    }

    private Slots parent(Node node, Cursor child) {
        return switch (node.field().layout()) {
            case STRUCT -> child;
            case FIXED_LIST -> new ListSlots(Offsets.evenlySpaced(node.field().listSize()), child);
            case LIST, LARGE_LIST -> new ListSlots(offsets(node), child);
            default -> throw new Damage("a plain column has children");
        };
    }

    private Slots leaf(Node node, Map<Long, Dictionary> dictionaries) {
        ArrowField field = node.field();
        LeafSlots values = switch (field.layout()) {
            case BITS -> LeafSlots.ofBits(new Bits(open(node, 1)));
            case FIXED ->
                LeafSlots.ofWidth(
                        open(node, 1), Objects.requireNonNull(field.type()).width());
            case BYTES, LARGE_BYTES -> LeafSlots.ofBytes(offsets(node), open(node, 2));
            case VIEWS -> {
                var targets = new ArrayList<ByteBuffer>();
                for (int index = field.buffers(); index < node.buffers(); index++) {
                    targets.add(open(node, index).all());
                }
                yield LeafSlots.ofViews(open(node, 1), targets);
            }
            default -> throw new Damage("a nested column has no children");
        };
        Encoded encoded = field.encoded();
        return encoded == null
                ? values
                : new IndexSlots(values, encoded.index(), Objects.requireNonNull(dictionaries.get(encoded.id())));
    }

    private Offsets offsets(Node node) {
        Layout layout = node.field().layout();
        return Offsets.stored(open(node, 1), layout == Layout.LARGE_LIST || layout == Layout.LARGE_BYTES);
    }

    private BufferInput open(Node node, int index) {
        Buffer buffer = metadata.buffers(node.firstBuffer() + index);
        SpoolInput stored = body.part(buffer.offset(), buffer.length());
        BodyCompression compression = metadata.compression();
        if (compression != null
                && compression.codec() != CompressionType.ZSTD
                && compression.codec() != CompressionType.LZ4_FRAME) {
            throw DatasetException.unsupported(
                    "The file is compressed with an unknown codec. Write it with lz4 or zstd.");
        }
        BufferInput input = compression == null || buffer.length() == 0
                ? BufferInput.plain(stored, table)
                : BufferInput.compressed(stored, compression.codec() == CompressionType.ZSTD, table, codecs);
        opened.add(input);
        return input;
    }
}
