package dev.locus.siting.internal.proof.verify;

import dev.locus.bound.internal.common.ProofContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks down a tree of areas on all threads, in an order that does not depend on their number. */
public final class AreaWalk {
    /** About two milliseconds, after which a task hands back the areas that it has not entered. */
    private static final int WORK_PER_TASK = 1_000_000;

    private static final int TASKS_PER_WAVE = 32;

    /** What one task does with its areas. */
    public interface Visit {
        /** Returns the shortlist for the area's halves, or null if it is done with the area. */
        @Nullable
        Shortlist enter(Area area, Shortlist shortlist);

        long work();
    }

    private record Pending(Area area, Shortlist shortlist) {}

    private AreaWalk() {}

    /** Visits are made before each wave of tasks, and are handed to {@code finish} after it, on the calling thread. */
    public static <V extends Visit> void run(
            Area root, ServiceTerms terms, ProofContext context, Supplier<V> newVisit, Consumer<V> finish) {
        var open = new ArrayDeque<>(List.of(new Pending(root, Shortlist.ofAll(terms, context))));
        while (!open.isEmpty()) {
            List<Pending> wave = nextWave(open, terms.clients.size());
            List<V> visits = wave.stream().map(pending -> newVisit.get()).toList();
            context.workers()
                    .map(wave.size(), task -> descend(wave.get(task), visits.get(task)))
                    .forEach(open::addAll);
            for (V visit : visits) {
                context.spend(visit.work());
                finish.accept(visit);
            }
        }
    }

    /** The newest areas, and few of them while their shortlists are long, which keeps memory linear. */
    private static List<Pending> nextWave(Deque<Pending> open, int clients) {
        var wave = new ArrayList<Pending>();
        long held = 0;
        while (!open.isEmpty() && wave.size() < TASKS_PER_WAVE && held <= Math.max(clients, WORK_PER_TASK / 2)) {
            held += open.getLast().shortlist().clients().length;
            wave.add(open.removeLast());
        }
        return wave;
    }

    private static Deque<Pending> descend(Pending start, Visit visit) {
        var open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && visit.work() < WORK_PER_TASK) {
            Pending next = open.removeLast();
            Shortlist kept = visit.enter(next.area(), next.shortlist());
            if (kept != null) {
                next.area().halves().forEach(half -> open.add(new Pending(half, kept)));
            }
        }
        return open;
    }
}
