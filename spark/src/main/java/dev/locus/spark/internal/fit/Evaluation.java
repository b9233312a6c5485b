package dev.locus.spark.internal.fit;

import dev.locus.spark.internal.model.Centers;
import java.util.stream.IntStream;

/** Centres, and the tally of all rows at them. */
record Evaluation(Centers centers, Tally tally) {
    double cost(double facilityCost) {
        return tally.sse() + facilityCost * centers.size();
    }

    /** The centres that are nearest to some row of positive weight. */
    int[] usedCenters() {
        return IntStream.range(0, centers.size())
                .filter(center -> tally.weights[center] > 0)
                .toArray();
    }
}
