package dev.locus.web.explain;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.RowIds;
import dev.locus.profile.Profile;
import dev.locus.web.wire.Wire;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A profile as clients see it. */
@Schema(
        name = "Profile",
        description = "What sets each cluster apart. Its figures are weighted, and in the input's units.")
record ProfileView(
        @Schema(description = "The job's clusters, on all pages.", example = "2")
        int totalClusters,

        @Schema(description = "The numeric columns that were clustered.", example = "2")
        int totalColumns,

        @Schema(description = "The categorical columns and the kept text columns.", example = "1")
        int totalCategories,

        @Schema(description = "The `offset` of the next page. Absent on the last one.") @Nullable
        Integer nextOffset,

        @Schema(description = "The name of each of a row's `cells`. Absent unless `cells` was asked for.") @Nullable
        List<String> cellColumns,

        @Schema(description = "In the order of the labels, from `offset`.")
        List<ClusterView> clusters) {

    static ProfileView of(Profile profile, Dataset dataset, int cells) {
        FileTable table = dataset.table();
        RowIds ids = dataset.ids();
        List<String> cellColumns = table.columns().stream()
                .limit(cells)
                .map(FileTable.Column::name)
                .toList();
        Function<Profile.Row, RowView> rowView = row -> new RowView(
                row.fileRow() + 1,
                ids == null ? null : ids.get(row.fileRow()),
                row.distance(),
                cells == 0
                        ? null
                        : Wire.view(cellColumns.size(), column -> Profile.abridged(table.cell(row.fileRow(), column))));
        List<Profile.Cluster> clusters = profile.clusters();
        int end = clusters.isEmpty() ? profile.totalClusters() : clusters.get(0).index() + clusters.size();
        return new ProfileView(
                profile.totalClusters(),
                profile.totalColumns(),
                profile.totalCategories(),
                end < profile.totalClusters() ? end : null,
                cells == 0 ? null : cellColumns,
                viewed(clusters, cluster -> ClusterView.of(cluster, profile, rowView)));
    }

    private static <T, V> List<V> viewed(List<T> items, Function<T, V> view) {
        return Wire.view(items.size(), index -> view.apply(items.get(index)));
    }

    @Schema(
            name = "ClusterProfile",
            description = "One cluster. If it has no weight, its `columns` and `categories` are empty.")
    record ClusterView(
            @Schema(description = "Its label, which is the index of its centre.", example = "0")
            int cluster,

            @Schema(description = "The number of its rows.", example = "120")
            int size,

            @Schema(description = "Their total weight.", example = "120")
            double weight,

            @Schema(description = "The numeric columns, in the result's order.")
            List<ColumnView> columns,

            @Schema(description = "How many numeric columns are left out. See `maxColumns`.", example = "0")
            int omittedColumns,

            @Schema(description = "The categorical and the kept text columns, in the file's order.")
            List<CategoryView> categories,

            @Schema(description = "How many of those are left out. See `maxColumns`.", example = "0")
            int omittedCategories,

            @Schema(description = "The rows nearest to its centre, the nearest first.")
            List<RowView> typicalRows,

            @Schema(description = "The rows farthest from its centre, the farthest first.")
            List<RowView> farthestRows) {

        static ClusterView of(Profile.Cluster cluster, Profile whole, Function<Profile.Row, RowView> rowView) {
            return new ClusterView(
                    cluster.index(),
                    cluster.size(),
                    cluster.weight(),
                    viewed(cluster.columns(), ColumnView::of),
                    whole.totalColumns() - cluster.columns().size(),
                    viewed(cluster.categories(), CategoryView::of),
                    whole.totalCategories() - cluster.categories().size(),
                    viewed(cluster.typicalRows(), rowView),
                    viewed(cluster.farthestRows(), rowView));
        }
    }

    @Schema(name = "ColumnProfile", description = "A numeric column within one cluster.")
    record ColumnView(
            @Schema(description = "The column's name.", example = "income")
            String name,

            @Schema(description = "The mean within the cluster.", example = "71000")
            double mean,

            @Schema(
                    description = "The population's, within the cluster: the divisor is the total weight.",
                    example = "9000")
            double standardDeviation,

            @Schema(
                    description =
                            "The lower quartile, the median and the upper quartile. With equal weights, they are those of `numpy.quantile`.",
                    example = "[65000, 70500, 77000]")
            List<Double> quartiles,

            @Schema(
                    description =
                            "`mean` less `overallMean`, in standard deviations of all rows. It is 0 for a constant column.",
                    example = "1.2")
            double shift,

            @Schema(description = "The mean of all rows.", example = "47000")
            double overallMean) {

        static ColumnView of(Profile.Column column) {
            Profile.Quartiles quartiles = column.quartiles();
            return new ColumnView(
                    column.name(),
                    column.mean(),
                    column.standardDeviation(),
                    List.of(quartiles.lower(), quartiles.median(), quartiles.upper()),
                    column.shift(),
                    column.overallMean());
        }
    }

    @Schema(name = "CategoryProfile", description = "A categorical or kept text column within one cluster.")
    record CategoryView(
            @Schema(description = "The column's name.", example = "plan")
            String name,

            @Schema(
                    description =
                            "Values that occur in the cluster: the commonest first, and equally common ones by their text.")
            List<ValueView> values,

            @Schema(description = "How many more values occur in the cluster. See `maxValues`.", example = "0")
            int omittedValues,

            @Schema(description = "Their share of the cluster's weight.", example = "0")
            double omittedShare) {

        static CategoryView of(Profile.Category category) {
            return new CategoryView(
                    category.name(),
                    viewed(
                            category.values(),
                            value -> new ValueView(value.text(), value.share(), value.overallShare())),
                    category.omittedValues(),
                    category.omittedShare());
        }
    }

    @Schema(name = "ValueShare", description = "How common a value is.")
    record ValueView(
            @Schema(description = "Its text, cut off after 200 characters.", example = "annual")
            String value,

            @Schema(description = "Its share of the cluster's weight, from 0 to 1.", example = "0.82")
            double share,

            @Schema(description = "Its share of the weight of all rows.", example = "0.4")
            double overallShare) {}

    @Schema(name = "ProfileRow", description = "A row of the input.")
    record RowView(
            @Schema(description = "Its number, from 1, as in `labels.csv`.", example = "17")
            int row,

            @Schema(description = "Its value in `idColumn`. Absent if the input has none.") @Nullable
            String id,

            @Schema(description = "To its centre, as in `labels.csv`.", example = "0.3")
            double distance,

            @Schema(
                    description =
                            "Its text in `cellColumns`, each cut off after 200 characters. Absent unless `cells` was asked for.")
            @Nullable
            List<String> cells) {}
}
