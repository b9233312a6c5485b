package dev.locus.bound.internal.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.SymmetricEigen;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.internal.Matrix;
import dev.locus.geometry.internal.Partitions;
import dev.locus.solver.Optima;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The semidefinite bound against brute force, on tiny inputs that are also cut into blocks. */
class BlockBoundTest {
    private static final int TRIALS = Integer.getInteger("bound.trials", 2000) / 4;

    /** Duplicates, far groups, extreme weights, offsets and scales. */
    private static Points tiny(SplittableRandom random) {
        int n = random.nextInt(4, 11);
        int d = random.nextInt(5, 9);
        int shape = random.nextInt(3);
        double offset = random.nextInt(3) == 0 ? 1e9 : 0;
        double scale = random.nextInt(3) == 0 ? Math.pow(10, random.nextInt(-100, 100)) : 1;
        var values = new double[n * d];
        Arrays.setAll(
                values,
                i -> scale
                        * (offset
                                + (shape == 0
                                        ? random.nextInt(2)
                                        : random.nextInt(1000) + (shape == 1 ? i / d % 2 * 1e5 : 0))));
        double spread = new double[] {1e-9, 2, 30}[random.nextInt(3)];
        return Points.of(
                values, d, random.doubles(n, -spread, spread).map(Math::exp).toArray());
    }

    @Test
    void noBoundPassesTheOptimumWhateverTheBlocks() {
        int tight = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            var random = new SplittableRandom(trial);
            Points points = tiny(random);
            Points fixed = points.select(random.nextInt(5) == 0 ? new int[] {0} : new int[0]);
            double[] curve = Optima.byBruteForce(points, fixed);
            int k = random.nextInt(1, 4);
            boolean priced = trial % 3 == 0 && curve[k] > 0;
            double optimum = priced ? Optima.priced(curve, curve[k] / k) : curve[k];
            var instance =
                    new Instance(points, fixed, priced ? new Instance.Priced(curve[k] / k) : new Instance.Limited(k));
            int[] labels = IntStream.range(0, points.size()).map(row -> row % k).toArray();
            int blocks = trial % 2 == 0 ? 1 : random.nextInt(2, 4);
            var plan = new BlockPlan(List.of(new BlockPlan.Step((points.size() - 1) / blocks + 1, 200)));
            var prover = new SemidefiniteProver(
                    instance,
                    new Incumbent(labels, k, 2 * optimum),
                    plan,
                    new ProofContext(Workers.SERIAL, () -> false));
            prover.prove(1.001 * optimum);
            double bound = prover.proof().lowerBound();
            assertThat(bound).as("trial %d", trial).isBetween(0.0, optimum * (1 + 1e-13));
            tight += blocks == 1 && bound >= 0.9 * optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(TRIALS / 4);
    }

    /** The verifier trusts no multiplier and no witness, so made-up ones are refused or still give a true bound. */
    @Test
    void madeUpWitnessesProveNothingFalse() {
        int accepted = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            var random = new SplittableRandom(~trial);
            Points points = Samples.randomlyWeighted(Samples.uniform(7, 5, trial), trial);
            Gram gram = Gram.of(points, Indices.range(0, 7), Workers.SERIAL);
            var pairs = new float[21];
            IntStream.range(0, pairs.length).forEach(pair -> pairs[pair] = (float) random.nextDouble(-1, 0.5));
            var multipliers = new Multipliers(
                    pairs,
                    random.ints(9, 0, 7).toArray(),
                    random.doubles(3, -0.2, 0.1).toArray());
            var witness = new BlockVerifier.Witness(
                    random.nextDouble(-1, 2) * gram.trace(),
                    random.doubles(7, -1, 1).toArray(),
                    new Matrix(1, 7, random.doubles(7, -1, 1).toArray()));
            Optional<Tangent> tangent =
                    BlockVerifier.verify(gram, multipliers, witness, new Matrix(7, 7), Workers.SERIAL);
            double[] curve = Optima.byBruteForce(points);
            for (int k = 1; k < curve.length && tangent.isPresent(); k++) {
                assertThat(gram.unit()
                                * (tangent.get().value() - k * tangent.get().price()))
                        .as("trial %d", trial)
                        .isLessThanOrEqualTo(curve[k]);
            }
            accepted += tangent.isPresent() ? 1 : 0;
        }
        assertThat(accepted).isBetween(TRIALS / 10, TRIALS * 9 / 10);
    }

    @Test
    void blocksAreEvenAndHoldEveryRowOnce() {
        Points points = Samples.blobs(3001, 6, 3, 0.1, 1);
        int[][] clusters =
                Partitions.members(IntStream.range(0, 3001).map(row -> row % 3).toArray(), 4);
        for (int count : new int[] {1, 2, 7, 60}) {
            int[][] blocks = Dealer.deal(points, clusters, count, new ProofContext(Workers.SERIAL, () -> false));
            assertThat(Arrays.stream(blocks)
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .toArray())
                    .isEqualTo(Indices.range(0, 3001));
            assertThat(Arrays.asList(blocks))
                    .allSatisfy(block -> assertThat(block).hasSizeBetween(3001 / count, 3001 / count + 1));
        }
    }

    @Test
    void eigenvectorsRebuildTheirMatrix() {
        var random = new SplittableRandom(0);
        for (int n = 1; n < 30; n++) {
            var half = new Matrix(
                    n,
                    n / 2 + 1,
                    random.ints(n * (n / 2 + 1L), -1, 2).asDoubleStream().toArray());
            Matrix matrix = half.times(half.transposed(), Workers.SERIAL);
            SymmetricEigen eigen = SymmetricEigen.of(matrix);
            Matrix diagonal = eigen.vectors()
                    .times(matrix, Workers.SERIAL)
                    .times(eigen.vectors().transposed(), Workers.SERIAL);
            for (int entry = 0; entry < n * n; entry++) {
                assertThat(diagonal.values()[entry])
                        .isCloseTo(entry / n == entry % n ? eigen.values()[entry / n] : 0, within(1e-11));
            }
            assertThat(Arrays.stream(eigen.values()).map(value -> -value).toArray())
                    .isSorted();
        }
    }
}
