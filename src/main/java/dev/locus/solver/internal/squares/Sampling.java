package dev.locus.solver.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Means;
import dev.locus.geometry.internal.RowSample;
import dev.locus.geometry.internal.Widths;
import dev.locus.solver.Effort;
import java.util.Arrays;
import java.util.SplittableRandom;

/** When the search runs on a sample of the rows, and how that sample is drawn. */
final class Sampling {
    /** A mean of so many rows is off by half a per cent of their error, about what the search itself leaves. */
    private static final int ROWS_PER_CENTER = 200;

    /** So many more rows cost little, and help most where the centres are few. */
    private static final int EXTRA_ROWS = 8000;

    /** A sample of more than one row in so many saves too little. */
    private static final int MIN_THINNING = 4;

    /** A job on so few times that many rows is quick without a sample. */
    private static final int MIN_ROWS = 6000;

    /** A mean of fewer rows is off by more than 8 % of their error. Without a sample, a draft is no quicker than fast. */
    private static final int MIN_ROWS_PER_CENTER = 12;

    /**
     * Narrow rows are summarised faster than they are labelled, so only a draft gains by sampling them. The same holds for
     * wide rows, once the centres have more values than this.
     */
    private static final int MAX_FAST_CENTER_VALUES = 150_000;

    private static final int MEAN_ROWS = 1000;
    private static final int TASK_VALUES = 1 << 18;

    private Sampling() {}

    /** The rows to search on for so many centres, which may be all of them. */
    static int size(Effort effort, int rows, int dimensions, long centers) {
        long wanted = ROWS_PER_CENTER * centers + EXTRA_ROWS;
        int most = rows / MIN_THINNING;
        return switch (effort) {
            case DRAFT ->
                most >= Math.max(MIN_ROWS, MIN_ROWS_PER_CENTER * centers) ? (int) Math.min(wanted, most) : rows;
            case FAST ->
                wanted <= most
                                && dimensions >= Widths.MIN_WIDE_DIMENSIONS
                                && centers * dimensions <= MAX_FAST_CENTER_VALUES
                        ? (int) wanted
                        : rows;
            case BALANCED, THOROUGH -> rows;
        };
    }

    /**
     * Half of the sample is drawn by weight and half by the cost around the mean, so that far rows are sure to be in it
     * (the lightweight coreset of Bachem, Lucic and Krause). Each drawn row carries the weight of those it stands for.
     */
    static Points draw(Points rows, int size, SplittableRandom random, Workers workers) {
        double[] mean = Means.of(rows, random.ints(MEAN_ROWS, 0, rows.size()).toArray());
        var importance = new double[rows.size()];
        workers.forRanges(rows.size(), TASK_VALUES / rows.dimensions() + 1, (from, to) -> {
            for (int row = from; row < to; row++) {
                importance[row] = rows.weight(row) * rows.squaredDistance(row, mean);
            }
        });
        double cost = 0;
        double weight = 0;
        for (int row = 0; row < importance.length; row++) {
            cost += importance[row];
            weight += rows.weight(row);
        }
        for (int row = 0; row < importance.length; row++) {
            importance[row] = rows.weight(row) / weight + (cost > 0 ? importance[row] / cost : 0);
        }
        RowSample sample = RowSample.draw(importance, size, random);
        var weights = new double[sample.size()];
        Arrays.setAll(weights, i -> rows.weight(sample.rows()[i]) / sample.chances()[i]);
        return rows.subset(sample.rows(), weights);
    }
}
