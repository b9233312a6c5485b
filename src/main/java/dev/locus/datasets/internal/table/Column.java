package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.datasets.internal.store.HeapValues;
import dev.locus.datasets.internal.store.Spill;
import dev.locus.datasets.internal.store.SpilledValues;
import dev.locus.datasets.internal.store.ValueStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column while it is read: its numbers, and a tally of what else it held. Nothing is decided until the file has
 * ended, so a file's last row counts as much as its first.
 */
public final class Column {
    /** The heap of a column's own objects, with all the cells that it cites. */
    private static final int OVERHEAD = 2048;

    private final ReadContext context;
    private final int index;
    private final String heading;
    private final WordTally words = new WordTally();
    private final UnitTally units = new UnitTally();
    private final FirstCells firsts = new FirstCells();
    private final CellsInDoubt doubts;
    private final ColumnText text;
    private ValueStore values;
    private String name;
    private @Nullable PackedCells packed;
    private @Nullable String asideBecause;
    private boolean named;
    private boolean skipped;
    private boolean carried;
    private int numbers;
    private int bracketed;
    private int dashed;

    /**
     * @param heading what the header says, which may be empty or repeat another column's
     * @param name distinct from the other columns'
     */
    Column(ReadContext context, int index, String heading, String name) {
        context.reserve(OVERHEAD + 4 * HeapSize.of(name));
        this.context = context;
        this.index = index;
        this.heading = heading;
        this.name = name;
        this.doubts = new CellsInDoubt(context);
        this.text = new ColumnText(context);
        this.values = new HeapValues(context);
    }

    public static List<String> namesOf(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    void markNamed() {
        named = true;
    }

    /** Whether an option, other than keepColumns, may mean this column. */
    public boolean isNamed() {
        return named || text.isRead();
    }

    /** Keeps no numbers, as the options rule this column out. */
    public void skip() {
        skipped = true;
    }

    /** Leaves it out unless the user lists it, as its format says that it holds no measurements. */
    public void setAside(String reason) {
        asideBecause = reason;
    }

    @Nullable
    public String asideBecause() {
        return asideBecause;
    }

    void rename(String newName) {
        name = newName;
    }

    /** Null unless its first word is a vector or a geometry. */
    @Nullable
    public PackedCells packed() {
        return packed;
    }

    /** The columns that its packed cells give. */
    public List<Column> parts() {
        return packed == null ? List.of() : packed.parts();
    }

    public boolean isSkipped() {
        return skipped;
    }

    /** Says that the format stores numbers which a double holds exactly, so that keeping them takes no text. */
    public void holdBinary(boolean floats) {
        text.holdBinary(floats);
        carried = skipped && text.isKept() && text.isBinary();
        skipped &= !carried;
    }

    /** Whether it has numbers only to give them back. */
    public boolean isCarried() {
        return carried;
    }

    /** Adds a number that its format stores as one. NaN is a missing value. */
    public void addNumber(int row, double value) {
        text.spell(row, value);
        if (Double.isInfinite(value)) {
            text.addGap(row, Double.toString(value));
            addWord(row, Double.toString(value));
        } else if (!skipped && !Double.isNaN(value)) {
            values.set(row, value);
            numbers++;
        }
    }

    /** Keeps the numbers off the heap. Call it before the first is added. */
    public void spillTo(Spill spill, boolean floats) {
        if (!skipped) {
            values = spill.newColumn(floats);
        }
    }

    /** Makes it a column of lists that its format stores as such. */
    public PackedCells declareVectors(Spill spill, boolean floats) {
        packed = new PackedCells(context, this, "", part -> part.spillTo(spill, floats));
        return packed;
    }

    /** Keeps the text of its first list, for messages. */
    public void noteVector(int row, String start) {
        firsts.sight(Form.WORD, row, start);
        words.add(row, start);
    }

    /** As {@link #addNumber} for consecutive rows, whose numbers are every {@code stride}-th from {@code start}. */
    public void addNumbers(int row, int count, double[] block, int start, int stride) {
        if (!text.spellsNumbers()
                && values instanceof SpilledValues spilled
                && spilled.setAll(row, count, block, start, stride)) {
            numbers += count;
        } else if (!skipped) {
            for (int index = 0; index < count; index++) {
                values.set(row + index, Double.NaN);
                addNumber(row + index, block[start + index * stride]);
            }
        }
    }

    /** Whether {@link #store} will do for this form: the first cell of each form goes through {@link #add}. */
    public boolean hasSeen(Form form) {
        return firsts.has(form);
    }

    /** Counts numbers that were given to {@link #store}. */
    public void countNumbers(int count) {
        numbers += count;
    }

    /** Adds a cell of text, which may spell a number. */
    public void add(int row, String cell) {
        add(row, cell, skipped ? Numeral.WORD : Numeral.of(cell));
    }

    /** The same, but quicker for a plain number. */
    public void add(int row, String cell, NumberScanner scanner) {
        if (!skipped && scanner.scan(cell) && hasSeen(scanner.form())) {
            text.add(row, cell);
            store(row, scanner.form(), scanner.value());
            numbers++;
        } else {
            add(row, cell);
        }
    }

    public void add(int row, String cell, Numeral numeral) {
        text.add(row, cell);
        if (skipped) {
            return;
        }
        if (numeral.form() == Form.WORD) {
            addWord(row, cell);
        } else if (numeral.isNumber()) {
            firsts.sight(numeral.form(), row, cell);
            store(row, numeral.form(), numeral.value());
            count(row, cell, numeral.unit());
            bracketed += cell.startsWith("(") ? 1 : 0;
            dashed += cell.endsWith("-") || cell.endsWith("–") ? 1 : 0;
        } else {
            text.addGap(row, cell);
        }
    }

    private void addWord(int row, String word) {
        if (words.count() == 0) {
            packed = PackedCells.startingWith(word, this, context);
        } else if (packed == null) {
            // One word may yet be the label of a row of totals.
            text.discardUnlessAskedFor();
        }
        if (packed != null) {
            packed.add(row, word);
        }
        firsts.sight(Form.WORD, row, word);
        words.add(row, CitedCell.shorten(word));
    }

    /** Takes the file's last row back. */
    public void forgetLastRow(int lastRow) {
        String word = words.latestIn(lastRow);
        text.addGap(lastRow, word != null ? word : ShortestForm.of(values.get(lastRow), values.holdsFloats()));
        words.forget(lastRow);
        if (!Double.isNaN(values.get(lastRow))) {
            values.set(lastRow, Double.NaN);
            numbers -= units.forget(lastRow) ? 0 : 1;
        }
    }

    /** Settles the cells in doubt. */
    public void applyDecimalMark(char mark) {
        doubts.settle(mark, values);
    }

    public int index() {
        return index;
    }

    public String heading() {
        return heading;
    }

    public String name() {
        return name;
    }

    public ValueStore values() {
        return values;
    }

    public ColumnText text() {
        return text;
    }

    /** How many cells are bare numbers. */
    public int numbers() {
        return numbers;
    }

    public UnitTally units() {
        return units;
    }

    /** How many cells are numbers, with or without a unit. */
    public int numerals() {
        return numbers + units.count();
    }

    public WordTally words() {
        return words;
    }

    @Nullable
    public CitedCell first(Form form) {
        return form == Form.WORD && words.count() == 0 ? null : firsts.of(form);
    }

    /** The first number that was written as text. */
    @Nullable
    public CitedCell firstNumber() {
        return firsts.number();
    }

    /** The first cell that keeps it from being numbers of one unit. */
    @Nullable
    public CitedCell firstOddCell() {
        CitedCell word = first(Form.WORD);
        CitedCell unit = isFlagged() ? null : numbers > 0 ? units.first() : units.firstOther();
        return word == null || (unit != null && unit.row() < word.row()) ? unit : word;
    }

    public boolean isEmpty() {
        return numerals() + words.count() == 0;
    }

    /** Whether what follows its numbers are status flags, and no units. */
    public boolean isFlagged() {
        return units.areFlags(numbers > 0);
    }

    /** Whether all its numbers are like (1950), or all like 1950-, which accounts would mix with positive ones. */
    public boolean isNegativeByNotation() {
        return Math.max(bracketed, dashed) >= numerals();
    }

    public void store(int row, Form form, double value) {
        values.set(row, value);
        doubts.note(row, form);
    }

    private void count(int row, String cell, String cellUnit) {
        if (cellUnit.isEmpty()) {
            numbers++;
            return;
        }
        units.add(row, cell, cellUnit);
    }
}
