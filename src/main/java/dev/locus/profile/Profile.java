package dev.locus.profile;

import java.util.List;

/**
 * Some consecutive clusters of a job, described. Every mean, deviation, quartile and share is weighted.
 *
 * @param totalColumns the numeric columns that were clustered
 * @param totalCategories the categorical and the kept text columns
 */
public record Profile(int totalClusters, int totalColumns, int totalCategories, List<Cluster> clusters) {
    /** Longer text is cut off, since a kept column may hold whole documents. */
    static final int MAX_TEXT = 200;

    /**
     * A cluster without weight has neither columns nor categories.
     *
     * @param index its label
     * @param typicalRows the nearest to the centre first
     * @param farthestRows the farthest first
     */
    public record Cluster(
            int index,
            int size,
            double weight,
            List<Column> columns,
            List<Category> categories,
            List<Row> typicalRows,
            List<Row> farthestRows) {}

    /**
     * A numeric column within one cluster.
     *
     * @param standardDeviation the population's, whose divisor is the total weight
     * @param shift the mean less the overall mean, in overall standard deviations; 0 for a constant column
     */
    public record Column(
            String name,
            double mean,
            double standardDeviation,
            Quartiles quartiles,
            double shift,
            double overallMean) {}

    /** With equal weights, what {@code numpy.quantile} gives by default. */
    public record Quartiles(double lower, double median, double upper) {}

    /**
     * A column of labels within one cluster.
     *
     * @param values of those that occur in the cluster, the commonest first
     * @param omittedValues how many more occur in it
     */
    public record Category(String name, List<Value> values, int omittedValues, double omittedShare) {}

    /** A label's share of a cluster's weight, and of all weight. */
    public record Value(String text, double share, double overallShare) {}

    /**
     * A member of a cluster.
     *
     * @param fileRow counted from 0, dropped rows included
     */
    public record Row(int fileRow, double distance) {}

    /** Text as a profile shows it: whole, or its start and an ellipsis. */
    public static String abridged(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(MAX_TEXT)) ? MAX_TEXT - 1 : MAX_TEXT) + "…";
    }
}
