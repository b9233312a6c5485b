package dev.locus.datasets.internal.json;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Padding;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Puts JSON values into a table's columns. Nested values spread out, as {@code place.lat} and {@code vector[0]}. */
final class JsonCells {
    private static final int PATH_OVERHEAD = 256;

    /** A place within a row, which becomes a column when it first holds a value. */
    private final class Path {
        private final String name;
        private final Map<String, Path> fields = new HashMap<>();
        private final List<Path> elements = new ArrayList<>();
        private @Nullable Column column;
        private int lastRow = -1;

        Path(String name) {
            context.reserve(PATH_OVERHEAD + 2 * HeapSize.of(name));
            // Objects with ever new keys and no values would make no column, but paths without end.
            context.limits().checkColumns(paths++ / 4);
            this.name = name;
        }

        Path field(String key) {
            Path known = fields.get(key);
            if (known == null) {
                known = new Path(name.isEmpty() ? key : name + "." + key);
                fields.put(key, known);
            }
            return known;
        }

        Path element(int index) {
            if (index == elements.size()) {
                elements.add(new Path(name.isEmpty() ? "" : name + "[" + index + "]"));
            }
            return elements.get(index);
        }

        Column column() {
            if (column == null) {
                column = table.addColumn(name);
            }
            return column;
        }
    }

    private final ReadContext context;
    private final JsonParser parser;
    private final Table table;
    private final Path root;
    private long paths;

    JsonCells(ReadContext context, JsonParser parser, Table table) {
        this.context = context;
        this.parser = parser;
        this.table = table;
        this.root = new Path("");
    }

    /** Names the next element of rows that are arrays. */
    void nameNextElement(String name) {
        var path = new Path(name);
        root.elements.add(path);
        path.column();
    }

    /** Adds a text that the parser has passed already. */
    void addElement(int index, int row, String text) {
        root.element(index).column().add(row, text);
    }

    /** Adds the rest of an array that is a row, from the current token on, and returns the array's length. */
    int addElements(int from, int row) {
        return addElements(root, from, row);
    }

    /** Adds the object or lone value at the parser as a row. */
    void addRow(int row) {
        add(root, row);
    }

    /** Adds the value at the parser to the column of that name. */
    void addField(String key, int row) {
        add(root.field(key), row);
    }

    private void add(Path path, int row) {
        if (path.lastRow >= row) {
            throw DatasetException.malformed("Row " + (row + 1) + " has the key " + Phrases.quote(path.name)
                            + " twice. Give each a name of its own.")
                    .at(row + 1, 0);
        }
        path.lastRow = row;
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                    Path field = path.field(parser.currentName());
                    parser.nextToken();
                    add(field, row);
                }
            }
            case START_ARRAY -> {
                parser.nextToken();
                addElements(path, 0, row);
            }
            default -> addScalar(path.column(), row);
        }
    }

    private int addElements(Path array, int from, int row) {
        int index = from;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            add(array.element(index++), row);
        }
        return index;
    }

    private void addScalar(Column column, int row) {
        JsonToken token = parser.currentToken();
        if (token.isNumeric()) {
            // Python writes NaN for a missing label.
            if (column.text().isNeeded() && !(parser.isNaN() && column.text().isCategorical())) {
                column.text().add(row, parser.getString());
            }
            column.addNumber(row, parser.getDoubleValue());
        } else if (token != JsonToken.VALUE_NULL) {
            String written = parser.getString();
            column.text().addWritten(row, written);
            column.add(row, Padding.strip(written));
        }
    }
}
