package dev.locus.search.internal.loop;

import dev.locus.compute.Workers;
import dev.locus.search.internal.loop.ThresholdWalk.Trail;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Lets many threads search a few groups. In a batch, several lanes walk a short way from the same state of a group, each
 * on its own random stream. The moves that they took are then applied to the group, best first, wherever the clusters
 * that they replace are still there.
 */
final class Lanes<C extends Cluster> {
    /** Over all groups. More would feed more threads, but more of their moves would clash. */
    static final int WIDTH = 48;

    /** Carving and surveying pay for themselves over this many batches. */
    private static final int BATCHES_PER_ROUND = 3;

    /** A lane's quota, in ordinary moves: a lane whose first move fails at once tries another. */
    private static final double MIN_QUOTA = 0.8;

    /** Among more centres moves clash less, so a lane makes one for every so many, which evens out the lanes. */
    private static final double CENTERS_PER_MOVE = 600;

    /** By so many ordinary moves a lane passes its quota on average, and at most. All lanes wait for the longest. */
    private static final double USUAL_OVERRUN = 0.7;

    private static final double MAX_OVERRUN = 2.25;

    private static final int SURVEYS_PER_TASK = 8;

    private final Workers workers;
    private final SplittableRandom random;
    private final WorkTally tally;
    private final long moveWork;
    private final long quota;

    /** There are only ever as many pairs of regions as lanes have run at once. */
    private final Queue<List<Region<C>>> idleRegions = new ConcurrentLinkedQueue<>();

    Lanes(int centers, long moveWork, SplittableRandom random, Workers workers, WorkTally tally) {
        this.workers = workers;
        this.random = random;
        this.tally = tally;
        this.moveWork = moveWork;
        this.quota = (long) (Math.max(MIN_QUOTA, centers / CENTERS_PER_MOVE) * moveWork);
    }

    /**
     * Searches the groups for one round, and returns the work spent. A batch that the budget has narrowed is the last, and
     * counts as all that was left: ever narrower ones would take as long each.
     */
    long walk(Round<C> round, List<Plot<C>> plots, long workLeft) {
        int fullLanes = (WIDTH + plots.size() - 1) / plots.size();
        long spent = 0;
        for (int batch = 0; batch < BATCHES_PER_ROUND && !round.watch().interrupted(); batch++) {
            double share = (double) (workLeft - spent) / plots.size();
            int lanes = (int) Math.min(fullLanes, Math.ceil(share / (quota + USUAL_OVERRUN * moveWork)));
            long laneQuota = Math.min(quota, (long) (share / lanes) + 1);
            boolean last = lanes < fullLanes;
            // The last batch keeps to the budget. A polish follows, which settles the moves that this cuts short.
            long deadline = laneQuota + (long) ((last ? USUAL_OVERRUN : MAX_OVERRUN) * moveWork);
            spent += survey(plots);
            spent += walkAndMerge(round, plots, new Batch(lanes, laneQuota, deadline));
            if (last || spent >= workLeft) {
                return Math.max(spent, workLeft);
            }
        }
        return spent;
    }

    /** Looks at the surroundings of new clusters once, which every lane would otherwise do for itself. */
    private long survey(List<Plot<C>> plots) {
        var tasks = new ArrayList<LongSupplier>();
        for (Plot<C> plot : plots) {
            Group<C> group = plot.group();
            for (int first = 0; first < group.size(); first += SURVEYS_PER_TASK) {
                int from = first;
                tasks.add(() -> group.survey(from, Math.min(group.size(), from + SURVEYS_PER_TASK)));
            }
        }
        return tally.parallel(workers.map(tasks.size(), task -> tasks.get(task).getAsLong()), Long::longValue);
    }

    private long walkAndMerge(Round<C> round, List<Plot<C>> plots, Batch batch) {
        int lanes = batch.lanes();
        List<SplittableRandom> streams = Stream.generate(random::split)
                .limit((long) plots.size() * lanes)
                .toList();
        List<Trail<C>> trails =
                workers.map(streams.size(), lane -> walkLane(round, plots.get(lane / lanes), streams.get(lane), batch));
        List<Long> merges = workers.map(
                plots.size(), plot -> merge(plots.get(plot).group(), trails.subList(plot * lanes, (plot + 1) * lanes)));
        return tally.parallel(trails, Trail::work) + tally.parallel(merges, Long::longValue);
    }

    private Trail<C> walkLane(Round<C> round, Plot<C> plot, SplittableRandom stream, Batch batch) {
        List<Region<C>> regions = idleRegions.poll();
        if (regions == null) {
            regions = plot.workspace().regions(plot.random(), round.watch());
        }
        Trail<C> trail = new ThresholdWalk<>(round, plot.group().copy(), plot.workspace(), regions, stream)
                .run(batch.quota(), batch.deadline());
        idleRegions.add(regions);
        return trail;
    }

    /** A move that builds on an earlier one of its lane may have to wait for that, and so has a second turn. */
    private long merge(Group<C> group, List<Trail<C>> trails) {
        List<Exchange<C>> exchanges = trails.stream()
                .flatMap(trail -> trail.taken().stream())
                .sorted(Comparator.comparingDouble(Exchange::change))
                .toList();
        long work = 0;
        for (int turn = 0; turn < 2; turn++) {
            var waiting = new ArrayList<Exchange<C>>();
            for (Exchange<C> exchange : exchanges) {
                if (group.holds(exchange.replaced())) {
                    group.apply(exchange);
                    work += WorkUnits.listing((long) exchange.replaced().size() * group.size() / 2);
                } else {
                    waiting.add(exchange);
                }
                work += WorkUnits.listing(group.size());
            }
            exchanges = waiting;
        }
        return work;
    }

    /** The lanes of each group, and their limits as {@link ThresholdWalk#run} takes them. */
    private record Batch(int lanes, long quota, long deadline) {}
}
