package dev.locus.datasets;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the values of {@link ReadOptions} as users type them. */
final class OptionWords {
    private OptionWords() {}

    static char delimiter(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "pipe" -> '|';
            case "tab", "\\t" -> '\t';
            case "space", "whitespace" -> ' ';
            default -> {
                if (!value.matches("[\\p{ASCII}&&[^\\p{Alnum}\"\r\n.+-]]")) {
                    throw invalid("delimiter", "comma, semicolon, tab, pipe, whitespace or one ASCII symbol");
                }
                yield value.charAt(0);
            }
        };
    }

    static char decimal(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case ".", "point", "dot" -> '.';
            case ",", "comma" -> ',';
            default -> throw invalid("decimal", "point or comma");
        };
    }

    static @Nullable String named(String option, @Nullable String value) {
        if (value != null && value.isBlank()) {
            throw invalid(option, "a name or a position from 1");
        }
        return value;
    }

    static DatasetException invalid(String option, String allowed) {
        return DatasetException.badOption(option, option + " must be " + allowed + ".");
    }
}
