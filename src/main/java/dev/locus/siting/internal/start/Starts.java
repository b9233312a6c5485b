package dev.locus.siting.internal.start;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.search.Draft;
import dev.locus.search.Objective;
import dev.locus.search.Plan;
import dev.locus.search.Problem;
import dev.locus.search.Search;
import dev.locus.search.Watch;
import dev.locus.search.internal.loop.SilentWatch;
import dev.locus.siting.internal.descent.SitingDescent;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import dev.locus.siting.internal.place.SitingCluster;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes first solutions on a level, in several ways, and keeps the one that descends furthest. */
public final class Starts {
    /** A start only has to be in the right area, so its k-means search is the shortest. */
    private static final Plan KMEANS_PLAN = new Plan(3, 0.005, 30, 0, 3, 1e-3, 1);

    private static final SitingDescent.Depth DEPTH = new SitingDescent.Depth(8, 1e-3, false);

    /** The shares of the load that k-means' clusters misplace, from which clusters of even loads are tried too, or instead. */
    private static final double SOMEWHAT_UNEVEN = 0.03;

    private static final double FAR_TOO_UNEVEN = 0.3;

    /** Up to so many clients, every way is tried, as none takes long. */
    private static final int FEW_CLIENTS = 5000;

    /** The shares of a capacity that the parts of a cover take, at the first try and at least. */
    private static final double FIRST_FILL = 0.95;

    private static final double LAST_FILL = 0.1;

    private final Level level;
    private final SitingProblem problem;
    private final SitingDescent descent;
    private final SplittableRandom random;
    private final Workers workers;
    private final Watch watch;

    public Starts(Level level, SplittableRandom random, Workers workers, Watch watch) {
        this.level = level;
        this.problem = level.problem();
        this.random = random;
        this.workers = workers;
        this.watch = new SilentWatch(watch);
        this.descent = new SitingDescent(level, workers, this.watch);
    }

    /** From the user's own free centres, topped up to the count if that is given. */
    public List<SitingCluster> warm(Points places) {
        int count = problem.countIsFree() ? places.size() : problem.freeCount();
        return descent.from(centersNear(places, count), null, DEPTH);
    }

    /**
     * From k-means, from clusters of even loads, and from a cover, as far as the constraints call for them.
     *
     * @param count of free centres
     * @param coverWork the budget of the search for a cover
     */
    public List<SitingCluster> cold(int count, long coverWork) {
        List<Center> centers = centersNear(kMeans(count), count);
        double uneven = problem.limits() == null ? 0 : misplacedShare(centers);
        List<SitingCluster> best;
        if (uneven < SOMEWHAT_UNEVEN) {
            best = descent.from(centers, null, DEPTH);
        } else {
            best = evenLoads(centers.size());
            if ((uneven < FAR_TOO_UNEVEN || level.clients().size() <= FEW_CLIENTS) && !watch.interrupted()) {
                best = SitingCluster.cheaper(best, descent.from(centers, null, DEPTH));
            }
        }
        if (problem.hasRadius() && problem.freeCount() != 0 && !SitingCluster.allFeasible(best)) {
            best = SitingCluster.cheaper(best, cover(coverWork));
        }
        return best;
    }

    private List<SitingCluster> cover(long work) {
        int[] sites = Cover.find(level, work, random, workers, watch);
        if (problem.limits() == null) {
            Openings openings = openingsOf(sites);
            return descent.from(
                    (problem.countIsFree() ? openings : openings.upTo(problem.freeCount())).centers(), null, DEPTH);
        }
        // Where the count is free, emptier parts are tried until the loads fit, and the search closes what it can.
        List<SitingCluster> best = subdivided(sites, FIRST_FILL);
        for (double fill = FIRST_FILL / 2;
                problem.countIsFree() && fill > LAST_FILL && !SitingCluster.allFeasible(best);
                fill /= 2) {
            best = SitingCluster.cheaper(best, subdivided(sites, fill));
        }
        return best;
    }

    private List<SitingCluster> subdivided(int[] sites, double fill) {
        Subdivision parts = Subdivision.of(level, openingsOf(sites), fill, random, workers, watch);
        return descent.from(parts.centers(), parts.hints(), DEPTH);
    }

    /** The sites of a cover, which are clients where centres may stand anywhere. */
    private Openings openingsOf(int[] sites) {
        var openings = new Openings(level, workers);
        return problem.sites() == null ? openings.near(level.clients().select(sites)) : openings.onSites(sites);
    }

    private List<Center> centersNear(Points places, int count) {
        return new Openings(level, workers).near(places).upTo(count).centers();
    }

    /** At most so many free centres, for the clients that have a weight. */
    private Points kMeans(int count) {
        Points clients = level.clients();
        int fixed = problem.fixed().size();
        if (count == 0) {
            return clients.select(new int[0]);
        }
        int[] weighted = IntStream.range(0, clients.size())
                .filter(client -> clients.weight(client) > 0)
                .toArray();
        var squares = new Problem(
                weighted.length == clients.size() ? clients : clients.select(weighted),
                problem.fixed(),
                problem.sphereRadius());
        var search = new Search(squares, random.nextLong(), workers, watch);
        Objective objective = Objective.capped(fixed + count);
        Draft draft = search.swap(search.merge(objective, fixed + count, KMEANS_PLAN), objective, KMEANS_PLAN);
        Points centers = search.polish(draft, objective, KMEANS_PLAN).centers();
        return centers.select(Indices.range(fixed, centers.size()));
    }

    /** The share of all load that would have to leave its nearest centre. */
    private double misplacedShare(List<Center> centers) {
        Points places = Center.places(centers);
        int[] labels = NearestCenters.of(places).label(level.clients(), workers);
        var loads = new double[centers.size()];
        for (int client = 0; client < labels.length; client++) {
            loads[labels[client]] += problem.load(client);
        }
        double misplaced = IntStream.range(0, loads.length)
                .mapToDouble(center ->
                        problem.loadViolation(loads[center], centers.get(center).capacity()))
                .sum();
        return misplaced / (level.meanLoad() * labels.length);
    }

    /** Each fixed centre takes the part that is nearest to it. */
    private List<SitingCluster> evenLoads(int centerCount) {
        EvenLoads parts =
                EvenLoads.cut(problem, Indices.range(0, level.clients().size()), centerCount, random, watch);
        int fixed = problem.fixed().size();
        var centerOfPart = new int[centerCount];
        Arrays.fill(centerOfPart, -1);
        for (int center = 0; center < fixed; center++) {
            var nearest = new Shortlist(1);
            for (int part = 0; part < centerCount; part++) {
                if (centerOfPart[part] < 0) {
                    nearest.offer(part, parts.means().squaredDistance(part, problem.fixed(), center));
                }
            }
            centerOfPart[nearest.item(0)] = center;
        }
        int[] freeParts = IntStream.range(0, centerCount)
                .filter(part -> centerOfPart[part] < 0)
                .toArray();
        for (int i = 0; i < freeParts.length; i++) {
            centerOfPart[freeParts[i]] = fixed + i;
        }
        var hints = new int[level.clients().size()];
        for (int part = 0; part < centerCount; part++) {
            for (int client : parts.parts()[part]) {
                hints[client] = centerOfPart[part];
            }
        }
        return descent.from(centersNear(parts.means().select(freeParts), freeParts.length), hints, DEPTH);
    }
}
