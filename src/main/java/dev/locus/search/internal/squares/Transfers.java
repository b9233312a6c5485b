package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Watch;
import java.util.List;

/** Carries out nominated transfers, in double precision. Neither way of doing so raises the error. */
@SuppressWarnings("ArrayRecordComponent")
record Transfers(Points points, int[] labels, Centroids centroids, Workers workers, Watch watch) {
    /** The values that one task moves. Transfers of fewer than two tasks' worth are made in turn. */
    private static final int TASK_VALUES = 1 << 14;

    /** Each transfer was judged as if it were the only one, which holds while most of a cluster's weight stays. */
    private static final double MAX_LEAVING_SHARE = 0.5;

    /** One after the other, each tested against the centres as they then stand. Returns how many were made. */
    int inTurn(List<Nominations> parts) {
        int made = 0;
        for (int part = 0; part < parts.size() && !watch.interrupted(); part++) {
            made += inTurn(parts.get(part));
        }
        return made;
    }

    private int inTurn(Nominations nominations) {
        int made = 0;
        for (int i = 0; i < nominations.size(); i++) {
            int row = nominations.row(i);
            int target = nominations.target(i);
            if (target != labels[row] && centroids.transferIfBetter(row, labels[row], target)) {
                labels[row] = target;
                made++;
            }
        }
        return made;
    }

    /**
     * All at once and on all threads, for transfers that would each gain alone. In many dimensions they hardly disturb each
     * other. Where they lose together all the same, they are undone and made in turn.
     */
    int together(List<Nominations> parts) {
        int nominated = parts.stream().mapToInt(Nominations::size).sum();
        if ((long) nominated * points.dimensions() < 2 * TASK_VALUES) {
            return inTurn(parts);
        }
        Nominations chosen = compatible(parts);
        double before = centroids.totalError();
        Nominations undoing = make(chosen);
        if (centroids.totalError() < before) {
            return chosen.size();
        }
        make(undoing);
        return inTurn(parts);
    }

    private Nominations compatible(List<Nominations> parts) {
        var chosen = new Nominations();
        var leaving = new double[centroids.size()];
        for (Nominations part : parts) {
            for (int i = 0; i < part.size(); i++) {
                int source = labels[part.row(i)];
                double weight = leaving[source] + points.weight(part.row(i));
                if (leaving[source] == 0 || weight <= MAX_LEAVING_SHARE * centroids.weight(source)) {
                    leaving[source] = weight;
                    chosen.add(part.row(i), part.target(i));
                }
            }
        }
        return chosen;
    }

    /** Returns the transfers that would undo these. */
    private Nominations make(Nominations transfers) {
        int count = transfers.size();
        var undoing = new Nominations();
        var rows = new int[count];
        var sources = new int[count];
        var targets = new int[count];
        for (int i = 0; i < count; i++) {
            rows[i] = transfers.row(i);
            sources[i] = labels[rows[i]];
            targets[i] = transfers.target(i);
            labels[rows[i]] = targets[i];
            undoing.add(rows[i], sources[i]);
        }
        int k = centroids.size();
        int[][] leaving = Partitions.members(rows, sources, count, k);
        int[][] joining = Partitions.members(rows, targets, count, k);
        int clustersPerTask = (int) Math.max(1, (long) TASK_VALUES * k / count / points.dimensions());
        workers.forRanges(k, clustersPerTask, (from, to) -> {
            for (int cluster = from; cluster < to; cluster++) {
                centroids.exchange(cluster, joining[cluster], leaving[cluster]);
            }
        });
        return undoing;
    }
}
