package dev.locus.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * What anyone needs to check a semidefinite bound. The page on certificates says how the bound follows from it.
 *
 * @param meanLength on a sphere, the length of the clusters' means, as a share of the radius, at which the cost of keeping
 *     centres on the sphere is linearised; else 1
 * @param blocks no row is in two of them
 */
public record BlockCertificate(double meanLength, List<Block> blocks) {
    /**
     * The multipliers of one block of rows.
     *
     * @param price what a centre is charged in this block
     * @param pairUnit a power of two
     * @param pairs in that unit, for the positions (1, 0), (2, 0), (2, 1), (3, 0) and so on in {@code rows}; none negative
     * @param triangles three positions in {@code rows} for each of the {@code triangleMultipliers}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Block(
            int[] rows, double price, double pairUnit, float[] pairs, int[] triangles, double[] triangleMultipliers) {}

    /** A proof of more rows has no certificate, as its multipliers grow with the rows times the size of a block. */
    public static final int MAX_ROWS = 6000;

    /** The same certificate with other numbers for its rows. */
    public BlockCertificate renumbered(IntUnaryOperator numberOfRow) {
        return new BlockCertificate(
                meanLength,
                blocks.stream()
                        .map(block -> new Block(
                                Arrays.stream(block.rows).map(numberOfRow).toArray(),
                                block.price,
                                block.pairUnit,
                                block.pairs,
                                block.triangles,
                                block.triangleMultipliers))
                        .toList());
    }

    /** The heap that the arrays take. */
    public long bytes() {
        return blocks.stream()
                .mapToLong(block ->
                        (long) Integer.BYTES * (block.rows.length + block.pairs.length + block.triangles.length)
                                + (long) Double.BYTES * block.triangleMultipliers.length)
                .sum();
    }
}
