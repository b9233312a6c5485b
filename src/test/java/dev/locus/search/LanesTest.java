package dev.locus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.compute.Workers;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.Space;
import dev.locus.search.internal.loop.Annealing;
import dev.locus.search.internal.loop.Schedule;
import dev.locus.search.internal.loop.WorkTally;
import dev.locus.search.internal.squares.MeanCluster;
import dev.locus.search.internal.squares.SquaresFormulation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The swap search of large jobs, in which many threads share a group. It runs on small data here. */
class LanesTest {
    private static final Plan PLAN = new Plan(3, 0.02, 10, 0, 20, 1e-4, 2);

    record Case(SquaresFormulation squares, Solution start) {
        static Case of(Problem problem, Objective objective, int centers) {
            Points first = problem.points()
                    .select(Indices.range(0, centers - problem.fixed().size()));
            Solution start = new Search(problem, 1, Workers.SERIAL, new Unwatched()).adopt(first, PLAN);
            return new Case(new SquaresFormulation(problem, objective), start);
        }

        static Case plane(int centers) {
            return of(Problem.unconstrained(Samples.uniform(30 * centers, 2, 5)), Objective.capped(centers), centers);
        }

        long budget(int moves) {
            return moves * squares.moveWork(start.size());
        }

        Annealing.Outcome<MeanCluster> search(int moves, boolean inLanes, long seed, Workers workers, Watch watch) {
            var schedule = new Schedule(budget(moves), PLAN.heat(), PLAN.swapSize(), inLanes);
            return new Annealing<>(
                            squares, squares.clusters(start), schedule, new SplittableRandom(seed), workers, watch)
                    .run(0);
        }

        Annealing.Outcome<MeanCluster> search(int moves, Workers workers) {
            return search(moves, true, 1, workers, new Unwatched());
        }

        @Override
        public String toString() {
            return start.size() + " centres, " + squares.points().dimensions() + " columns, " + squares.objective();
        }
    }

    static Stream<Case> cases() {
        Points plane = Samples.randomlyWeighted(Samples.uniform(2500, 2, 1), 1);
        Points sphere = Space.unscaled(Geometry.COSINE).embed(Samples.mapped(Samples.uniform(600, 6, 2), x -> x - 0.3));
        Points fixed = Points.of(new double[] {0.5, 0.5, 0.1, 0.2, 9, 9, 9, 9.5}, 2);
        return Stream.of(
                Case.of(Problem.unconstrained(plane), Objective.capped(250), 250),
                Case.of(Problem.unconstrained(plane), Objective.priced(0.05), 30),
                Case.of(Problem.unconstrained(Samples.blobs(600, 11, 30, 0.2, 4)), Objective.capped(12), 12),
                Case.of(new Problem(plane, fixed, 0), Objective.capped(40), 40),
                Case.of(new Problem(sphere, sphere.select(new int[0]), 1), Objective.capped(20), 20));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void mergedMovesLeaveAPartitionThatCostsWhatTheSearchSays(Case given) {
        Annealing.Outcome<MeanCluster> outcome = given.search(400, Workers.SERIAL);
        assertIsSound(given, outcome);
        assertThat(outcome.cost())
                .isLessThan(given.squares.objective().cost(given.squares.problem(), given.start) * (1 - 1e-4));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void threadsHaveNoSay(Case given) {
        Annealing.Outcome<MeanCluster> serial = given.search(300, Workers.SERIAL);
        Solution expected = given.squares.solution(serial.clusters(), false);
        for (int threads : new int[] {1, 2, 8}) {
            try (var pool = new ComputePool(threads)) {
                Annealing.Outcome<MeanCluster> outcome = pool.run(workers -> given.search(300, workers));
                Solution found = given.squares.solution(outcome.clusters(), false);
                assertThat(found.centers().values())
                        .isEqualTo(expected.centers().values());
                assertThat(found.labels()).isEqualTo(expected.labels());
                assertThat(outcome.tally().total()).isEqualTo(serial.tally().total());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 256, 1000})
    void theWorkIsSixteenTimesItsLongestChainAndKeepsToTheBudget(int centers) {
        Case given = Case.plane(centers);
        WorkTally tally = given.search(2000, Workers.SERIAL).tally();
        assertThat(tally.total()).isGreaterThanOrEqualTo(16 * tally.longestChain());
        assertThat((double) tally.total() / given.budget(2000)).isBetween(0.95, 1.1);
    }

    @Test
    void aTallyChainsSerialWorkAndTheLongestTasks() {
        var tally = new WorkTally();
        tally.serial(1_000_000);
        assertThat(tally.parallel(List.of(2_000_000L, 5_000_000L, 3_000_000L), Long::longValue))
                .isEqualTo(10_000_000);
        assertThat(tally.total()).isCloseTo(11_000_000, within(1000L));
        assertThat(tally.total() - tally.longestChain()).isEqualTo(5_000_000);
    }

    @Test
    void lanesGainAboutAsMuchAsOneWalkForEachBall() {
        Case given = Case.plane(200);
        double alone = 0;
        double inLanes = 0;
        for (int seed = 0; seed < 3; seed++) {
            alone += given.start.sse()
                    - given.search(1000, false, seed, Workers.SERIAL, new Unwatched())
                            .cost();
            inLanes += given.start.sse()
                    - given.search(1000, true, seed, Workers.SERIAL, new Unwatched())
                            .cost();
        }
        assertThat(inLanes).isGreaterThan(0.85 * alone);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 40, 900})
    void anInterruptionEndsTheSearchWithinItsBatch(int checks) {
        Case given = Case.plane(100);
        Watch watch = new InterruptedAfter(checks);
        Annealing.Outcome<MeanCluster> outcome = given.search(1_000_000, true, 1, Workers.SERIAL, watch);
        assertIsSound(given, outcome);
        assertThat(outcome.tally().total()).isLessThan(given.budget(10 + checks / 2));
    }

    private static void assertIsSound(Case given, Annealing.Outcome<MeanCluster> outcome) {
        Problem problem = given.squares.problem();
        Objective objective = given.squares.objective();
        Points points = problem.points();
        List<MeanCluster> clusters = outcome.clusters();
        assertThat(clusters.stream()
                        .flatMapToInt(it -> Arrays.stream(it.members()))
                        .sorted()
                        .toArray())
                .isEqualTo(Indices.range(0, points.size()));
        assertThat(clusters.stream()
                        .filter(MeanCluster::isFixed)
                        .mapToInt(MeanCluster::fixedIndex)
                        .sorted()
                        .toArray())
                .isEqualTo(Indices.range(0, problem.fixed().size()));
        if (!objective.isPriced()) {
            assertThat(clusters).hasSize(given.start.size());
        }
        Solution solution = given.squares.solution(clusters, false);
        double sse = 0;
        for (int row = 0; row < points.size(); row++) {
            sse += points.weight(row)
                    * Samples.squaredDistance(points, row, solution.centers(), solution.labels()[row]);
        }
        assertThat(outcome.cost()).isCloseTo(objective.cost(problem, sse, clusters.size()), within(1e-9 * sse));
    }
}
