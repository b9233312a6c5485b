package dev.locus.siting.internal.descent;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.search.Watch;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.moves.Memberships;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.Members;
import dev.locus.siting.internal.place.Placer;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cooper's alternation on all clients of a level: assign them, then place every centre for its members. */
public record SitingDescent(Level level, Workers workers, Watch watch) {
    private static final int TASK_VALUES = 1 << 15;

    /**
     * How far a descent goes.
     *
     * @param tolerance it ends with a pass that gains no more than this share of the service cost
     * @param precise whether centres are placed to the last digits
     */
    public record Depth(int maxPasses, double tolerance, boolean precise) {}

    /**
     * Makes one pass even when it is interrupted, so that every client has a centre.
     *
     * @param centers the fixed ones first
     * @param hints a centre for each client to start from; null for the nearest
     */
    public List<SitingCluster> from(List<Center> centers, int @Nullable [] hints, Depth depth) {
        List<SitingCluster> first = pass(centers, hints == null ? null : Allocation.whole(hints), true, depth);
        return improve(first, new Depth(depth.maxPasses() - 1, depth.tolerance(), depth.precise()));
    }

    /** The result is never worse. */
    public List<SitingCluster> improve(List<SitingCluster> start, Depth depth) {
        List<SitingCluster> best = start;
        for (int pass = 0; pass < depth.maxPasses() && !watch.interrupted(); pass++) {
            List<Center> centers = best.stream().map(SitingCluster::facility).toList();
            List<SitingCluster> next = pass(centers, allocationOf(best), false, depth);
            if (SitingCluster.gain(best, next) < 0 && depth.precise()) {
                // A heuristic assignment may be worse than the one at hand, whose centres still want placing.
                next = place(centers, best.stream().map(SitingCluster::served).toArray(Members[]::new), depth);
            }
            double gain = SitingCluster.gain(best, next);
            best = gain > 0 ? next : best;
            watch.progressed((pass + 1.0) / depth.maxPasses(), SitingCluster.totalCost(best), best.size());
            if (gain
                    <= depth.tolerance()
                            * best.stream()
                                    .mapToDouble(SitingCluster::serviceCost)
                                    .sum()) {
                break;
            }
        }
        return best;
    }

    /** For each client, the cluster that serves it. */
    public Allocation allocationOf(List<SitingCluster> clusters) {
        var labels = new int[level.clients().size()];
        Arrays.fill(labels, -1);
        var pieces = new ArrayList<Allocation.Piece>();
        for (int label = 0; label < clusters.size(); label++) {
            Members members = clusters.get(label).served();
            for (int member = 0; member < members.size(); member++) {
                int client = members.rows()[member];
                if (labels[client] < 0) {
                    labels[client] = label;
                } else {
                    pieces.add(new Allocation.Piece(client, label, members.share(member)));
                }
            }
        }
        return new Allocation(labels, pieces);
    }

    private List<SitingCluster> pass(List<Center> centers, @Nullable Allocation present, boolean afresh, Depth depth) {
        Points clients = level.clients();
        Points places = Center.places(centers);
        List<Center> charged = centers;
        Allocation allocation;
        if (level.problem().limits() == null) {
            allocation = Allocation.whole(NearestCenters.of(places).label(clients, workers));
        } else {
            var assignment = new LoadedAssignment(level, centers, places, workers, watch);
            allocation = assignment.solve(
                    present == null ? Allocation.whole(NearestCenters.of(places).label(clients, workers)) : present,
                    afresh);
            charged = assignment.chargedCenters();
        }
        int n = clients.size();
        return place(charged, Memberships.of(allocation, Indices.range(0, n), null, n, centers.size()), depth);
    }

    /** Centres are placed side by side. Where two then want the same site, the first gets it and the other stays. */
    private List<SitingCluster> place(List<Center> centers, Members[] members, Depth depth) {
        var taken = new BitSet();
        centers.stream().filter(center -> center.site() >= 0).forEach(center -> taken.set(center.site()));
        int clustersPerTask = (int) Math.max(
                1, (long) TASK_VALUES * centers.size() / level.clients().valueCount());
        var placed = new SitingCluster[centers.size()];
        workers.forRanges(placed.length, clustersPerTask, (from, to) -> {
            var placer = new Placer(level, depth.precise());
            for (int label = from; label < to; label++) {
                SitingCluster served = level.cluster(centers.get(label), members[label]);
                placed[label] = watch.interrupted() ? served : placer.improve(served, site -> !taken.get(site));
            }
        });
        var clusters = new ArrayList<SitingCluster>();
        for (int label = 0; label < placed.length; label++) {
            SitingCluster cluster = placed[label];
            int site = cluster.facility().site();
            if (site != centers.get(label).site()) {
                cluster = taken.get(site) ? level.cluster(centers.get(label), members[label]) : cluster;
                taken.set(site);
            }
            if (cluster.members().length > 0
                    || cluster.isFixed()
                    || !level.problem().countIsFree()) {
                clusters.add(cluster);
            }
        }
        return clusters;
    }
}
