package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Embeddings: wide rows of floats, and many centres among them. */
class WideDataTest {
    @Test
    void floatsGiveTheBitsOfTheirDoubles() {
        for (Points source : List.of(Samples.blobs(3100, 170, 9, 0.2, 1), Samples.blobs(400, 2, 9, 0.02, 2))) {
            Points floats = Samples.floats(source);
            Points doubles = Points.of(floats.values(), floats.dimensions());
            for (Request request : List.of(Request.kMeans(7), Request.facilities(50), Request.chooseK(2, 4))) {
                assertThat(request.fast().on(floats).model().centers().values())
                        .isEqualTo(request.on(doubles).model().centers().values());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"COSINE, false", "COSINE, true", "EUCLIDEAN, true"})
    void floatsThatAreNotCopiedCostWhatDoublesDo(Geometry geometry, boolean standardize) {
        var weights = new double[600];
        Arrays.setAll(weights, row -> row % 4);
        Points floats = Samples.floats(Samples.blobs(600, 30, 5, 0.01, 3)).withWeights(weights);
        Request request = Request.kMeans(5).fast().geometry(geometry);
        Request scaled = standardize ? request.standardized() : request;

        double expected = scaled.on(Points.of(floats.values(), 30, weights)).sse();

        assertThat(scaled.on(floats).sse()).isCloseTo(expected, within(1e-9 * expected));
    }

    @Test
    void standardizedFloatsComeBackAsTheyWereGiven() {
        Points floats = Points.ofFloats(new float[] {0.1f, 7, 0.3f, 1e-3f, 0.1f, 7, 5, 2}, 2, null);

        Clustering result = Request.kMeans(3).standardized().on(floats);

        assertThat(result.model().centers().values()).containsExactlyInAnyOrder(0.1f, 7, 0.3f, 1e-3f, 5, 2);
        assertThat(result.sse()).isZero();
    }

    @Test
    void manyCentersGiveTheSameBitsOnAnyThreads() {
        Points rows = Samples.floats(Samples.blobs(9000, 32, 40, 0.3, 4));
        Supplier<Request> request = () -> Request.kMeans(200).fast().geometry(Geometry.COSINE);
        double[] alone = request.get().on(rows).model().centers().values();

        for (int threads : new int[] {2, 8}) {
            var solver = new LocalSearchSolver(new ComputePool(threads));
            Clustering result = solver.solve(rows, List.of(), request.get().settings(), Monitor.NONE);
            assertThat(result.model().centers().values()).isEqualTo(alone);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAFT", "FAST"})
    void aPriceGroupsNearDuplicates(Effort effort) {
        int groups = 700;
        int d = 160;
        var random = new Random(5);
        Points originals = Samples.uniform(groups, d, 5);
        int[] groupOfRow = random.ints(3200, 0, groups).toArray();
        System.arraycopy(Indices.range(0, groups), 0, groupOfRow, 0, groups);
        Points rows = Samples.floats(
                Samples.mapped(originals.select(groupOfRow), value -> value + 0.005 * random.nextGaussian()));

        int[] labels =
                Request.facilities(1).effort(effort).on(rows).assignment().labels();

        assertThat(Arrays.copyOf(labels, groups)).doesNotHaveDuplicates();
        assertThat(labels)
                .isEqualTo(Arrays.stream(groupOfRow).map(group -> labels[group]).toArray());
    }

    @ParameterizedTest
    @EnumSource(Effort.class)
    void aJobOnEmbeddingsAsksForTwoFifthsOfTheirSize(Effort effort) {
        int rows = 400_000;
        int d = 768;
        var solver = new LocalSearchSolver(new ComputePool(2));
        Settings settings =
                Request.kMeans(100).effort(effort).geometry(Geometry.COSINE).settings();
        Points row = Points.ofFloats(new float[d], d, null);
        long savedByRow = solver.workingBytes(1, d, settings) - solver.workingBytes(row, settings);

        assertThat(solver.workingBytes(rows, d, settings) - rows * savedByRow)
                .isLessThan((long) (rows * (0.4 * Float.BYTES * d + 64)));
    }
}
