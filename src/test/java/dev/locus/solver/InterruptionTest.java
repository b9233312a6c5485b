package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InterruptionTest {
    /** Cancels when it has been asked so many times, which reaches every phase without a clock. */
    private static final class Fuse implements Monitor {
        final List<Progress> reports = new ArrayList<>();
        private final long length;
        long asked;

        Fuse(long length) {
            this.length = length;
        }

        @Override
        public StopReason interruption() {
            return asked++ >= length ? StopReason.CANCELLED : null;
        }

        @Override
        public void report(Progress progress) {
            reports.add(progress);
        }
    }

    static Stream<Arguments> jobs() {
        Points plane = Samples.uniform(3000, 2, 1);
        return Stream.of(
                Arguments.of(Request.kMeans(20).fast(), plane, 20),
                Arguments.of(Request.kMeans(20).fast().fixed(Samples.uniform(4, 2, 2)), plane, 20),
                Arguments.of(Request.kMeans(20).fast().initial(Samples.uniform(4, 2, 2)), plane, 20),
                Arguments.of(Request.bicriteria(20, 0.25).fast(), plane, 25),
                Arguments.of(Request.facilities(1).fast(), plane, 3000),
                Arguments.of(Request.chooseK(3, 9).fast(), plane, 9),
                Arguments.of(Request.kMeans(5).fast(), Samples.uniform(3000, 160, 3), 5),
                Arguments.of(Request.facilities(15).fast(), Samples.blobs(3000, 160, 80, 0.05, 3), 3000),
                Arguments.of(Request.kMeans(6).effort(Effort.DRAFT), Samples.blobs(25_000, 3, 6, 0.05, 4), 6));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void aCancelAtAnyMomentKeepsAValidSolution(Request request, Points points, int maxCenters) {
        var whole = new Fuse(Long.MAX_VALUE);
        assertThat(request.monitor(whole).on(points).stopReason()).isIn(StopReason.CONVERGED, StopReason.BUDGET);
        assertThat(whole.reports.stream().map(Progress::fraction)).isSorted().endsWith(1.0);
        assertThat(whole.reports.stream().map(Progress::phase)).contains(Progress.Phase.SEARCH, Progress.Phase.POLISH);

        for (long length = whole.asked - 1; length > 0; length = length * 2 / 3) {
            var fuse = new Fuse(length - 1);
            Clustering result = request.monitor(fuse).on(points);
            assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
            assertThat(result.sizes()).hasSizeBetween(1, maxCenters);
            if (!(request.settings().goal() instanceof Goal.ChooseK)) {
                assertThat(fuse.reports.stream().map(Progress::cost).filter(Objects::nonNull))
                        .allMatch(reported -> result.cost() <= reported * (1 + 1e-3));
            }
        }
    }
}
