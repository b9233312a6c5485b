package dev.locus.siting.internal.proof;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.Area;
import dev.locus.siting.internal.proof.verify.AreaWalk;
import dev.locus.siting.internal.proof.verify.Bids;
import dev.locus.siting.internal.proof.verify.BoxGain;
import dev.locus.siting.internal.proof.verify.CenterPlaces;
import dev.locus.siting.internal.proof.verify.GainSurvey.Peak;
import dev.locus.siting.internal.proof.verify.PlaceGain;
import dev.locus.siting.internal.proof.verify.Shortlist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few places that stand in for all while the bids are improved. The peaks that the verifier finds join it, and places
 * that have long been closed leave. Its size is limited: at the limit a bound stays valid, but stops getting tighter.
 */
final class PlacePool {
    /** A closed place stays for this many surveys, as it may soon be needed again. */
    private static final int IDLE_SURVEYS = 2;

    /** A client stays on a list if it would profit under a surcharge that is lower by this share. */
    private static final double SURCHARGE_DRIFT = 0.3;

    /** Storing a client in a list. Counting it also keeps a task from adding much once the pool is full. */
    private static final int WORK_PER_ENTRY = 8;

    private final SitingProblem problem;
    private final CenterPlaces free;
    private final CenterPlaces fixedPlaces;
    private final ProofSize size;
    private final ProofContext context;
    private final List<PooledPlace> fixed = new ArrayList<>();
    private final BitSet pooledNumbers = new BitSet();
    private List<PooledPlace> places = new ArrayList<>();
    private long entries;
    private double surchargeDrift;

    PlacePool(SitingProblem problem, CenterPlaces free, ProofSize size, ProofContext context) {
        this.problem = problem;
        this.free = free;
        fixedPlaces = CenterPlaces.listing(problem, problem.fixed());
        this.size = size;
        this.context = context;
        for (int center = 0; center < problem.fixed().size(); center++) {
            fixed.add(new PooledPlace(new double[0], center, true, 0, problem.fixedCapacity(center)));
        }
    }

    /** The fixed centres, and then the places for free ones. */
    List<PooledPlace> all() {
        return Stream.concat(fixed.stream(), places.stream()).toList();
    }

    /** Opens the free centres of a solution. */
    void seed(SitingSolution solution) {
        for (int center = fixed.size(); center < solution.size(); center++) {
            int site = solution.sites()[center];
            if (free.listed() == null) {
                add(SitingProblem.NO_SITE, solution.centers().row(center), 1, 0);
            } else if (problem.sites() != null && site != SitingProblem.NO_SITE) {
                add(site, new double[0], 1, 0);
            }
        }
    }

    /** Takes in the peaks of a survey. */
    void admit(List<Peak> peaks) {
        places.forEach(place -> place.idleSurveys = place.opening > 0 || place.excess > 0 ? 0 : place.idleSurveys + 1);
        peaks.forEach(peak -> add(peak.number(), peak.place(), 0, peak.excess()));
    }

    private void add(int number, double[] place, double opening, double excess) {
        if (number != SitingProblem.NO_SITE) {
            if (pooledNumbers.get(number)) {
                return;
            }
            pooledNumbers.set(number);
        }
        var pooled = new PooledPlace(place, number, false, problem.openingCost(number), problem.capacity(number));
        pooled.opening = opening;
        pooled.excess = excess;
        places.add(pooled);
    }

    /**
     * Lets idle places go, and lists for the others the clients that may profit within the bids' margins.
     *
     * @param whole whether clients will be served whole, when one that is not worth the surcharge may still fill a gap
     */
    void renew(Bids bids, double[] scales, boolean whole) {
        surchargeDrift = whole ? 1 : SURCHARGE_DRIFT;
        long listed = places.stream().filter(place -> place.clients.length > 0).count() + fixed.size();
        // Half of the room is left for lists that grow.
        long room = Math.min(size.places(), listed * size.entries() / (2 * entries + 1));
        keep(places.stream()
                .filter(place -> place.idleSurveys <= IDLE_SURVEYS)
                .sorted(Comparator.<PooledPlace>comparingDouble(place -> -place.opening)
                        .thenComparingDouble(place -> -place.excess))
                .limit(listed == 0 ? size.places() : Math.max(1, room)));
        entries = 0;
        all().forEach(place -> place.list(new int[0], new double[0]));
        if (!fixed.isEmpty()) {
            list(fixed, fixedPlaces, bids, scales);
        }
        if (!places.isEmpty()) {
            list(places, free.replacedBy(coordinates()), bids, scales);
        }
        keep(places.stream().filter(place -> Double.isFinite(place.surcharge)));
    }

    private void keep(Stream<PooledPlace> kept) {
        places = new ArrayList<>(kept.toList());
        pooledNumbers.clear();
        places.stream().filter(place -> place.number >= 0).forEach(place -> pooledNumbers.set(place.number));
    }

    private Points coordinates() {
        Points listed = free.listed();
        return listed == null
                ? Points.ofRows(
                        places.stream().map(place -> place.place).toList(),
                        problem.clients().dimensions())
                : listed.select(places.stream().mapToInt(place -> place.number).toArray());
    }

    private void list(List<PooledPlace> pooled, CenterPlaces where, Bids bids, double[] scales) {
        double largest =
                pooled.stream().mapToDouble(place -> place.capacity).max().orElseThrow();
        AreaWalk.run(
                where.area(),
                where.terms(),
                context,
                () -> new Listing(pooled, where, bids, scales, largest),
                listing -> entries += listing.added);
    }

    /** One task's part in making the lists. */
    private final class Listing implements AreaWalk.Visit {
        private final List<PooledPlace> pooled;
        private final Points coordinates;
        private final Bids bids;
        private final double[] scales;
        private final double largestCapacity;
        private final BoxGain boxGain;
        private final PlaceGain placeGain;
        private long added;

        Listing(List<PooledPlace> pooled, CenterPlaces where, Bids bids, double[] scales, double largestCapacity) {
            this.pooled = pooled;
            this.bids = bids;
            this.scales = scales;
            this.largestCapacity = largestCapacity;
            coordinates = Objects.requireNonNull(where.listed());
            boxGain = new BoxGain(where.terms(), bids, 0, context);
            placeGain = new PlaceGain(where.terms(), bids, context);
        }

        @Override
        public long work() {
            return boxGain.work() + placeGain.work() + WORK_PER_ENTRY * added;
        }

        @Override
        public @Nullable Shortlist enter(Area area, Shortlist shortlist) {
            if (entries > size.entries()) {
                return null;
            }
            if (!area.isLeaf()) {
                return area.hasBox()
                        ? boxGain.over(area, largestCapacity, shortlist).shortlist()
                        : shortlist;
            }
            for (int i = 0; i < area.size(); i++) {
                PooledPlace place = pooled.get(area.number(i));
                placeGain.at(coordinates, area.number(i), place.capacity, shortlist);
                place.surcharge = placeGain.surcharge();
                fill(place);
            }
            return null;
        }

        private void fill(PooledPlace place) {
            double leastSurcharge = place.surcharge - surchargeDrift * Math.abs(place.surcharge);
            var clients = new int[placeGain.count()];
            var costs = new double[clients.length];
            int count = 0;
            place.mass = 0;
            for (int i = 0; i < clients.length; i++) {
                int client = placeGain.client(i);
                double profit = placeGain.profit(i);
                if (profit + bids.margin(client) > leastSurcharge * problem.load(client)) {
                    clients[count] = client;
                    costs[count++] = bids.amounts()[client] - profit;
                    place.mass += profit >= place.surcharge * problem.load(client) ? scales[client] : 0;
                }
            }
            place.list(Arrays.copyOf(clients, count), Arrays.copyOf(costs, count));
            added += count;
        }
    }
}
