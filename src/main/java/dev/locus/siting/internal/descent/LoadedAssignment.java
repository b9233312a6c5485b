package dev.locus.siting.internal.descent;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Balls;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.assign.Capacities;
import dev.locus.siting.internal.assign.Levelling;
import dev.locus.siting.internal.assign.Options;
import dev.locus.siting.internal.assign.Packing;
import dev.locus.siting.internal.assign.Transport;
import dev.locus.siting.internal.assign.WholeRowStart;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Assigns all clients to given centres under limits on their loads. Each client chooses among a few centres near its own. */
final class LoadedAssignment {
    /** The centres that a client may go to: fewer where there are so many clients that memory counts. */
    private static final int OPTIONS = 8;

    private static final int OPTIONS_OF_MANY = 4;
    private static final int MANY_CLIENTS = 100_000;

    /** The centres around a client's own that are priced: in the plane, and at most in any dimension. */
    private static final int NEIGHBOURS_PER_DIMENSION = 8;

    private static final int MAX_NEIGHBOURS = 48;

    /** Neighbours are sought within balls of so many centres, which keeps the time linear in k. */
    private static final int BALL_SIZE = 4096;

    /** Where the options hold no feasible assignment, load is spilled further and the options are drawn anew. */
    private static final int MAX_SPILLS = 4;

    private static final int PACKING_ROUNDS = 10;
    private static final int TASK_CLIENTS = 2048;

    private final Level level;
    private final SitingProblem problem;
    private final List<Center> centers;
    private final Points places;
    private final Capacities capacities;
    private final double[] loads;
    private final double[] surcharges;
    private final int[][] neighbours;
    private final Workers workers;
    private final Watch watch;

    LoadedAssignment(Level level, List<Center> centers, Points places, Workers workers, Watch watch) {
        this.level = level;
        this.problem = level.problem();
        this.centers = centers;
        this.places = places;
        this.workers = workers;
        this.watch = watch;
        LoadLimits limits = Objects.requireNonNull(problem.limits());
        loads = limits.loads();
        capacities =
                new Capacities(centers.stream().mapToDouble(Center::capacity).toArray(), limits.minLoad());
        surcharges = centers.stream().mapToDouble(Center::surcharge).toArray();
        neighbours = new int[centers.size()][];
        int wanted = Math.min(MAX_NEIGHBOURS, NEIGHBOURS_PER_DIMENSION * Math.max(2, places.dimensions()));
        for (int[] ball : Balls.carve(places, Indices.range(0, places.size()), BALL_SIZE, new SplittableRandom(0))) {
            workers.forRanges(ball.length, Math.max(1, TASK_CLIENTS * wanted / ball.length), (from, to) -> {
                for (int i = from; i < to; i++) {
                    neighbours[ball[i]] = nearestOthers(ball[i], ball, wanted);
                }
            });
        }
    }

    private int[] nearestOthers(int center, int[] ball, int wanted) {
        var nearest = new Shortlist(wanted);
        for (int i = 0; i < ball.length && !watch.interrupted(); i++) {
            if (ball[i] != center) {
                nearest.offer(ball[i], places.squaredDistance(center, places, ball[i]));
            }
        }
        return nearest.items();
    }

    /** The centres, with the surcharges that {@link #solve} ended on. */
    List<Center> chargedCenters() {
        return IntStream.range(0, centers.size())
                .mapToObj(center -> centers.get(center).withSurcharge(surcharges[center]))
                .toList();
    }

    /**
     * An interruption skips the search, but not the quick spill that usually makes an assignment feasible.
     *
     * @param afresh whether the start is only a hint, and not the outcome of an earlier search
     */
    Allocation solve(Allocation start, boolean afresh) {
        Allocation allocation = start;
        boolean relax = level.isTransport() || afresh || loads.length >= Packing.LARGE_CLUSTER * centers.size();
        for (int spills = 0; ; spills++) {
            if (!watch.interrupted()) {
                allocation = improve(allocation, relax);
                relax = level.isTransport();
            }
            var spill = new Spill(level, places, capacities, allocation);
            if (spill.isNeedless() || spills == (level.isTransport() ? MAX_SPILLS : 1)) {
                return allocation;
            }
            Allocation spilled = spill.run();
            if (Arrays.equals(spilled.labels(), allocation.labels())) {
                return allocation;
            }
            allocation = spilled;
        }
    }

    private Allocation improve(Allocation present, boolean relax) {
        double unit = level.costUnit(serviceCost(present.labels()), loads.length);
        Options options = options(present, unit);
        if (watch.interrupted()) {
            return present;
        }
        Allocation start = present;
        if (level.isTransport()) {
            var transport = new Transport(options, capacities, surcharges, watch);
            start = transport.solve();
            Arrays.setAll(surcharges, transport::surcharge);
        } else if (relax) {
            start = Allocation.whole(new WholeRowStart(options, capacities).solve(surcharges, watch));
        }
        if (!level.isTransport()) {
            start = pack(options, capacities, start, unit);
            double total = level.meanLoad() * loads.length;
            if (capacities.slackOfEach(total) < level.meanLoad()
                    && !new Spill(level, places, capacities, start).isNeedless()) {
                Allocation filled = pack(options, capacities.filledEvenly(total), start, unit);
                start = new Spill(level, places, capacities, filled).isNeedless() ? filled : start;
            }
        }
        return watch.interrupted() ? present : start;
    }

    private Allocation pack(Options options, Capacities limits, Allocation start, double unit) {
        double[] fines = Packing.finesAbove(surcharges, unit / level.meanLoad());
        var packing = new Packing(options, limits, start.labels(), surcharges, fines.clone(), watch);
        packing.descend(loads.length >= Packing.LARGE_CLUSTER * centers.size() ? 1 : PACKING_ROUNDS);
        new Levelling(packing, limits, fines, watch).run();
        return Allocation.whole(packing.labels());
    }

    private double serviceCost(int[] labels) {
        double cost = 0;
        for (int client = 0; client < labels.length; client++) {
            cost += problem.serviceCost(client, problem.clients().squaredDistance(client, places, labels[client]));
        }
        return cost;
    }

    private Options options(Allocation present, double unit) {
        int width = Math.min(centers.size(), loads.length > MANY_CLIENTS ? OPTIONS_OF_MANY : OPTIONS);
        var options = new Options(loads, width, unit);
        Map<Integer, List<Allocation.Piece>> pieces =
                present.pieces().stream().collect(Collectors.groupingBy(Allocation.Piece::row));
        workers.forRanges(loads.length, TASK_CLIENTS, (from, to) -> {
            var offers = new Shortlist(width);
            for (int client = from; client < to && !watch.interrupted(); client++) {
                int own = present.labels()[client];
                offers.clear();
                offer(client, own, true, offers);
                for (Allocation.Piece piece :
                        pieces.isEmpty() ? List.<Allocation.Piece>of() : pieces.getOrDefault(client, List.of())) {
                    offer(client, piece.center(), true, offers);
                }
                for (int neighbour : neighbours[own]) {
                    offer(client, neighbour, false, offers);
                }
                if (offers.size() == 0) {
                    offers.offer(own, 0);
                }
                options.set(client, offers);
            }
        });
        return options;
    }

    /** A centre that is kept is sure to be among the options, so that the present assignment stays possible. */
    private void offer(int client, int center, boolean kept, Shortlist offers) {
        double squared = problem.clients().squaredDistance(client, places, center);
        if (squared <= problem.squaredReach() && level.fits(client, capacities.most()[center])) {
            double cost = problem.serviceCost(client, squared);
            double key = kept ? Double.NEGATIVE_INFINITY : cost + surcharges[center] * loads[client];
            if (offers.admits(key) && !offers.contains(center)) {
                offers.offer(center, key, cost);
            }
        }
    }
}
