package dev.locus.datasets.internal.grid;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a table of the rows of a text file or sheet: holds the first back to find the header, and checks the rest. */
public final class Grid {
    /** The header is looked for in this many rows, or in as many as take this much heap. */
    private static final int HEAD_ROWS = 200;

    private static final int HEAD_BYTES = 1 << 21;
    private static final int FEWEST_HEAD_ROWS = 4;

    /** More lines of text than this, below the data, are no footnote. */
    private static final int LONGEST_FOOTER = 20;

    /** As the delimiter, a space stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    /** The delimiter of a sheet, whose rows may end anywhere because its cells know their columns. */
    public static final char CELLS = 0;

    private final ReadContext context;
    private final char delimiter;
    private final MergedCells merged;
    private final Table table;
    private final List<GridRow> head = new ArrayList<>();
    private final List<GridRow> footer = new ArrayList<>();
    private long headBytes;
    private @Nullable TopRows top;
    private int fewestFields;
    private int widthLine;
    private boolean afterEmptyRow;
    private boolean markedRowSeen;

    public Grid(ReadContext context, char delimiter) {
        this(context, delimiter, new MergedCells(context));
    }

    public Grid(ReadContext context, char delimiter, MergedCells merged) {
        this.merged = merged;
        this.context = context;
        this.delimiter = delimiter;
        this.table = new Table(context);
    }

    public Table table() {
        return table;
    }

    /** Whether a row that is neither empty nor a comment may go straight into the table. */
    public boolean takesDirectly(int line, int fields) {
        return line == table.nextLine() && fields >= fewestFields && fields <= table.width();
    }

    public void add(GridRow row) {
        if (top != null) {
            addData(row, top);
        } else if (row.extent() > 0 || (!head.isEmpty() && !row.cells().isEmpty())) {
            context.reserve(row.bytes());
            headBytes += row.bytes();
            head.add(row);
            if (head.size() == HEAD_ROWS || (headBytes > HEAD_BYTES && head.size() >= FEWEST_HEAD_ROWS)) {
                start();
            }
        }
    }

    /** Ends the rows. */
    public void finish() {
        if (top == null && !head.isEmpty()) {
            start();
        }
        if (startsWithItsSize()) {
            context.warn("Line " + widthLine
                    + " was read as data, though it may count the rows below it. If so, set skipLines=" + widthLine
                    + ".");
        }
        if (!footer.isEmpty()) {
            context.warn("Skipped " + Phrases.count(footer.size(), "line") + " below the data, from line "
                    + footer.get(0).line() + ": "
                    + Phrases.quote(footer.get(0).texts().get(0)) + ".");
        }
    }

    /** Whether this is a table of data, and no page of notes with the odd number. */
    public boolean holdsNumbers() {
        return table.columns().stream()
                .anyMatch(
                        column -> column.numerals() > Math.max(1, column.words().count()));
    }

    /** Some programs write the number of rows, and that of columns, above one or two columns. */
    private boolean startsWithItsSize() {
        return table.headerLines().isEmpty()
                && context.options().header() == null
                && table.rows() > FEWEST_HEAD_ROWS
                && table.width() > 0
                && table.column(0).values().get(0) == table.rows() - 1
                && table.column(0).values().get(1) != table.rows() - 2
                && (table.width() == 1
                        || (table.width() == 2 && table.column(1).values().get(0) == 2));
    }

    private void start() {
        List<GridRow> filled = head.stream().filter(row -> row.extent() > 0).toList();
        var topRows = new TopRows(filled, delimiter == BLANKS, merged);
        top = topRows;
        var finder = new HeaderFinder(context, topRows);
        StackedHeader levels = finder.header();
        GridRow header = levels == null ? null : levels.names(askedNames());
        GridRow first = finder.firstData() < filled.size() ? filled.get(finder.firstData()) : null;
        if (levels != null && header != null) {
            namesIn(header, first).forEach(table::addColumn);
            filled.subList(levels.first(), levels.last() + 1).forEach(row -> table.addHeaderLine(row.line()));
            table.columns().stream().limit(levels.indexColumns()).forEach(column -> column.setAside("row index"));
            widthLine = header.line();
            fewestFields = table.width();
        }
        if (first != null) {
            if (header == null) {
                widthLine = first.line();
                fewestFields = first.extent();
            }
            table.widenTo(fewestFields);
            if (delimiter != BLANKS) {
                // Empty fields at the end belong to unnamed columns, or to none where they would pass the limit.
                int fields = (header == null ? first : header).cells().size();
                table.widenTo(Math.min(fields, context.limits().maxColumns()));
            }
            int above = header == null
                    ? first.line() - 1
                    : filled.get(finder.firstData() - 1).line();
            head.stream().filter(row -> row.line() > above).forEach(row -> addData(row, topRows));
        }
        head.clear();
        context.free(headBytes);
    }

    private List<String> askedNames() {
        ReadOptions options = context.options();
        return Stream.of(
                        options.columns(),
                        options.categoricalColumns(),
                        options.keepColumns(),
                        Arrays.asList(options.weightColumn(), options.idColumn()))
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .toList();
    }

    private List<String> namesIn(GridRow header, @Nullable GridRow first) {
        var names = new ArrayList<>(header.cells().stream()
                .limit(header.extent())
                .map(GridCell::text)
                .toList());
        int surplus = first == null ? 0 : names.size() - first.cells().size();
        if (names.get(0).equals("#") && surplus == 1) {
            // numpy.savetxt writes its header as a comment.
            names.remove(0);
        } else if (names.get(0).startsWith("# ") && !names.get(0).startsWith("# of ")) {
            names.set(0, names.get(0).substring(2));
        } else if (first != null
                && surplus == -1
                && first.extent() > header.cells().size()
                && (delimiter == BLANKS || delimiter == '\t')) {
            // R and pandas print no name above the row names.
            names.add(0, "");
            context.warn("The header is one name short, so the first column was taken for the rows' names.");
        }
        return names;
    }

    private void addData(GridRow row, TopRows topRows) {
        int fields = row.cells().size();
        // A table of one column writes a missing value as "", where a wider one has an empty row.
        if (row.extent() == 0 && (fields != 1 || table.width() > 1)) {
            afterEmptyRow |= fields > 1;
        } else if (row.isComment() && topRows.isComment(row, isRagged(row))) {
            context.warn("Comment lines among the data were skipped.");
        } else if (isFootnote(row) && footer.size() < LONGEST_FOOTER) {
            context.reserve(row.bytes());
            footer.add(row);
        } else {
            // What looked like footnotes were rows after all.
            footer.forEach(this::addToTable);
            context.free(footer.stream().mapToLong(GridRow::bytes).sum());
            footer.clear();
            if (row.hasCommentMark() && row.cell(0).text().length() > 2 && !markedRowSeen) {
                markedRowSeen = true;
                context.warn("Line " + row.line()
                        + " starts with #, but fits the table and was read as data. If it is a comment, remove it.");
            }
            addToTable(row);
        }
    }

    /** Words that do not fill a row, or a note below a gap: one cell, or two in a legend or after a label. */
    private boolean isFootnote(GridRow row) {
        boolean apart = table.width() > 1
                && row.line() > table.nextLine()
                && row.texts().size()
                        <= (footer.isEmpty() && !row.cell(0).text().endsWith(":") ? 1 : 2);
        return (apart || isCutShort(row)) && table.rows() > 0 && !row.hasNumber();
    }

    private void addToTable(GridRow row) {
        if (isRagged(row)) {
            throw ragged(row);
        }
        // A blank line is plainly no row, unless it is how a sheet or a lone column shows missing values.
        boolean gapsMayBeRows = afterEmptyRow || delimiter == CELLS || (table.width() == 1 && !isWrapped(row));
        if (gapsMayBeRows && table.rows() > 0 && row.line() > table.nextLine()) {
            context.warn("Empty rows among the data were skipped, and get no label.");
        }
        afterEmptyRow = false;
        table.widenTo(row.extent());
        int index = table.addRow(row.line());
        for (int column = 0; column < row.extent(); column++) {
            GridCell cell = row.cell(column);
            table.column(column).text().addWritten(index, cell.written());
            table.column(column).add(index, cell.text(), cell.numeral());
        }
    }

    /** Where vectors are printed over several lines, a gap between rows' first lines is no empty row. */
    private static boolean isWrapped(GridRow row) {
        return row.cell(0).text().contains("\n");
    }

    private boolean isCutShort(GridRow row) {
        return delimiter != CELLS && row.cells().size() < fewestFields;
    }

    /** A row may end in more separators than the first, if it has no more values. */
    private boolean isRagged(GridRow row) {
        return isCutShort(row)
                || (delimiter != CELLS && row.cells().size() > table.width() && row.extent() > fewestFields);
    }

    private DatasetException ragged(GridRow row) {
        int fields = row.cells().size();
        String advice = fields < fewestFields
                ? "Complete the row, leaving a missing value empty"
                : "Put a value that holds the delimiter in quotes";
        return DatasetException.malformed(
                        "Line " + row.line() + " has " + Phrases.count(fields, "field") + ", but line " + widthLine
                                + " has " + fewestFields + ". " + advice + "; or set delimiter or skipLines.")
                .at(row.line(), Math.min(fields, table.width()) + 1);
    }
}
