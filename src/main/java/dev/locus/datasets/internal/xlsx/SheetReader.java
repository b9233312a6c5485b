package dev.locus.datasets.internal.xlsx;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.datasets.internal.grid.Grid;
import dev.locus.datasets.internal.grid.GridCell;
import dev.locus.datasets.internal.grid.GridRow;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Streams one worksheet's rows into a grid. A formula counts as the result that was saved with it. */
final class SheetReader {
    private static final LocalDateTime EPOCH_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final double LAST_DAY = 2_958_466;
    private static final int SECONDS_PER_DAY = 86_400;

    private final Workbook workbook;
    private final XmlPart xml;
    private final ReadContext context;
    private final StringBuilder text = new StringBuilder();
    private final boolean givesCellsBack;
    private long textLength;
    private int line;

    SheetReader(Workbook workbook, XmlPart xml, ReadContext context) {
        this.workbook = workbook;
        this.xml = xml;
        this.context = context;
        givesCellsBack = !context.options().keepColumns().isEmpty()
                || !context.options().categoricalColumns().isEmpty();
    }

    void readInto(Grid grid) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.is("row") && xml.depth() == 3) {
                int number = wholeNumber(xml.attribute("r"), line + 1);
                if (number <= line) {
                    throw new XMLStreamException("rows out of order");
                }
                line = number;
                GridRow row = readRow();
                if (line > context.options().skipLines()) {
                    grid.add(row);
                }
            }
        }
    }

    private GridRow readRow() throws XMLStreamException {
        var cells = new ArrayList<GridCell>();
        long length = 0;
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (!xml.is("c")) {
                continue;
            }
            column = columnOf(xml.attribute("r"), column + 1);
            GridCell cell = readCell(column + 1);
            // Formatting leaves empty cells far to the right of any data.
            if (!cell.isEmpty()) {
                context.limits().checkColumns(column + 1L);
                length += cell.written().length();
                context.limits().checkRecord(length, line);
                context.reserve(2L * cell.written().length());
                while (cells.size() < column) {
                    cells.add(GridCell.EMPTY);
                }
                cells.add(cell);
            }
        }
        context.free(2 * length);
        // A shared string is stored once, and counts each time that it is used.
        textLength += length;
        context.limits().checkBytes(textLength);
        return new GridRow(line, cells);
    }

    private GridCell readCell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = wholeNumber(xml.attribute("s"), 0);
        boolean formula = false;
        text.setLength(0);
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                xml.appendText(text, line, column);
            } else if (xml.is("is")) {
                Workbook.appendRichText(xml, text, line, column);
            } else {
                formula |= xml.is("f");
            }
        }
        String value = text.toString().strip();
        if (value.isEmpty()) {
            if (formula && !type.equals("str")) {
                context.warn("Formulas without a saved result were read as empty cells. To compute them, open the"
                        + " workbook in a spreadsheet and save it.");
            }
            return GridCell.EMPTY;
        }
        return switch (type) {
            case "", "n" -> numberCell(value, style);
            case "s" -> GridCell.of(sharedString(wholeNumber(value, 0)));
            case "b" -> GridCell.of(value.equals("0") ? "FALSE" : "TRUE");
            default -> GridCell.of(text.toString());
        };
    }

    private String sharedString(int index) throws XMLStreamException {
        if (index >= workbook.strings().size()) {
            throw new XMLStreamException("unknown string");
        }
        return workbook.strings().get(index);
    }

    private GridCell numberCell(String value, int style) {
        double number;
        try {
            number = JavaDoubleParser.parseDouble(value);
        } catch (NumberFormatException notANumber) {
            return GridCell.of(value);
        }
        if (!Double.isFinite(number)) {
            return GridCell.of(value);
        }
        if (workbook.isDate(style) && number >= 0 && number < LAST_DAY) {
            String date = dateOf(number);
            return new GridCell(date, Numeral.WORD, givesCellsBack ? shownDate(date, number, style) : date);
        }
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        String shown = whole ? Long.toString((long) number) : value;
        String written = givesCellsBack && !whole ? ShortestForm.of(number, false) : shown;
        int padding = workbook.paddedDigits(style) - shown.length();
        return whole && number >= 0 && padding > 0
                ? GridCell.of("0".repeat(padding) + shown)
                : new GridCell(shown, new Numeral(Numeral.Form.PLAIN, number, ""), written);
    }

    /** As spreadsheets show it, and read it again: without the T of ISO 8601, and a duration in hours. */
    private String shownDate(String date, double days, int style) {
        if (!workbook.isDuration(style)) {
            return date.replace('T', ' ');
        }
        Duration time = Duration.ofSeconds(Math.round(days * SECONDS_PER_DAY));
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    private String dateOf(double days) {
        LocalDateTime time = (workbook.countsDaysFrom1904() ? EPOCH_1904 : EPOCH_1900)
                .plusSeconds(Math.round(days * SECONDS_PER_DAY));
        if (days < 1) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** The index of the column in a reference such as {@code AB12}, which may be left out for the next column. */
    static int columnOf(String reference, int next) throws XMLStreamException {
        int number = 0;
        for (int at = 0; at < Math.min(reference.length(), 4) && reference.charAt(at) >= 'A'; at++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        if (number != 0 && number <= next) {
            throw new XMLStreamException("cells out of order");
        }
        return number == 0 ? next : number - 1;
    }

    private static int wholeNumber(String text, int otherwise) throws XMLStreamException {
        try {
            int number = text.isEmpty() ? otherwise : Integer.parseInt(text);
            if (number < 0) {
                throw new XMLStreamException("negative index");
            }
            return number;
        } catch (NumberFormatException notANumber) {
            throw new XMLStreamException(notANumber);
        }
    }
}
