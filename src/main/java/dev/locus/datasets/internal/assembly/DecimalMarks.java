package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.table.CitedCell;
import dev.locus.datasets.internal.table.Column;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides, column by column, whether {@code 1,234} and {@code 1.234} are thousands or fractions. */
final class DecimalMarks {
    private static final Pattern LEADING_CURRENCY = Pattern.compile("[-+(−]*(?!R\\$)(?:[A-Z]{0,2}\\p{Sc}|USD|GBP)");

    private final ReadContext context;
    private final CellMessages messages;
    private final boolean fileHasCommas;
    private final boolean pointsAreSuspect;

    /** @param semicolons whether semicolons part the fields, as they do where the comma is the decimal mark */
    DecimalMarks(ReadContext context, CellMessages messages, List<Column> columns, boolean semicolons) {
        this.context = context;
        this.messages = messages;
        fileHasCommas = shows(columns, Form.COMMA);
        pointsAreSuspect = semicolons && !shows(columns, Form.POINT);
    }

    /** The mark that the options or the column's own cells give, or null. */
    @Nullable
    Character evident(Column column) {
        Character given = context.options().decimal();
        if (given != null) {
            return given;
        }
        boolean point = column.hasSeen(Form.POINT);
        return point == column.hasSeen(Form.COMMA) ? null : point ? Character.valueOf('.') : Character.valueOf(',');
    }

    /** Gives the column's cells their final values, or refuses the file. */
    void settle(Column column) {
        Character mark = evident(column);
        CitedCell point = column.first(Form.POINT);
        CitedCell comma = column.first(Form.COMMA);
        if (mark != null) {
            CitedCell contrary = mark == '.' ? comma : point;
            if (contrary != null) {
                throw messages.refuse(
                                column, contrary, "is no number with decimal=" + (mark == '.' ? "point." : "comma."))
                        .settledBy("decimal");
            }
            column.applyDecimalMark(mark);
        } else if (point != null && comma != null) {
            boolean commaLast = comma.row() > point.row();
            throw messages.refuse(
                    column,
                    commaLast ? comma : point,
                    "has another decimal mark than " + messages.describe(commaLast ? point : comma)
                            + ". Write the column's numbers in one way.");
        } else if (isEnglishMoney(column)) {
            column.applyDecimalMark('.');
            context.warn(
                    "Commas in amounts of money were read as thousands separators. If they are decimal marks, set decimal=comma.");
        } else {
            checkDoubts(column);
        }
    }

    /** Where a currency comes before its amount, as in $32,458, the decimal mark is a point. Brazil's R$ differs. */
    private boolean isEnglishMoney(Column column) {
        CitedCell comma = column.first(Form.COMMA_IN_DOUBT);
        return comma != null
                && !fileHasCommas
                && !column.hasSeen(Form.POINT_IN_DOUBT)
                && LEADING_CURRENCY.matcher(comma.text()).lookingAt();
    }

    private void checkDoubts(Column column) {
        CitedCell point = column.first(Form.POINT_IN_DOUBT);
        CitedCell comma = column.first(Form.COMMA_IN_DOUBT);
        CitedCell doubt = comma != null ? comma : fileHasCommas ? point : null;
        if (doubt != null) {
            throw messages.refuse(
                            column,
                            doubt,
                            "may be a fraction or a number of thousands, and nothing in its column says which."
                                    + " Set decimal=comma if the file writes one and a half as 1,5, or decimal=point"
                                    + " if as 1.5.")
                    .settledBy("decimal");
        }
        if (point != null && pointsAreSuspect) {
            context.warn(messages.describe(point) + " was read as a fraction. If its point separates thousands, set"
                    + " decimal=comma.");
        }
    }

    private static boolean shows(List<Column> columns, Form form) {
        return columns.stream().anyMatch(column -> column.words().count() < column.numerals() && column.hasSeen(form));
    }
}
