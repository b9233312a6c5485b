package dev.locus.datasets.internal.text;

import dev.locus.datasets.internal.grid.Grid;

/** Knows how many fields the table's records have, and counts those of a record that has not been split yet. */
final class RecordWidths {
    /** The buffer ends before the count does. */
    static final int CUT_OFF = -1;

    /** A record whose end is further away than this has an unknown width. */
    private static final int LOOKAHEAD = 1 << 14;

    private final char delimiter;

    /** A title can be wider than the table, and a row can be short, so either of these may be the table's width. */
    private int widest;

    private int latest;
    private int reached;

    RecordWidths(char delimiter) {
        this.delimiter = delimiter;
    }

    void add(int fields) {
        if (fields > 1) {
            latest = fields;
            widest = Math.max(widest, fields);
        }
    }

    boolean fits(int fields) {
        return fields > 1 && (fields == latest || fields == widest);
    }

    /**
     * The width of a record whose given field, from 0, ends with the quote at {@code close}. It is 0 if unknown, or
     * {@link #CUT_OFF}. For the table's first record, the next one stands in for the table.
     */
    int ifQuoted(byte[] bytes, int field, int close, int limit, boolean exhausted) {
        int end = Math.min(limit, close + LOOKAHEAD);
        int width = field + 1 + furtherFields(bytes, close + 1, end, false);
        boolean whole = reached < end || (end == limit && exhausted);
        int next = 0;
        if (widest == 0) {
            int start = reached;
            while (start < end && (bytes[start] == '\n' || bytes[start] == '\r')) {
                start++;
            }
            next = furtherFields(bytes, start, end, true) + (delimiter == Grid.BLANKS ? 0 : 1);
        }
        if (reached >= limit && !exhausted) {
            return CUT_OFF;
        }
        add(next);
        return whole ? width : 0;
    }

    /** Counts the fields that a delimiter or, between blanks, their first byte opens before the record's end. */
    private int furtherFields(byte[] bytes, int from, int end, boolean startsField) {
        int fields = 0;
        boolean atStart = startsField;
        boolean inQuotes = false;
        int at = from;
        for (; at < end && (inQuotes || (bytes[at] != '\n' && bytes[at] != '\r')); at++) {
            byte letter = bytes[at];
            if (inQuotes) {
                boolean doubled = letter == '"' && at + 1 < end && bytes[at + 1] == '"';
                inQuotes = letter != '"' || doubled;
                at += doubled ? 1 : 0;
            } else if (letter == delimiter || (delimiter == Grid.BLANKS && letter == '\t')) {
                fields += delimiter == Grid.BLANKS ? 0 : 1;
                atStart = true;
            } else if (letter != ' ') {
                fields += atStart && delimiter == Grid.BLANKS ? 1 : 0;
                inQuotes = atStart && letter == '"';
                atStart = false;
            }
        }
        reached = at;
        return fields;
    }
}
