package dev.locus.web.wire;

import dev.locus.bound.BlockCertificate;
import dev.locus.datasets.RowMap;
import dev.locus.solver.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A certificate as clients see it. */
@Schema(name = "Certificate", description = "What anyone needs to check a job's lower bound against the data.")
public record CertificateView(
        @Schema(description = "The job's `bound.lowerBound`.", example = "24")
        double lowerBound,

        @Schema(
                description =
                        "What each centre takes off the bound. For the method `dual` without constraints, no place y has a greater sum, over the rows, of weight x max(0, dual - squared distance to y). For `semidefinite` it is the sum of the blocks' prices.",
                example = "10")
        double price,

        @Schema(
                description = "One value for each input row; 0 for a dropped row. Empty for the method `semidefinite`.",
                example = "[6, 6, 6, 6]")
        List<Double> duals,

        @Schema(
                description =
                        "For the method `semidefinite`: the length of the clusters' means at which the cost on a sphere is linearised, and 1 elsewhere.")
        @Nullable
        Double meanLength,

        @Schema(description = "For the method `semidefinite`: the multipliers of disjoint blocks of rows.") @Nullable
        List<BlockView> blocks) {

    /** The multipliers of one block. */
    @Schema(name = "CertificateBlock", description = "The multipliers of one block of rows.")
    @SuppressWarnings("ArrayRecordComponent")
    public record BlockView(
            @Schema(description = "The block's input rows, counted from 0.")
            int[] rows,

            @Schema(description = "What a centre is charged in this block.")
            double price,

            @Schema(description = "The unit of `pairs`.") double pairUnit,

            @Schema(description = "A multiplier for the positions (1, 0), (2, 0), (2, 1), (3, 0) and so on in `rows`.")
            float[] pairs,

            @Schema(description = "Three positions in `rows` for each of the `triangleMultipliers`.")
            int[] triangles,

            @Schema(description = "A multiplier for each triangle inequality.")
            double[] triangleMultipliers) {}

    public CertificateView(double lowerBound, double price, List<Double> duals) {
        this(lowerBound, price, duals, null, null);
    }

    public static CertificateView of(double lowerBound, Bound.Certificate proof, RowMap rows) {
        return new CertificateView(lowerBound, proof.price(), Wire.byFileRow(rows, point -> proof.duals()[point], 0.0));
    }

    public static CertificateView ofBlocks(double lowerBound, BlockCertificate proof, RowMap rows) {
        List<BlockView> blocks = proof.renumbered(rows::fileRowOf).blocks().stream()
                .map(block -> new BlockView(
                        block.rows(),
                        block.price(),
                        block.pairUnit(),
                        block.pairs(),
                        block.triangles(),
                        block.triangleMultipliers()))
                .toList();
        return new CertificateView(
                lowerBound, blocks.stream().mapToDouble(BlockView::price).sum(), List.of(), proof.meanLength(), blocks);
    }
}
