package dev.locus.web.wire;

import dev.locus.datasets.RowMap;
import dev.locus.solver.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A certificate as clients see it. */
@Schema(name = "Certificate", description = "What anyone needs to check a job's lower bound against the data.")
public record CertificateView(
        @Schema(description = "The job's `bound.lowerBound`.", example = "24")
        double lowerBound,

        @Schema(
                description =
                        "No site y has a greater sum, over the rows, of weight x max(0, dual - squared distance to y).",
                example = "10")
        double price,

        @Schema(description = "One value for each input row; 0 for a dropped row.", example = "[6, 6, 6, 6]")
        List<Double> duals) {

    public static CertificateView of(double lowerBound, Bound.Certificate proof, RowMap rows) {
        return new CertificateView(lowerBound, proof.price(), Wire.byFileRow(rows, point -> proof.duals()[point], 0.0));
    }
}
