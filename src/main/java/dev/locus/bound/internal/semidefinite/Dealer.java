package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Vectors;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Means;
import dev.locus.geometry.internal.Partitions;
import dev.locus.geometry.internal.Shortlist;
import java.util.Arrays;

/**
 * Deals rows into blocks that each resemble the whole, so that little is lost by letting each block have centres of its own.
 * Neighbouring rows of a cluster go to different blocks, in the way that keeps the blocks' means of that cluster together.
 */
final class Dealer {
    /** A row chooses among so many blocks at most, which keeps the time linear in the rows. */
    private static final int HAND = 24;

    private final Points points;
    private final ProofContext context;
    private final int[] blockOfRow;
    private final int blocks;
    private int dealt;

    private Dealer(Points points, int blocks, ProofContext context) {
        this.points = points;
        this.blocks = blocks;
        this.context = context;
        this.blockOfRow = new int[points.size()];
    }

    /** The rows of each block. Their sizes differ by at most 1. */
    static int[][] deal(Points points, int[][] clusters, int blocks, ProofContext context) {
        var dealer = new Dealer(points, blocks, context);
        for (int[] members : clusters) {
            if (members.length > 0 && blocks > 1) {
                dealer.deal(members.clone());
            }
        }
        return Partitions.members(dealer.blockOfRow, blocks);
    }

    private void deal(int[] members) {
        arrange(members, 0, members.length);
        int d = points.dimensions();
        var drifts = new double[blocks][];
        for (int first = 0; first < members.length; ) {
            context.checkpoint();
            int block = dealt % blocks;
            int count = Math.min(Math.min(HAND, blocks - block), members.length - first);
            int[] hand = Arrays.copyOfRange(members, first, first + count);
            double[] mean = Means.of(points, hand);
            double[] pulls = Arrays.stream(hand)
                    .mapToDouble(row -> -points.weight(row) * Math.sqrt(points.squaredDistance(row, mean)))
                    .toArray();
            var taken = new boolean[count];
            for (int rank : Indices.ascending(pulls)) {
                var offset = new double[d];
                points.addOffset(hand[rank], points.weight(hand[rank]), mean, offset, 0);
                int chosen = block + leastAligned(offset, drifts, block, taken);
                blockOfRow[hand[rank]] = chosen;
                double[] drift = drifts[chosen];
                Arrays.setAll(offset, axis -> offset[axis] + (drift == null ? 0 : drift[axis]));
                drifts[chosen] = offset;
            }
            first += count;
            dealt += count;
        }
    }

    /** Takes the free block whose drift the offset undoes most. */
    private static int leastAligned(double[] offset, double[][] drifts, int firstBlock, boolean[] taken) {
        var best = new Shortlist(1);
        for (int i = 0; i < taken.length; i++) {
            if (!taken[i]) {
                double[] drift = drifts[firstBlock + i];
                best.offer(i, drift == null ? 0 : Vectors.dot(drift, offset));
            }
        }
        taken[best.item(0)] = true;
        return best.item(0);
    }

    /** Orders rows so that neighbours follow each other, by halving between two far rows, down to one round of the blocks. */
    private void arrange(int[] rows, int from, int to) {
        if (to - from <= blocks) {
            return;
        }
        context.checkpoint();
        int first = farthest(rows, from, to, rows[from]);
        int second = farthest(rows, from, to, first);
        int[] part = Arrays.copyOfRange(rows, from, to);
        double[] positions = Arrays.stream(part)
                .mapToDouble(
                        row -> points.squaredDistance(row, points, first) - points.squaredDistance(row, points, second))
                .toArray();
        // The cut falls where a round of the blocks ends.
        int lead = Math.floorMod(-(dealt + from), blocks);
        int half =
                Math.max(1, Math.min(part.length - 1, lead + Math.round((part.length / 2f - lead) / blocks) * blocks));
        Indices.select(part, positions, 0, part.length, half);
        System.arraycopy(part, 0, rows, from, part.length);
        arrange(rows, from, from + half);
        arrange(rows, from + half, to);
    }

    private int farthest(int[] rows, int from, int to, int origin) {
        var farthest = new Shortlist(1);
        for (int i = from; i < to; i++) {
            farthest.offer(rows[i], -points.squaredDistance(rows[i], points, origin));
        }
        return farthest.item(0);
    }
}
