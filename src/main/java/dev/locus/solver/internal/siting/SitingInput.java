package dev.locus.solver.internal.siting;

import dev.locus.compute.Workers;
import dev.locus.geometry.Points;
import dev.locus.geometry.internal.PlaceKey;
import dev.locus.siting.internal.model.LoadLimits;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.solver.Candidates;
import dev.locus.solver.Settings;
import dev.locus.solver.Siting;
import dev.locus.solver.UnusableInputException;
import dev.locus.solver.internal.input.CenterCount;
import dev.locus.solver.internal.input.Engine;
import dev.locus.solver.internal.input.PreparedInput;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A job as a {@link SitingProblem}, and the way back from its clients and sites to the rows and candidates. */
final class SitingInput {
    /** A squared distance may pass the radius' square by this share, so that 5000.1 and 5000.4 lie within 0.3. */
    private static final double RADIUS_TOLERANCE = 1e-10;

    private final PreparedInput input;
    private final Siting siting;
    private final int[] rowOfClient;
    private final int[] candidateOfSite;
    private final SitingProblem problem;

    SitingInput(PreparedInput input) {
        this.input = input;
        Settings settings = input.settings();
        siting = settings.siting();
        Points rows = input.rows();
        boolean rowsAreSites = siting.centersOnRows() && siting.candidates() == null;
        boolean limited = siting.limitsLoads();
        rowOfClient = IntStream.range(0, rows.size())
                .filter(row -> rowsAreSites || matters(row, limited))
                .toArray();
        Points clients = place(rowOfClient.length == rows.size() ? rows : rows.subset(rowOfClient, clientWeights()));
        candidateOfSite = usableCandidates();
        CenterCount count = CenterCount.of(settings);
        SiteList sites = rowsAreSites ? new SiteList(clients, null, null) : candidateSites(count.facilityCost());
        int freeCount = count.isPriced()
                ? SitingProblem.ANY_COUNT
                : count.most() - input.fixed().size();
        double radius = Engine.distance(settings.geometry()).squaredDistance(siting.maxDistance());
        problem = new SitingProblem(
                clients,
                Engine.metric(settings),
                input.space().radius(),
                input.space().embed(input.fixed()),
                siting.candidates() == null ? Math.min(freeCount, clients.size()) : freeCount,
                count.facilityCost(),
                sites,
                limited ? limits() : null,
                // A radius of 0 still divides, and on the globe an infinite one must stay infinite.
                Double.isInfinite(siting.maxDistance())
                        ? siting.maxDistance()
                        : Math.max(Double.MIN_NORMAL, radius * (1 + RADIUS_TOLERANCE)));
    }

    private double @Nullable [] clientWeights() {
        return input.rows().weights() == null
                ? null
                : Arrays.stream(rowOfClient).mapToDouble(input.rows()::weight).toArray();
    }

    /** Under a radius, which may be 0, a row must come to the very same place as a site that equals it. */
    private Points place(Points clients) {
        return Double.isInfinite(siting.maxDistance())
                ? input.space().view(clients, Workers.SERIAL)
                : input.space().embed(clients);
    }

    /** Whether a row bears on the solution, and does not just get a label. */
    boolean matters(int row, boolean limited) {
        return input.rows().weight(row) > 0
                || Double.isFinite(siting.maxDistance())
                || (limited && siting.load(input.rows(), row) > 0);
    }

    /** Those that are not open yet. If centres must also stand on rows, those that have a row of their own. */
    private int[] usableCandidates() {
        Candidates candidates = siting.candidates();
        if (candidates == null) {
            return new int[0];
        }
        int[] closed = IntStream.range(0, candidates.size())
                .filter(site -> !candidates.open()[site])
                .toArray();
        if (!siting.centersOnRows()) {
            return closed;
        }
        Map<PlaceKey, Deque<Integer>> waiting = new HashMap<>();
        for (int site : closed) {
            waiting.computeIfAbsent(PlaceKey.of(candidates.points(), site), place -> new ArrayDeque<>())
                    .add(site);
        }
        IntStream.Builder matched = IntStream.builder();
        for (int row = 0; row < input.rows().size(); row++) {
            Deque<Integer> here = waiting.get(PlaceKey.of(input.rows(), row));
            if (here != null && !here.isEmpty()) {
                matched.add(here.remove());
            }
        }
        int[] usable = matched.build().sorted().toArray();
        for (int site : usable) {
            refuseRivals(
                    candidates, site, waiting.getOrDefault(PlaceKey.of(candidates.points(), site), new ArrayDeque<>()));
        }
        return usable;
    }

    /** Which of two candidates gets a row would be a choice of its own, unless they are alike. */
    private static void refuseRivals(Candidates candidates, int site, Deque<Integer> leftOut) {
        for (int rival : leftOut) {
            if (Double.compare(candidates.costs()[rival], candidates.costs()[site]) != 0
                    || Double.compare(candidates.capacities()[rival], candidates.capacities()[site]) != 0) {
                throw new UnusableInputException(
                        "candidates",
                        rival,
                        "This candidate stands on the same row as another with a different cost or capacity. Remove one of them, or leave out centersOnRows.");
            }
        }
    }

    private @Nullable SiteList candidateSites(double facilityCost) {
        Candidates candidates = siting.candidates();
        if (candidates == null) {
            return null;
        }
        return new SiteList(
                input.space()
                        .embed(Points.of(
                                candidates.points().select(candidateOfSite).values(),
                                input.rows().dimensions())),
                stated(candidates.costs(), facilityCost),
                stated(candidates.capacities(), siting.capacity()));
    }

    /** Each site's own value or the default; null if none has its own. */
    private double @Nullable [] stated(double[] values, double otherwise) {
        return Arrays.stream(candidateOfSite).allMatch(site -> Double.isNaN(values[site]))
                ? null
                : Arrays.stream(candidateOfSite)
                        .mapToDouble(site -> Double.isNaN(values[site]) ? otherwise : values[site])
                        .toArray();
    }

    private LoadLimits limits() {
        var fixedCapacities = new double[input.fixed().size()];
        Candidates candidates = siting.candidates();
        Arrays.setAll(fixedCapacities, center -> {
            int candidate = candidateOfFixed(center);
            double own = candidates == null || candidate < 0
                    ? Candidates.UNSET
                    : candidates.capacities()[candidate];
            return Double.isNaN(own) ? siting.capacity() : own;
        });
        double[] loads = Arrays.stream(rowOfClient)
                .mapToDouble(row -> siting.load(input.rows(), row))
                .toArray();
        return new LoadLimits(loads, siting.minLoad(), siting.capacity(), fixedCapacities);
    }

    SitingProblem problem() {
        return problem;
    }

    /** The problem for the search and the proof, which need not know of a list of sites from which none can open. */
    SitingProblem solvable() {
        SiteList sites = problem.sites();
        return sites == null || (sites.size() > 0 && problem.freeCount() != 0)
                ? problem
                : new SitingProblem(
                        problem.clients(),
                        problem.metric(),
                        problem.sphereRadius(),
                        problem.fixed(),
                        0,
                        0,
                        null,
                        problem.limits(),
                        problem.squaredReach());
    }

    PreparedInput prepared() {
        return input;
    }

    int rowOf(int client) {
        return rowOfClient[client];
    }

    /** The site's number among the candidates, or else among the rows. */
    int originOf(int site) {
        return siting.candidates() == null ? rowOfClient[site] : candidateOfSite[site];
    }

    /** -1 for one of the request's fixed centres. */
    int candidateOfFixed(int center) {
        int[] open = input.openCandidates();
        int position = center - (input.fixed().size() - open.length);
        return position < 0 ? -1 : open[position];
    }

    /** The candidates that cannot be used, as centres must stand on rows and they do not. */
    int candidatesOffRows() {
        Candidates candidates = siting.candidates();
        return candidates == null ? 0 : candidates.size() - input.openCandidates().length - candidateOfSite.length;
    }

    /** The number among the rows of each client. */
    int[] clientRows() {
        return rowOfClient;
    }
}
