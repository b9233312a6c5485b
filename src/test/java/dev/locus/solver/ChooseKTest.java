package dev.locus.solver;

import static dev.locus.geometry.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.geometry.Points;
import dev.locus.geometry.Samples;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChooseKTest {
    @Test
    void theCurveOfFourPointsIsAsWorkedOutOnPaper() {
        Clustering result = Request.chooseK(1, 6).on(line(0, 1, 10, 11));
        List<CurvePoint> curve = result.curve();
        assertThat(curve).extracting(CurvePoint::sse).containsExactly(101.0, 1.0, 0.5, 0.0);
        assertThat(curve).extracting(CurvePoint::minFacilityCost).containsExactly(100.0, 0.5, 0.5, 0.0);
        assertThat(curve).extracting(CurvePoint::maxFacilityCost).containsExactly(null, 100.0, 0.5, 0.5);
        assertThat(curve.get(0).silhouette()).isNull();
        assertThat(curve.get(1).silhouette()).isCloseTo((9.5 / 10.5 + 8.5 / 9.5) / 2, within(1e-6));
        assertThat(result.sizes()).containsExactly(2, 2);
        assertThat(result.warnings()).singleElement().asString().contains("ends at k = 4");
    }

    @Test
    void theSampledSilhouetteFindsThePlantedCount() {
        Clustering result = Request.chooseK(2, 12).fast().on(Samples.blobs(7000, 5, 7, 0.02, 1));
        assertThat(result.sizes()).hasSize(7).containsOnly(1000);
        assertThat(result.curve())
                .extracting(CurvePoint::sse)
                .hasSize(11)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(result.curve().get(5).sse()).isEqualTo(result.sse());
    }

    @Test
    void everyPointOfTheCurveIsNearItsOptimum() {
        Points points = Samples.randomlyWeighted(Samples.uniform(300, 1, 1), 1);
        double[] optima = Optima.onALine(points, 15);
        assertThat(Request.chooseK(2, 15).on(points).curve())
                .hasSize(14)
                .allSatisfy(point -> assertThat(point.sse() / optima[point.k()]).isBetween(1 - 1e-9, 1.005));
    }
}
