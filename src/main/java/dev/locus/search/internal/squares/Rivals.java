package dev.locus.search.internal.squares;

import dev.locus.geometry.Indices;
import java.util.Arrays;

/**
 * The clusters to which each cluster is likely to lose points: those that came second for its members. In many dimensions
 * they are a far better guess than the centres that lie nearest to its own.
 */
final class Rivals {
    static final int MAX_RIVALS = 95;

    /** For each point, the runner-up among all centres, when it last met them all. */
    private final int[] amongAll;

    /** The runner-up at its latest look, or the cluster that it then left. */
    private final int[] latest;

    /** Takes over each point's runner-up, which is its own cluster where none is known. */
    Rivals(int[] amongAll) {
        this.amongAll = amongAll;
        this.latest = amongAll.clone();
    }

    void metAll(int row, int runnerUp) {
        amongAll[row] = runnerUp;
        latest[row] = runnerUp;
    }

    void met(int row, int runnerUp) {
        latest[row] = runnerUp;
    }

    /** The rivals that the members name most often, followed by their own cluster. */
    int[] of(int cluster, int[] members) {
        var votes = new int[2 * members.length];
        for (int i = 0; i < members.length; i++) {
            votes[2 * i] = amongAll[members[i]];
            votes[2 * i + 1] = latest[members[i]];
        }
        Arrays.sort(votes);
        var named = new int[votes.length + 1];
        var negatedCounts = new double[votes.length];
        int count = 0;
        for (int vote : votes) {
            if (vote != cluster) {
                count += count == 0 || named[count - 1] != vote ? 1 : 0;
                named[count - 1] = vote;
                negatedCounts[count - 1]--;
            }
        }
        if (count > MAX_RIVALS) {
            Indices.select(named, negatedCounts, 0, count, MAX_RIVALS);
            count = MAX_RIVALS;
        }
        named[count] = cluster;
        return Arrays.copyOf(named, count + 1);
    }
}
