package dev.locus.siting.internal.place;

import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Metric;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as one stage of the search sees it: on the rows themselves, or on a summary whose cells may be shared among
 * centres. It prices clusters, with a penalty on broken constraints that outweighs any cost. Thread-safe.
 */
public final class Level {
    /** Any violation counts as at least this much, where 1 is a mean client's load or a whole radius. */
    private static final double LEAST_VIOLATION = 0.1;

    /** Shares of cells are split and joined many times, so on a summary a load may be off by this share. */
    private static final double SHARED_LOAD_TOLERANCE = 1e-7;

    /** Keeps sums of penalties finite. */
    private static final double MAX_PENALTY_RATE = 1e292;

    private static final double MAX_VIOLATION = 1e6;

    private final SitingProblem problem;
    private final @Nullable SiteIndex sites;
    private final boolean summary;
    private final boolean unitLoads;
    private final double meanLoad;
    private final double costUnit;
    private final double penaltyRate;

    public Level(SitingProblem problem, @Nullable SiteIndex sites, boolean summary) {
        this.problem = problem;
        this.sites = sites;
        this.summary = summary;
        Points clients = problem.clients();
        double weight = 0;
        double load = 0;
        boolean units = true;
        for (int client = 0; client < clients.size(); client++) {
            weight += clients.weight(client);
            load += problem.load(client);
            units &= problem.load(client) == 0 || problem.load(client) == 1;
        }
        unitLoads = units;
        meanLoad = load > 0 ? load / clients.size() : 1;
        double mostService = weight * problem.metric().cost(squaredDiameter(problem));
        costUnit = mostService > 0 ? mostService / clients.size() : 1;
        double most = mostService + mostOpening(problem);
        penaltyRate = Math.min(MAX_PENALTY_RATE, (most > 0 ? 2 * most : 1) / LEAST_VIOLATION);
    }

    /** At least the squared distance between any client and any centre. */
    private static double squaredDiameter(SitingProblem problem) {
        double[] origin = problem.clients().row(0);
        SiteList sites = problem.sites();
        double farthest = 0;
        for (Points places :
                List.of(problem.clients(), problem.fixed(), sites == null ? problem.fixed() : sites.places())) {
            for (int row = 0; row < places.size(); row++) {
                farthest = Math.max(farthest, places.squaredDistance(row, origin));
            }
        }
        return 4 * farthest;
    }

    private static double mostOpening(SitingProblem problem) {
        SiteList sites = problem.sites();
        return sites == null
                ? problem.facilityCost() * problem.clients().size()
                : IntStream.range(0, sites.size())
                        .mapToDouble(problem::openingCost)
                        .sum();
    }

    public SitingProblem problem() {
        return problem;
    }

    public Points clients() {
        return problem.clients();
    }

    /** Null where centres may stand anywhere. */
    public @Nullable SiteIndex sites() {
        return sites;
    }

    /** Whether the clients are cells, each of which may be shared among centres. */
    public boolean isSummary() {
        return summary;
    }

    /** Whether an assignment under loads is a transportation problem, and so can be solved exactly. */
    public boolean isTransport() {
        return summary || unitLoads;
    }

    /** Whether the best assignment to given centres can be found: the nearest, or a transport. */
    public boolean isExactlyAssigned() {
        return problem.limits() == null || isTransport();
    }

    /** Whether a centre of the given capacity could serve a client, if it served no other. */
    public boolean fits(int client, double capacity) {
        return summary || problem.load(client) <= capacity * (1 + LoadLimits.TOLERANCE);
    }

    /** A usual cost of a client, given what some pay in all. Never 0. */
    public double costUnit(double serviceCost, int clients) {
        return serviceCost > Double.MIN_NORMAL * clients ? serviceCost / clients : costUnit;
    }

    public double meanLoad() {
        return meanLoad;
    }

    /** The {@link WorkUnits} of one client's cost at one place. */
    public int costWork() {
        return 3 + clients().dimensions() / 3;
    }

    public SitingCluster cluster(Center center, Members members) {
        Points clients = problem.clients();
        Metric metric = problem.metric();
        int[] rows = members.rows();
        double weight = 0;
        double load = 0;
        double service = 0;
        double beyond = 0;
        for (int member = 0; member < rows.length; member++) {
            double squared = clients.squaredDistance(rows[member], center.place());
            double share = members.share(member);
            double served = share * clients.weight(rows[member]);
            weight += served;
            load += share * problem.load(rows[member]);
            service += served * metric.cost(squared);
            if (squared > problem.squaredReach()) {
                // A free centre is placed to lower the largest excess, and a site is chosen to lower their sum.
                beyond = sites == null ? Math.max(beyond, excessDistance(squared)) : beyond + excessDistance(squared);
            }
        }
        double penalty = penaltyRate * beyond + loadPenalty(load, center.capacity());
        return new SitingCluster(center, members, weight, load, service, penalty);
    }

    /** What a client pays at a squared distance, with the penalty for lying beyond the radius. */
    public double penalisedCost(int client, double squared) {
        double cost = problem.serviceCost(client, squared);
        return squared > problem.squaredReach() ? cost + penaltyRate * excessDistance(squared) : cost;
    }

    private double excessDistance(double squared) {
        return LEAST_VIOLATION + Math.min(MAX_VIOLATION, Math.sqrt(squared / problem.squaredReach()) - 1);
    }

    /** Whether a solution's cost is so high that it must hold a penalty. */
    public boolean isPenalised(double cost) {
        return cost >= penaltyRate * LEAST_VIOLATION;
    }

    public double loadPenalty(double load, double capacity) {
        double violation = problem.loadViolation(load, capacity);
        return violation <= (summary ? SHARED_LOAD_TOLERANCE * load : 0)
                ? 0
                : penaltyRate * (LEAST_VIOLATION + violation / meanLoad);
    }
}
