package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import dev.locus.geometry.Points;
import java.util.Arrays;

/** Measures the gain of one place after another, and remembers the clients of the last. One thread owns it. */
public final class PlaceGain {
    /** The work of measuring one client, beside half a unit for each dimension. */
    private static final int WORK_PER_CLIENT = 2;

    private static final int WORK_PER_PLACE = 20;

    /** Looks for an interruption after this many clients. */
    static final int WATCHED = 1 << 14;

    private final ServiceTerms terms;
    private final Bids bids;
    private final ProofContext context;
    private final Knapsack knapsack;
    private final WholeKnapsack wholeKnapsack = new WholeKnapsack();
    private int[] clients = new int[0];
    private double[] profits = new double[clients.length];
    private double[] loads = new double[clients.length];
    private int count;
    private double surcharge;
    private long work;

    public PlaceGain(ServiceTerms terms, Bids bids, ProofContext context) {
        this.terms = terms;
        this.bids = bids;
        this.context = context;
        knapsack = new Knapsack(terms.minLoad);
    }

    /** The work of measuring so many clients at one place. */
    public static long workFor(long clients, int dimensions) {
        return WORK_PER_PLACE + clients * (WORK_PER_CLIENT + dimensions / 2);
    }

    /** At least the gain of a centre on a place within the shortlist's area. Minus infinity if none can stand there. */
    public double at(Points places, int place, double capacity, Shortlist shortlist) {
        int[] candidates = shortlist.clients();
        count = 0;
        for (int from = 0; from < candidates.length; from += WATCHED) {
            if (from > 0) {
                context.checkpoint();
            }
            collect(places, place, shortlist, from, Math.min(candidates.length, from + WATCHED));
        }
        work += workFor(candidates.length, places.dimensions());
        double room = terms.loosened(capacity);
        surcharge = terms.hasLoads() ? knapsack.surcharge(profits, loads, count, room, shortlist.leastSurcharge()) : 0;
        return knapsack.gain(profits, loads, count, room, surcharge);
    }

    /** At least the last place's gain if it serves clients whole. Infinite where that is not known. */
    double servingWhole(double capacity) {
        // Under a least load, a shortlist may lack clients that would fill the last gap of a centre.
        boolean applies = terms.minLoad == 0 && surcharge > 0;
        return applies ? wholeKnapsack.gain(profits, loads, count, terms.loosened(capacity)) : Double.POSITIVE_INFINITY;
    }

    private void collect(Points places, int place, Shortlist shortlist, int from, int to) {
        for (int i = from; i < to; i++) {
            int client = shortlist.clients()[i];
            double squaredDistance = terms.lowered(terms.clients.squaredDistance(client, places, place));
            double profit = terms.profit(client, bids.amounts()[client], squaredDistance);
            double load = terms.load(client);
            if (terms.reaches(squaredDistance) && !shortlist.excludes(profit + bids.margin(client), load)) {
                if (count == clients.length) {
                    grow();
                }
                clients[count] = client;
                profits[count] = profit;
                loads[count++] = load;
            }
        }
    }

    private void grow() {
        int length = (int) Math.min(4L * (count + 1), terms.clients.size());
        clients = Arrays.copyOf(clients, length);
        profits = Arrays.copyOf(profits, length);
        loads = Arrays.copyOf(loads, length);
    }

    public int count() {
        return count;
    }

    public int client(int index) {
        return clients[index];
    }

    public double profit(int index) {
        return profits[index];
    }

    public double surcharge() {
        return surcharge;
    }

    public long work() {
        return work + wholeKnapsack.work();
    }
}
