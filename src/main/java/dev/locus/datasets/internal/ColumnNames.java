package dev.locus.datasets.internal;

import dev.locus.datasets.DatasetException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a name that a user types finds a column or a sheet. */
public final class ColumnNames {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\uFEFF\\u200B]+");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}#]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
    private static final Pattern POSITION = Pattern.compile("[0-9]{1,9}");
    private static final Pattern GENERATED = Pattern.compile("column[0-9]+");
    private static final Pattern ELEMENT = Pattern.compile("(?:\\[\\d+\\]){1,16}$");
    private static final Pattern AXIS = Pattern.compile("\\.(?:lon|lat|x|y|z)$");

    /** A name as a field of CSV, with the comma after it. */
    private static final Pattern LIST_ITEM = Pattern.compile("(?: *+\"((?:[^\"]++|\"\")*+)\" *+|([^,]*+)),");

    private ColumnNames() {}

    /** The name of a column that the file leaves unnamed. */
    public static String generated(int index) {
        return "column" + (index + 1);
    }

    public static boolean allGenerated(List<String> names) {
        return names.stream().allMatch(GENERATED.asMatchPredicate());
    }

    /** A header cell as it is shown: on one line, without outer spaces, and with its accents composed. */
    public static String tidy(String name) {
        return Normalizer.normalize(SPACES.matcher(name).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** What is left of a name once letter case and spacing do not count. */
    public static String key(String name) {
        return tidy(name).toLowerCase(Locale.ROOT);
    }

    /** The lower-case words of a name such as {@code CustomerID} or {@code zip_code}. */
    public static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The name of the list that {@code embedding[3]} belongs to; any other name as it is. */
    public static String listOf(String name) {
        return name.endsWith("]") ? ELEMENT.matcher(name).replaceFirst("") : name;
    }

    /** The name of the packed column that {@code embedding[3]} or {@code geom.lat} would be a part of. */
    public static String wholeOf(String name) {
        return AXIS.matcher(listOf(name)).replaceFirst("");
    }

    /** The index that a 1-based position stands for, or -1 when the text is none. */
    public static int position(String wanted) {
        String text = wanted.strip();
        return POSITION.matcher(text).matches() ? Integer.parseInt(text) - 1 : -1;
    }

    /** The names in an option's value; none if it was not given. */
    public static List<String> split(@Nullable String list, String option) {
        if (list == null) {
            return List.of();
        }
        var names = new ArrayList<String>();
        Matcher item = LIST_ITEM.matcher(list + ",");
        while (item.find()) {
            String quoted = item.group(1);
            names.add((quoted == null ? item.group(2) : quoted.replace("\"\"", "\"")).strip());
        }
        if (names.contains("")) {
            throw DatasetException.badOption(option, option + " must be names or positions with commas between.");
        }
        return List.copyOf(names);
    }

    /** Looks names up in one list: the exact name wins, then any letter case. */
    public static final class Index {
        private final List<String> names;
        private final List<String> keys;

        public Index(List<String> names) {
            this.names = names;
            this.keys = names.stream().map(ColumnNames::key).toList();
        }

        /** The index of the name, or -1. */
        public int of(String wanted) {
            int exact = names.indexOf(tidy(wanted));
            return exact >= 0 ? exact : keys.indexOf(key(wanted));
        }

        /** The index of a name or else of a position, which may lie past the names, or -1. */
        public int find(String wanted) {
            int index = of(wanted);
            return index >= 0 ? index : position(wanted);
        }

        /** The index of a name or else of a position, which the given option must have right. */
        public int require(String wanted, String option, String noun) {
            int index = find(wanted);
            if (index < 0 || index >= names.size()) {
                throw DatasetException.badOption(
                        option,
                        option + " asks for " + Phrases.quote(wanted) + ", but the file's " + noun + "s are "
                                + Phrases.list(names) + ". Give one of these, or a position from 1.");
            }
            return index;
        }
    }
}
