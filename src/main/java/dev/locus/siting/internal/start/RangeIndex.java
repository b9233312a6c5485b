package dev.locus.siting.internal.start;

import dev.locus.geometry.Points;
import dev.locus.search.internal.loop.Balls;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the clients within the radius of a place. Clients lie in small balls, and those in larger ones. Thread-safe. */
final class RangeIndex {
    private static final int BRANCHING = 32;

    /** Widens the balls against rounding. */
    private static final double SAFETY = 1 + 1e-9;

    private final Points clients;
    private final double squaredReach;
    private final Ball root;

    @SuppressWarnings("ArrayRecordComponent")
    private record Ball(int center, double squaredRange, List<Ball> parts, int[] members) {}

    RangeIndex(Points clients, int[] rows, double squaredReach) {
        this.clients = clients;
        this.squaredReach = squaredReach;
        this.root = ball(rows, new SplittableRandom(0));
    }

    private Ball ball(int[] rows, SplittableRandom random) {
        int center = rows[rows.length / 2];
        double farthest = 0;
        for (int row : rows) {
            farthest = Math.max(farthest, clients.squaredDistance(row, clients, center));
        }
        double range = (Math.sqrt(farthest) + Math.sqrt(squaredReach)) * SAFETY;
        if (rows.length <= BRANCHING) {
            return new Ball(center, range * range, List.of(), rows);
        }
        var parts = new ArrayList<Ball>();
        for (int[] part : Balls.carve(clients, rows, Math.max(BRANCHING, rows.length / BRANCHING + 1), random)) {
            parts.add(ball(part, random));
        }
        return new Ball(center, range * range, parts, new int[0]);
    }

    int[] within(double[] place) {
        IntStream.Builder found = IntStream.builder();
        collect(root, place, found);
        return found.build().toArray();
    }

    private void collect(Ball ball, double[] place, IntConsumer found) {
        if (clients.squaredDistance(ball.center(), place) <= ball.squaredRange()) {
            for (Ball part : ball.parts()) {
                collect(part, place, found);
            }
            for (int row : ball.members()) {
                if (clients.squaredDistance(row, place) <= squaredReach) {
                    found.accept(row);
                }
            }
        }
    }
}
