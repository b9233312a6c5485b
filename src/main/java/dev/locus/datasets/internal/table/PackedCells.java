package dev.locus.datasets.internal.table;

import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.cell.VectorText;
import dev.locus.datasets.internal.cell.WellKnownText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of a column whose cells each pack several: vectors, or WKT points. Each position is a <em>part</em>. */
public final class PackedCells {
    /** Why a column's cells cannot be taken apart, worded to follow the cell's text. */
    public record Flaw(CitedCell cell, String complaint) {}

    /** Shorter lists are often tags or ranges, which nobody misses when they differ in length. */
    private static final int EMBEDDING_LENGTH = 8;

    private final ReadContext context;
    private final Column whole;
    private final Consumer<Column> preparation;
    private final boolean points;
    private final boolean projected;
    private final List<Column> parts = new ArrayList<>();
    private @Nullable Flaw flaw;
    private boolean notable;
    private int cells;

    /** @param preparation is given each new part */
    PackedCells(ReadContext context, Column whole, String first, Consumer<Column> preparation) {
        this.preparation = preparation;
        this.context = context;
        this.whole = whole;
        points = WellKnownText.isGeometry(first);
        projected = points && WellKnownText.isProjected(first);
        notable = points || VectorText.isAbridged(first);
    }

    /** Whether a cell is a geometry, or a vector in brackets. */
    public static boolean isPacked(String text) {
        return WellKnownText.isGeometry(text)
                || (VectorText.isOpened(text) && (isVector(text) || VectorText.isAbridged(text)));
    }

    /** Null unless the column's first word packs numbers. In a column that the user listed, it needs no brackets. */
    static @Nullable PackedCells startingWith(String first, Column whole, ReadContext context) {
        boolean listed = !context.options().columns().isEmpty();
        boolean packed = isPacked(first) || first.equals("[]") || first.equals("{}") || (listed && isVector(first));
        return packed ? new PackedCells(context, whole, first, part -> {}) : null;
    }

    void add(int row, String text) {
        if (flaw != null) {
            return;
        }
        double[] numbers = points ? WellKnownText.parsePoint(text) : VectorText.parse(text);
        if (numbers == null) {
            fail(
                    row,
                    text,
                    points
                            ? "is no WKT point"
                            : VectorText.isAbridged(text)
                                    ? "lacks the numbers that its three dots stand for"
                                    : "is no vector of finite numbers");
        } else if (numbers.length > context.limits().maxColumns()) {
            failTooLong(row, text, context.limits().maxColumns());
        } else if (!points && numbers.length > 0 && cells > 0 && numbers.length != parts.size()) {
            failRagged(row, text, numbers.length, parts.size());
        } else if (numbers.length > 0) {
            addVectors(row, 1, numbers, numbers.length);
        }
    }

    /** Adds the vectors of consecutive rows, which lie end to end in the block. */
    public void addVectors(int row, int count, double[] block, int length) {
        context.limits().checkShape((long) row + count, length);
        while (parts.size() < length) {
            String name = whole.name() + "[" + parts.size() + "]";
            var part = new Column(context, whole.index(), name, name);
            preparation.accept(part);
            parts.add(part);
        }
        for (int part = 0; part < length; part++) {
            parts.get(part).addNumbers(row, count, block, part, length);
        }
        notable |= length >= EMBEDDING_LENGTH;
        cells += count;
    }

    public void failTooLong(int row, String text, int most) {
        notable = true;
        fail(row, text, "has more than " + Phrases.count(most, "number"));
    }

    public void failRagged(int row, String text, int length, int earlierLength) {
        notable |= earlierLength >= EMBEDDING_LENGTH;
        fail(row, text, "has " + Phrases.count(length, "number") + ", and those before it " + earlierLength);
    }

    public boolean arePoints() {
        return points;
    }

    /** Whether the cells were plainly meant as coordinates or embeddings, so that leaving them out must be said. */
    public boolean isNotable() {
        return notable;
    }

    @Nullable
    public Flaw flaw() {
        return flaw;
    }

    /** Empty after a flaw, and before {@link #finish} without their final names. */
    List<Column> parts() {
        return parts;
    }

    /** Names the parts, once all rows have been read. */
    public void finish(int rows) {
        CitedCell number = whole.firstNumber();
        if (number != null && flaw == null) {
            fail(number.row(), number.text(), "is one number, where other cells hold several");
        }
        if (!points || parts.isEmpty()) {
            return;
        }
        if (parts.size() == 3 && parts.get(2).numbers() < parts.get(0).numbers()) {
            parts.remove(2).values().discard();
            context.warn(
                    "Only some points in " + Phrases.quote(whole.name()) + " have a height, so all were read without.");
        }
        boolean degrees = !projected
                && IntStream.range(0, rows)
                        .noneMatch(row -> Math.abs(parts.get(0).values().get(row)) > 360
                                || Math.abs(parts.get(1).values().get(row)) > 90);
        List<String> axes = degrees ? List.of("lon", "lat", "z") : List.of("x", "y", "z");
        for (int axis = 0; axis < parts.size(); axis++) {
            parts.get(axis).rename(whole.name() + "." + axes.get(axis));
        }
    }

    private static boolean isVector(String text) {
        double[] numbers = VectorText.parse(text);
        return numbers != null && numbers.length > 1;
    }

    private void fail(int row, String text, String complaint) {
        flaw = new Flaw(CitedCell.of(row, text), complaint);
        parts.forEach(part -> part.values().discard());
        parts.clear();
    }
}
