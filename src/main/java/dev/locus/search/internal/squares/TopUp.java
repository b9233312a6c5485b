package dev.locus.search.internal.squares;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.search.Problem;
import dev.locus.search.Solution;
import dev.locus.search.Watch;

/** Adds centres to a solution, each on the costliest point of one of the costliest clusters. */
public final class TopUp {
    /** Enough for a new centre to find its place before the next ones are chosen. */
    private static final int PASSES = 4;

    private TopUp() {}

    /** The result has fewer centres only if every point has one, or after an interruption. */
    public static Solution to(int centerCount, Problem problem, Solution start, Workers workers, Watch watch) {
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
        int[] labels = solution.labels();
        return Partitions.costliestRows(
                labels,
                solution.size(),
                row -> points.weight(row) * points.squaredDistance(row, solution.centers(), labels[row]),
                wanted);
    }
}
