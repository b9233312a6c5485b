package dev.locus.siting.internal.start;

import dev.locus.compute.Workers;
import dev.locus.geometry.Indices;
import dev.locus.geometry.NearestCenters;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.Partitions;
import dev.locus.geometry.internal.Shortlist;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.place.Center;
import dev.locus.siting.internal.place.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Collects a first set of centres: the fixed ones, then free ones where they are allowed to stand, in the order asked for. */
final class Openings {
    private final Level level;
    private final SitingProblem problem;
    private final Workers workers;
    private final List<Center> centers;
    private final BitSet taken = new BitSet();

    Openings(Level level, Workers workers) {
        this.level = level;
        this.problem = level.problem();
        this.workers = workers;
        this.centers = new ArrayList<>(Center.fixedOf(problem));
    }

    Openings onSites(int[] sites) {
        Arrays.stream(sites).forEach(this::open);
        return this;
    }

    /** On each place, or on the nearest site that is left. */
    Openings near(Points places) {
        SiteList list = problem.sites();
        if (list == null) {
            IntStream.range(0, places.size()).forEach(row -> centers.add(Center.anywhere(problem, places.row(row))));
            return this;
        }
        Points sites = list.places();
        int[] nearest =
                places.size() == 0 ? new int[0] : NearestCenters.of(sites).label(places, workers);
        for (int row = 0; row < nearest.length && freeCount() < sites.size(); row++) {
            open(taken.get(nearest[row]) ? nearestLeft(sites, places.row(row)) : nearest[row]);
        }
        return this;
    }

    private int nearestLeft(Points sites, double[] place) {
        var nearest = new Shortlist(1);
        for (int site = taken.nextClearBit(0); site < sites.size(); site = taken.nextClearBit(site + 1)) {
            nearest.offer(site, sites.squaredDistance(site, place));
        }
        return nearest.item(0);
    }

    private void open(int site) {
        taken.set(site);
        centers.add(Center.onSite(problem, site));
    }

    /** The centres so far. */
    List<Center> opened() {
        return centers;
    }

    private int freeCount() {
        return centers.size() - problem.fixed().size();
    }

    /** Adds free centres at costly clients, or drops the last ones, until there are so many. */
    Openings upTo(int count) {
        int wanted = problem.sites() == null
                ? count
                : Math.min(count, problem.sites().size());
        while (freeCount() > wanted) {
            int site = centers.remove(centers.size() - 1).site();
            taken.clear(Math.max(0, site));
        }
        while (freeCount() < wanted) {
            near(level.clients().select(costlyClients(wanted - freeCount())));
        }
        return this;
    }

    /** At least one client. Where every client has a centre on it, those with the most load need company. */
    private int[] costlyClients(int most) {
        Points clients = level.clients();
        if (centers.isEmpty()) {
            return new int[] {0};
        }
        Points places = Center.places(centers);
        int[] labels = NearestCenters.of(places).label(clients, workers);
        int[] costly = Partitions.costliestRows(
                labels,
                places.size(),
                client -> level.penalisedCost(client, clients.squaredDistance(client, places, labels[client])),
                most);
        if (costly.length > 0) {
            return costly;
        }
        int[] byCluster = Arrays.stream(Partitions.members(labels, places.size()))
                .flatMapToInt(Arrays::stream)
                .toArray();
        return IntStream.range(0, most)
                .map(i -> byCluster[(int) ((i + 0.5) * byCluster.length / most)])
                .toArray();
    }

    /** The centres. Where their capacities fall short of the load, the largest sites left join or replace the smallest. */
    List<Center> centers() {
        SiteList list = problem.sites();
        double[] capacities = list == null ? null : list.capacities();
        if (capacities == null) {
            return centers;
        }
        double load = level.meanLoad() * level.clients().size();
        int[] bySize = Indices.ascending(capacities);
        for (int rank = bySize.length - 1;
                rank >= 0 && centers.stream().mapToDouble(Center::capacity).sum() < load;
                rank--) {
            int site = bySize[rank];
            if (taken.get(site)) {
                continue;
            }
            if (problem.countIsFree()) {
                open(site);
            } else {
                IntStream.range(problem.fixed().size(), centers.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                center -> centers.get(center).capacity()))
                        .filter(smallest -> centers.get(smallest).capacity() < capacities[site])
                        .ifPresent(smallest -> centers.set(smallest, Center.onSite(problem, site)));
            }
        }
        return centers;
    }
}
