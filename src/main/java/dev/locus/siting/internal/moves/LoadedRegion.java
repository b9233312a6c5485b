package dev.locus.siting.internal.moves;

import dev.locus.geometry.internal.Shortlist;
import dev.locus.search.Watch;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.assign.Capacities;
import dev.locus.siting.internal.assign.Levelling;
import dev.locus.siting.internal.assign.Options;
import dev.locus.siting.internal.assign.Packing;
import dev.locus.siting.internal.assign.Transport;
import dev.locus.siting.internal.assign.WholeRowStart;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/** Re-solves a few clusters under limits on their loads: exactly where that is a transport, and else by packing. */
final class LoadedRegion implements SitingRegion {
    /** The centres that a client may go to. */
    private static final int OPTIONS = 6;

    /** After a move's first transport, loads only drift, and a client needs its own centre and the next two. */
    private static final int LATER_OPTIONS = 3;

    /**
     * Each move draws its first fine between these multiples of the mean cost of a unit of load. A low fine lets the packing
     * start afresh, and a high one keeps what earlier moves found.
     */
    private static final double LOWEST_FINE = 0.5;

    private static final double HIGHEST_FINE = 8;

    /** A move that only repacks unsettles up to this share of the clients, and each fine by up to this factor. */
    private static final double MAX_SHAKEN_SHARE = 0.5;

    private static final double FINE_SPREAD = 2;
    private static final int PACKING_ROUNDS = 14;

    private final Level level;
    private final RegionClusters state;
    private final SplittableRandom random;
    private final Watch watch;
    private final DistanceTile tile;

    private double[] loads = new double[0];
    private double[] surcharges = new double[0];
    private double[] fines = new double[0];
    private double unit;
    private int width;

    LoadedRegion(Level level, RegionClusters state, SplittableRandom random, Watch watch) {
        this.level = level;
        this.state = state;
        this.random = random;
        this.watch = watch;
        this.tile = new DistanceTile(level.clients());
    }

    @Override
    public RegionClusters state() {
        return state;
    }

    @Override
    public void load(List<SitingCluster> kept, List<Integer> openedRows, List<SitingCluster> closed) {
        state.load(kept, openedRows, closed);
        if (state.isHopeless() || (SitingCluster.allFeasible(state.before()) && !canHoldTheLoad())) {
            state.giveUp();
            return;
        }
        List<SitingCluster> open = state.open();
        width = OPTIONS;
        loads = new double[state.size()];
        Arrays.setAll(loads, point -> state.share(point) * level.problem().load(state.rows()[point]));
        unit = level.costUnit(state.serviceCostBefore(), Math.max(1, loads.length));
        surcharges = new double[open.size()];
        for (int label = 0; label < open.size() && (level.isTransport() || isLarge()); label++) {
            // A centre that opens starts with the surcharge of the first kept one, which is the nearest to it.
            surcharges[label] =
                    open.get(label < kept.size() ? label : 0).facility().surcharge();
        }
        fines = new double[open.size()];
        double factor = LOWEST_FINE * StrictMath.pow(HIGHEST_FINE / LOWEST_FINE, random.nextDouble());
        Arrays.fill(fines, factor * unit / level.meanLoad());
        if (openedRows.isEmpty() && closed.isEmpty()) {
            shake();
        }
    }

    /** Sends some clients back to their nearest centres and unsettles the fines, so that the packing takes another way. */
    private void shake() {
        double share = MAX_SHAKEN_SHARE * random.nextDouble();
        for (int point = 0; point < loads.length; point++) {
            state.labels()[point] = random.nextDouble() < share ? RegionClusters.UNSERVED : state.labels()[point];
        }
        Arrays.setAll(fines, label -> fines[label] * random.nextDouble(1 / FINE_SPREAD, FINE_SPREAD));
    }

    private boolean isLarge() {
        return loads.length >= Packing.LARGE_CLUSTER * state.open().size();
    }

    private boolean canHoldTheLoad() {
        double load = 0;
        for (SitingCluster cluster : state.before()) {
            load += cluster.load();
        }
        double capacity = 0;
        for (SitingCluster cluster : state.open()) {
            capacity += cluster.facility().capacity();
        }
        return level.loadPenalty(
                        load / state.open().size(), capacity / state.open().size())
                == 0;
    }

    @Override
    public int coarseStep() {
        if (state.isHopeless()) {
            return 0;
        }
        List<SitingCluster> open = state.open();
        var capacities = new Capacities(
                open.stream()
                        .mapToDouble(cluster -> cluster.facility().capacity())
                        .toArray(),
                Objects.requireNonNull(level.problem().limits()).minLoad());
        Allocation allocation = level.isTransport()
                ? transport(options(capacities), capacities)
                : pack(options(capacities), capacities);
        System.arraycopy(allocation.labels(), 0, state.labels(), 0, loads.length);
        return state.settle(state.members(allocation));
    }

    private Allocation transport(Options options, Capacities capacities) {
        var transport = new Transport(options, capacities, surcharges, watch);
        Allocation allocation = transport.solve();
        Arrays.setAll(surcharges, transport::surcharge);
        state.spend(transport.work());
        width = LATER_OPTIONS;
        return allocation;
    }

    private Allocation pack(Options options, Capacities capacities) {
        int[] start = Arrays.copyOf(state.labels(), loads.length);
        if (isLarge()) {
            var rounding = new WholeRowStart(options, capacities);
            start = rounding.solve(surcharges, watch);
            state.spend(rounding.work());
            fines = Packing.finesAbove(surcharges, unit / level.meanLoad());
        }
        var packing = new Packing(options, capacities, start, surcharges, isLarge() ? fines.clone() : fines, watch);
        packing.descend(isLarge() ? 1 : PACKING_ROUNDS);
        if (isLarge()) {
            new Levelling(packing, capacities, fines, watch).run();
        }
        state.spend(packing.work());
        return Allocation.whole(packing.labels());
    }

    /** Each client's cheapest centres that reach it and can hold it, and its present one. With none, the nearest. */
    private Options options(Capacities capacities) {
        SitingProblem problem = level.problem();
        double[][] places = state.open().stream().map(SitingCluster::center).toArray(double[][]::new);
        var options = new Options(loads, Math.min(width, places.length), unit);
        var offers = new Shortlist(width);
        for (int point = 0; point < loads.length; point++) {
            int client = state.rows()[point];
            int own = state.labels()[point];
            int offset = point % DistanceTile.ROWS;
            if (offset == 0) {
                tile.measure(state.rows(), point, Math.min(DistanceTile.ROWS, loads.length - point), places);
            }
            offers.clear();
            for (int label = 0; label < places.length; label++) {
                double squared = tile.squaredDistance(offset, label);
                if (squared <= problem.squaredReach()
                        && level.fits(client, capacities.most()[label])) {
                    double cost = state.share(point) * problem.serviceCost(client, squared);
                    offers.offer(
                            label,
                            label == own ? Double.NEGATIVE_INFINITY : cost + surcharges[label] * loads[point],
                            cost);
                }
            }
            if (offers.size() == 0) {
                offers.offer(nearest(client), 0);
            }
            options.set(point, offers);
        }
        state.spend(loads.length * (20 + (4L + level.costWork()) * places.length));
        return options;
    }

    private int nearest(int client) {
        var nearest = new Shortlist(1);
        for (int label = 0; label < state.open().size(); label++) {
            nearest.offer(
                    label,
                    level.clients()
                            .squaredDistance(client, state.open().get(label).center()));
        }
        return nearest.item(0);
    }

    @Override
    public int fineStep() {
        return 0;
    }

    @Override
    public double fineGain() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public List<SitingCluster> clusters() {
        for (int label = 0; label < surcharges.length; label++) {
            state.replace(label, state.open().get(label).withSurcharge(surcharges[label]));
        }
        return state.result();
    }
}
