package dev.locus.datasets.internal.parquet;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.TypedTable;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TConfiguration;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TList;
import shaded.parquet.org.apache.thrift.protocol.TMap;
import shaded.parquet.org.apache.thrift.protocol.TStruct;
import shaded.parquet.org.apache.thrift.transport.TTransport;

/** Reads Parquet's metadata, and asks the memory budget before Thrift allocates what a length or a count claims. */
final class ThriftInput extends TCompactProtocol implements AutoCloseable {
    /** Bounds on the heap of a structure's own fields, of a list's element, and of a string without its text. */
    private static final int STRUCT_BYTES = 128;

    private static final int ELEMENT_BYTES = 32;
    private static final int STRING_BYTES = 96;

    private final Bytes bytes;
    private int depth;

    ThriftInput(SpoolInput in, ReadContext context) {
        this(new Bytes(in, context));
    }

    private ThriftInput(Bytes bytes) {
        super(bytes, bytes.in.remaining(), bytes.in.remaining());
        this.bytes = bytes;
    }

    <T extends TBase<?, ?>> T read(T structure, String what) {
        try {
            structure.read(this);
            return structure;
        } catch (TException invalid) {
            throw new Damage(what + " cannot be decoded");
        }
    }

    @Override
    public TStruct readStructBegin() throws TException {
        enter(STRUCT_BYTES);
        return super.readStructBegin();
    }

    @Override
    public TList readListBegin() throws TException {
        TList list = super.readListBegin();
        enter((list.size + 1L) * ELEMENT_BYTES);
        return list;
    }

    @Override
    public TMap readMapBegin() {
        throw new Damage("the metadata holds a map");
    }

    @Override
    public void readStructEnd() throws TException {
        depth--;
        super.readStructEnd();
    }

    @Override
    public void readListEnd() {
        depth--;
    }

    @Override
    public void readSetEnd() {
        depth--;
    }

    /** Call when what was read is of no more use. */
    @Override
    public void close() {
        bytes.context.free(bytes.reserved);
    }

    private void enter(long heap) {
        depth++;
        Damage.unless(depth <= TypedTable.DEEPEST, "the metadata is nested too deep");
        bytes.reserve(heap);
    }

    private static final class Bytes extends TTransport {
        private final SpoolInput in;
        private final ReadContext context;
        private long reserved;

        Bytes(SpoolInput in, ReadContext context) {
            this.in = in;
            this.context = context;
        }

        void reserve(long heap) {
            context.reserve(heap);
            reserved += heap;
        }

        /** Thrift calls this before it allocates a string or a list. */
        @Override
        public void checkReadBytesAvailable(long length) {
            Damage.unless(length >= 0 && length <= in.remaining(), "the metadata runs past its end");
            reserve(STRING_BYTES + 3 * length);
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            Damage.unless(length <= in.remaining(), "the metadata runs past its end");
            return in.read(target, offset, length);
        }

        @Override
        public TConfiguration getConfiguration() {
            return TConfiguration.DEFAULT;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void write(byte[] source, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void open() {}

        @Override
        public void close() {}

        @Override
        public void updateKnownMessageSize(long size) {}
    }
}
