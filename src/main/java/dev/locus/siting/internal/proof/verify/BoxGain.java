package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.bound.internal.common.Rounding;
import dev.locus.bound.internal.common.Vectors;
import java.util.Arrays;

/**
 * Bounds the gain over one box after another. One thread owns it.
 *
 * <p>Every cost is convex in the place, so a client's profit lies below its tangent plane at the box's centre. With the
 * surcharge taken off, the positive part of that plane lies below its chord across the box. The chords add up to one
 * plane, which peaks at a corner. The error falls with the square of the box's size. A client that only a part of the
 * box can reach counts for all of it.
 */
public final class BoxGain {
    /** The work of meeting one client, beside two units for each dimension. */
    private static final int WORK_PER_CLIENT = 4;

    /** Making a box costs about as much as meeting this many clients. */
    private static final int CLIENTS_PER_BOX = 10;

    /** A shortlist is only replaced by one this much shorter, so that a deep tree needs no more memory than a flat one. */
    private static final double WORTH_A_COPY = 0.85;

    private final ServiceTerms terms;
    private final Bids bids;
    private final double sphereRadius;
    private final ProofContext context;
    private final Knapsack knapsack;
    private final double[] center;
    private final double[] halfWidths;

    /** For each client kept: its plane's height at the centre, its steepness, and its rise to the best corner. */
    private double[] heights = new double[0];

    private double[] steepnesses = heights;
    private double[] rises = heights;
    private double[] loads = heights;
    private double[] trialProfits = heights;
    private double[] trialLoads = heights;
    private int[] kept = new int[0];
    private int count;
    private double room;
    private double leastSurcharge;
    private double surcharge;
    private long work;

    /** At least the gain of any place in a box, and the clients that matter there. */
    public record Result(double bound, Shortlist shortlist) {}

    /** With a positive {@code sphereRadius}, only the places on that sphere around the origin count. */
    public BoxGain(ServiceTerms terms, Bids bids, double sphereRadius, ProofContext context) {
        this.terms = terms;
        this.bids = bids;
        this.sphereRadius = sphereRadius;
        this.context = context;
        knapsack = new Knapsack(terms.minLoad);
        center = new double[terms.clients.dimensions()];
        halfWidths = new double[center.length];
    }

    public long work() {
        return work;
    }

    public Result over(Area area, double capacity, Shortlist shortlist) {
        for (int axis = 0; axis < center.length; axis++) {
            center[axis] = area.middle(axis);
            halfWidths[axis] =
                    Math.max(center[axis] - area.lower[axis], area.upper[axis] - center[axis]) * (1 + terms.error);
        }
        boolean empty = sphereRadius > 0 && missesSphere();
        int[] candidates = empty ? new int[0] : shortlist.clients();
        work += (candidates.length + CLIENTS_PER_BOX) * (WORK_PER_CLIENT + 2L * center.length);
        collect(candidates, shortlist);
        room = terms.loosened(capacity);
        leastSurcharge = shortlist.leastSurcharge();
        surcharge = terms.hasLoads() ? knapsack.surcharge(heights, loads, count, room, leastSurcharge) : 0;
        if (empty || surcharge == Double.NEGATIVE_INFINITY) {
            return new Result(Double.NEGATIVE_INFINITY, shortlist);
        }
        // The surcharge of the farthest corners is the least that any place in the box will want.
        double least = terms.minLoad > 0 ? trialSurcharge(center, 1) : 0;
        int[] clients = count > WORTH_A_COPY * candidates.length ? candidates : Arrays.copyOf(kept, count);
        return new Result(bound(), new Shortlist(clients, least));
    }

    /** The last box's centre, moved onto the sphere if there is one. */
    double[] probe() {
        double length = Math.sqrt(Vectors.dot(center, center));
        double[] probe = Vectors.step(center, sphereRadius > 0 && length > 0 ? sphereRadius / length - 1 : 0, center);
        probe[0] += length > 0 ? 0 : sphereRadius;
        return probe;
    }

    /** About the gain at the last box's centre, without regard to a radius or a sphere. No bound rests on it. */
    double roughGain() {
        return knapsack.gain(heights, loads, count, room, surcharge);
    }

    /** About the gain at the {@link #probe}. It takes longer, and no bound rests on it either. */
    double probeGain() {
        if (!terms.hasRadius && sphereRadius == 0) {
            return roughGain();
        }
        double probeSurcharge = trialSurcharge(probe(), 0);
        return knapsack.gain(trialProfits, trialLoads, count, room, probeSurcharge);
    }

    private void collect(int[] candidates, Shortlist shortlist) {
        if (kept.length < candidates.length) {
            kept = new int[candidates.length];
            heights = new double[kept.length];
            steepnesses = new double[kept.length];
            rises = new double[kept.length];
            loads = new double[kept.length];
        }
        count = 0;
        for (int i = 0; i < candidates.length; i++) {
            if ((i + 1) % PlaceGain.WATCHED == 0) {
                context.checkpoint();
            }
            meet(candidates[i], shortlist);
        }
    }

    private void meet(int client, Shortlist shortlist) {
        double nearest = 0;
        double central = 0;
        double span = 0;
        for (int axis = 0; axis < center.length; axis++) {
            double offset = Math.abs(terms.clients.get(client, axis) - center[axis]);
            double gap = Vectors.positivePart(offset - halfWidths[axis]);
            nearest += gap * gap;
            central += offset * offset;
            span += offset * halfWidths[axis];
        }
        nearest = terms.lowered(nearest);
        if (!terms.reaches(nearest)) {
            return;
        }
        double bid = bids.amounts()[client];
        double load = terms.load(client);
        central = terms.lowered(central);
        boolean sloped = terms.hasTangent(central);
        double height = terms.profit(client, bid, sloped ? central : nearest);
        if (shortlist.excludes(height, load)
                && shortlist.excludes(terms.profit(client, bid, nearest) + bids.margin(client), load)) {
            return;
        }
        steepnesses[count] = sloped ? terms.steepness(client, central) : 0;
        rises[count] = steepnesses[count] * span;
        // The last term covers the error of the steepness.
        heights[count] = height + 2 * terms.error * rises[count];
        loads[count] = load;
        kept[count++] = client;
    }

    /** The best surcharge at a place, with each client moved away by so many half widths. No bound rests on it. */
    private double trialSurcharge(double[] place, int outwards) {
        if (trialProfits.length < kept.length) {
            trialProfits = new double[kept.length];
            trialLoads = new double[kept.length];
        }
        for (int i = 0; i < count; i++) {
            double squaredDistance = 0;
            for (int axis = 0; axis < center.length; axis++) {
                double offset = Math.abs(terms.clients.get(kept[i], axis) - place[axis]) + outwards * halfWidths[axis];
                squaredDistance += offset * offset;
            }
            boolean reached = terms.reaches(squaredDistance);
            trialProfits[i] = reached ? terms.profit(kept[i], bids.amounts()[kept[i]], squaredDistance) : 0;
            trialLoads[i] = reached ? loads[i] : 0;
        }
        work += (long) count * (WORK_PER_CLIENT + center.length);
        return terms.hasLoads() ? knapsack.surcharge(trialProfits, trialLoads, count, room, leastSurcharge) : 0;
    }

    private double bound() {
        var gradient = new double[center.length];
        double height = 0;
        double magnitude = 0;
        for (int i = 0; i < count; i++) {
            double net = heights[i] - surcharge * loads[i];
            if (net + rises[i] <= 0) {
                continue;
            }
            double share = net >= rises[i] ? 1 : (net + rises[i]) / (2 * rises[i]);
            height += share * Math.max(net, rises[i]);
            magnitude += Math.abs(net) + rises[i];
            double pull = share * steepnesses[i];
            for (int axis = 0; axis < center.length; axis++) {
                gradient[axis] += pull * (terms.clients.get(kept[i], axis) - center[axis]);
            }
        }
        double refund = knapsack.refund(surcharge, room);
        double allowance = 4 * Rounding.error((double) count + center.length) * (magnitude + Math.abs(refund))
                + Double.MIN_NORMAL * (1 + Vectors.dot(halfWidths, halfWidths));
        double rise = sphereRadius > 0 ? Math.min(rise(gradient), riseOnSphere(gradient)) : rise(gradient);
        return height + rise + refund + allowance;
    }

    private double rise(double[] gradient) {
        double rise = 0;
        for (int axis = 0; axis < center.length; axis++) {
            rise += Math.abs(gradient[axis]) * halfWidths[axis];
        }
        return rise;
    }

    /** A step z from the centre c ends on the sphere only if 2 c.z = r^2 - |c|^2 - |z|^2, so it barely goes along c. */
    private double riseOnSphere(double[] gradient) {
        double squaredCenter = Vectors.dot(center, center);
        if (squaredCenter == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double outward = Vectors.dot(gradient, center) / squaredCenter;
        double squaredRadius = sphereRadius * sphereRadius;
        double most = squaredRadius * (1 + terms.error) - squaredCenter;
        double least = squaredRadius * (1 - terms.error) - squaredCenter - Vectors.dot(halfWidths, halfWidths);
        return rise(Vectors.step(gradient, -outward, center)) + outward * (outward > 0 ? most : least) / 2;
    }

    private boolean missesSphere() {
        double nearest = 0;
        double farthest = 0;
        for (int axis = 0; axis < center.length; axis++) {
            double gap = Vectors.positivePart(Math.abs(center[axis]) - halfWidths[axis]);
            double span = Math.abs(center[axis]) + halfWidths[axis];
            nearest += gap * gap;
            farthest += span * span;
        }
        double squaredRadius = sphereRadius * sphereRadius;
        return nearest > squaredRadius * (1 + terms.error) || farthest < squaredRadius * (1 - terms.error);
    }
}
