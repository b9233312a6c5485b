package dev.locus.datasets.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The pieces that messages are made of. A file's text is cut short and loses its control characters in them. */
public final class Phrases {
    public static final String LINE_ENDS = "If curl sent it, use --data-binary @FILE: -d removes the line ends.";

    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Phrases() {}

    public static String quote(String text) {
        var quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(quoted.length() <= text.length() ? "…\"" : "\"").toString();
    }

    public static String list(List<String> texts) {
        String shown = texts.stream().limit(LONGEST_LIST).map(Phrases::quote).collect(Collectors.joining(", "));
        return texts.size() > LONGEST_LIST ? shown + " and " + (texts.size() - LONGEST_LIST) + " more" : shown;
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
