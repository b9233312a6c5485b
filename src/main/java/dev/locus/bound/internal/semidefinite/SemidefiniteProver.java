package dev.locus.bound.internal.semidefinite;

import dev.locus.bound.BlockCertificate;
import dev.locus.bound.Incumbent;
import dev.locus.bound.Instance;
import dev.locus.bound.Proof;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.verify.Tangent;
import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Means;
import dev.locus.geometry.internal.Partitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The semidefinite bound. Any clustering of all rows is one of each block, so its error is at least the sum of the blocks'
 * bounds. Blocks of ever larger size are tried on a few rows, until one size looks good enough or none is left. Fixed
 * centres count as free ones that cost nothing.
 */
public final class SemidefiniteProver {
    /** Blocks up to this size run side by side, so many at a time. A larger one has all threads to itself. */
    private static final int MAX_SHARED_SIZE = 640;

    private static final int WAVE = 8;

    /** A size is first tried on so many blocks, for at most so many iterations. */
    private static final int TRIAL_BLOCKS = 2;

    private static final int TRIAL_ITERATIONS = 120;
    private static final int QUICK_ITERATIONS = 30;

    /** The Gram matrix, the state, a scratch matrix and two sets of multipliers, for each entry of a block. */
    private static final long BYTES_PER_ENTRY = 3 * Double.BYTES + Float.BYTES;

    /** The copies of the leading vectors that a Rayleigh-Ritz step holds at once. */
    private static final long COPIES_OF_VECTOR = 14;

    private static final long BYTES_PER_ROW = 40;

    private final Points points;
    private final Incumbent incumbent;
    private final ProofContext context;
    private final BlockPlan plan;
    private final int[][] clusters;
    private final double[] rowErrors;
    private final double error;
    private final SphereTangent sphere;
    private final CenterCharge charge;
    private final double fixedCost;
    private Proof best = new Proof(0, Proof.Method.SEMIDEFINITE, null);

    public SemidefiniteProver(Instance instance, Incumbent incumbent, double effort, ProofContext context) {
        this(
                instance,
                incumbent,
                BlockPlan.of(
                        instance.points().size(),
                        mostCenters(instance) > 0 ? mostCenters(instance) : incumbent.clusters(),
                        effort),
                context);
    }

    SemidefiniteProver(Instance instance, Incumbent incumbent, BlockPlan plan, ProofContext context) {
        this.plan = plan;
        this.points = instance.points();
        this.incumbent = incumbent;
        this.context = context;
        int fixed = instance.fixedCenters().size();
        clusters = Partitions.members(incumbent.labels(), incumbent.clusters());
        rowErrors = new double[points.size()];
        context.workers().forEach(plan.steps().isEmpty() ? 0 : clusters.length, cluster -> {
            double[] mean = clusters[cluster].length == 0 ? null : Means.of(points, clusters[cluster]);
            for (int i = 0; mean != null && i < clusters[cluster].length; i++) {
                int row = clusters[cluster][i];
                rowErrors[row] = points.weight(row) * points.squaredDistance(row, mean);
            }
        });
        error = Arrays.stream(rowErrors).sum();
        sphere = SphereTangent.at(points, instance.radius(), error);
        double facilityCost = instance.opening() instanceof Instance.Priced priced ? priced.facilityCost() : 0;
        charge = new CenterCharge(mostCenters(instance), Rounding.down(facilityCost * sphere.meanLength(), 0));
        fixedCost = fixed == 0 ? 0 : Rounding.up(facilityCost * fixed, 0);
    }

    /** Fixed ones included; 0 under a price. */
    private static int mostCenters(Instance instance) {
        return instance.opening() instanceof Instance.Limited limited
                ? instance.fixedCenters().size() + limited.centers()
                : 0;
    }

    public static long workingBytes(int rows, int dimensions, long centers, double effort) {
        long size = BlockPlan.largestSize(rows, effort);
        long shared = Math.min(size, MAX_SHARED_SIZE);
        long side = Math.min(WAVE, (rows - 1) / shared + 1);
        return Math.max(blockBytes(size, dimensions, centers), side * blockBytes(shared, dimensions, centers))
                + rows * (BYTES_PER_ROW + dimensions / 16)
                + 2 * certificateBytes(rows, effort);
    }

    private static long blockBytes(long size, int dimensions, long centers) {
        long vectors = Math.min(size, Admm.VECTORS_PER_CLUSTER * centers + Admm.EXTRA_VECTORS);
        return size
                * (size * BYTES_PER_ENTRY
                        + TriangleCuts.bytesPerRow()
                        + Double.BYTES * (COPIES_OF_VECTOR * vectors + 2L * dimensions));
    }

    /** The most that {@link BlockCertificate#bytes} can be. */
    public static long certificateBytes(int rows, double effort) {
        return rows > BlockCertificate.MAX_ROWS
                ? 0
                : rows * (2L * BlockPlan.largestSize(rows, effort) + TriangleCuts.bytesPerRow() / 4);
    }

    /** The best bound so far. */
    public Proof proof() {
        return best;
    }

    /** Works until the bound reaches the goal or the plan is spent. What was verified before an interruption stands. */
    public void prove(double goal) {
        for (int level = 0; level < plan.steps().size() && best.lowerBound() < goal; level++) {
            int[][] blocks = Dealer.deal(
                    points,
                    clusters,
                    (points.size() - 1) / plan.steps().get(level).size() + 1,
                    context);
            new Pass(blocks, sphere.boundFor(goal + fixedCost), level).run();
        }
    }

    /** One way through the blocks of one size. Each wave aims at its share of what the earlier ones have left to prove. */
    private final class Pass {
        private final int[][] blocks;
        private final double target;
        private final int level;
        private final List<BlockCertificate.Block> certified = new ArrayList<>();
        private double value;
        private double price;
        private double shareDone;
        private int next;

        Pass(int[][] blocks, double target, int level) {
            this.blocks = blocks;
            this.target = target * (1 + Rounding.error(points.size()));
            this.level = level;
        }

        void run() {
            boolean last = level == plan.steps().size() - 1;
            boolean shared = blocks.length > 1 && blocks[0].length <= MAX_SHARED_SIZE;
            int iterations = plan.steps().get(level).iterations();
            while (next < blocks.length) {
                boolean trial = next == 0 && !last;
                int count = Math.min(blocks.length - next, !shared ? 1 : trial ? TRIAL_BLOCKS : WAVE);
                runWave(count, trial ? Math.min(TRIAL_ITERATIONS, iterations) : iterations, trial, shared);
                if (trial && proven() < shareDone * target) {
                    if (level > 0 || points.size() > BlockCertificate.MAX_ROWS) {
                        return;
                    }
                    // Few rows get a quick bound on all blocks, in case the job is stopped during the longer passes.
                    iterations = Math.min(QUICK_ITERATIONS, iterations);
                }
            }
        }

        private double proven() {
            return charge.scaled(shareDone).bound(new Tangent(value, price));
        }

        private void runWave(int count, int iterations, boolean trial, boolean shared) {
            double rate = shareDone < 1 ? Math.max(0, target - proven()) / (1 - shareDone) : 0;
            List<BlockAscent.Task> tasks = IntStream.range(next, next + count)
                    .mapToObj(block -> task(blocks[block], rate, iterations, trial))
                    .toList();
            Workers across = shared ? context.workers() : Workers.SERIAL;
            Workers within = shared ? context.serialWorkers() : context.workers();
            List<BlockAscent> ascents = across.map(count, i -> new BlockAscent(points, tasks.get(i), within));
            for (List<BlockAscent> active = unfinished(ascents); !active.isEmpty(); active = unfinished(ascents)) {
                List<BlockAscent> running = active;
                across.forEach(running.size(), i -> running.get(i).advance());
                double blocksDone = next
                        + ascents.stream().mapToDouble(BlockAscent::fraction).sum();
                context.progressed(progress(blocksDone / blocks.length));
            }
            for (BlockAscent ascent : ascents) {
                value += ascent.tangent().value();
                price += ascent.tangent().price();
                shareDone += share(blocks[next++]);
                ascent.certificate()
                        .filter(block -> points.size() <= BlockCertificate.MAX_ROWS)
                        .ifPresent(certified::add);
            }
            keepIfBest();
        }

        /** Each size gets half of the bar that is left, and the last all of it. */
        private double progress(double fraction) {
            double left = Math.scalb(1.0, -level);
            return 1 - left + fraction * (level == plan.steps().size() - 1 ? left : left / 2);
        }

        private List<BlockAscent> unfinished(List<BlockAscent> ascents) {
            return ascents.stream().filter(ascent -> !ascent.isDone()).toList();
        }

        private double share(int[] rows) {
            return error > 0
                    ? Arrays.stream(rows).mapToDouble(row -> rowErrors[row]).sum() / error
                    : (double) rows.length / points.size();
        }

        private BlockAscent.Task task(int[] rows, double rate, int iterations, boolean trial) {
            double share = share(rows);
            int[] labels =
                    Arrays.stream(rows).map(row -> incumbent.labels()[row]).toArray();
            double cost = share * (error + charge.cost() * incumbent.clusters());
            return new BlockAscent.Task(
                    rows, labels, share * error, cost, charge.scaled(share), share * rate, iterations, trial);
        }

        private void keepIfBest() {
            double bound = charge.bound(new Tangent(Rounding.down(value, next), Rounding.up(price, next)));
            // A price was shared out for one tangent. Without one, the best tangent is that at the bound itself.
            SphereTangent tangent = charge.isPriced() ? sphere : sphere.movedTo(bound);
            double lowerBound = Rounding.down(tangent.cost(bound) - fixedCost, 0);
            if (lowerBound > best.lowerBound()) {
                BlockCertificate certificate = points.size() <= BlockCertificate.MAX_ROWS
                        ? new BlockCertificate(tangent.meanLength(), List.copyOf(certified))
                        : null;
                best = new Proof(lowerBound, Proof.Method.SEMIDEFINITE, null, certificate);
            }
        }
    }
}
