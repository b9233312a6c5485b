package dev.locus.siting.internal.assign;

import dev.locus.search.Watch;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cheapest assignment when a row's load may be split, by successive shortest paths between centres. With equal loads
 * and whole limits no row is split, and the assignment is the optimum.
 *
 * <p>Each centre has a surcharge on a unit of load, under which every row is at its cheapest option, and a quota within
 * its limits: the upper one if the surcharge is positive, and the lower one if it is negative. Load above a quota flows
 * to a centre below its own. One more node, the reserve, stands for changing the quotas.
 */
public final class Transport {
    /** Load below this share of the mean row's is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** A search from all overloaded centres at once is repeated while it finds a path for one in so many centres. */
    private static final int CENTERS_PER_PATH = 100;

    /** Split loads can zigzag in ever smaller shipments, so their number is capped at so many for each row. */
    private static final long SHIPMENTS_PER_ROW = 100;

    private static final int NO_PARENT = -1;
    private static final int NO_ROW = -1;

    private final Capacities capacities;
    private final Shipments shipments;
    private final Watch watch;
    private final int reserve;
    private final double negligible;
    private final double[] surcharges;
    private final double[] quotas;

    private final KeyHeap frontier = new KeyHeap();
    private final double[] distances;
    private final int[] parents;
    private final int[] routes;
    private final double[] routeCosts;
    private final int[] carriers;
    private final int[] reachedIn;
    private final int[] settledIn;
    private final int[] settled;
    private final double distanceUnit;
    private int settledCount;
    private int search;
    private long shipmentsLeft;
    private long work;

    /** Starts from the given surcharges. The nearer they are to the final ones, the quicker it ends. */
    public Transport(Options options, Capacities capacities, double[] start, Watch watch) {
        this(options, capacities, start, Map.of(), watch);
    }

    /** Rows that are pinned stay at their given centres. */
    Transport(Options options, Capacities capacities, double[] start, Map<Integer, Integer> pins, Watch watch) {
        this.capacities = capacities;
        this.watch = watch;
        reserve = capacities.count();
        surcharges = new double[reserve + 1];
        for (int center = 0; center < reserve; center++) {
            boolean limited = start[center] > 0 ? Double.isFinite(capacities.most()[center]) : capacities.least() > 0;
            surcharges[center] = limited && Double.isFinite(start[center]) ? start[center] : 0;
        }
        shipments = new Shipments(options, Arrays.copyOf(surcharges, reserve), pins);
        quotas = new double[reserve];
        double total = 0;
        for (int center = 0; center < reserve; center++) {
            double most = capacities.most()[center];
            double within = Math.max(capacities.least(), Math.min(most, shipments.load(center)));
            quotas[center] = surcharges[center] > 0 ? most : surcharges[center] < 0 ? capacities.least() : within;
            total += shipments.load(center);
        }
        negligible = NEGLIGIBLE * total / Math.max(1, options.rows());
        distanceUnit = total > 0 ? options.unit() / (total / options.rows()) : 1;
        distances = new double[reserve + 1];
        parents = new int[reserve + 1];
        routes = new int[reserve + 1];
        routeCosts = new double[reserve + 1];
        carriers = new int[reserve + 1];
        shipmentsLeft = SHIPMENTS_PER_ROW * (options.rows() + reserve);
        reachedIn = new int[reserve + 1];
        settledIn = new int[reserve + 1];
        settled = new int[reserve + 1];
    }

    /** Where the options allow no assignment within the limits, as little load as possible stays outside them. */
    public Allocation solve() {
        boolean productive = reserve > CENTERS_PER_PATH;
        while (productive && !watch.interrupted()) {
            productive =
                    fillFrom(IntStream.range(0, reserve).filter(this::isOver).toArray()) > reserve / CENTERS_PER_PATH;
        }
        for (int center = 0; center < reserve; center++) {
            boolean draining = true;
            while (draining && isOver(center) && !watch.interrupted()) {
                draining = drain(center);
            }
        }
        boolean filling = true;
        while (filling && !watch.interrupted()) {
            filling = fillFrom(new int[] {reserve}) > 0;
        }
        return shipments.allocation();
    }

    public double surcharge(int center) {
        return surcharges[center] - surcharges[reserve];
    }

    public long work() {
        return work + shipments.work();
    }

    private double excess(int node) {
        return node == reserve ? 0 : shipments.load(node) - quotas[node];
    }

    private boolean isOver(int node) {
        return excess(node) > negligible;
    }

    private boolean isUnder(int node) {
        return excess(node) < -negligible;
    }

    /** Passes load to the nearest centre that is under its quota or can raise it. False if there is none. */
    private boolean drain(int source) {
        begin(new int[] {source});
        for (int node = settleNext(); node != NO_PARENT; node = settleNext()) {
            if (node == reserve || isUnder(node)) {
                raiseSurcharges();
                return ship(node);
            }
            relaxFrom(node);
        }
        return false;
    }

    /** Grows one forest of shortest paths, and ships along all that lead to a centre under its quota. Returns how many. */
    private int fillFrom(int[] sources) {
        int wanting = 0;
        for (int center = 0; center < reserve; center++) {
            wanting += isUnder(center) ? 1 : 0;
        }
        if (wanting == 0) {
            return 0;
        }
        begin(sources);
        for (int node = settleNext(); node != NO_PARENT; node = settleNext()) {
            if (isUnder(node) && --wanting == 0) {
                break;
            }
            relaxFrom(node);
        }
        raiseSurcharges();
        int paths = 0;
        for (int i = 0; i < settledCount; i++) {
            while (isUnder(settled[i]) && ship(settled[i])) {
                paths++;
            }
        }
        return paths;
    }

    private void begin(int[] sources) {
        search++;
        settledCount = 0;
        frontier.clear();
        for (int source : sources) {
            reach(source, 0, NO_PARENT);
        }
    }

    private int settleNext() {
        while (!frontier.isEmpty()) {
            int node = frontier.topItem();
            frontier.pop();
            if (settledIn[node] != search) {
                settledIn[node] = search;
                settled[settledCount++] = node;
                return node;
            }
        }
        return NO_PARENT;
    }

    private void relaxFrom(int node) {
        if (node == reserve) {
            for (int center = 0; center < reserve; center++) {
                if (quotas[center] > capacities.least() + negligible) {
                    relax(node, center, 0);
                }
            }
            work += 5L * reserve;
            return;
        }
        if (quotas[node] < capacities.most()[node] - negligible) {
            relax(node, reserve, 0);
        }
        int count = shipments.routes(node);
        for (int route = 0; route < count; route++) {
            int target = shipments.target(node, route);
            if (settledIn[target] != search) {
                double cost = shipments.unitCost(node, route);
                if (cost < Double.POSITIVE_INFINITY && relax(node, target, cost)) {
                    routes[target] = route;
                    routeCosts[target] = cost;
                }
            }
        }
        work += 30 + 12L * count;
    }

    private boolean relax(int from, int to, double cost) {
        double reduced = cost + (surcharges[to] - surcharges[from]);
        // Rounding can leave a reduced cost just below 0.
        double distance = distances[from] + (reduced > 0 ? reduced : 0);
        boolean shorter = reachedIn[to] != search || (settledIn[to] != search && distance < distances[to]);
        if (shorter) {
            reach(to, distance, from);
        }
        return shorter;
    }

    private void reach(int node, double distance, int parent) {
        reachedIn[node] = search;
        distances[node] = distance;
        parents[node] = parent;
        frontier.push((float) (distance / distanceUnit), node);
    }

    /** Makes every path of the forest free, and no way cheaper than free. */
    private void raiseSurcharges() {
        for (int i = 0; i < settledCount; i++) {
            surcharges[settled[i]] += distances[settled[settledCount - 1]] - distances[settled[i]];
        }
    }

    /** Ships as much as the path to a node takes. False if an earlier shipment has used the path up. */
    private boolean ship(int end) {
        double amount = end == reserve ? Double.POSITIVE_INFINITY : -excess(end);
        int node = end;
        int onward = NO_ROW;
        double onwardRoom = Double.POSITIVE_INFINITY;
        for (; parents[node] != NO_PARENT; node = parents[node]) {
            int from = parents[node];
            double room = roomOfArc(from, node);
            if (room == 0) {
                return false;
            }
            carriers[node] = from == reserve || node == reserve ? NO_ROW : shipments.cheapestRow(from, routes[node]);
            // A row that only passes through a centre is not limited by the crumb of it that lies there.
            amount = onward != NO_ROW && carriers[node] == onward ? amount : Math.min(amount, onwardRoom);
            onward = carriers[node];
            onwardRoom = room;
        }
        if ((node != reserve && !isOver(node)) || shipmentsLeft-- <= 0) {
            return false;
        }
        amount = Math.min(amount, node == reserve ? onwardRoom : Math.min(onwardRoom, excess(node)));
        for (node = end; parents[node] != NO_PARENT; ) {
            int from = parents[node];
            if (node == reserve) {
                quotas[from] += amount;
            } else if (from == reserve) {
                quotas[node] -= amount;
            } else {
                while (parents[from] != NO_PARENT && carriers[from] == carriers[node]) {
                    from = parents[from];
                }
                shipments.move(carriers[node], from, node, amount);
            }
            node = from;
        }
        return true;
    }

    private double roomOfArc(int from, int to) {
        if (to == reserve || from == reserve) {
            double room = to == reserve ? capacities.most()[from] - quotas[from] : quotas[to] - capacities.least();
            return room > negligible ? room : 0;
        }
        boolean free = shipments.unitCost(from, routes[to]) <= routeCosts[to];
        return free ? shipments.amount(shipments.cheapestRow(from, routes[to]), from) : 0;
    }
}
