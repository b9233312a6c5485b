package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.ColumnNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that people give to columns of identifiers, codes and row numbers. */
public final class IdentifierNames {
    /** @param certain whether leaving the column out is too plain to deserve a warning */
    record Finding(String reason, boolean certain) {}

    static final Set<String> ID_WORDS = Set.of("id", "uid", "uuid", "guid", "identifier", "pk");
    private static final Pattern POSTAL =
            Pattern.compile(".*(zip|zipcode|postcode|postalcode|codepostal|pincode|plz|postleitzahl)[0-9]?|postal|cep");
    private static final Pattern INDEX = Pattern.compile("unnamed[0-9]+|index|idx|level0|rownames?|rownum(ber)?|#");
    private static final Set<String> CODE_WORDS = Set.of(
            "code", "key", "no", "nr", "sku", "ean", "upc", "isbn", "gtin", "ssn", "fips", "phone", "telephone", "fax");
    private static final Pattern NUMBERED = Pattern.compile(
            "(account|customer|client|order|invoice|serial|phone|employee|item|part|ticket|card|case|id)(num|number|no)");

    private IdentifierNames() {}

    /** Whether whole numbers under this name would name things, and not measure them. */
    public static boolean includes(String name) {
        return !examine(ColumnNames.words(name), false).reason().isEmpty();
    }

    /** The reason is empty for any other name. */
    static Finding examine(List<String> words, boolean firstUnderHeader) {
        if (words.isEmpty()) {
            return new Finding(firstUnderHeader ? "row index" : "", true);
        }
        String joined = String.join("", words);
        String last = words.get(words.size() - 1).replaceFirst("^#(?=id$)", "");
        if (INDEX.matcher(joined).matches()) {
            return new Finding("row index", true);
        }
        if (POSTAL.matcher(joined).matches()) {
            return new Finding("postal codes", true);
        }
        if (ID_WORDS.contains(last)
                || ID_WORDS.contains(words.get(0))
                || NUMBERED.matcher(joined).matches()) {
            return new Finding("identifier", true);
        }
        return new Finding(CODE_WORDS.contains(last) ? "identifier" : "", false);
    }
}
