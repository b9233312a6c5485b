package dev.locus.solver.internal.squares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.solver.CurvePoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostCurveTest {
    @Test
    void aKThatIsNeverCheapestHasNoPrices() {
        List<CurvePoint> curve = CostCurve.of(List.of(
                new CostCurve.Sample(1, 10, null), new CostCurve.Sample(2, 9, 0.1), new CostCurve.Sample(3, 2, 0.5)));
        assertThat(curve)
                .containsExactly(
                        new CurvePoint(1, 10, null, 4.0, null),
                        new CurvePoint(2, 9, 0.1, null, null),
                        new CurvePoint(3, 2, 0.5, 0.0, 4.0));
    }

    @Test
    void aKThatOnlyInheritsItsErrorHasNoSilhouette() {
        List<CostCurve.Sample> samples = List.of(
                new CostCurve.Sample(2, 9, 0.6), new CostCurve.Sample(3, 8, 0.5), new CostCurve.Sample(4, 5, 0.4));
        List<CurvePoint> curve = CostCurve.of(samples, 2, 7);
        assertThat(curve).extracting(CurvePoint::sse).containsExactly(7.0, 7.0, 5.0);
        assertThat(curve).extracting(CurvePoint::silhouette).containsExactly(0.6, null, 0.4);
    }
}
