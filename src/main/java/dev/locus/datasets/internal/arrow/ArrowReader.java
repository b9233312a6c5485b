package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.arrow.ArrowField.Encoded;
import dev.locus.datasets.internal.arrow.ArrowField.Layout;
import dev.locus.datasets.internal.store.SpoolInput;
import dev.locus.datasets.internal.typed.CellSink;
import dev.locus.datasets.internal.typed.Codecs;
import dev.locus.datasets.internal.typed.Damage;
import dev.locus.datasets.internal.typed.Dictionary;
import dev.locus.datasets.internal.typed.TypedFile;
import dev.locus.datasets.internal.typed.TypedTable;
import dev.locus.datasets.internal.typed.ValueType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.arrow.flatbuf.DictionaryBatch;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;

/** Reads Arrow IPC: a file, which is also called Feather, or a stream. Only the columns that may be used are decoded. */
public final class ArrowReader {
    /** @param route the index of its field at each depth, through the structs around it */
    private record ColumnToRead(List<Integer> route, CellSink sink) {}

    private final TypedTable table;
    private final Codecs codecs;
    private final List<ColumnToRead> columns = new ArrayList<>();
    private final Map<Long, ArrowField> entryFields = new HashMap<>();
    private final Map<Long, Dictionary> dictionaries = new HashMap<>();

    private ArrowReader(TypedTable table, Codecs codecs) {
        this.table = table;
        this.codecs = codecs;
    }

    public static Dataset read(InputStream in, ReadContext context) throws IOException {
        return TypedFile.read(in, context, Format.ARROW, (file, table) -> {
            try (var messages = new Messages(file, context);
                    var codecs = new Codecs(context)) {
                new ArrowReader(table, codecs).read(messages);
            }
        });
    }

    private void read(Messages messages) throws IOException {
        messages.forEach((message, body) -> {
            table.countUnpacked(message.getByteBuffer().limit());
            if (message.headerType() == MessageHeader.RecordBatch) {
                table.addRows(batchOf(message).length());
            }
        });
        List<ArrowField> fields = ArrowSchema.read(messages.schema(), messages.version(), table);
        addColumns(fields, "", List.of());
        messages.forEach((message, body) -> {
            switch (message.headerType()) {
                case MessageHeader.RecordBatch -> readRows(new Batch(batchOf(message), body, fields, table, codecs));
                case MessageHeader.DictionaryBatch ->
                    readDictionary((DictionaryBatch) message.header(new DictionaryBatch()), body);
                default -> throw new Damage("a message is neither a batch nor a dictionary");
            }
        });
        dictionaries.values().forEach(Dictionary::close);
    }

    private static RecordBatch batchOf(Message message) {
        return (RecordBatch) message.header(new RecordBatch());
    }

    private void addColumns(List<ArrowField> fields, String path, List<Integer> outer) {
        for (int index = 0; index < fields.size(); index++) {
            ArrowField field = fields.get(index);
            String name = TypedTable.path(path, field.name());
            List<Integer> route =
                    Stream.concat(outer.stream(), Stream.of(index)).toList();
            if (field.layout() == Layout.STRUCT) {
                addColumns(field.children(), name, route);
            } else {
                columns.add(new ColumnToRead(route, addColumn(field, name)));
            }
        }
    }

    private CellSink addColumn(ArrowField field, String name) {
        ArrowField leaf = field.isList() ? field.children().get(0) : field;
        ValueType type = leaf.valueType();
        if (leaf.layout() == Layout.NULL) {
            return table.addEmpty(name);
        }
        if (type == null) {
            return table.addUnreadable(name, "nested values");
        }
        CellSink sink = field.isList() ? table.addLists(name, type) : table.addScalars(name, type);
        Encoded encoded = leaf.encoded();
        if (encoded != null && !sink.isDone()) {
            ValueType known = entryFields
                    .computeIfAbsent(encoded.id(), id -> encoded.entries())
                    .type();
            Damage.unless(known != null && known.width() == type.width(), "a dictionary has two types");
            dictionaries.computeIfAbsent(encoded.id(), id -> new Dictionary(table.context(), type));
        }
        return sink;
    }

    private void readRows(Batch batch) {
        for (int index = 0; index < columns.size() && batch.rows() > 0; index++) {
            ColumnToRead column = columns.get(index);
            if (!column.sink().isDone()) {
                table.enter(index);
                batch.copy(column.route(), dictionaries, column.sink());
            }
        }
        table.leave();
    }

    private void readDictionary(DictionaryBatch message, SpoolInput body) {
        Dictionary dictionary = dictionaries.get(message.id());
        ArrowField entries = entryFields.get(message.id());
        if (dictionary != null && entries != null) {
            if (!message.isDelta()) {
                dictionary.clear();
            }
            new Batch(message.data(), body, List.of(entries), table, codecs).copy(List.of(0), Map.of(), dictionary);
        }
    }
}
