package dev.locus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import dev.locus.search.internal.loop.Balls;
import dev.locus.search.internal.squares.MeanCluster;
import dev.locus.search.internal.squares.SquaresFormulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every cost that the engine keeps up to date, against the same cost computed from the points. */
class IncrementalCostTest {
    private static final Plan PLAN = new Plan(5, 0.05, 10, 0, 100, 0, 3);

    static Stream<Problem> problems() {
        Points plane = Samples.randomlyWeighted(Samples.uniform(2500, 2, 1), 1);
        Points sphere = Space.unscaled(Geometry.COSINE).embed(Samples.mapped(Samples.uniform(600, 6, 2), x -> x - 0.3));
        return Stream.of(
                Problem.unconstrained(plane),
                Problem.unconstrained(Samples.mapped(Samples.uniform(600, 3, 3), x -> 1e5 + x)),
                Problem.unconstrained(Samples.randomlyWeighted(Samples.blobs(600, 11, 5, 0.2, 4), 4)),
                new Problem(plane, Points.of(new double[] {0.5, 0.5, 0.1, 0.2, 9, 9}, 2), 0),
                new Problem(sphere, sphere.select(new int[0]), 1));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aRegionKnowsItsErrorAfterEveryStep(Problem problem) {
        Solution start = search(problem).adopt(problem.points().select(Indices.range(0, 9)), PLAN);
        var kept = new ArrayList<>(new SquaresFormulation(problem, Objective.capped(9)).clusters(start));
        double before = error(problem, kept);
        List<MeanCluster> closed = List.of(kept.remove(kept.size() - 1));

        var region = new SquaresFormulation(problem, Objective.capped(9))
                .workspaces(List.of(kept))
                .get(0)
                .regions(new SplittableRandom(0), new Unwatched())
                .get(0);
        region.load(kept, List.of(17, 40), closed);
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 12; step++) {
            int moved = step < 4 ? region.coarseStep() : region.fineStep();
            double after = error(problem, region.clusters());
            assertThat(before + region.costChange()).isCloseTo(after, within(1e-9 * before));
            assertThat(after).as("after %d transfers", moved).isLessThanOrEqualTo(previous * (1 + 1e-9));
            previous = after;
        }
        assertThat(region.countChange()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aDraftAndItsScatterAddUpToTheErrorOfTheRows(Problem problem) {
        for (Objective objective : List.of(Objective.capped(7), Objective.capped(110), Objective.priced(0.4))) {
            Search search = search(problem);
            Draft start = search.merge(objective, Math.min(1000, objective.maxCenters()), PLAN);
            Draft swapped = search.swap(start, objective, PLAN);
            Solution polished = search.polish(swapped, objective, PLAN);
            Draft resumed = search.resume(polished, objective, PLAN);
            for (Draft draft : List.of(start, swapped, resumed)) {
                double error =
                        error(problem, draft.solution.centers(), draft.summary.rowLabels(draft.solution.labels()));
                assertThat(draft.solution.sse() + draft.summary.scatter()).isCloseTo(error, within(1e-8 * error));
            }
            double sse = polished.sse();
            assertThat(error(problem, polished.centers(), polished.labels())).isCloseTo(sse, within(1e-8 * sse));
            assertThat(resumed.solution.sse() + resumed.summary.scatter()).isCloseTo(sse, within(1e-8 * sse));
            assertThat(objective.cost(problem, swapped.solution))
                    .isLessThanOrEqualTo(objective.cost(problem, start.solution) * (1 + 1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void ballsAreDisjointAndCoverEveryCentre(Problem problem) {
        int[] all = Indices.range(0, problem.points().size());
        List<int[]> balls = Balls.carve(problem.points(), all, 50, new SplittableRandom(1));
        assertThat(balls).allSatisfy(ball -> assertThat(ball).hasSizeBetween(25, 50));
        assertThat(balls.stream().flatMapToInt(Arrays::stream).sorted().toArray())
                .isEqualTo(all);
    }

    private static Search search(Problem problem) {
        return new Search(problem, 1, Workers.SERIAL, new Unwatched());
    }

    private static double error(Problem problem, List<MeanCluster> clusters) {
        var labels = new int[problem.points().size()];
        Arrays.fill(labels, -1);
        for (int label = 0; label < clusters.size(); label++) {
            for (int row : clusters.get(label).members()) {
                labels[row] = label;
            }
        }
        return error(
                problem,
                Points.ofRows(clusters.stream().map(MeanCluster::center).toList(), problem.dimensions()),
                labels);
    }

    private static double error(Problem problem, Points centers, int[] labels) {
        double error = 0;
        for (int row = 0; row < labels.length; row++) {
            error +=
                    problem.points().weight(row) * Samples.squaredDistance(problem.points(), row, centers, labels[row]);
        }
        return error;
    }
}
