package dev.locus.siting.internal.assign;

import dev.locus.geometry.internal.Partitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How much of each row's load is at each of its options, and the cheapest way to pass load from one centre to another.
 * A centre's ways out are sorted only when they are first asked for, since most searches stay in a small part of the map.
 */
final class Shipments {
    private final Options options;
    private final int[] slots;
    private final BitSet pinned = new BitSet();

    /** By slot, for the few rows that have been split. */
    private final double[] @Nullable [] splits;

    private final int[][] firstMembers;
    private final @Nullable Exits[] exits;
    private final int[] routeOfTarget;
    private final double[] loads;
    private final double keyUnit;
    private long work;

    /** The ways out of one centre: for each other centre, the members by what a unit of their load costs more there. */
    private static final class Exits {
        int count;
        int[] targets = new int[8];
        KeyHeap[] heaps = new KeyHeap[8];

        int routeTo(int target) {
            for (int route = 0; route < count; route++) {
                if (targets[route] == target) {
                    return route;
                }
            }
            return addRoute(target);
        }

        int addRoute(int target) {
            if (count == targets.length) {
                targets = Arrays.copyOf(targets, 2 * count);
                heaps = Arrays.copyOf(heaps, 2 * count);
            }
            targets[count] = target;
            heaps[count] = new KeyHeap();
            return count++;
        }
    }

    /** Starts with every row at its cheapest option under the surcharges, or at the centre to which it is pinned. */
    Shipments(Options options, double[] surcharges, Map<Integer, Integer> pins) {
        this.options = options;
        int n = options.rows();
        slots = new int[n];
        splits = new double[n][];
        loads = new double[surcharges.length];
        pins.keySet().forEach(pinned::set);
        var labels = new int[n];
        double total = 0;
        for (int row = 0; row < n; row++) {
            slots[row] = pinned.get(row)
                    ? options.slotOf(row, Objects.requireNonNull(pins.get(row)))
                    : options.cheapestSlot(row, surcharges);
            labels[row] = options.center(row, slots[row]);
            loads[labels[row]] += options.load(row);
            total += options.load(row);
        }
        firstMembers = Partitions.members(labels, loads.length);
        exits = new Exits[loads.length];
        routeOfTarget = new int[loads.length];
        keyUnit = total > 0 ? options.unit() / (total / n) : 1;
        work = 3L * n * options.width();
    }

    double load(int center) {
        return loads[center];
    }

    int routes(int center) {
        return exitsOf(center).count;
    }

    int target(int center, int route) {
        return exitsOf(center).targets[route];
    }

    /** The least cost of passing a unit of load along a route; infinite if no member can go. */
    double unitCost(int center, int route) {
        KeyHeap heap = exitsOf(center).heaps[route];
        while (!heap.isEmpty() && amount(heap.topItem(), center) == 0) {
            heap.pop();
            work += 30;
        }
        return heap.isEmpty() ? Double.POSITIVE_INFINITY : keyUnit * heap.topKey();
    }

    /** The member that goes at {@link #unitCost}, which must have been asked for since the last change. */
    int cheapestRow(int center, int route) {
        return exitsOf(center).heaps[route].topItem();
    }

    double amount(int row, int center) {
        double[] split = splits[row];
        if (split == null) {
            return options.center(row, slots[row]) == center ? options.load(row) : 0;
        }
        return split[options.slotOf(row, center)];
    }

    void move(int row, int from, int to, double amount) {
        Exits arrivals = exitsOf(to);
        int slot = options.slotOf(row, to);
        if (amount(row, to) == 0) {
            for (int other = 0; other < options.width() && options.center(row, other) != Options.NONE; other++) {
                if (other != slot) {
                    int route = arrivals.routeTo(options.center(row, other));
                    arrivals.heaps[route].push(
                            key(options.cost(row, other) - options.cost(row, slot), keyScale(row)), row);
                }
            }
        }
        double[] split = splits[row];
        if (split == null && amount < options.load(row)) {
            split = new double[options.width()];
            split[slots[row]] = options.load(row);
            splits[row] = split;
        }
        if (split != null) {
            split[options.slotOf(row, from)] -= amount;
            split[slot] += amount;
        }
        slots[row] = slot;
        loads[from] -= amount;
        loads[to] += amount;
        work += 20L * options.width();
    }

    private Exits exitsOf(int center) {
        Exits known = exits[center];
        return known != null ? known : sortExits(center);
    }

    /** No row has come or gone before this, so the first members are the present ones. */
    private Exits sortExits(int center) {
        var sorted = new Exits();
        for (int row : firstMembers[center]) {
            int width = options.load(row) > 0 && !pinned.get(row) ? options.width() : 0;
            double scale = keyScale(row);
            double here = options.cost(row, slots[row]);
            for (int slot = 0; slot < width; slot++) {
                int target = options.center(row, slot);
                if (target != Options.NONE && target != center) {
                    int route = routeOfTarget[target];
                    if (route >= sorted.count || sorted.targets[route] != target) {
                        route = sorted.addRoute(target);
                        routeOfTarget[target] = route;
                    }
                    sorted.heaps[route].push(key(options.cost(row, slot) - here, scale), row);
                }
            }
        }
        work += 12L * firstMembers[center].length * options.width();
        exits[center] = sorted;
        return sorted;
    }

    /** Finite, so that a rise of 0 has the key 0 however small the load. */
    private double keyScale(int row) {
        double scale = 1 / (options.load(row) * keyUnit);
        return scale < Double.MAX_VALUE ? scale : Double.MAX_VALUE;
    }

    private static float key(double rise, double scale) {
        double key = rise * scale;
        return (float) (key > Float.MAX_VALUE ? Float.MAX_VALUE : key < -Float.MAX_VALUE ? -Float.MAX_VALUE : key);
    }

    Allocation allocation() {
        var labels = new int[slots.length];
        var pieces = new ArrayList<Allocation.Piece>();
        for (int row = 0; row < labels.length; row++) {
            double[] split = splits[row];
            int largest = slots[row];
            for (int slot = 0; split != null && slot < split.length; slot++) {
                largest = split[slot] > split[largest] ? slot : largest;
            }
            labels[row] = options.center(row, largest);
            for (int slot = 0; split != null && slot < split.length; slot++) {
                if (slot != largest && split[slot] > 0) {
                    pieces.add(new Allocation.Piece(row, options.center(row, slot), split[slot] / options.load(row)));
                }
            }
        }
        return new Allocation(labels, pieces);
    }

    long work() {
        return work;
    }
}
