package dev.locus.profile;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.FileTable.Role;
import dev.locus.geometry.Points;
import dev.locus.profile.Profile.Category;
import dev.locus.profile.Profile.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes the categorical and the kept text columns, one column at a time. */
final class CategoryProfiles {
    private static final Comparator<Value> COMMONEST_FIRST =
            Comparator.comparingDouble(Value::share).reversed().thenComparing(Value::text);
    private static final Comparator<Candidate> STRONGEST_FIRST =
            Comparator.comparingDouble(Candidate::contrast).reversed().thenComparingInt(Candidate::column);

    private final Dataset dataset;
    private final Members members;
    private final Page page;
    private final Extent extent;
    private final Turns turns;
    private final List<Top<Candidate>> ofClusters;

    /**
     * A column that a cluster may show.
     *
     * @param contrast the most by which a value's share in the cluster exceeds its overall share
     */
    private record Candidate(int column, double contrast, Category category) {
        long bytes() {
            return Page.CATEGORY_BYTES
                    + category.name().length()
                    + category.values().stream()
                            .mapToLong(value -> Page.VALUE_BYTES + value.text().length())
                            .sum();
        }
    }

    private CategoryProfiles(Dataset dataset, Members members, Page page, Extent extent, Turns turns, int shown) {
        this.dataset = dataset;
        this.members = members;
        this.page = page;
        this.extent = extent;
        this.turns = turns;
        this.ofClusters = Stream.generate(() -> new Top<>(shown, STRONGEST_FIRST))
                .limit(page.size())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The columns of a table that are described here. */
    static int[] columnsOf(FileTable table) {
        List<FileTable.Column> columns = table.columns();
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).role() == Role.CATEGORY
                        || (columns.get(column).role() == Role.KEPT
                                && columns.get(column).text()))
                .toArray();
    }

    /** The scratch for one column. A categorical one has few values, but a kept one may have one for each point. */
    static long bytes(Dataset dataset, int columns) {
        Points points = dataset.points();
        return columns > dataset.categories().size()
                ? (KeptLabels.BYTES_PER_POINT + 2L * Tally.BYTES_PER_VALUE) * points.size()
                : 2L * Tally.BYTES_PER_VALUE * points.dimensions();
    }

    /** For each cluster that stays on the page, the categories that set it apart most, in the file's order. */
    static List<List<Category>> describe(Dataset dataset, Members members, Page page, Extent extent, Turns turns) {
        FileTable table = dataset.table();
        List<FileTable.Column> all = table.columns();
        int[] columns = columnsOf(table);
        Map<String, LabelColumn> categorical = dataset.categories().stream()
                .collect(Collectors.toMap(
                        category -> category.column(),
                        category -> new LabelColumn.Categorical(category, dataset.points())));
        var profiles = new CategoryProfiles(dataset, members, page, extent, turns, extent.columnsOf(columns.length));
        for (int column : columns) {
            String name = all.get(column).name();
            LabelColumn labels = categorical.get(name);
            profiles.add(
                    column, name, labels == null ? new KeptLabels(table, column, dataset.rowMap(), turns) : labels);
        }
        return profiles.ofClusters.stream()
                .map(top -> top.inOrder().stream()
                        .sorted(Comparator.comparingInt(Candidate::column))
                        .map(Candidate::category)
                        .toList())
                .toList();
    }

    private void add(int column, String name, LabelColumn labels) {
        var overall = new Tally(labels.distinct());
        turns.inOrder(0, members.count(), point -> count(labels, point, overall));
        var shares = new ColumnShares(column, name, labels, overall, overall.totalWeight());
        var tally = new Tally(labels.distinct());
        turns.inOrder(members.start(page.first()), members.start(page.end()), position -> {
            int cluster = members.clusterAt(position);
            if (page.holds(cluster)) {
                count(labels, members.pointAt(position), tally);
                if (position + 1 == members.end(cluster) && tally.size() > 0) {
                    offer(cluster, shares.within(tally, extent.valuesOf(overall.size())));
                    tally.clear();
                }
            }
        });
    }

    private void count(LabelColumn labels, int point, Tally tally) {
        labels.count(point, dataset.points().weight(point), tally);
    }

    private void offer(int cluster, Candidate candidate) {
        Candidate left = ofClusters.get(cluster - page.first()).offer(candidate);
        page.add(cluster, candidate.bytes() - (left == null ? 0 : left.bytes()));
        ofClusters.subList(page.size(), ofClusters.size()).clear();
    }

    /** One column, with the weights of its values among all points. */
    private record ColumnShares(int column, String name, LabelColumn labels, Tally overall, double overallWeight) {
        Candidate within(Tally cluster, int shown) {
            double weight = cluster.totalWeight();
            var commonest = new Top<>(shown, COMMONEST_FIRST);
            double contrast = 0;
            double omittedShare = 0;
            for (int index = 0; index < cluster.size(); index++) {
                int value = cluster.valueAt(index);
                double share = cluster.weightOf(value) / weight;
                double overallShare = overall.weightOf(value) / overallWeight;
                contrast = Math.max(contrast, share - overallShare);
                Value left = commonest.offer(new Value(Profile.abridged(labels.text(value)), share, overallShare));
                omittedShare += left == null ? 0 : left.share();
            }
            List<Value> values = commonest.inOrder();
            return new Candidate(
                    column,
                    contrast,
                    new Category(name, values, cluster.size() - values.size(), Math.min(1, omittedShare)));
        }
    }
}
