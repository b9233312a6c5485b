package dev.locus.siting.internal.assign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.geometry.internal.Shortlist;
import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportTest {
    private static final Watch UNWATCHED = new Watch() {
        @Override
        public boolean interrupted() {
            return false;
        }

        @Override
        public void progressed(double fraction, double cost, int centerCount) {}
    };

    /** An assignment is optimal exactly if no cycle of transfers among the centres and their slack lowers its cost. */
    @Test
    void fromAnySurchargesItKeepsTheLimitsAndLeavesNoCycleThatGains() {
        for (int trial = 0; trial < 300; trial++) {
            var random = new SplittableRandom(trial);
            int k = trial % 50 == 0 ? 120 : random.nextInt(2, 9);
            int n = k * random.nextInt(1, 12);
            boolean unit = trial % 2 == 0;
            double[] loads = random.doubles(n).map(x -> unit ? 1 : 0.1 + x).toArray();
            double fair = Arrays.stream(loads).sum() / k;
            var capacities = new Capacities(
                    random.ints(k, 0, 4)
                            .mapToDouble(slack -> slack == 3 ? Double.POSITIVE_INFINITY : fair + slack * (n % 3))
                            .toArray(),
                    random.nextBoolean() ? 0 : Math.max(0, fair - random.nextInt(2)));
            var costs = new double[n][k];
            var options = new Options(loads, k, 1);
            for (int row = 0; row < n; row++) {
                var offers = new Shortlist(k);
                for (int center = 0; center < k; center++) {
                    costs[row][center] = random.nextInt(20) + center % 5 * 4;
                    offers.offer(center, costs[row][center]);
                }
                options.set(row, offers);
            }
            Allocation found =
                    new Transport(options, capacities, random.doubles(k, -9, 9).toArray(), UNWATCHED).solve();
            assertThat(unit && !found.pieces().isEmpty())
                    .as("trial %d splits a row", trial)
                    .isFalse();
            assertOptimal(found, costs, loads, capacities, trial);
        }
    }

    private static void assertOptimal(
            Allocation found, double[][] costs, double[] loads, Capacities capacities, int trial) {
        int k = capacities.most().length;
        var shares = new double[loads.length][k];
        IntStream.range(0, loads.length).forEach(row -> shares[row][found.labels()[row]] = 1);
        for (Allocation.Piece piece : found.pieces()) {
            shares[piece.row()][piece.center()] += piece.share();
            shares[piece.row()][found.labels()[piece.row()]] -= piece.share();
        }
        var ways = new double[k + 1][k + 1];
        Arrays.stream(ways).forEach(row -> Arrays.fill(row, 1e9));
        for (int from = 0; from < k; from++) {
            double load = 0;
            for (int row = 0; row < loads.length; row++) {
                load += shares[row][from] * loads[row];
                for (int to = 0; to < k && shares[row][from] > 1e-7; to++) {
                    ways[from][to] = Math.min(ways[from][to], (costs[row][to] - costs[row][from]) / loads[row] + 1e-4);
                }
            }
            assertThat(load)
                    .as("trial %d", trial)
                    .isBetween(capacities.least() - 1e-6, capacities.most()[from] + 1e-6);
            ways[from][k] = load < capacities.most()[from] - 1e-6 ? 0 : 1e9;
            ways[k][from] = load > capacities.least() + 1e-6 ? 0 : 1e9;
        }
        for (int via = 0; via <= k; via++) {
            for (int from = 0; from <= k; from++) {
                for (int to = 0; to <= k; to++) {
                    ways[from][to] = Math.min(ways[from][to], ways[from][via] + ways[via][to]);
                }
            }
        }
        assertThat(IntStream.rangeClosed(0, k)
                        .mapToDouble(node -> ways[node][node])
                        .min()
                        .orElseThrow())
                .as("trial %d", trial)
                .isNotNegative();
    }
}
