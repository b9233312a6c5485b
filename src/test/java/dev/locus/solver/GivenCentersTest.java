package dev.locus.solver;

import static dev.locus.geometry.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import dev.locus.geometry.internal.PlaceKey;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fixed and initial centres. */
class GivenCentersTest {
    /** Coordinates between 0 and 1 all have the same hash in a DoubleBuffer. */
    @Test
    void placesThatDifferOnlyInTheirFractionsHashApart() {
        Points places = Samples.uniform(1000, 2, 1);
        assertThat(IntStream.range(0, 1000)
                        .map(row -> PlaceKey.of(places, row).hashCode())
                        .distinct())
                .hasSizeGreaterThan(990);
    }

    @Test
    void fixedCentresComeFirstUnchangedEvenWhenUseless() {
        Points points = Samples.uniform(2000, 2, 1);
        Points fixed = Points.of(new double[] {0.3, 0.7, 80, -170.1, 0.3, 0.7}, 2);
        for (Request request : List.of(
                Request.kMeans(110),
                Request.kMeans(3),
                Request.kMeans(8).standardized(),
                Request.kMeans(8).geometry(Geometry.COSINE),
                Request.bicriteria(8, 0.5).geometry(Geometry.GEOGRAPHIC),
                Request.chooseK(3, 6),
                Request.facilities(2))) {
            assertThat(request.fast().fixed(fixed).on(points).model().centers().values())
                    .startsWith(fixed.values());
        }
    }

    @Test
    void fixedCentresAreFreeAndCountedInK() {
        Clustering priced = Request.facilities(1000).fixed(line(0)).on(line(0, 1, 10, 11));
        assertThat(priced.cost()).isEqualTo(222);
        assertThat(Request.kMeans(2)
                        .fixed(line(0))
                        .on(line(0, 1, 10, 11))
                        .model()
                        .centers()
                        .values())
                .containsExactly(0, 10.5);
    }

    @Test
    void aWarmStartIsNeverLost() {
        Points points = Samples.uniform(3000, 2, 1);
        Clustering good = Request.kMeans(30).on(points);
        Points centers = good.model().centers();
        for (int seed = 0; seed < 3; seed++) {
            assertThat(Request.kMeans(30)
                            .fast()
                            .seed(seed)
                            .initial(centers)
                            .on(points)
                            .sse())
                    .isLessThanOrEqualTo(good.sse() * (1 + 1e-12));
            assertThat(Request.facilities(0.5)
                            .fast()
                            .seed(seed)
                            .initial(centers)
                            .on(points)
                            .cost())
                    .isLessThanOrEqualTo((good.sse() + 15) * (1 + 1e-12));
        }
    }

    @Test
    void anEarlierResultIsAWarmStartWithItsFixedCentresInIt() {
        assertThat(Request.kMeans(2)
                        .fixed(line(0))
                        .initial(line(0, 10.5))
                        .on(line(0, 1, 10, 11))
                        .sse())
                .isEqualTo(1.5);
    }

    @Test
    void tooFewInitialCentresAreToppedUp() {
        assertThat(Request.kMeans(40)
                        .fast()
                        .initial(Samples.uniform(1, 2, 2))
                        .on(Samples.uniform(500, 2, 1))
                        .sizes())
                .hasSize(40);
    }

    @Test
    void centresThatDoNotFitAreRefused() {
        Points rows = line(0, 1, 2, 3);
        assertThatThrownBy(() -> Request.kMeans(1).fixed(line(0, 1)).on(rows)).hasMessageContaining("2 fixed centres");
        assertThatThrownBy(() ->
                        Request.kMeans(2).fixed(line(0)).initial(line(1, 2)).on(rows))
                .hasMessageContaining("room for 1 beside");
        assertThatThrownBy(() ->
                        Request.kMeans(2).initial(Samples.uniform(1, 3, 0)).on(rows))
                .hasMessageContaining("3 values");
        assertThatThrownBy(() -> Request.kMeans(2).fixed(line(1e300)).on(rows)).hasMessageContaining("overflow");
    }
}
