package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.cell.Numeral.Form;
import dev.locus.datasets.internal.store.HeapValues;
import dev.locus.datasets.internal.store.Spill;
import dev.locus.datasets.internal.store.SpilledValues;
import dev.locus.datasets.internal.store.TextStore;
import dev.locus.datasets.internal.store.ValueStore;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    private final Map<Form, CitedCell> firstOfForm = new EnumMap<>(Form.class);
    private final CellsInDoubt doubts;
    private ValueStore values;
    private @Nullable TextStore texts;
    private @Nullable Form latestForm;
    private String name;
    private @Nullable PackedCells packed;
    private @Nullable String asideBecause;
    private boolean named;
    private boolean skipped;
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
        this.values = new HeapValues(context);
    }

    public static List<String> namesOf(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** Keeps every cell's text, as the columns of ids and of open sites must. */
    void keepTexts() {
        texts = new TextStore(context);
    }

    void markNamed() {
        named = true;
    }

    /** Whether an option may mean this column. */
    public boolean isNamed() {
        return named || needsText();
    }

    /** Keeps no numbers, as the options rule this column out. */
    void skip() {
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

    /** Whether a cell's text is of any use. If so, {@link #addText} takes it, besides one of the other methods. */
    public boolean needsText() {
        return texts != null;
    }

    public boolean isSkipped() {
        return skipped;
    }

    public void addText(int row, String text) {
        if (texts != null) {
            texts.padTo(row);
            texts.add(text);
        }
    }

    /** Adds a number that its format stores as one. NaN is a missing value. */
    public void addNumber(int row, double value) {
        if (Double.isInfinite(value)) {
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
    public void noteVector(int row, String text) {
        sight(Form.WORD, row, text);
        words.add(row, text);
    }

    /** As {@link #addNumber} for consecutive rows, whose numbers are every {@code stride}-th from {@code start}. */
    public void addNumbers(int row, int count, double[] block, int start, int stride) {
        if (values instanceof SpilledValues spilled && spilled.setAll(row, count, block, start, stride)) {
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
        return form == latestForm || firstOfForm.containsKey(form);
    }

    /** Counts numbers that were given to {@link #store}. */
    public void countNumbers(int count) {
        numbers += count;
    }

    /** Adds a cell of text, which may spell a number. */
    public void add(int row, String text) {
        add(row, text, Numeral.of(text));
    }

    /** The same, but quicker for a plain number. */
    public void add(int row, String text, NumberScanner scanner) {
        if (!skipped && texts == null && scanner.scan(text) && hasSeen(scanner.form())) {
            store(row, scanner.form(), scanner.value());
            numbers++;
        } else {
            add(row, text);
        }
    }

    public void add(int row, String text, Numeral numeral) {
        addText(row, text);
        if (skipped) {
            return;
        }
        if (numeral.form() == Form.WORD) {
            addWord(row, text);
        } else if (numeral.isNumber()) {
            sight(numeral.form(), row, text);
            store(row, numeral.form(), numeral.value());
            count(row, text, numeral.unit());
            bracketed += text.startsWith("(") ? 1 : 0;
            dashed += text.endsWith("-") || text.endsWith("–") ? 1 : 0;
        }
    }

    private void addWord(int row, String text) {
        if (words.count() == 0) {
            packed = PackedCells.startingWith(text, this, context);
        }
        if (packed != null) {
            packed.add(row, text);
        }
        sight(Form.WORD, row, text);
        words.add(row, CitedCell.shorten(text));
    }

    /** Takes the file's last row back. */
    public void forgetLastRow(int lastRow) {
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

    @Nullable
    public TextStore texts() {
        return texts;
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
        return form == Form.WORD && words.count() == 0 ? null : firstOfForm.get(form);
    }

    /** The first number that was written as text. */
    @Nullable
    public CitedCell firstNumber() {
        return firstOfForm.entrySet().stream()
                .filter(first -> first.getKey() != Form.WORD)
                .map(Map.Entry::getValue)
                .min(Comparator.comparingInt(CitedCell::row))
                .orElse(null);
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

    private void count(int row, String text, String cellUnit) {
        if (cellUnit.isEmpty()) {
            numbers++;
            return;
        }
        units.add(row, text, cellUnit);
    }

    private void sight(Form form, int row, String text) {
        if (!hasSeen(form)) {
            latestForm = form;
            firstOfForm.put(form, CitedCell.of(row, text));
        }
    }
}
