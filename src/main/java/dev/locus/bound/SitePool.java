package dev.locus.bound;

import static dev.locus.bound.Rows.AXES;

import dev.locus.bound.Site.Peak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * The few places that stand in for all of space while the duals are optimised. Each round, sites and random probes
 * climb to the peaks of the gain; peaks above the price join, and slack sites leave.
 */
final class SitePool {
    /** Probes per round for each price's worth of duals: about six for a cluster in the plane. */
    private static final double PROBES = 3;

    /** A site stays while its gain is within this share of the spacing below the price, as it may soon bind again. */
    private static final double SLACK = 0.1;

    /** A site moves to a peak that is within this share of the spacing. A further peak gets a site of its own. */
    private static final double SHIFT = 0.55;

    /** Finding a cell in a site's reach costs this many units of the {@link Meter}. */
    private static final int WORK_PER_ENTRY = 4;

    private static final int SITES_PER_TASK = 32;

    /** Sites are built this many at a time, by which they may pass the capacity. */
    private static final int SITES_PER_BATCH = 8 * SITES_PER_TASK;

    private final Capacity capacity;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(0);
    private List<Site> sites = List.of();
    private long entries;

    private record Candidate(Peak peak, double multiplier) {
        Candidate merge(Candidate other) {
            return new Candidate(other.peak.gain() > peak.gain() ? other.peak : peak, multiplier + other.multiplier);
        }
    }

    /** A cube of a grid whose side is 2^level. Candidates in one cube become one site. */
    private record Cube(int level, long x, long y, long z, long t) {
        static Cube of(Peak peak, double spacing) {
            int level = Math.getExponent(spacing * Math.sqrt(peak.squaredRadius()));
            double[] place = peak.place();
            return new Cube(
                    level,
                    index(place[0], level),
                    index(place[1], level),
                    index(place[2], level),
                    index(place[3], level));
        }

        private static long index(double coordinate, int level) {
            return Double.doubleToLongBits(Math.floor(Math.scalb(coordinate, -level)));
        }
    }

    SitePool(Capacity capacity, Meter meter) {
        this.capacity = capacity;
        this.meter = meter;
    }

    List<Site> all() {
        return sites;
    }

    /** What the sites take of the {@link Capacity}. */
    long entries() {
        return entries;
    }

    /** Starts with the same multiplier on each place. */
    void start(CellModel model, List<double[]> places, double multiplier) {
        rebuild(new Reach(model), places, (finder, place) -> finder.siteAt(place, multiplier));
    }

    /** Carries the sites over to finer cells. */
    void moveTo(CellModel model) {
        rebuild(new Reach(model), sites, (finder, site) -> finder.siteAt(site.place, site.multiplier));
    }

    /**
     * Follows the duals, and returns the highest gain met.
     *
     * @param spacing the distance, in radii, below which two sites count as one
     * @param hints further places to climb from
     */
    double renew(CellModel model, double price, double spacing, List<double[]> hints) {
        var reach = new Reach(model);
        var probes = new ArrayList<>(hints);
        addProbes(model, price, probes);
        var found = new ArrayList<>(map(reach, sites, (finder, site) -> follow(site, false, price, spacing)));
        found.addAll(map(reach, probes, (finder, probe) -> follow(finder.siteAt(probe, 0), true, price, spacing)));

        Map<Cube, Candidate> merged = new LinkedHashMap<>();
        double highestGain = 0;
        for (List<Candidate> candidates : found) {
            for (Candidate candidate : candidates) {
                highestGain = Math.max(highestGain, candidate.peak().gain());
                merged.merge(Cube.of(candidate.peak(), spacing), candidate, Candidate::merge);
            }
        }
        List<Candidate> byImportance = merged.values().stream()
                .sorted(Comparator.comparingDouble(candidate -> candidate.multiplier() > 0
                        ? Double.NEGATIVE_INFINITY
                        : -candidate.peak().gain()))
                .toList();
        rebuild(reach, byImportance, (finder, kept) -> finder.siteAt(kept.peak().place(), kept.multiplier()));
        return highestGain;
    }

    /** The highest gain that the given duals of the cells have at any of the places. */
    double gainAt(CellModel model, List<double[]> places, double[] duals) {
        List<Double> gains = map(new Reach(model), places, (finder, place) -> {
            Site site = finder.siteAt(place, 0);
            return site.gain(duals, new double[site.size()]);
        });
        return gains.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    /** Replaces the sites by those of the items, as far as there is room. */
    private <T> void rebuild(Reach reach, List<T> items, BiFunction<Reach.Finder, T, Site> toSite) {
        var built = new ArrayList<Site>();
        entries = 0;
        while (built.size() < items.size() && entries < capacity.entries()) {
            int end = Math.min(items.size(), built.size() + SITES_PER_BATCH);
            for (Site site : map(reach, items.subList(built.size(), end), toSite)) {
                built.add(site);
                entries += site.size() + Capacity.ENTRIES_PER_SITE;
            }
        }
        sites = built;
        meter.spend(WORK_PER_ENTRY * entries);
    }

    /** What becomes of a site or a probe: itself, the peak above it, both or neither. */
    private List<Candidate> follow(Site site, boolean probe, double price, double spacing) {
        Peak here = site.survey(site.place);
        Peak peak = site.climb(here);
        meter.spend((long) Site.CLIMBING_STEPS * (site.size() + Capacity.ENTRIES_PER_SITE));
        double nearlyBinding = price * (1 - SLACK * spacing);
        if (site.multiplier == 0 && (probe || here.gain() < nearlyBinding)) {
            return peak.gain() < nearlyBinding ? List.of() : List.of(new Candidate(peak, 0));
        }
        double squaredStep = Rows.squaredDistance(peak.place(), 0, site.place);
        return squaredStep < SHIFT * SHIFT * spacing * spacing * here.squaredRadius()
                ? List.of(new Candidate(peak, site.multiplier))
                : List.of(new Candidate(here, site.multiplier), new Candidate(peak, 0));
    }

    /** Draws places near cells, in proportion to the cells' parts of the bound. */
    private void addProbes(CellModel model, double price, List<double[]> probes) {
        double due = random.nextDouble();
        for (int cell = 0; cell < model.size; cell++) {
            due += Math.min(1, PROBES * model.weights[cell] * model.duals[cell] / price);
            if (due >= 1) {
                due--;
                double[] probe = Arrays.copyOfRange(model.centroids, cell * AXES, (cell + 1) * AXES);
                double radius = Math.sqrt(model.duals[cell]);
                for (int axis = 0; axis < model.dimensions(); axis++) {
                    probe[axis] += radius * (random.nextDouble() - 0.5);
                }
                probes.add(probe);
            }
        }
    }

    private <A, B> List<B> map(Reach reach, List<A> items, BiFunction<Reach.Finder, A, B> function) {
        var results = new ArrayList<B>(items.size());
        meter.workers()
                .mapRanges(items.size(), SITES_PER_TASK, (from, to) -> {
                    Reach.Finder finder = reach.new Finder();
                    return items.subList(from, to).stream()
                            .map(item -> function.apply(finder, item))
                            .toList();
                })
                .forEach(results::addAll);
        return results;
    }
}
