package dev.locus.datasets.internal.arrow;

import dev.locus.datasets.internal.typed.NumberType;
import dev.locus.datasets.internal.typed.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of the schema, as far as reading needs it.
 *
 * @param buffers how many it has in each batch, without those that views point into
 * @param type of its values, or of its indices if it has a dictionary; null unless it is a leaf that can be read
 * @param listSize of a fixed-size list
 */
record ArrowField(
        String name,
        Layout layout,
        int buffers,
        @Nullable ValueType type,
        int listSize,
        List<ArrowField> children,
        @Nullable Encoded encoded) {

    /** How the values lie in the buffers. */
    enum Layout {
        NULL,
        BITS,
        FIXED,
        BYTES,
        LARGE_BYTES,
        VIEWS,
        LIST,
        LARGE_LIST,
        FIXED_LIST,
        STRUCT,
        /** It is passed over. */
        OTHER
    }

    /** The dictionary that a field's indices point into. */
    record Encoded(long id, ArrowField entries, NumberType index) {}

    boolean isList() {
        return layout == Layout.LIST || layout == Layout.LARGE_LIST || layout == Layout.FIXED_LIST;
    }

    /** The type of the values that a user sees. Null unless they are single ones that can be read. */
    @Nullable
    ValueType valueType() {
        return encoded == null ? type : encoded.entries().type();
    }
}
