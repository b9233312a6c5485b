package dev.locus.datasets;

import dev.locus.datasets.Numeral.Form;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One column while it is read: its numbers, and a tally of what else it held. Nothing is decided until the file has
 * ended, so a file's last row counts as much as its first.
 */
final class Column {
    /** A cell that a message may have to point at. */
    record Sighting(int row, String text) {}

    /** Enough of a cell to quote it, and to tell a date. */
    private static final int LONGEST_SIGHTING = 64;

    /** The heap of a column's own objects, with all its sightings. */
    private static final int OVERHEAD = 2048;

    private final Reading reading;
    private final int index;
    private final String heading;
    private final String name;
    private final ValueStore values;
    private final WordTally words = new WordTally();
    private final Map<Form, Sighting> firstOfForm = new EnumMap<>(Form.class);
    private final BitSet pointsInDoubt = new BitSet(0);
    private final BitSet commasInDoubt = new BitSet(0);
    private @Nullable TextStore texts;
    private @Nullable Form latestForm;
    private boolean skipped;
    private int numbers;
    private int quantities;

    private String unit = "";
    private @Nullable Sighting firstQuantity;
    private @Nullable Sighting otherUnit;

    private int lastQuantityRow = -1;

    /**
     * @param heading what the header says, which may be empty or repeat another column's
     * @param name distinct from the other columns'
     */
    Column(Reading reading, int index, String heading, String name) {
        reading.reserve(OVERHEAD + 4 * Dataset.bytesOf(name));
        this.reading = reading;
        this.index = index;
        this.heading = heading;
        this.name = name;
        this.values = new ValueStore(reading);
    }

    /** Keeps every cell's text, as the id column must. */
    void keepTexts() {
        texts = new TextStore(reading);
    }

    /** Keeps no numbers, as the options rule this column out. */
    void skip() {
        skipped = true;
    }

    /** Whether a cell's text is of any use. If so, {@link #addText} takes it, besides one of the other methods. */
    boolean needsText() {
        return texts != null;
    }

    boolean isSkipped() {
        return skipped;
    }

    void addText(int row, String text) {
        if (texts != null) {
            texts.padTo(row);
            texts.add(text);
        }
    }

    /** Adds a number that its format stores as one. NaN is a missing value. */
    void addNumber(int row, double value) {
        if (Double.isInfinite(value)) {
            addWord(row, Double.toString(value));
        } else if (!skipped && !Double.isNaN(value)) {
            values.set(row, value);
            numbers++;
        }
    }

    /** Whether {@link #store} will do for this form: the first cell of each form goes through {@link #add}. */
    boolean hasSeen(Form form) {
        return form == latestForm || firstOfForm.containsKey(form);
    }

    /** Counts numbers that were given to {@link #store}. */
    void countNumbers(int count) {
        numbers += count;
    }

    /** Adds a cell of text, which may spell a number. */
    void add(int row, String text) {
        add(row, text, Numeral.of(text));
    }

    void add(int row, String text, Numeral numeral) {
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
        }
    }

    private void addWord(int row, String text) {
        sight(Form.WORD, row, text);
        words.add(row, shorten(text));
    }

    /** Takes the file's last row back. */
    void forgetLastRow(int lastRow) {
        words.forget(lastRow);
        if (!Double.isNaN(values.get(lastRow))) {
            values.set(lastRow, Double.NaN);
            if (lastQuantityRow != lastRow) {
                numbers--;
            } else if (--quantities == 0) {
                unit = "";
                firstQuantity = null;
            }
        }
    }

    /** Settles the cells in doubt: those written with the other mark had a thousands separator. */
    void applyDecimalMark(char mark) {
        BitSet grouped = mark == '.' ? commasInDoubt : pointsInDoubt;
        grouped.stream().forEach(row -> values.set(row, Math.rint(1000 * values.get(row))));
        pointsInDoubt.clear();
        commasInDoubt.clear();
    }

    int index() {
        return index;
    }

    String heading() {
        return heading;
    }

    String name() {
        return name;
    }

    ValueStore values() {
        return values;
    }

    @Nullable
    TextStore texts() {
        return texts;
    }

    /** How many cells are bare numbers. */
    int numbers() {
        return numbers;
    }

    /** How many cells are numbers with a unit. */
    int quantities() {
        return quantities;
    }

    /** How many cells are numbers, with or without a unit. */
    int numerals() {
        return numbers + quantities;
    }

    WordTally words() {
        return words;
    }

    /** The unit of the first quantity. */
    String unit() {
        return unit;
    }

    @Nullable
    Sighting first(Form form) {
        return form == Form.WORD && words.count() == 0 ? null : firstOfForm.get(form);
    }

    @Nullable
    Sighting firstQuantity() {
        return firstQuantity;
    }

    /** The first quantity whose unit is not {@link #unit}. */
    @Nullable
    Sighting otherUnit() {
        return otherUnit;
    }

    void store(int row, Form form, double value) {
        values.set(row, value);
        if (form == Form.POINT_IN_DOUBT) {
            mark(pointsInDoubt, row);
        } else if (form == Form.COMMA_IN_DOUBT) {
            mark(commasInDoubt, row);
        }
    }

    private void mark(BitSet rows, int row) {
        if (row >= rows.size()) {
            // The set at least doubles.
            reading.reserve(Math.max(rows.size(), row - rows.size()) / Byte.SIZE + Long.BYTES);
        }
        rows.set(row);
    }

    private void count(int row, String text, String cellUnit) {
        if (cellUnit.isEmpty()) {
            numbers++;
            return;
        }
        lastQuantityRow = row;
        if (quantities++ == 0) {
            unit = cellUnit;
            firstQuantity = new Sighting(row, shorten(text));
        } else if (otherUnit == null && !cellUnit.equals(unit)) {
            otherUnit = new Sighting(row, shorten(text));
        }
    }

    private void sight(Form form, int row, String text) {
        if (!hasSeen(form)) {
            latestForm = form;
            firstOfForm.put(form, new Sighting(row, shorten(text)));
        }
    }

    private static String shorten(String text) {
        return text.length() <= LONGEST_SIGHTING ? text : text.substring(0, LONGEST_SIGHTING);
    }
}
