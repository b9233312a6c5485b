package dev.locus.profile;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.profile.Profile.Column;
import dev.locus.profile.Profile.Quartiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes the numeric columns: one pass gives all moments, and only the columns that are shown get quartiles. */
final class ColumnProfiles {
    /** A task takes milliseconds, and its rows are still in the cache when it reads them again. */
    private static final int TASK_VALUES = 1 << 18;

    /** Keeps the tasks' moments small beside the rows themselves, however wide those are. */
    private static final int MIN_TASK_ROWS = 256;

    /** Their moments are merged before more tasks start. */
    private static final int TASKS_AT_ONCE = 128;

    private final Axes axes;
    private final List<String> names;
    private final Members members;
    private final Page page;
    private final Workers workers;
    private final Moments overall;
    private final List<Moments> ofClusters;

    /** What one task has measured: all its points, and those of each cluster on the page. */
    private record Part(Moments whole, List<Piece> pieces) {}

    private record Piece(int cluster, Moments moments) {}

    /** Some columns of one cluster, which one task describes. */
    private record Batch(int cluster, List<Integer> columns) {}

    ColumnProfiles(Axes axes, List<String> names, Members members, Page page, Workers workers) {
        this.axes = axes;
        this.names = names;
        this.members = members;
        this.page = page;
        this.workers = workers;
        overall = new Moments(axes.count());
        ofClusters = Stream.generate(() -> new Moments(axes.count()))
                .limit(page.size())
                .toList();
        int step = TASKS_AT_ONCE * taskRows(axes);
        for (long done = 0; done < members.count(); done += step) {
            int first = (int) done;
            int count = Math.min(step, members.count() - first);
            workers.mapRanges(count, taskRows(axes), (from, to) -> measure(first + from, first + to))
                    .forEach(this::merge);
        }
    }

    /** The moments of the tasks and the clusters, and each thread's rows, columns and scores. */
    static long bytes(Axes axes, int clustersOnPage, int threads) {
        int n = axes.points().size();
        long tasks = Math.min(TASKS_AT_ONCE, n / taskRows(axes) + 1);
        return 2 * (tasks + clustersOnPage + threads) * Moments.bytes(axes.count())
                + (long) threads * Double.BYTES * axes.points().dimensions()
                + 2L * Double.BYTES * n * Math.min(threads, axes.columns());
    }

    private static int taskRows(Axes axes) {
        return Math.max(MIN_TASK_ROWS, TASK_VALUES / axes.points().dimensions());
    }

    private Part measure(int from, int to) {
        var part = new Part(new Moments(axes.count()), new ArrayList<>());
        int position = from;
        while (position < to) {
            int cluster = members.clusterAt(position);
            int end = Math.min(to, members.end(cluster));
            Moments piece = Moments.of(axes, members, position, end);
            part.whole().add(piece);
            if (page.holds(cluster)) {
                part.pieces().add(new Piece(cluster, piece));
            }
            position = end;
        }
        return part;
    }

    private void merge(Part part) {
        overall.add(part.whole());
        part.pieces().forEach(piece -> momentsOf(piece.cluster()).add(piece.moments()));
    }

    double weightOf(int cluster) {
        return momentsOf(cluster).weight();
    }

    /** For each cluster on the page, the columns that set it apart most, in the input's order. */
    List<List<Column>> describe(Extent extent) {
        int count = extent.columnsOf(axes.columns());
        List<Moments> weighty =
                ofClusters.stream().filter(moments -> moments.weight() > 0).toList();
        List<Integer> shared = extent.sameColumns() ? strongest(count, weighty) : null;
        var batches = new ArrayList<Batch>();
        var described = new ArrayList<List<Column>>();
        for (int cluster = page.first(); cluster < page.end(); cluster++) {
            described.add(new ArrayList<>());
            if (weightOf(cluster) > 0) {
                List<Integer> columns = shared == null ? strongest(count, List.of(momentsOf(cluster))) : shared;
                int step = Math.max(1, TASK_VALUES / members.size(cluster));
                for (int from = 0; from < count; from += step) {
                    batches.add(new Batch(cluster, columns.subList(from, Math.min(count, from + step))));
                }
            }
        }
        List<List<Column>> parts = workers.map(batches.size(), task -> describe(batches.get(task)));
        for (int task = 0; task < parts.size(); task++) {
            described.get(batches.get(task).cluster() - page.first()).addAll(parts.get(task));
        }
        return described;
    }

    /** The columns in which the means of some clusters explain the largest part of the variance. */
    private List<Integer> strongest(int count, List<Moments> clusters) {
        var scores = new double[axes.columns()];
        for (Moments cluster : clusters) {
            double share = cluster.weight() / overall.weight();
            Arrays.setAll(scores, column -> scores[column] + share * Math.pow(axes.shift(column, cluster, overall), 2));
        }
        var top = new Top<Integer>(
                count,
                Comparator.<Integer>comparingDouble(column -> -scores[column]).thenComparingInt(column -> column));
        IntStream.range(0, scores.length).forEach(top::offer);
        return top.inOrder().stream().sorted().toList();
    }

    private List<Column> describe(Batch batch) {
        Moments moments = momentsOf(batch.cluster());
        int count = (int) IntStream.range(members.start(batch.cluster()), members.end(batch.cluster()))
                .filter(position -> axes.points().weight(members.pointAt(position)) > 0)
                .count();
        var values = new double[count];
        var weights = new double[count];
        var described = new ArrayList<Column>();
        for (int column : batch.columns()) {
            int axis = axes.of(column, moments);
            int overallAxis = axes.of(column, overall);
            gather(batch.cluster(), axis, values, weights);
            Quartiles quartiles = QuartileSelection.of(values, weights);
            described.add(new Column(
                    names.get(column),
                    axes.inInputUnits(moments.mean(axis), axis),
                    moments.deviation(axis),
                    new Quartiles(
                            axes.inInputUnits(quartiles.lower(), axis),
                            axes.inInputUnits(quartiles.median(), axis),
                            axes.inInputUnits(quartiles.upper(), axis)),
                    axes.shift(column, moments, overall),
                    axes.inInputUnits(overall.mean(overallAxis), overallAxis)));
        }
        return described;
    }

    private void gather(int cluster, int axis, double[] values, double[] weights) {
        Points points = axes.points();
        int count = 0;
        for (int position = members.start(cluster); position < members.end(cluster); position++) {
            int point = members.pointAt(position);
            if (points.weight(point) > 0) {
                values[count] = axes.get(point, axis);
                weights[count++] = points.weight(point);
            }
        }
    }

    private Moments momentsOf(int cluster) {
        return ofClusters.get(cluster - page.first());
    }
}
