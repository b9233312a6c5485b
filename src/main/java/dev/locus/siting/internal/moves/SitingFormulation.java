package dev.locus.siting.internal.moves;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.Formulation;
import dev.locus.search.internal.loop.Pricing;
import dev.locus.search.internal.loop.Region;
import dev.locus.search.internal.loop.WorkUnits;
import dev.locus.search.internal.loop.Workspace;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.List;
import java.util.SplittableRandom;

/** What siting supplies to the swap search. Opening costs and penalties are part of each cluster's own cost. */
public record SitingFormulation(Level level) implements Formulation<SitingCluster> {
    /** A move among more clients would take too long a turn, and too much memory. */
    public static final int MAX_REGION_CLIENTS = 60_000;

    /** Floats cannot tell two centres apart from further away than this, in squared distance against their own. */
    private static final double FLOAT_RESOLUTION = 4096;

    /** An ordinary move prices each member at about so many places, without and with limits on the loads. */
    private static final int PRICINGS_PER_MEMBER = 20;

    private static final int PRICINGS_PER_LOADED_MEMBER = 70;

    /** The lists and records of a move, whatever its size. */
    private static final long MOVE_SETUP = 10_000;

    /** So large a share of the openings is on any member, since loads, sites and the radius make cheap rows matter too. */
    private static final double UNIFORM_SHARE = 0.3;

    private static final double REPACKING_SHARE = 0.1;

    @Override
    public Points points() {
        return level.clients();
    }

    @Override
    public Pricing pricing() {
        return new Pricing(
                level.problem().countIsFree(), 0, level.problem().fixed().size());
    }

    @Override
    public long moveWork(int centers) {
        return moveWork(level, (double) points().size() / centers, centers);
    }

    /** For clusters of the given size. */
    public static long moveWork(Level level, double clusterSize, int centers) {
        double members = clusterSize * Math.min(centers, WorkUnits.USUAL_CLUSTERS);
        int pricings = level.problem().limits() == null ? PRICINGS_PER_MEMBER : PRICINGS_PER_LOADED_MEMBER;
        return MOVE_SETUP + (long) (members * pricings * level.costWork());
    }

    /** Ward's criterion, bent to the metric, less what closing saves. */
    @Override
    public double removalCost(SitingCluster cluster, SitingCluster neighbour, double squaredDistance) {
        double saved = cluster.facility().openingCost();
        if (cluster.weight() == 0) {
            return -saved;
        }
        Metric metric = level.problem().metric();
        double meanCost = cluster.serviceCost() / cluster.weight();
        double share = neighbour.isFixed() ? 1 : neighbour.weight() / (cluster.weight() + neighbour.weight());
        return cluster.weight() * share * (metric.cost(squaredDistance + metric.squaredDistance(meanCost)) - meanCost)
                - saved;
    }

    /** Mostly with a chance in proportion to its cost, which favours the members beyond the radius above all. */
    @Override
    public int drawMember(SitingCluster cluster, SplittableRandom random) {
        int[] rows = cluster.members();
        if (rows.length == 0) {
            return NO_ROW;
        }
        if (random.nextDouble() >= UNIFORM_SHARE) {
            double remaining = random.nextDouble() * (cluster.serviceCost() + cluster.penalty());
            int first = random.nextInt(rows.length);
            for (int i = 0; i < rows.length; i++) {
                int row = rows[(first + i) % rows.length];
                remaining -= level.penalisedCost(row, points().squaredDistance(row, cluster.center()));
                if (remaining < 0) {
                    return row;
                }
            }
        }
        return rows[random.nextInt(rows.length)];
    }

    @Override
    public double resolution() {
        return level.problem().limits() == null ? FLOAT_RESOLUTION : Double.POSITIVE_INFINITY;
    }

    /** Only a packing can be bettered with the same centres. Where none can move, that is all there is to do. */
    @Override
    public double resolveShare() {
        return level.isExactlyAssigned() ? 0 : level.problem().freeCount() == 0 ? 1 : REPACKING_SHARE;
    }

    @Override
    public List<Workspace<SitingCluster>> workspaces(List<List<SitingCluster>> groups) {
        return SiteClaims.shareOut(level, groups).stream()
                .<Workspace<SitingCluster>>map(claims -> new SitingWorkspace(level, claims))
                .toList();
    }

    private record SitingWorkspace(Level level, SiteClaims claims) implements Workspace<SitingCluster> {
        @Override
        public List<Region<SitingCluster>> regions(SplittableRandom random, Watch watch) {
            return List.of(region(random, watch), region(random, watch));
        }

        private Region<SitingCluster> region(SplittableRandom random, Watch watch) {
            var clusters = new RegionClusters(level, claims, random);
            return level.problem().limits() == null
                    ? new NearestRegion(level, clusters)
                    : new LoadedRegion(level, clusters, random, watch);
        }

        @Override
        public void moveBegins() {
            claims.undo();
        }

        @Override
        public void moveTaken(List<SitingCluster> replaced, List<SitingCluster> replacements) {
            claims.undo();
            replaced.forEach(cluster -> claims.release(cluster.facility().site()));
            replacements.forEach(cluster -> claims.take(cluster.facility().site()));
            claims.keep();
        }
    }
}
