package dev.locus.siting.internal.moves;

import dev.locus.search.internal.loop.Region;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.siting.internal.assign.Allocation;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.Members;
import dev.locus.siting.internal.place.Placer;
import dev.locus.siting.internal.place.SiteIndex;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clients and the open centres of a region while a move is tried, whichever way the clients are assigned. */
final class RegionClusters {
    /** The label of a client whose centre has closed. */
    static final int UNSERVED = -1;

    /** The steps from site to neighbouring site in search of one that may open. */
    private static final int MAX_SITE_STEPS = 8;

    /** So large a share of the openings passes over the first site that it meets, as a cheaper one may be next to it. */
    private static final double PASS_OVER_SHARE = 0.4;

    private static final Members NOBODY = Members.whole(new int[0]);

    private final Level level;
    private final SiteClaims claims;
    private final SplittableRandom random;
    private final Placer placer;
    private final List<SitingCluster> before = new ArrayList<>();
    private final List<SitingCluster> open = new ArrayList<>();
    private final boolean[] moved = new boolean[Region.MAX_CLUSTERS];
    private final boolean[] touched = new boolean[Region.MAX_CLUSTERS];
    private int[] rows = new int[0];
    private double[] shares = new double[0];
    private int[] labels = new int[0];
    private int size;
    private boolean hopeless;
    private long work;

    RegionClusters(Level level, SiteClaims claims, SplittableRandom random) {
        this.level = level;
        this.claims = claims;
        this.random = random;
        this.placer = new Placer(level, false);
    }

    void load(List<SitingCluster> kept, List<Integer> openedRows, List<SitingCluster> closed) {
        before.clear();
        before.addAll(kept);
        before.addAll(closed);
        open.clear();
        open.addAll(kept);
        Arrays.fill(moved, false);
        Arrays.fill(touched, false);
        hopeless = false;
        for (int row : openedRows) {
            Center center = centerAt(row);
            hopeless |= center == null;
            if (center != null) {
                claims.take(center.site());
                open.add(placer.cluster(center, NOBODY));
            }
        }
        closed.forEach(cluster -> claims.release(cluster.facility().site()));
        int total =
                before.stream().mapToInt(cluster -> cluster.members().length).sum();
        hopeless |= open.isEmpty() || total > SitingFormulation.MAX_REGION_CLIENTS;
        size = 0;
        work += WorkUnits.load(0, 0);
        if (!hopeless) {
            gatherClients(total, kept.size());
        }
    }

    private void gatherClients(int total, int keptCount) {
        if (total > rows.length) {
            rows = new int[total + total / 2];
            shares = new double[rows.length];
            labels = new int[rows.length];
        }
        // A cell that several of the clusters share is one client again.
        Map<Integer, Integer> positionOfShared = new HashMap<>();
        for (int label = 0; label < before.size(); label++) {
            Members members = before.get(label).served();
            for (int member = 0; member < members.size(); member++) {
                double share = members.share(member);
                Integer known = share < 1 ? positionOfShared.putIfAbsent(members.rows()[member], size) : null;
                if (known == null) {
                    rows[size] = members.rows()[member];
                    shares[size] = share;
                    labels[size++] = label < keptCount ? label : UNSERVED;
                } else {
                    shares[known] += share;
                }
            }
        }
        work += 2L * size;
    }

    /** On the row, or on a site near it. Null if those are all taken. */
    private @Nullable Center centerAt(int row) {
        SiteIndex sites = level.sites();
        if (sites == null) {
            return Center.anywhere(level.problem(), level.clients().row(row));
        }
        IntStream.Builder around = IntStream.builder().add(sites.nearestTo(row));
        sites.forHomedAt(row, around);
        int[] choices = around.build().toArray();
        int found = SitingProblem.NO_SITE;
        for (int step = 0; step < MAX_SITE_STEPS && choices.length > 0; step++) {
            int site = choices[random.nextInt(choices.length)];
            if (claims.test(site)) {
                found = site;
                if (random.nextDouble() >= PASS_OVER_SHARE) {
                    break;
                }
            }
            choices = sites.neighboursOf(site);
        }
        return found == SitingProblem.NO_SITE ? null : Center.onSite(level.problem(), found);
    }

    /** Gives each centre its new members, and places anew those that have changed. Returns how many centres moved. */
    int settle(Members[] members) {
        int count = 0;
        for (int label = 0; label < open.size(); label++) {
            SitingCluster cluster = open.get(label);
            boolean same = cluster.served().sameAs(members[label]);
            if (same && !(moved[label] && level.sites() == null)) {
                moved[label] = false;
                continue;
            }
            SitingCluster served = same ? cluster : placer.cluster(cluster.facility(), members[label]);
            SitingCluster placed = placer.improve(served, claims);
            replace(label, placed);
            moved[label] = placed.isCheaperThan(served);
            count += moved[label] ? 1 : 0;
        }
        return count;
    }

    void replace(int label, SitingCluster cluster) {
        claims.release(open.get(label).facility().site());
        claims.take(cluster.facility().site());
        open.set(label, cluster);
        touched[label] = true;
    }

    /** The region's clients as an assignment of them by position makes them members. */
    Members[] members(Allocation allocation) {
        work += 4L * size;
        return Memberships.of(
                allocation,
                rows,
                level.isSummary() && level.problem().limits() != null ? shares : null,
                size,
                open.size());
    }

    /** Whether the move cannot be made, or cannot be taken. */
    boolean isHopeless() {
        return hopeless;
    }

    void giveUp() {
        hopeless = true;
    }

    double costChange() {
        if (hopeless) {
            return Double.POSITIVE_INFINITY;
        }
        // Summed apart, so that a high opening cost or penalty cannot drown a gain in the service cost.
        double service = 0;
        double opening = 0;
        double penalty = 0;
        for (int i = 0; i < before.size() + open.size(); i++) {
            SitingCluster cluster = i < before.size() ? before.get(i) : open.get(i - before.size());
            double sign = i < before.size() ? -1 : stays(cluster) ? 1 : 0;
            service += sign * cluster.serviceCost();
            opening += sign * cluster.facility().openingCost();
            penalty += sign * cluster.penalty();
        }
        return service + opening + penalty;
    }

    /** Where the count is free, a centre without members closes. */
    private boolean stays(SitingCluster cluster) {
        return cluster.members().length > 0
                || cluster.isFixed()
                || !level.problem().countIsFree();
    }

    List<SitingCluster> result() {
        return open.stream().filter(this::stays).toList();
    }

    int countChange() {
        int count = 0;
        for (SitingCluster cluster : open) {
            count += stays(cluster) ? 1 : 0;
        }
        return count - before.size();
    }

    /** The clusters as they were before the move. */
    List<SitingCluster> before() {
        return before;
    }

    List<SitingCluster> open() {
        return open;
    }

    double serviceCostBefore() {
        double cost = 0;
        for (SitingCluster cluster : before) {
            cost += cluster.serviceCost();
        }
        return cost;
    }

    /** Whether the move has changed the cluster since this was last asked. */
    boolean takeTouched(int label) {
        boolean was = touched[label];
        touched[label] = false;
        return was;
    }

    int size() {
        return size;
    }

    /** The clients, in the first {@link #size} entries. */
    int[] rows() {
        return rows;
    }

    double share(int position) {
        return shares[position];
    }

    /** By position, for the owner to keep up to date. */
    int[] labels() {
        return labels;
    }

    Placer placer() {
        return placer;
    }

    IntPredicate usableSites() {
        return claims;
    }

    void spend(long units) {
        work += units;
    }

    long work() {
        return work + placer.work();
    }
}
