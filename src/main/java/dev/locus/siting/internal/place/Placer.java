package dev.locus.siting.internal.place;

import dev.locus.geometry.internal.Metric;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Moves a centre to a better place for its members, and counts the work. No result is worse. One thread owns it. */
public final class Placer {
    private static final int PRECISE_STEPS = 500;

    /** A precise placement ends with a step that gains less than this share of the cost. */
    private static final double PRECISE_GAIN = 1e-14;

    /** The sites nearest to the best free place that are priced exactly: in a move, and at the end. */
    private static final int SITES_PRICED = 4;

    private static final int SITES_PRICED_PRECISELY = 32;

    /** Setting up a cluster's records, in {@link WorkUnits}. */
    private static final int CLUSTER_WORK = 40;

    private final Level level;
    private final SitingProblem problem;
    private final boolean precise;
    private final Shortlist promising;
    private long work;

    /** A precise placer goes to the last digits, and any other makes one step. */
    public Placer(Level level, boolean precise) {
        this.level = level;
        this.problem = level.problem();
        this.precise = precise;
        // Under a radius the nearest sites may all miss a member.
        this.promising =
                new Shortlist(precise ? SITES_PRICED_PRECISELY : problem.hasRadius() ? 2 * SITES_PRICED : SITES_PRICED);
    }

    public long work() {
        return work;
    }

    public SitingCluster cluster(Center center, Members members) {
        work += CLUSTER_WORK + (long) members.size() * level.costWork();
        return level.cluster(center, members);
    }

    /** With a list of sites, only those that pass the test are considered. */
    public SitingCluster improve(SitingCluster cluster, IntPredicate usable) {
        if (cluster.isFixed() || cluster.members().length == 0) {
            return cluster;
        }
        SiteIndex sites = level.sites();
        return sites == null ? placeAnywhere(cluster) : placeOnSite(cluster, sites, usable);
    }

    private SitingCluster placeAnywhere(SitingCluster start) {
        SitingCluster best = start;
        for (int step = 0; step < (precise ? PRECISE_STEPS : 1); step++) {
            SitingCluster before = best;
            best = cheaper(best, nextPlace(best.center(), best.served(), true));
            if (precise && problem.metric() != Metric.SQUARED) {
                if (problem.hasRadius()) {
                    // On the area's edge, only the plain step has the optimum as its fixed point.
                    best = cheaper(best, nextPlace(best.center(), best.served(), false));
                }
                best = extrapolate(before, best);
            }
            boolean gained = before.serviceCost() - best.serviceCost() > PRECISE_GAIN * best.serviceCost();
            if (!gained && best.penalty() == before.penalty()) {
                break;
            }
        }
        return best;
    }

    /** Doubles a step for as long as that pays. Weiszfeld's steps creep where the clients lie nearly on a line. */
    private SitingCluster extrapolate(SitingCluster before, SitingCluster after) {
        SitingCluster best = after;
        SitingCluster previous = before;
        while (best.isCheaperThan(previous)) {
            previous = best;
            best = cheaper(best, WeberStep.between(before.center(), best.center(), 2, problem.sphereRadius()));
        }
        return best;
    }

    private SitingCluster cheaper(SitingCluster cluster, double[] place) {
        SitingCluster moved = cluster(cluster.facility().movedTo(place), cluster.served());
        return moved.isCheaperThan(cluster) ? moved : cluster;
    }

    private double[] nextPlace(double[] place, Members members, boolean snap) {
        double[] target = WeberStep.from(place, members, problem, snap);
        work += CLUSTER_WORK + 3L * members.size() * level.costWork();
        if (!problem.hasRadius()) {
            return target;
        }
        var area = new ReachableArea(problem, members.rows(), precise);
        double[] reachable = area.contains(target) ? target : area.nearestTo(target);
        work += area.distances() * level.costWork();
        return reachable;
    }

    private SitingCluster placeOnSite(SitingCluster start, SiteIndex sites, IntPredicate usable) {
        double[] ideal = nextPlace(start.center(), start.served(), true);
        if (problem.metric() != Metric.SQUARED && start.members().length > SITES_PRICED) {
            ideal = nextPlace(ideal, start.served(), true);
        }
        SitingCluster best = start;
        for (int site : promisingSites(start, start.members(), ideal, sites, usable)) {
            Center center =
                    Center.onSite(problem, site).withSurcharge(start.facility().surcharge());
            SitingCluster moved = cluster(center, start.served());
            best = moved.isCheaperThan(best) ? moved : best;
        }
        return best;
    }

    /** The usable sites around some clients at which a cluster would cost least, judged by their distance from a place. */
    public int[] promisingSites(
            SitingCluster cluster, int[] around, double[] ideal, SiteIndex sites, IntPredicate usable) {
        SiteList list = Objects.requireNonNull(problem.sites());
        boolean alike = list.costs() == null && list.capacities() == null;
        Metric metric = problem.metric();
        double spread = cluster.weight() > 0 ? metric.squaredDistance(cluster.serviceCost() / cluster.weight()) : 0;
        promising.clear();
        sites.forAround(around, cluster.facility().site(), site -> {
            double squared = sites.places().squaredDistance(site, ideal);
            double estimate = alike
                    ? squared
                    : cluster.weight() * metric.cost(squared + spread)
                            + problem.openingCost(site)
                            + level.loadPenalty(cluster.load(), problem.capacity(site));
            work += 2L * level.costWork();
            if (promising.admits(estimate) && usable.test(site) && !promising.contains(site)) {
                promising.offer(site, estimate);
            }
        });
        return promising.items();
    }
}
