package dev.locus.datasets.internal.grid;

import dev.locus.datasets.internal.cell.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Joins the names that several rows of a header give each column. A group's name counts for all columns below it. */
final class JoinedNames {
    private JoinedNames() {}

    /** The names from the rows with the indices {@code first} to {@code last}. */
    static List<String> of(TopRows top, int first, int last) {
        int width = IntStream.rangeClosed(first, last)
                .map(level -> top.row(level).cells().size())
                .max()
                .orElse(0);
        var names = new ArrayList<String>();
        var groups = new String[last - first + 1];
        for (int column = 0; column < width; column++) {
            var parts = new ArrayList<String>();
            // Unless the sheet says otherwise, a merged cell ends with the group above it, at a column of text, and
            // where nothing stands below it.
            boolean merged = column > 0 && !top.isText(column) && !top.isText(column - 1);
            for (int level = first; level <= last; level++) {
                String own = top.row(level).cell(column).text();
                int line = top.row(level).line();
                merged = top.merged().spanColumnsIn(line)
                        ? own.isEmpty() && top.merged().continuesLeft(line, column)
                        : merged
                                && own.isEmpty()
                                && level < last
                                && hasNameBelow(top, level, last, column)
                                && hasNameBelow(top, level, last, column - 1);
                String part = merged ? groups[level - first] : own;
                groups[level - first] = part;
                if (!part.isEmpty() && (parts.isEmpty() || !isRepeatedWord(parts.get(parts.size() - 1), part))) {
                    parts.add(part);
                }
            }
            names.add(String.join(" ", parts));
        }
        return names;
    }

    private static boolean hasNameBelow(TopRows top, int level, int last, int column) {
        return IntStream.rangeClosed(level + 1, last)
                .anyMatch(lower -> !top.row(lower).cell(column).isEmpty());
    }

    private static boolean isRepeatedWord(String above, String name) {
        return above.equals(name) && !Numeral.of(name).isNumber();
    }
}
