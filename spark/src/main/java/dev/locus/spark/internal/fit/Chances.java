package dev.locus.spark.internal.fit;

import dev.locus.geometry.Points;
import dev.locus.spark.internal.model.Centers;
import dev.locus.spark.internal.rows.KernelStart;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.broadcast.Broadcast;

/** How likely each row is to be drawn. From 1 upwards it is certain. */
sealed interface Chances extends Serializable {
    double[] of(Points rows);

    /** Every row that has a weight. */
    record Certain() implements Chances {
        @Override
        public double[] of(Points rows) {
            var chances = new double[rows.size()];
            Arrays.setAll(chances, row -> Math.signum(rows.weight(row)));
            return chances;
        }
    }

    /** In proportion to the weight. */
    record ByWeight(double perWeight) implements Chances {
        @Override
        public double[] of(Points rows) {
            var chances = new double[rows.size()];
            Arrays.setAll(chances, row -> perWeight * rows.weight(row));
            return chances;
        }
    }

    /**
     * Half of the sample goes by a row's cost at rough centres, and the other half is shared evenly among their clusters.
     * This is the sensitivity sampling of Feldman and Langberg: a far row or a small cluster is sure to be drawn.
     *
     * @param drawsPerCluster the share of each cluster in the second half
     */
    @SuppressWarnings("ArrayRecordComponent")
    record ByCost(Broadcast<Centers> centers, double[] clusterWeights, double sse, double drawsPerCluster)
            implements Chances {
        static ByCost of(Broadcast<Centers> centers, Tally tally, long size) {
            return new ByCost(centers, tally.weights, tally.sse(), size / 2.0 / tally.weights.length);
        }

        @Override
        public double[] of(Points rows) {
            KernelStart.await();
            Points places = centers.value().places();
            var chances = new double[rows.size()];
            centers.value().label(rows, (placed, row, center) -> {
                double weight = placed.weight(row);
                if (weight > 0) {
                    double costShare = sse > 0 ? weight * placed.squaredDistance(row, places, center) / sse : 0;
                    chances[row] = drawsPerCluster * (costShare * places.size() + weight / clusterWeights[center]);
                }
            });
            return chances;
        }
    }
}
