package dev.locus.siting.internal.moves;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Kernels;
import dev.locus.geometry.Sites;
import dev.locus.geometry.Tile;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SiteIndex;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.Arrays;
import java.util.List;

/**
 * Re-solves a few clusters where no load is limited. Every metric rises with the squared distance, so the float kernel finds
 * each client's centre. The fine step is the interchange of Teitz and Bart, among the sites next to each changed centre.
 */
final class NearestRegion implements SitingRegion {
    /** Interchanges gain about this many times the mean client's cost for each cluster, at most. */
    private static final double INTERCHANGE_GAIN = 0.5;

    private final Level level;
    private final RegionClusters state;
    private final Tile tile;
    private final Sites centers;
    private final double[] places;
    private Frame frame = new Frame(new double[0], 1);

    NearestRegion(Level level, RegionClusters state) {
        this.level = level;
        this.state = state;
        int d = level.clients().dimensions();
        this.tile = new Tile(d);
        this.centers = new Sites(d);
        this.places = new double[MAX_CLUSTERS * d];
    }

    @Override
    public RegionClusters state() {
        return state;
    }

    @Override
    public void load(List<SitingCluster> kept, List<Integer> openedRows, List<SitingCluster> closed) {
        state.load(kept, openedRows, closed);
        if (state.isHopeless()) {
            return;
        }
        double[] origin = state.open().get(0).center();
        double reach = 0;
        for (List<SitingCluster> clusters : List.of(state.open(), closed)) {
            for (SitingCluster cluster : clusters) {
                reach = Math.max(reach, Kernels.squaredDistance(origin, 0, cluster.center(), 0, origin.length));
            }
        }
        frame = Frame.around(origin, reach);
        tile.load(frame, level.clients(), state.rows(), 0, state.size());
        state.spend(WorkUnits.load(state.size(), origin.length));
    }

    @Override
    public int coarseStep() {
        if (state.isHopeless()) {
            return 0;
        }
        rank();
        int[] labels = state.labels();
        for (int point = 0; point < state.size(); point++) {
            labels[point] = tile.nearest(point);
        }
        return state.settle(state.members(Allocation.whole(labels)));
    }

    private void rank() {
        List<SitingCluster> open = state.open();
        int d = level.clients().dimensions();
        for (int label = 0; label < open.size(); label++) {
            System.arraycopy(open.get(label).center(), 0, places, label * d, d);
        }
        centers.load(frame, places, open.size());
        tile.rank(centers);
        state.spend(WorkUnits.rank(state.size(), open.size(), d));
    }

    @Override
    public double fineGain() {
        return level.sites() == null || state.open().size() < 2
                ? Double.NEGATIVE_INFINITY
                : INTERCHANGE_GAIN
                        * state.serviceCostBefore()
                        / Math.max(1, state.size())
                        * state.open().size();
    }

    @Override
    public int fineStep() {
        SiteIndex sites = level.sites();
        if (sites == null || state.isHopeless()) {
            return 0;
        }
        rank();
        for (int label = 0; label < state.open().size(); label++) {
            if (state.takeTouched(label) && !state.open().get(label).isFixed() && interchange(label, sites)) {
                return 1 + coarseStep();
            }
        }
        return 0;
    }

    /** Moves a centre to the site nearby that gains most, when its members may leave and its neighbours' may join. */
    private boolean interchange(int label, SiteIndex sites) {
        var concerned = new int[state.size()];
        var fallbacks = new double[state.size()];
        int count = 0;
        for (int point = 0; point < state.size(); point++) {
            int other = tile.nearest(point) == label ? tile.second(point) : tile.nearest(point);
            if (tile.nearest(point) == label || tile.second(point) == label) {
                concerned[count] = state.rows()[point];
                fallbacks[count] = level.clients()
                        .squaredDistance(
                                concerned[count], state.open().get(other).center());
                count++;
            }
        }
        concerned = Arrays.copyOf(concerned, count);
        SitingCluster cluster = state.open().get(label);
        int[] rivals = state.placer().promisingSites(cluster, concerned, cluster.center(), sites, state.usableSites());
        Center best = cluster.facility();
        double bestCost = costWith(best, concerned, fallbacks);
        for (int site : rivals) {
            Center rival = Center.onSite(level.problem(), site);
            double cost = costWith(rival, concerned, fallbacks)
                    + (rival.openingCost() - cluster.facility().openingCost());
            if (cost < bestCost) {
                bestCost = cost;
                best = rival;
            }
        }
        state.spend(2L * state.size() + (rivals.length + 2L) * count * level.costWork());
        if (best.site() == cluster.facility().site()) {
            return false;
        }
        state.replace(label, state.placer().cluster(best, cluster.served()));
        return true;
    }

    private double costWith(Center center, int[] clients, double[] fallbacks) {
        double cost = 0;
        for (int i = 0; i < clients.length; i++) {
            double squared = level.clients().squaredDistance(clients[i], center.place());
            cost += level.penalisedCost(clients[i], squared < fallbacks[i] ? squared : fallbacks[i]);
        }
        return cost;
    }
}
