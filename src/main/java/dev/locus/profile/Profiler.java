package dev.locus.profile;

import dev.locus.compute.ComputePool;
import dev.locus.datasets.Category;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.profile.Profile.Cluster;
import dev.locus.profile.Profile.Column;
import dev.locus.profile.Profile.Row;
import dev.locus.solver.Assignment;
import dev.locus.solver.Model;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Makes profiles, in time linear in the data. Thread-safe. It takes turns with the jobs on the shared pool, and its
 * results do not depend on the threads.
 */
public final class Profiler {
    private static final Comparator<Row> NEAREST_FIRST =
            Comparator.comparingDouble(Row::distance).thenComparingInt(Row::fileRow);
    private static final Comparator<Row> FARTHEST_FIRST =
            Comparator.comparingDouble(Row::distance).reversed().thenComparingInt(Row::fileRow);

    /** On the heap, text may take two bytes a character. */
    private static final int HEAP_PER_JSON_BYTE = 2;

    private final ComputePool pool;

    public Profiler(ComputePool pool) {
        this.pool = pool;
    }

    /**
     * Describes the clusters that an assignment makes of a dataset.
     *
     * @param reserve asked once, before any work, for the bytes of the scratch and the profile; it throws to refuse
     * @param check called between short spells of work, on the calling thread; what it throws ends the work
     */
    public Profile profile(
            Dataset dataset, Model model, Assignment assignment, Extent extent, LongConsumer reserve, Runnable check) {
        Points points = dataset.points();
        int k = model.centers().size();
        var axes = new Axes(
                points,
                Category.numericAxes(dataset.categories(), points.dimensions()),
                model.space().geometry() == Geometry.GEOGRAPHIC);
        int totalCategories = CategoryProfiles.columnsOf(dataset.table()).length;
        var page = new Page(extent, k, axes.columns());
        if (page.size() == 0) {
            return new Profile(k, axes.columns(), totalCategories, List.of());
        }
        reserve.accept(Members.bytes(points.size(), k)
                + Math.max(
                        CategoryProfiles.bytes(dataset, totalCategories),
                        ColumnProfiles.bytes(axes, page.size(), pool.threads()))
                + HEAP_PER_JSON_BYTE * mostJsonBytes(page, extent, totalCategories, points.size()));

        var turns = new Turns(pool, check);
        var members = new Members(assignment.labels(), k);
        // They come first, because the length of their text decides how many clusters stay on the page.
        List<List<Profile.Category>> categories = CategoryProfiles.describe(dataset, members, page, extent, turns);
        var numbers = new ColumnProfiles(axes, dataset.columns(), members, page, turns);
        List<List<Column>> columns = numbers.describe(extent);
        RowMap rowMap = dataset.rowMap();
        List<Cluster> clusters = turns.map(page.size(), index -> {
            int cluster = page.first() + index;
            var typical = new Top<>(extent.rows(), NEAREST_FIRST);
            var farthest = new Top<>(extent.rows(), FARTHEST_FIRST);
            for (int position = members.start(cluster); position < members.end(cluster); position++) {
                int point = members.pointAt(position);
                var row = new Row(rowMap.fileRowOf(point), assignment.distances()[point]);
                typical.offer(row);
                farthest.offer(row);
            }
            return new Cluster(
                    cluster,
                    members.size(cluster),
                    numbers.weightOf(cluster),
                    List.copyOf(columns.get(index)),
                    categories.get(index),
                    typical.inOrder(),
                    farthest.inOrder());
        });
        return new Profile(k, axes.columns(), totalCategories, List.copyOf(clusters));
    }

    /** The page's limit holds for all clusters but one, which may be the only one or the one that is being added. */
    private static long mostJsonBytes(Page page, Extent extent, int totalCategories, int n) {
        long perValue =
                (long) extent.columnsOf(totalCategories) * (Page.CATEGORY_BYTES + Page.VALUE_BYTES + Profile.MAX_TEXT);
        long perCluster = extent.mostValues(n);
        long onPage = Math.min(n, perCluster * page.size());
        return Math.min(page.bytes() + perValue * onPage, Page.MAX_BYTES + perValue * perCluster);
    }
}
