package dev.locus.datasets;

import dev.locus.datasets.Column.Sighting;
import dev.locus.datasets.Numeral.Form;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides, column by column, whether {@code 1,234} and {@code 1.234} are thousands or fractions. */
final class DecimalMarks {
    private static final Pattern LEADING_CURRENCY = Pattern.compile("[-+(−]*(?!R\\$)(?:[A-Z]{0,2}\\p{Sc}|USD|GBP)");

    private final Reading reading;
    private final Places places;
    private final boolean fileHasCommas;
    private final boolean pointsAreSuspect;

    /** @param semicolons whether semicolons part the fields, as they do where the comma is the decimal mark */
    DecimalMarks(Reading reading, Places places, List<Column> columns, boolean semicolons) {
        this.reading = reading;
        this.places = places;
        fileHasCommas = shows(columns, Form.COMMA);
        pointsAreSuspect = semicolons && !shows(columns, Form.POINT);
    }

    /** The mark that the options or the column's own cells give, or null. */
    @Nullable
    Character evident(Column column) {
        Character given = reading.options().decimal();
        if (given != null) {
            return given;
        }
        boolean point = column.hasSeen(Form.POINT);
        return point == column.hasSeen(Form.COMMA) ? null : point ? Character.valueOf('.') : Character.valueOf(',');
    }

    /** Gives the column's cells their final values, or refuses the file. */
    void settle(Column column) {
        Character mark = evident(column);
        Sighting point = column.first(Form.POINT);
        Sighting comma = column.first(Form.COMMA);
        if (mark != null) {
            Sighting contrary = mark == '.' ? comma : point;
            if (contrary != null) {
                throw places.refuse(
                                column, contrary, "is no number with decimal=" + (mark == '.' ? "point." : "comma."))
                        .settledBy("decimal");
            }
            column.applyDecimalMark(mark);
        } else if (point != null && comma != null) {
            boolean commaLast = comma.row() > point.row();
            throw places.refuse(
                    column,
                    commaLast ? comma : point,
                    "has another decimal mark than " + places.describe(commaLast ? point : comma)
                            + ". Write the column's numbers in one way.");
        } else if (isEnglishMoney(column)) {
            column.applyDecimalMark('.');
            reading.warn(
                    "Commas in amounts of money were read as thousands separators. If they are decimal marks, set decimal=comma.");
        } else {
            checkDoubts(column);
        }
    }

    /** Where a currency comes before its amount, as in $32,458, the decimal mark is a point. Brazil's R$ differs. */
    private boolean isEnglishMoney(Column column) {
        Sighting comma = column.first(Form.COMMA_IN_DOUBT);
        return comma != null
                && !fileHasCommas
                && !column.hasSeen(Form.POINT_IN_DOUBT)
                && LEADING_CURRENCY.matcher(comma.text()).lookingAt();
    }

    private void checkDoubts(Column column) {
        Sighting point = column.first(Form.POINT_IN_DOUBT);
        Sighting comma = column.first(Form.COMMA_IN_DOUBT);
        Sighting doubt = comma != null ? comma : fileHasCommas ? point : null;
        if (doubt != null) {
            throw places.refuse(
                            column,
                            doubt,
                            "may be a fraction or a number of thousands, and nothing in its column says which."
                                    + " Set decimal=comma if the file writes one and a half as 1,5, or decimal=point"
                                    + " if as 1.5.")
                    .settledBy("decimal");
        }
        if (point != null && pointsAreSuspect) {
            reading.warn(places.describe(point) + " was read as a fraction. If its point separates thousands, set"
                    + " decimal=comma.");
        }
    }

    private static boolean shows(List<Column> columns, Form form) {
        return columns.stream().anyMatch(column -> column.words().count() < column.numerals() && column.hasSeen(form));
    }
}
