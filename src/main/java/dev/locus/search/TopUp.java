package dev.locus.search;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import java.util.Arrays;

/** Adds centres to a solution, each on the costliest point of one of the costliest clusters. */
final class TopUp {
    /** Enough for a new centre to find its place before the next ones are chosen. */
    private static final int PASSES = 4;

    private TopUp() {}

    /** The result has fewer centres only if every point has one, or after an interruption. */
    static Solution to(int centerCount, Problem problem, Solution start, Workers workers, Watch watch) {
        Solution solution = start;
        while (solution.size() < centerCount && solution.sse() > 0 && !watch.interrupted()) {
            int wanted = Math.min(centerCount - solution.size(), (solution.size() + 1) / 2);
            Points added = problem.points().select(costliestRows(problem.points(), solution, wanted));
            Solution grown = Descent.fromCenters(problem, solution.centers().followedBy(added), workers, watch)
                    .run(PASSES, 0);
            if (grown.size() <= solution.size() && grown.sse() >= solution.sse()) {
                break;
            }
            solution = grown;
        }
        return solution;
    }

    private static int[] costliestRows(Points points, Solution solution, int wanted) {
        var rows = new int[solution.size()];
        var rowCosts = new double[solution.size()];
        var negatedErrors = new double[solution.size()];
        for (int row = 0; row < points.size(); row++) {
            int label = solution.labels()[row];
            double cost = points.weight(row) * points.squaredDistance(row, solution.centers(), label);
            negatedErrors[label] -= cost;
            if (cost > rowCosts[label]) {
                rowCosts[label] = cost;
                rows[label] = row;
            }
        }
        return Arrays.stream(Indices.ascending(negatedErrors))
                .filter(label -> rowCosts[label] > 0)
                .limit(wanted)
                .map(label -> rows[label])
                .toArray();
    }
}
