package dev.locus.siting.internal.proof;

import dev.locus.bound.Proof;
import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.RowFacts;
import dev.locus.geometry.Points;
import dev.locus.siting.internal.model.SiteList;
import dev.locus.siting.internal.model.SitingProblem;
import dev.locus.siting.internal.model.SitingSolution;
import dev.locus.siting.internal.proof.verify.Area;
import dev.locus.siting.internal.proof.verify.BidCertifier;
import dev.locus.siting.internal.proof.verify.CenterPlaces;
import dev.locus.siting.internal.proof.verify.GainSurvey;
import dev.locus.siting.internal.proof.verify.PlaceGain;
import org.jspecify.annotations.Nullable;

/** The dual bound of one problem. With many clients, the bids are found on groups of them and verified on all. */
final class BidProver {
    /** The usual budget in the plane: a few seconds, and a few times what the usual gaps take. */
    private static final double BASE_WORK = 1.5e9;

    private static final double WORK_PER_CENTER = 1e6;

    /** Each further dimension multiplies the boxes around a centre. */
    private static final double WORK_PER_DIMENSION = 2.5;

    /** The work after which a survey in the plane settles for looser bounds. */
    private static final double BASE_PATIENCE = 3e7;

    private static final double PATIENCE_PER_CLIENT = 1e4;

    /** No survey is so patient that the budget holds fewer than this many. */
    private static final int LEAST_SURVEYS = 8;

    /** Narrower bands gain nothing that the optimiser can still find. */
    private static final double LEAST_SMOOTHING = 0.001;

    /** Where a survey measures every client at every place, the budget allows for this many. */
    private static final int FULL_SURVEYS = 10;

    /** Bands over groups are at least this times the groups' size against a cluster's, lest the bids fit their noise. */
    private static final double GROUP_SMOOTHING = 1.5;

    /** Sharing out the groups' bids loses about this share of the bound, so they must first prove that much more. */
    private static final double GROUP_LOSS = 0.012;

    /** The share of the gap that the check on all clients may give up, but at least this share of the bound. */
    private static final double GAP_GIVEN_UP = 0.25;

    private static final double LEAST_GIVEN_UP = 0.001;

    private final SitingProblem problem;
    private final double effort;
    private final double leastGap;
    private final ProofContext context;
    private long spent;
    private @Nullable State state;

    /** The groups and the certifier of all clients are null if the ascent works on the clients themselves. */
    private static final class State {
        final BidAscent ascent;
        final @Nullable ClientGroups groups;
        final @Nullable BidCertifier certifier;
        double checkedBound;

        State(BidAscent ascent, @Nullable ClientGroups groups, @Nullable BidCertifier certifier) {
            this.ascent = ascent;
            this.groups = groups;
            this.certifier = certifier;
        }
    }

    /** No gap below {@code leastGap} times the cost is aimed for. */
    BidProver(SitingProblem problem, double effort, double leastGap, ProofContext context) {
        this.leastGap = leastGap;
        this.problem = problem;
        this.effort = effort;
        this.context = context;
    }

    /** The work of one survey where no boxes help it, and 0 where they do. */
    static double fullSurveyWork(SitingProblem problem) {
        Points clients = problem.clients();
        SiteList sites = problem.sites();
        boolean boxed = sites == null
                ? RowFacts.varyingColumns(clients).length <= CenterPlaces.MOST_SPATIAL_DIMENSIONS
                : clients.dimensions() <= Area.MOST_BOXED_DIMENSIONS;
        double places = sites == null ? clients.size() : sites.size();
        return boxed || problem.freeCount() == 0 ? 0 : places * PlaceGain.workFor(clients.size(), clients.dimensions());
    }

    long budget(int centers) {
        return (long)
                (effort * ((BASE_WORK + WORK_PER_CENTER * centers) * boxes() + FULL_SURVEYS * fullSurveyWork(problem)));
    }

    private long patience(int clients) {
        return (long) (effort * boxes() * (BASE_PATIENCE * boxes() + PATIENCE_PER_CLIENT * clients));
    }

    /** How many times as many boxes a survey takes as in the plane. */
    private double boxes() {
        int dimensions = problem.clients().dimensions() - (problem.sphereRadius() > 0 ? 1 : 0);
        return StrictMath.pow(
                WORK_PER_DIMENSION, Math.max(2, Math.min(CenterPlaces.MOST_SPATIAL_DIMENSIONS, dimensions)) - 2);
    }

    Proof proof() {
        if (state == null) {
            return BidCertifier.withoutBids(problem);
        }
        return state.certifier == null ? state.ascent.proof() : state.certifier.proof();
    }

    /** Throws if it is interrupted, and {@link #proof} is valid even then. */
    void tighten(SitingSolution incumbent, double goal) {
        long before = context.spent();
        long workLimit = before + budget(incumbent.size()) - spent;
        if (state == null) {
            state = start(incumbent);
        }
        double cost = incumbent.cost();
        if (state.groups == null || state.certifier == null) {
            state.ascent.run(goal, cost, workLimit);
        } else {
            state.ascent.run(Math.min(goal * (1 + GROUP_LOSS), (goal + cost) / 2), cost, workLimit);
            check(state, state.groups, state.certifier, goal, cost);
            if (state.certifier.proof().lowerBound() < goal) {
                state.ascent.run(cost, cost, workLimit);
                check(state, state.groups, state.certifier, goal, cost);
            }
        }
        spent += context.spent() - before;
    }

    private State start(SitingSolution incumbent) {
        var fine = ProofSize.of(problem.clients().size(), incumbent.size());
        // In many dimensions a group is hardly smaller than a cluster, so only a fine model will do there.
        ProofSize size = leastGap > GROUP_LOSS && fullSurveyWork(problem) == 0 ? fine.rough(incumbent.size()) : fine;
        CenterPlaces free = CenterPlaces.free(problem);
        long patience = Math.min(patience(size.clients()), budget(incumbent.size()) / LEAST_SURVEYS);
        if (size.clients() == problem.clients().size()) {
            var aims = new BidAscent.Aims(
                    Math.max(LEAST_SMOOTHING, leastGap),
                    leastGap,
                    VolumeRound.suits(problem, incumbent.size()),
                    patience);
            return new State(new BidAscent(problem, free, incumbent, size, aims, context), null, null);
        }
        var groups = new ClientGroups(problem, size.clients(), context);
        SitingProblem coarse = groups.coarse();
        double smoothing = GROUP_SMOOTHING * Math.sqrt((double) incumbent.size() / size.clients());
        var aims =
                new BidAscent.Aims(Math.max(smoothing, leastGap), Math.max(LEAST_GIVEN_UP, leastGap), false, patience);
        return new State(
                new BidAscent(coarse, CenterPlaces.free(coarse), groups.coarsen(incumbent), size, aims, context),
                groups,
                new BidCertifier(problem, free, context));
    }

    /** Verifies the groups' best bids on all clients, unless they are hardly better than the last. */
    private void check(State checked, ClientGroups groups, BidCertifier certifier, double goal, double cost) {
        double bound = checked.ascent.proof().lowerBound();
        if (bound <= checked.checkedBound * (1 + LEAST_GIVEN_UP)) {
            return;
        }
        checked.checkedBound = bound;
        PricedBids best = checked.ascent.best();
        double allowance =
                bound * Math.max(LEAST_GIVEN_UP, GAP_GIVEN_UP * Math.max(leastGap, 1 - Math.min(goal, bound) / cost));
        double tolerance = BidAscent.tolerance(problem, best, allowance);
        certifier.offer(
                groups.clientBids(best.bids(), checked.ascent.places()),
                new GainSurvey.Hints(
                        best.sharpPrice(), tolerance, patience(problem.clients().size()), 0, false));
    }
}
