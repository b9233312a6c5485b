package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.compute.ComputePool;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeterminismTest {
    static Stream<Arguments> jobs() {
        Points grid = Points.of(new double[] {0, 0, 0, 1, 0, 2, 1, 0, 1, 1, 1, 2}, 2);
        Points plane = Samples.randomlyWeighted(Samples.uniform(20_000, 2, 1), 1);
        return Stream.of(
                Arguments.of(Request.kMeans(2), grid),
                Arguments.of(Request.kMeans(250).fast(), plane),
                Arguments.of(Request.facilities(0.3).fast(), plane),
                Arguments.of(Request.bicriteria(20, 0.2).fast().geometry(Geometry.GEOGRAPHIC), plane),
                Arguments.of(Request.chooseK(2, 6).fast(), Samples.uniform(6000, 9, 2)),
                Arguments.of(Request.kMeans(12).fast(), Samples.uniform(3000, 160, 3)));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void oneSeedGivesTheSameBitsAtAnyThreadCount(Request request, Points points) {
        Clustering alone = request.on(points);
        for (int threads : new int[] {2, 8}) {
            try (var pool = new ComputePool(threads)) {
                assertThat(request.solver(new LocalSearchSolver(pool)).on(points))
                        .usingRecursiveComparison()
                        .withEqualsForType(Arrays::equals, double[].class)
                        .withEqualsForType(Arrays::equals, int[].class)
                        .isEqualTo(alone);
            }
        }
    }

    @Test
    void anotherSeedIsAnotherSearch() {
        Points points = Samples.uniform(2000, 2, 1);
        assertThat(Request.kMeans(80).fast().seed(1).on(points).sse())
                .isNotEqualTo(Request.kMeans(80).fast().seed(2).on(points).sse());
    }
}
