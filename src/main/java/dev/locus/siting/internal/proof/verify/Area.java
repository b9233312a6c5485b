package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set of places where a centre may stand: a box of space, or a run of listed places. Halving it again and again gives
 * a tree. Threads may work on different areas of one tree at the same time.
 */
public final class Area {
    /** Bounding a box takes as long as measuring about three places, so runs this short are measured one by one. */
    private static final int PLACES_PER_LEAF = 8;

    /** In more dimensions boxes exclude nothing, so listed places get none. */
    public static final int MOST_BOXED_DIMENSIONS = 8;

    /** So few points lie close enough together in any order. */
    private static final int UNORDERED_RUN = 16;

    private static final double[] NO_CORNER = {};

    final double[] lower;
    final double[] upper;
    private final @Nullable Points places;
    private final int[] order;
    private final int from;
    private final int to;
    private @Nullable List<Area> keptHalves;

    private Area(double[] lower, double[] upper, @Nullable Points places, int[] order, int from, int to) {
        this.lower = lower;
        this.upper = upper;
        this.places = places;
        this.order = order;
        this.from = from;
        this.to = to;
    }

    static Area box(double[] lower, double[] upper) {
        return new Area(lower, upper, null, new int[0], 0, 0);
    }

    /** All of space within the points' bounding box. */
    static Area boxAround(Points points) {
        Area listed = run(points, Indices.range(0, points.size()), 0, points.size(), true);
        return box(listed.lower, listed.upper);
    }

    /** A box needs at least one place. */
    static Area listing(Points places, boolean boxed) {
        return run(places, Indices.range(0, places.size()), 0, places.size(), boxed);
    }

    private static Area run(Points places, int[] order, int from, int to, boolean boxed) {
        double[] lower = boxed ? places.row(order[from]) : NO_CORNER;
        double[] upper = boxed ? lower.clone() : NO_CORNER;
        for (int i = from; i < to && boxed; i++) {
            for (int axis = 0; axis < lower.length; axis++) {
                lower[axis] = Math.min(lower[axis], places.get(order[i], axis));
                upper[axis] = Math.max(upper[axis], places.get(order[i], axis));
            }
        }
        return new Area(lower, upper, places, order, from, to);
    }

    public boolean hasBox() {
        return lower.length > 0;
    }

    /** Whether its listed places are to be measured one by one. */
    public boolean isLeaf() {
        return places != null && size() <= (hasBox() ? PLACES_PER_LEAF : 1);
    }

    /** How many listed places it holds. */
    public int size() {
        return to - from;
    }

    /** The number, in the whole list, of one of its places. */
    public int number(int index) {
        return order[from + index];
    }

    double middle(int axis) {
        return lower[axis] + (upper[axis] - lower[axis]) / 2;
    }

    /** Whether halving gives smaller areas. It does not once no double lies between the ends of the longest side. */
    boolean isDivisible() {
        if (places != null) {
            return size() > 1;
        }
        int axis = longestAxis();
        return lower[axis] < middle(axis) && middle(axis) < upper[axis];
    }

    /** Two areas that together hold all its places. */
    List<Area> halves() {
        if (places == null) {
            int axis = longestAxis();
            double[] firstUpper = upper.clone();
            double[] secondLower = lower.clone();
            firstUpper[axis] = middle(axis);
            secondLower[axis] = middle(axis);
            return List.of(box(lower, firstUpper), box(secondLower, upper));
        }
        if (keptHalves != null) {
            return keptHalves;
        }
        int cut =
                hasBox() ? partition(places, order, from, to, longestAxis(), middle(longestAxis())) : (from + to) >>> 1;
        List<Area> halves = List.of(run(places, order, from, cut, hasBox()), run(places, order, cut, to, hasBox()));
        keptHalves = hasBox() ? halves : null;
        return halves;
    }

    /** The numbers of all points, each once, with neighbours mostly following each other. */
    static int[] neighbourlyOrder(Points points, ProofContext context) {
        Area all = listing(points, points.dimensions() <= MOST_BOXED_DIMENSIONS);
        var open = new ArrayDeque<>(List.of(all));
        while (all.hasBox() && !open.isEmpty()) {
            Area area = open.removeLast();
            if (area.size() > UNORDERED_RUN) {
                context.checkpoint();
                open.addAll(area.halves());
                area.keptHalves = null;
            }
        }
        return all.order;
    }

    /** Moves the points below a coordinate to the front of a run of two or more. Returns a cut strictly inside it. */
    public static int partition(Points points, int[] order, int from, int to, int axis, double coordinate) {
        int cut = from;
        for (int i = from; i < to; i++) {
            int point = order[i];
            order[i] = order[cut];
            order[cut] = point;
            cut += points.get(point, axis) < coordinate ? 1 : 0;
        }
        return cut == from || cut == to ? (from + to) >>> 1 : cut;
    }

    private int longestAxis() {
        int longest = 0;
        for (int axis = 1; axis < lower.length; axis++) {
            longest = upper[axis] - lower[axis] > upper[longest] - lower[longest] ? axis : longest;
        }
        return longest;
    }
}
