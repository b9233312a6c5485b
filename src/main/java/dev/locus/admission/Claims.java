package dev.locus.admission;

import dev.locus.admission.Room.Shortage;
import dev.locus.admission.Room.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The memory of the jobs that run or wait, and who may pass whom. Guarded by the {@link MemoryBudget}.
 *
 * <p>A job that fits passes one that waits for memory, until the jobs that passed are all that keeps that one out. So
 * it waits for the jobs that ran before it, and for one round of those that passed it. Small jobs are held back only
 * when it is small ones that keep it out.
 */
final class Claims {
    /** One job's memory. */
    static final class Entry {
        final Caller owner;
        final boolean small;
        long bytes;
        private boolean promised;

        /** When it began to run or, before that, to stand in line. */
        private long since;

        Entry(Caller owner, long bytes, boolean small) {
            this.owner = owner;
            this.bytes = bytes;
            this.small = small;
        }
    }

    private final Room room;
    private final Function<Caller, Use> leased;
    private final List<Entry> running = new ArrayList<>();

    /** Each caller's first job that could not start, oldest first. One each, so that callers take turns. */
    private final Map<Caller, Entry> line = new LinkedHashMap<>();

    private final TreeMap<Long, Integer> promises = new TreeMap<>();
    private final Map<Caller, TreeMap<Long, Integer>> promisesTo = new HashMap<>();
    private long clock;
    private volatile boolean inShares = true;

    Claims(Room room, Function<Caller, Use> leased) {
        this.room = room;
        this.leased = leased;
    }

    void exemptFromShares() {
        inShares = false;
    }

    /** A claim of that size, as its owner's use. */
    Use ofSize(long bytes) {
        return new Use(bytes, inShares ? bytes : 0);
    }

    /** What data must leave alone: the room of the running jobs, or of the largest waiting one if that is more. */
    Use reserved(Caller owner) {
        return working(owner, any -> true).atLeast(largestPromise(owner));
    }

    Use largestPromise(Caller owner) {
        TreeMap<Long, Integer> own = promisesTo.get(owner);
        return new Use(
                promises.isEmpty() ? 0 : promises.lastKey(),
                own == null ? 0 : ofSize(own.lastKey()).ofOwner());
    }

    long working() {
        return running.stream().mapToLong(entry -> entry.bytes).sum();
    }

    /** Keeps data out of the entry's room from now on, unless data has that room at present. */
    void promise(Entry entry) {
        if (!entry.promised && room.fits(entry.owner, useWith(entry, none -> false))) {
            entry.promised = true;
            promises.merge(entry.bytes, 1, Integer::sum);
            promisesTo.computeIfAbsent(entry.owner, first -> new TreeMap<>()).merge(entry.bytes, 1, Integer::sum);
        }
    }

    /** Whether it may start now. If not, it stands in line. */
    boolean mayStart(Entry entry) {
        if (room.fits(entry.owner, useWith(entry, any -> true))
                && line.values().stream()
                        .takeWhile(ahead -> !ahead.equals(entry))
                        .noneMatch(ahead -> holdsBack(ahead, entry))) {
            return true;
        }
        promise(entry);
        if (line.putIfAbsent(entry.owner, entry) == null) {
            entry.since = ++clock;
        }
        return false;
    }

    /** Gives a running entry that size, if it fits beside the data and the other running jobs. */
    boolean tryGrow(Entry entry, long bytes) {
        var grown = new Entry(entry.owner, bytes, entry.small);
        boolean fits = room.fits(entry.owner, useWith(grown, other -> !other.equals(entry)));
        if (fits) {
            entry.bytes = bytes;
        }
        return fits;
    }

    void start(Entry entry) {
        remove(entry);
        entry.since = ++clock;
        running.add(entry);
    }

    void remove(Entry entry) {
        running.remove(entry);
        line.remove(entry.owner, entry);
        if (entry.promised) {
            entry.promised = false;
            countDown(promises, entry.bytes);
            promisesTo.computeIfPresent(entry.owner, (same, own) -> {
                countDown(own, entry.bytes);
                return own.isEmpty() ? null : own;
            });
        }
    }

    private boolean holdsBack(Entry ahead, Entry passer) {
        Shortage shortage =
                room.shortage(ahead.owner, useWith(ahead, any -> true).plus(useOf(passer, ahead.owner)));
        boolean competes =
                shortage == Shortage.CAPACITY || (shortage == Shortage.SHARE && passer.owner.equals(ahead.owner));
        Predicate<Entry> passed = other -> other.since > ahead.since && (other.small || !passer.small);
        return competes && room.fits(ahead.owner, useWith(ahead, passed.negate()));
    }

    /** The entry together with all data, and with those of the running jobs that count. */
    private Use useWith(Entry entry, Predicate<Entry> counts) {
        return leased.apply(entry.owner).plus(working(entry.owner, counts)).plus(useOf(entry, entry.owner));
    }

    private Use working(Caller owner, Predicate<Entry> counts) {
        return running.stream().filter(counts).map(entry -> useOf(entry, owner)).reduce(Use.NONE, Use::plus);
    }

    /** A job that a replica with other limits accepted may exceed its owner's share here. It then takes all of it. */
    private Use useOf(Entry entry, Caller asking) {
        long charged = Math.min(ofSize(entry.bytes).ofOwner(), room.shareOf(asking));
        return new Use(entry.bytes, entry.owner.equals(asking) ? charged : 0);
    }

    private static void countDown(Map<Long, Integer> counts, long size) {
        counts.computeIfPresent(size, (same, count) -> count == 1 ? null : count - 1);
    }
}
