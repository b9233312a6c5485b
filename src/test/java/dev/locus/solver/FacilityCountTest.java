package dev.locus.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.geometry.Points;
import dev.locus.solver.internal.squares.FacilityLocation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A price may open any number of centres, and the engine asks for their memory first. */
class FacilityCountTest {
    private static final int COLUMNS = 2000;
    private static final int PRESUMED = FacilityLocation.presumedFacilities(COLUMNS);

    private static class Asked implements Monitor {
        int centers;
        long extraBytes;

        @Override
        public StopReason interruption() {
            return null;
        }

        @Override
        public void report(Progress progress) {}

        @Override
        public void makeRoom(int count, long bytes) {
            centers = count;
            extraBytes = bytes;
        }
    }

    @Test
    void manyCentersAreAskedFor() {
        var asked = new Asked();

        Clustering result = Request.facilities(1).fast().monitor(asked).on(twins(2 * PRESUMED));

        assertThat(result.sizes()).hasSize(2 * PRESUMED).containsOnly(2);
        assertThat(asked.centers).isEqualTo(2 * PRESUMED);
        assertThat(asked.extraBytes).isGreaterThan((long) Double.BYTES * COLUMNS * PRESUMED);
    }

    @Test
    void theCellsOfAWideStartAreAskedForWithoutACount() {
        var asked = new Asked();

        // The rows' error is that of hundreds of centres, but no centre saves more than one row's.
        Clustering result = Request.facilities(COLUMNS / 6.0)
                .effort(Effort.DRAFT)
                .monitor(asked)
                .on(Points.of(new Random(2).doubles(1200L * COLUMNS).toArray(), COLUMNS));

        assertThat(result.sizes()).hasSizeLessThan(PRESUMED);
        assertThat(asked.centers).isZero();
        assertThat(asked.extraBytes).isBetween(1L, 16L * 1200 * COLUMNS);
    }

    @Test
    void fewCentersAreNot() {
        var asked = new Asked();

        assertThat(Request.facilities(1).fast().monitor(asked).on(twins(3)).sizes())
                .hasSize(3);
        assertThat(asked.centers).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusalReachesTheCallerFromEitherEngine(boolean squared) {
        var refusal = new IllegalStateException("no room");
        var refusing = new Asked() {
            @Override
            public void makeRoom(int count, long bytes) {
                throw refusal;
            }
        };
        Settings settings = new Request(squared ? new Goal.FacilityLocation(1) : new Goal.DistanceFacilityLocation(1))
                .fast()
                .settings();

        assertThatThrownBy(() -> Request.SOLVER.solve(twins(2 * PRESUMED), List.of(), settings, refusing))
                .isSameAs(refusal);
    }

    /** So many places, far apart, with two rows on each. */
    private static Points twins(int places) {
        Points once = Points.of(new Random(1).doubles((long) places * COLUMNS).toArray(), COLUMNS);
        return once.followedBy(once);
    }
}
