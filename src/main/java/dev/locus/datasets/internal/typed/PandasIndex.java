package dev.locus.datasets.internal.typed;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Tells the columns in which pandas has stored a frame's index. */
final class PandasIndex {
    private static final Pattern UNNAMED_LEVEL = Pattern.compile("__index_level_\\d+__");
    private static final JsonFactory JSON = new JsonFactory();

    private PandasIndex() {}

    static boolean isUnnamedLevel(String name) {
        return UNNAMED_LEVEL.matcher(name).matches();
    }

    /** The strings in the metadata's {@code index_columns}. An index that is a range has an object there instead. */
    static Set<String> namesIn(String metadata, int most) {
        var names = new HashSet<String>();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), metadata)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
                boolean isIndex = parser.currentName().equals("index_columns");
                if (parser.nextToken() == JsonToken.START_ARRAY && isIndex) {
                    while (parser.nextToken() == JsonToken.VALUE_STRING && names.size() < most) {
                        names.add(parser.getString());
                    }
                    break;
                }
                parser.skipChildren();
            }
        } catch (JacksonException noJson) {
            // The metadata is a hint, which the file does not need.
            return Set.of();
        }
        return names;
    }
}
