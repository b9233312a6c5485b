package dev.locus.profile;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The first few, in some order, of all the items that were offered. */
final class Top<T> {
    private final int capacity;
    private final Comparator<T> order;
    private final PriorityQueue<T> lastFirst;

    /** @param order has no ties */
    Top(int capacity, Comparator<T> order) {
        this.capacity = capacity;
        this.order = order;
        this.lastFirst = new PriorityQueue<>(order.reversed());
    }

    /** Returns the item that has no place, if any: this one, or the one that it pushed out. */
    @Nullable
    T offer(T item) {
        if (lastFirst.size() < capacity) {
            lastFirst.add(item);
            return null;
        }
        if (capacity == 0 || order.compare(item, lastFirst.element()) > 0) {
            return item;
        }
        lastFirst.add(item);
        return lastFirst.remove();
    }

    List<T> inOrder() {
        return lastFirst.stream().sorted(order).toList();
    }
}
