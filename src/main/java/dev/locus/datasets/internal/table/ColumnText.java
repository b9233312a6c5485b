package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.ShortestForm;
import dev.locus.datasets.internal.store.TextStore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The text of a column's cells, as far as the options have a use for it. */
public final class ColumnText {
    private final ReadContext context;
    private @Nullable TextStore texts;
    private @Nullable GapTexts gaps;
    private @Nullable DistinctValues distinct;
    private Consumer<String> refusal = complaint -> {};
    private boolean identifying;
    private boolean kept;
    private boolean binary;
    private boolean floats;

    ColumnText(ReadContext context) {
        this.context = context;
    }

    /** Keeps every cell without its padding, as the columns of ids and of open sites must. */
    void identify() {
        identifying = true;
        record();
    }

    void keep() {
        kept = true;
        record();
    }

    /** @param refusal is told why the column cannot be a category, worded to follow its name */
    void categorise(Consumer<String> refusal) {
        this.refusal = refusal;
        distinct = new DistinctValues(context);
        record();
    }

    /** Keeps every cell as it was written, in case the column is clustered. */
    void record() {
        if (texts == null) {
            texts = new TextStore(context);
        }
    }

    /** Whether {@code keepColumns} may mean this column. */
    public boolean isKept() {
        return kept;
    }

    /** Whether {@code categoricalColumns} may mean this column. */
    public boolean isCategorical() {
        return distinct != null;
    }

    /** Whether an option that reads every cell as one text may mean this column. */
    public boolean isRead() {
        return identifying || isCategorical();
    }

    /** Whether the reader must spell every cell. */
    public boolean isNeeded() {
        return texts != null && !binary;
    }

    /** Whether {@link #addWritten} has any effect. */
    public boolean wantsWritten() {
        return isNeeded() && !identifying;
    }

    /** Whether the column's numbers say all that the file did. */
    public boolean isBinary() {
        return binary;
    }

    /** Adds a cell with its padding. Call it before the column is given the cell. */
    public void addWritten(int row, String text) {
        if (wantsWritten()) {
            add(row, text);
        }
    }

    /** Does nothing for a row that has its text already. */
    public void add(int row, String text) {
        if (texts == null || row < texts.size()) {
            return;
        }
        texts.padTo(row);
        texts.add(text);
        String complaint = distinct == null ? null : distinct.add(text);
        if (complaint != null) {
            distinct = null;
            refusal.accept(complaint);
        }
    }

    /** Null unless every cell's text was kept. It may end before the table does. */
    @Nullable
    public TextStore all() {
        return texts;
    }

    public boolean hasGaps() {
        return gaps != null;
    }

    /** What stood in a cell that has no number, if it was not empty and {@link #all} is null. */
    @Nullable
    public String gap(int row) {
        return gaps == null ? null : gaps.get(row);
    }

    /** Keeps no text from now on, and gives its memory back. */
    public void discard() {
        if (texts != null) {
            texts.discard();
            texts = null;
        }
    }

    /** For a column that turns out not to be clustered. */
    public void discardUnlessAskedFor() {
        if (!kept && !isRead()) {
            discard();
        }
    }

    void holdBinary(boolean asFloats) {
        if (!identifying) {
            binary = true;
            floats = asFloats;
            if (distinct == null) {
                discard();
            }
        }
    }

    /** Whether {@link #spell} has any effect: a category needs its numbers as labels. */
    boolean spellsNumbers() {
        return binary && texts != null;
    }

    void spell(int row, double value) {
        if (spellsNumbers()) {
            add(row, ShortestForm.of(value, floats));
        }
    }

    void addGap(int row, String text) {
        if (texts == null && !text.isEmpty()) {
            if (gaps == null) {
                gaps = new GapTexts(context);
            }
            gaps.add(row, text);
        }
    }
}
