package dev.locus.datasets;

import dev.locus.datasets.Numeral.Form;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells columns whose numbers name things from those that measure them. A name alone never decides: the values must
 * fit too, so that an {@code id} of inner diameters stays.
 */
final class Identifiers {
    /** @param certain whether leaving the column out is too plain to deserve a warning */
    record Finding(String reason, boolean certain) {}

    private static final Set<String> ID_WORDS = Set.of("id", "uid", "uuid", "guid", "identifier", "pk");
    private static final Pattern POSTAL =
            Pattern.compile(".*(zip|zipcode|postcode|postalcode|codepostal|pincode|plz|postleitzahl)[0-9]?|postal|cep");
    private static final Pattern INDEX = Pattern.compile("unnamed[0-9]+|index|idx|level0|rownames?|rownum(ber)?|#");
    private static final Set<String> CODE_WORDS = Set.of(
            "code", "key", "no", "nr", "sku", "ean", "upc", "isbn", "gtin", "ssn", "fips", "phone", "telephone", "fax");
    private static final Pattern NUMBERED = Pattern.compile(
            "(account|customer|client|order|invoice|serial|phone|employee|item|part|ticket|card|case|id)(num|number|no)");
    private static final Set<String> COUNTER_WORDS = Set.of("row", "number", "num", "line", "record", "sno");

    /** Words that merely end like {@code customerid}. */
    private static final Pattern NO_ID = Pattern.compile("[abdklmr]id|.*(paid|grid|valid|liquid|acid|solid|fluid|humid"
            + "|lipid|rapid|covid|vivid|rigid|hybrid|orchid|madrid|pyramid|oid)|arid");

    private static final Set<String> DATE_WORDS = Set.of(
            "datum",
            "fecha",
            "day",
            "time",
            "timestamp",
            "datetime",
            "ts",
            "epoch",
            "created",
            "updated",
            "modified",
            "dob",
            "birthday");

    /** Spreadsheet days from 1927 to 2064, then yyyymmdd, then seconds to nanoseconds since 1970, from 1985 to 2096. */
    private static final double[][] DATE_RANGES = {
        {10_000, 60_000}, {1900_01_01, 2100_12_31}, {5e8, 4e9}, {5e11, 4e12}, {5e14, 4e15}, {5e17, 4e18}
    };

    private Identifiers() {}

    /** @param named whether the table has a header */
    static Optional<Finding> examine(Column column, int rows, boolean named) {
        List<String> words = ColumnNames.words(column.heading());
        if (isDate(words, column, rows)) {
            return Optional.of(new Finding("dates", false));
        }
        Finding finding = byName(words, named && column.index() == 0);
        if (finding.reason().isEmpty() && column.hasSeen(Form.ZERO_PADDED)) {
            finding = new Finding("codes with leading zeros", false);
        }
        if (finding.reason().isEmpty() && words.size() == 1 && COUNTER_WORDS.contains(words.get(0))) {
            finding = new Finding(countsRows(column, rows) ? "row index" : "", true);
        }
        return Optional.of(finding).filter(found -> !found.reason().isEmpty() && isWhole(column, rows));
    }

    private static Finding byName(List<String> words, boolean firstUnderHeader) {
        if (words.isEmpty()) {
            return new Finding(firstUnderHeader ? "row index" : "", true);
        }
        String joined = String.join("", words);
        String last = words.get(words.size() - 1);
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
        boolean likely = CODE_WORDS.contains(last)
                || (last.endsWith("id") && !NO_ID.matcher(last).matches());
        return new Finding(likely ? "identifier" : "", false);
    }

    private static boolean isDate(List<String> words, Column column, int rows) {
        if (words.contains("per")
                || words.stream().noneMatch(word -> DATE_WORDS.contains(word) || word.endsWith("date"))) {
            return false;
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            double value = column.values().get(row);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        // A duration in milliseconds is easily as large as a spreadsheet's day.
        for (int range = words.contains("time") && !words.contains("date") ? 2 : 0;
                range < DATE_RANGES.length;
                range++) {
            if (low >= DATE_RANGES[range][0] && high <= DATE_RANGES[range][1]) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWhole(Column column, int rows) {
        for (int row = 0; row < rows; row++) {
            double value = column.values().get(row);
            if (value != Math.rint(value) && !Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    private static boolean countsRows(Column column, int rows) {
        for (int row = 1; row < rows; row++) {
            if (column.values().get(row) != column.values().get(row - 1) + 1) {
                return false;
            }
        }
        return true;
    }
}
