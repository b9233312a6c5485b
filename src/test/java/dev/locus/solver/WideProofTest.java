package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Scaling;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Proofs in more than four dimensions, as a job gets them. */
class WideProofTest {
    private static final Points ROWS = Samples.randomlyWeighted(Samples.blobs(700, 12, 4, 0.3, 1), 1);

    private static Clustering prove(
            Solver solver, Points rows, Goal goal, double epsilon, Effort effort, Geometry geometry, Monitor monitor) {
        return solver.solve(
                rows,
                List.of(),
                new Settings(goal, epsilon, true, effort, 1, 0, Scaling.STANDARDIZE, geometry, null, null),
                monitor);
    }

    private static Bound prove(Points rows, double epsilon, Effort effort) {
        return prove(Request.SOLVER, rows, new Goal.KMeans(6), epsilon, effort, Geometry.EUCLIDEAN, Monitor.NONE)
                .bound();
    }

    @Test
    void everyAlgorithmIsProvenInEveryGeometry() {
        for (Geometry geometry : List.of(Geometry.EUCLIDEAN, Geometry.COSINE)) {
            double price = geometry == Geometry.COSINE ? 80 : 600;
            for (Goal goal : List.of(
                    new Goal.KMeans(4),
                    new Goal.Bicriteria(4),
                    new Goal.FacilityLocation(price),
                    new Goal.ChooseK(2, 6))) {
                Bound bound = prove(Request.SOLVER, ROWS, goal, 0.03, Effort.BALANCED, geometry, Monitor.NONE)
                        .bound();
                assertThat(bound.method()).as("%s, %s", goal, geometry).isEqualTo("semidefinite");
                assertThat(bound.ratio()).as("%s, %s", goal, geometry).isBetween(1.0, 1.03);
                assertThat(bound.blocks()).isNotNull();
            }
        }
    }

    @Test
    void aSmallerEpsilonGivesNoLooserBound() {
        Points rows = Samples.uniform(150, 7, 2);
        double[] bounds = DoubleStream.of(0.3, 0.1, 0.03, 1e-4)
                .map(epsilon -> prove(rows, epsilon, Effort.BALANCED).lowerBound())
                .toArray();
        assertThat(bounds).isSorted();
        assertThat(bounds[3]).isGreaterThan(1.03 * bounds[0]);
    }

    @Test
    void theBitsAreTheSameAtAnyThreadCount() {
        try (var pool = new ComputePool(4)) {
            for (Points rows : List.of(ROWS, Samples.uniform(240, 6, 3))) {
                double[] bounds = Stream.of(Request.SOLVER, new LocalSearchSolver(pool))
                        .mapToDouble(solver -> prove(
                                        solver,
                                        rows,
                                        new Goal.KMeans(5),
                                        0.06,
                                        Effort.FAST,
                                        Geometry.EUCLIDEAN,
                                        Monitor.NONE)
                                .bound()
                                .lowerBound())
                        .toArray();
                assertThat(bounds[1]).isEqualTo(bounds[0]).isPositive();
            }
        }
    }

    @Test
    void progressMovesDuringAProofAndACancelKeepsAValidBound() {
        for (Points rows : List.of(ROWS, Samples.uniform(3000, 2, 4))) {
            var steps = new AtomicInteger();
            var monitor = new Monitor() {
                private double last;

                @Override
                public StopReason interruption() {
                    return steps.get() >= 15 ? StopReason.CANCELLED : null;
                }

                @Override
                public void report(Progress progress) {
                    steps.addAndGet(progress.phase() == Progress.Phase.CERTIFY && progress.fraction() > last ? 1 : 0);
                    last = progress.fraction();
                }
            };
            Clustering result =
                    prove(Request.SOLVER, rows, new Goal.KMeans(9), 1e-4, Effort.BALANCED, Geometry.EUCLIDEAN, monitor);
            assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
            assertThat(result.bound().lowerBound())
                    .isBetween(rows.dimensions() > 4 ? 0.1 * result.cost() : 0, result.cost());
        }
    }
}
