package dev.locus.datasets.internal.json;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.LimitGuard;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.table.Table;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON and JSON Lines, token by token. */
public final class JsonReader {
    private static final int DEEPEST = 16;
    private static final int LONGEST_KEY = 1024;

    /** What pandas and GeoJSON write beside the rows. */
    private static final Set<String> EXPECTED_FIELDS = Set.of("index", "schema", "type", "crs", "bbox", "name");

    private final ReadContext context;
    private final JsonParser parser;
    private final Table table;
    private final JsonCells cells;
    private int arrayLength = -1;
    private JsonToken rowKind = JsonToken.NOT_AVAILABLE;

    private JsonReader(ReadContext context, JsonParser parser) {
        this.context = context;
        this.parser = parser;
        this.table = new Table(context);
        this.cells = new JsonCells(context, parser, table);
    }

    public static Dataset read(PeekableInput source, ReadContext context) throws IOException {
        JsonFactory factory = factory(context.limits());
        JsonLayout layout;
        context.reserve(PeekableInput.SAMPLE + 4L * context.limits().maxCellLength());
        try (JsonParser sample =
                factory.createParser(ObjectReadContext.empty(), source.peekText(PeekableInput.SAMPLE))) {
            layout = JsonLayout.of(sample);
        }
        var text = new InputStreamReader(source, StandardCharsets.UTF_8.newDecoder());
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            var reader = new JsonReader(context, parser);
            try {
                reader.readAll(layout);
            } catch (JacksonIOException failure) {
                throw failure.getCause();
            } catch (JacksonException fault) {
                throw refusal(fault, parser.currentLocation(), context.limits());
            }
            return DatasetAssembler.of(context, reader.table, Format.JSON);
        }
    }

    private static JsonFactory factory(LimitGuard limits) {
        return JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                // A table of all keys seen would be heap that nobody has counted.
                .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNameLength(LONGEST_KEY)
                        .maxStringLength(limits.maxCellLength())
                        .build())
                .build();
    }

    private void readAll(JsonLayout layout) {
        parser.nextToken();
        switch (layout) {
            case ARRAY -> {
                parser.nextToken();
                readRows();
            }
            case LINES -> readRows();
            case WRAPPED -> readWrapped();
            case COLUMNS -> readColumns();
        }
        if (parser.nextToken() != null) {
            throw misshapen("More follows the table's end");
        }
        if (layout == JsonLayout.LINES
                && table.rows() == 1
                && table.columns().stream().anyMatch(column -> column.name().matches(".*\\][\\[.].*"))) {
            throw misshapen("The rows lie deeper than the outer object's own fields");
        }
    }

    /** Reads rows from the current token to the end of their array, or of the file. */
    private void readRows() {
        for (JsonToken token = parser.currentToken();
                token != null && token != JsonToken.END_ARRAY;
                token = parser.nextToken()) {
            JsonToken kind = token.isStructStart() ? token : JsonToken.VALUE_NULL;
            if (token != JsonToken.VALUE_NULL && rowKind != kind) {
                if (rowKind != JsonToken.NOT_AVAILABLE) {
                    throw misshapen("Row " + (table.rows() + 1) + " is of another kind than the rows before it");
                }
                rowKind = kind;
            }
            if (token == JsonToken.START_ARRAY) {
                readArrayRow();
            } else if (token == JsonToken.VALUE_NULL) {
                table.addRow();
            } else {
                cells.addRow(table.addRow());
            }
        }
    }

    private void readArrayRow() {
        parser.nextToken();
        List<String> texts = List.of();
        if (arrayLength < 0) {
            Boolean header = context.options().header();
            texts = leadingTexts(Boolean.TRUE.equals(header));
            boolean words = texts.stream().noneMatch(text -> Numeral.of(text).isNumber());
            if (parser.currentToken() == JsonToken.END_ARRAY && !texts.isEmpty() && (header == null ? words : header)) {
                name(texts);
                return;
            }
        }
        int row = table.addRow();
        for (int index = 0; index < texts.size(); index++) {
            cells.addElement(index, row, texts.get(index));
        }
        int length = cells.addElements(texts.size(), row);
        if (arrayLength >= 0 && length != arrayLength) {
            throw DatasetException.malformed("Row " + (row + 1) + " has " + Phrases.count(length, "value") + ", not "
                            + arrayLength + ". Give every row as many, with null for a missing one.")
                    .at(row + 1, Math.min(length, arrayLength) + 1);
        }
        arrayLength = length;
    }

    /** The strings that an array starts with, or all its scalars. */
    private List<String> leadingTexts(boolean anyScalar) {
        var texts = new ArrayList<String>();
        while (parser.currentToken() == JsonToken.VALUE_STRING
                || (anyScalar && parser.currentToken().isScalarValue())) {
            context.limits().checkColumns(texts.size() + 1L);
            context.reserve(HeapSize.of(parser.getString()));
            texts.add(parser.getString());
            parser.nextToken();
        }
        return texts;
    }

    private void name(List<String> names) {
        names.forEach(cells::nameNextElement);
        table.addHeaderLine(parser.currentLocation().getLineNr());
        arrayLength = names.size();
    }

    private void readWrapped() {
        String rowsField = null;
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String field = parser.currentName();
            boolean array = parser.nextToken() == JsonToken.START_ARRAY;
            JsonToken first = array ? parser.nextToken() : JsonToken.END_ARRAY;
            if (first.isStructStart() && !EXPECTED_FIELDS.contains(field)) {
                if (rowsField != null) {
                    throw misshapen("Both " + Phrases.list(List.of(rowsField, field)) + " hold rows");
                }
                rowsField = field;
                readRows();
            } else if (first.isScalarValue() && field.equals("columns") && table.width() == 0) {
                name(leadingTexts(true));
            } else if (!EXPECTED_FIELDS.contains(field)) {
                context.warn("The field " + Phrases.quote(field) + " beside the rows was ignored.");
            }
            JsonLayout.skipToField(parser);
        }
    }

    private void readColumns() {
        long firstKeys = 0;
        for (boolean firstColumn = true; parser.nextToken() == JsonToken.PROPERTY_NAME; firstColumn = false) {
            String field = parser.currentName();
            if (!parser.nextToken().isStructStart()) {
                throw misshapen("The field " + Phrases.quote(field) + " is no column");
            }
            int row = 0;
            long keys = 0;
            for (; !parser.nextToken().isStructEnd(); row++) {
                if (parser.currentToken() == JsonToken.PROPERTY_NAME) {
                    if (!parser.currentName().chars().allMatch(Character::isDigit)) {
                        throw misshapen("In an object of objects, rows cannot be told from columns");
                    }
                    keys = 1_000_003 * keys + parser.currentName().hashCode();
                    parser.nextToken();
                }
                if (firstColumn) {
                    table.addRow();
                } else if (row == table.rows()) {
                    throw unlikeFirstColumn(field);
                }
                cells.addField(field, row);
            }
            if (row != table.rows() || (!firstColumn && keys != firstKeys)) {
                throw unlikeFirstColumn(field);
            }
            firstKeys = keys;
        }
    }

    private DatasetException unlikeFirstColumn(String field) {
        return misshapen("The column " + Phrases.quote(field) + " has other rows than the first");
    }

    private DatasetException misshapen(String how) {
        return DatasetException.unusable(how + ". Send one array of rows, all arrays or all objects; from pandas, use"
                        + " orient=\"records\".")
                .at(Math.max(0, parser.currentLocation().getLineNr()), 0);
    }

    /** Jackson's own messages name its classes and features, so only their first clause is kept. */
    private static DatasetException refusal(JacksonException fault, TokenStreamLocation at, LimitGuard limits) {
        int line = Math.max(1, at.getLineNr());
        String place = "line " + line + ", character " + Math.max(1, at.getColumnNr());
        if (fault instanceof StreamConstraintsException) {
            return DatasetException.tooLarge("The JSON at " + place + " is nested more than " + DEEPEST
                            + " deep, or has an overlong key, number or string (over "
                            + Phrases.count(limits.maxCellLength(), "character") + "). Send a plain table.")
                    .at(line, 0);
        }
        String message = String.valueOf(fault.getOriginalMessage());
        String cause;
        if (fault instanceof UnexpectedEndOfInputException) {
            cause = "it ends too early. Send the whole file";

        } else if (message.contains("'`'")) {
            cause = "it has a code fence or backquote. Remove it";
        } else {
            cause = Phrases.quote(message.replaceFirst("(?s)(: | \\(for | \\(code |`).*", "")
                            .replace("('", "'")) + ". Correct it";
        }
        return DatasetException.malformed("The JSON is invalid at " + place + ": " + cause + ".")
                .at(line, 0);
    }
}
