package dev.locus.search.internal.loop;

import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws moves at random, leaning towards closing centres that are cheap to lose and opening where the cost is high. */
final class MovePicker<C extends Cluster> {
    /** A local swap closes centres among so many nearest to the opening. */
    private static final int LOCAL_CHOICES = 5;

    /** The ends of a move win tournaments of a random size, up to this. */
    private static final int MAX_TOURNAMENT = 8;

    /** A local swap mends a pattern, which may be wrong anywhere, so it leans less. */
    private static final int LOCAL_TOURNAMENT = 2;

    /** With a price per centre, the share of moves that only open, and again of those that only close. */
    private static final double ONE_SIDED_SHARE = 0.2;

    private static final int NONE = Formulation.NO_ROW;

    private final Formulation<C> formulation;
    private final Points points;
    private final Group<C> group;
    private final boolean priced;
    private final double resolveShare;
    private final MoveShape shape;
    private final int swapSize;
    private final SplittableRandom random;

    MovePicker(Formulation<C> formulation, Group<C> group, MoveShape shape, SplittableRandom random) {
        this.formulation = formulation;
        this.points = formulation.points();
        this.group = group;
        this.priced = formulation.pricing().countIsFree();
        this.resolveShare = formulation.resolveShare();
        this.shape = shape;
        this.swapSize = shape.swapSize();
        this.random = random;
    }

    /** Null when the draw came to nothing, as with a fixed centre to close or no cost to reduce. */
    @Nullable
    Move pick() {
        if (resolveShare > 0 && random.nextDouble() < resolveShare) {
            return new Move(List.of(), List.of(), List.of(around(costlyCluster(LOCAL_TOURNAMENT))));
        }
        double kind = priced ? random.nextDouble() : 1;
        if (kind < ONE_SIDED_SHARE) {
            return open();
        }
        if (kind < 2 * ONE_SIDED_SHARE) {
            return close();
        }
        return random.nextDouble() < shape.localShare() ? swapNearby() : swapAnywhere();
    }

    private @Nullable Move open() {
        int row = drawMember(costlyCluster(tournament()));
        return row == NONE ? null : new Move(List.of(row), List.of(), List.of(around(points.row(row), 0)));
    }

    private @Nullable Move close() {
        int position = cheapCluster();
        if (position == NONE || group.size() == 1) {
            return null;
        }
        return new Move(List.of(), List.of(position), List.of(around(position)));
    }

    private @Nullable Move swapAnywhere() {
        Move opening = open();
        Move closing = close();
        if (opening == null || closing == null) {
            return null;
        }
        int[] first = opening.regions().get(0);
        int[] second = closing.regions().get(0);
        int[] both = union(first, second);
        boolean apart = both.length == first.length + second.length;
        return new Move(opening.openedRows(), closing.closed(), apart ? List.of(first, second) : List.of(both));
    }

    private @Nullable Move swapNearby() {
        int row = drawMember(costlyCluster(LOCAL_TOURNAMENT));
        if (row == NONE) {
            return null;
        }
        // Small swaps succeed far more often, so a generous swapSize must not crowd them out.
        int size = Math.min(swapSize, (int) StrictMath.pow(swapSize + 1, random.nextDouble()));
        int[] region = around(points.row(row), 2 * (size - 1));
        int choices = Math.min(region.length, LOCAL_CHOICES + 2 * (size - 1));
        var opened = new ArrayList<>(List.of(row));
        var closed = new ArrayList<Integer>();
        for (int i = 0; i < size; i++) {
            int position = region[random.nextInt(choices)];
            if (!group.get(position).isFixed() && !closed.contains(position)) {
                closed.add(position);
            }
        }
        if (closed.isEmpty()) {
            return null;
        }
        // With a price, a larger swap may also trade two centres for three, or three for two.
        int openings = closed.size() + (priced && closed.size() > 1 ? random.nextInt(3) - 1 : 0);
        while (opened.size() < Math.min(openings, swapSize)) {
            int further = drawMember(region[random.nextInt(choices)]);
            if (further == NONE) {
                return null;
            }
            opened.add(further);
        }
        return new Move(opened, closed, List.of(union(region, around(closed.get(0)))));
    }

    private int tournament() {
        return 1 + random.nextInt(MAX_TOURNAMENT);
    }

    private int costlyCluster(int entrants) {
        int winner = random.nextInt(group.size());
        for (int i = 1; i < entrants; i++) {
            int rival = random.nextInt(group.size());
            winner = group.get(rival).cost() > group.get(winner).cost() ? rival : winner;
        }
        return winner;
    }

    private int cheapCluster() {
        int winner = random.nextInt(group.size());
        for (int i = tournament(); i > 1; i--) {
            int rival = random.nextInt(group.size());
            winner = group.removalCost(rival) < group.removalCost(winner) ? rival : winner;
        }
        return group.get(winner).isFixed() ? NONE : winner;
    }

    private int drawMember(int position) {
        return formulation.drawMember(group.get(position), random);
    }

    /** Includes the cluster itself even where other centres share its place. */
    private int[] around(int position) {
        return union(around(group.get(position).center(), 0), new int[] {position});
    }

    private int[] around(double[] place, int extra) {
        int sizes = shape.maxRegion() - shape.minRegion() + 1;
        return group.nearest(place, shape.minRegion() + random.nextInt(sizes) + extra);
    }

    private static int[] union(int[] first, int[] second) {
        int[] union = Arrays.copyOf(first, first.length + second.length);
        int size = first.length;
        for (int position : second) {
            int at = 0;
            while (at < first.length && first[at] != position) {
                at++;
            }
            if (at == first.length) {
                union[size++] = position;
            }
        }
        return Arrays.copyOf(union, size);
    }
}
