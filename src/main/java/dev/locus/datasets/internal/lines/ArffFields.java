package dev.locus.datasets.internal.lines;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of ARFF: either kind of quote, backslash escapes, and % for a comment up to the line's end. */
final class ArffFields {
    /** @param bare whether it stood outside quotes, where braces are syntax */
    record Field(String text, boolean bare) {
        boolean is(String symbol) {
            return bare && text.equals(symbol);
        }
    }

    private final TextLines lines;
    private final String line;
    private final boolean blanksPart;
    private int at;

    private ArffFields(TextLines lines, String line, boolean blanksPart) {
        this.lines = lines;
        this.line = line;
        this.blanksPart = blanksPart;
    }

    /** As Weka splits: at runs of commas and blanks, with each brace a field. It stops after the given number. */
    static List<Field> split(TextLines lines, String line, int most) {
        return new ArffFields(lines, line, true).fields(most);
    }

    /** At commas alone, for writers that leave values with blanks unquoted, or missing ones empty. */
    static List<Field> splitAtCommas(TextLines lines, String line, int most) {
        return new ArffFields(lines, line, false).fields(most);
    }

    private List<Field> fields(int most) {
        var fields = new ArrayList<Field>();
        while (fields.size() < most && skipToField()) {
            char first = line.charAt(at);
            fields.add(first == '\'' || first == '"' ? quoted(first) : bare());
            if (!blanksPart && skipToField() && line.charAt(at) == ',' && ++at == line.length()) {
                fields.add(new Field("", true));
            }
        }
        return fields;
    }

    private boolean skipToField() {
        while (at < line.length() && (line.charAt(at) <= ' ' || (blanksPart && line.charAt(at) == ','))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '%';
    }

    private Field bare() {
        int from = at;
        if (blanksPart && isBrace(line.charAt(at))) {
            at++;
        } else {
            while (at < line.length() && !endsBare(line.charAt(at))) {
                at++;
            }
        }
        return new Field(line.substring(from, at).trim(), true);
    }

    /** A % that touches a value belongs to it: 5% must not turn into 5. */
    private boolean endsBare(char next) {
        return next == ',' || (blanksPart && (next <= ' ' || isBrace(next)));
    }

    private Field quoted(char quote) {
        var text = new StringBuilder();
        for (at++; at < line.length() && line.charAt(at) != quote; at++) {
            char next = line.charAt(at);
            if (next == '\\' && at + 1 < line.length()) {
                next = line.charAt(++at);
                int control = "nrt".indexOf(next);
                next = control < 0 ? next : "\n\r\t".charAt(control);
            }
            text.append(next);
        }
        if (at++ == line.length()) {
            throw lines.malformed(
                    "has a quote that is not closed. Close it, and put a backslash before one within it.");
        }
        return new Field(text.toString(), false);
    }

    private static boolean isBrace(char next) {
        return next == '{' || next == '}';
    }
}
