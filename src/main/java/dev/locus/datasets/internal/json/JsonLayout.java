package dev.locus.datasets.internal.json;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Where a JSON file keeps its rows, as its first part shows. */
enum JsonLayout {
    /** One array of rows. */
    ARRAY,
    /** One row after another: JSON Lines. */
    LINES,
    /** An object with the array of rows in one field, as in {@code {"points": […]}}, GeoJSON and pandas' "split". */
    WRAPPED,
    /** An object with a field per column: an array, or an object by row number as pandas writes by default. */
    COLUMNS;

    /** Looks at a sample, which may end anywhere. Its faults are left for the real parse to report. */
    static JsonLayout of(JsonParser sample) {
        JsonLayout layout = ARRAY;
        try {
            if (sample.nextToken() == JsonToken.START_ARRAY) {
                sample.skipChildren();
            } else {
                layout = COLUMNS;
                while (sample.nextToken() == JsonToken.PROPERTY_NAME) {
                    String name = sample.currentName();
                    JsonToken value = sample.nextToken();
                    JsonToken first = value != null && value.isStructStart() ? sample.nextToken() : null;
                    if (value == JsonToken.START_ARRAY
                            && first != null
                            && (first.isStructStart() || name.equals("columns"))) {
                        layout = WRAPPED;
                    } else if (first == null && layout == COLUMNS) {
                        layout = LINES;
                    }
                    skipToField(sample);
                }
            }
            return sample.nextToken() == null ? layout : LINES;
        } catch (JacksonException cutOff) {
            return layout;
        }
    }

    /** Passes over the rest of a field of the outer object. */
    static void skipToField(JsonParser sample) {
        while (sample.streamReadContext().getNestingDepth() > 1) {
            sample.nextToken();
        }
    }
}
