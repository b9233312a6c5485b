package dev.locus.bound;

import dev.locus.bound.Instance.Limited;
import dev.locus.bound.Instance.Priced;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.bound.internal.line.FacilityCostSearch;
import dev.locus.bound.internal.line.Line;
import dev.locus.bound.internal.line.Segmentation;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The exact answer to an instance that has one within reach: its rows differ in one column only, or no centre is free.
 *
 * @param centers the free ones
 * @param cost exact up to rounding, and with the cost of opening them
 */
public record Optimum(Points centers, double cost) {
    /**
     * Empty for any other instance, and when interrupted.
     *
     * @param knownCost of some solution; the nearer to the optimum, the quicker
     */
    public static Optional<Optimum> find(
            Instance instance, double knownCost, Workers workers, BooleanSupplier interrupted) {
        var context = new ProofContext(workers, interrupted);
        try {
            if (instance.opening().equals(new Limited(0))) {
                return Optional.of(withFixedCentersAlone(instance, context));
            }
            int[] columns = RowFacts.varyingColumns(instance.points());
            return columns.length == 1 && instance.radius() == 0
                    ? Optional.of(onLine(instance, columns[0], knownCost, context))
                    : Optional.empty();
        } catch (ProofContext.Interrupted stopped) {
            return Optional.empty();
        }
    }

    private static Optimum withFixedCentersAlone(Instance instance, ProofContext context) {
        Points points = instance.points();
        double[] distances = RowFacts.fixedDistances(instance, context);
        double cost = IntStream.range(0, points.size())
                .mapToDouble(row -> points.weight(row) * distances[row])
                .sum();
        return new Optimum(Points.of(new double[0], points.dimensions()), cost);
    }

    private static Optimum onLine(Instance instance, int column, double knownCost, ProofContext context) {
        var segmentation = new Segmentation(new Line(instance, column, context), context);
        double facilityCost = instance.opening() instanceof Priced priced ? priced.facilityCost() : 0;
        Segmentation.Result result = instance.opening() instanceof Limited limited
                ? FacilityCostSearch.withCenters(segmentation, limited.centers(), knownCost)
                : segmentation.solve(facilityCost);
        int d = instance.points().dimensions();
        var values = new double[result.size() * d];
        for (int center = 0; center < result.size(); center++) {
            instance.points().copyRow(0, values, center * d);
            values[center * d + column] = result.centers()[center];
        }
        return new Optimum(Points.of(values, d), result.error() + facilityCost * result.size());
    }
}
