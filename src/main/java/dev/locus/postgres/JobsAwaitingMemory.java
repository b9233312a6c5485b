package dev.locus.postgres;

import dev.locus.admission.MemoryBudget;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
import dev.locus.jobs.Job;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The jobs of one queue for which this replica had no memory. They go back to the queue, where any replica may take
 * them, but their claims stay here and keep their place in line. Thread-safe.
 */
final class JobsAwaitingMemory {
    private record Waiting(Claim claim, int attempt) {}

    private final Map<String, Waiting> byId = new LinkedHashMap<>();
    private final Database database;
    private final MemoryBudget memory;
    private final boolean small;

    JobsAwaitingMemory(Database database, MemoryBudget memory, boolean small) {
        this.database = database;
        this.memory = memory;
        this.small = small;
    }

    /**
     * The job's memory, taken and the caller's to close; or nothing, and the job waits.
     *
     * @throws Refusal if it can never fit here
     */
    synchronized Optional<Claim> take(Job job) {
        Job.Size size = job.size();
        Waiting waiting = byId.computeIfAbsent(
                job.id(),
                id -> new Waiting(
                        memory.claimWithInput(job.owner(), size.workingBytes(), size.inputBytes(), small),
                        job.status().attempt()));
        if (!waiting.claim().tryTake()) {
            return Optional.empty();
        }
        byId.remove(job.id());
        return Optional.of(waiting.claim());
    }

    /** The id of the first job that could start now. */
    synchronized Optional<String> firstThatFits() {
        return byId.entrySet().stream()
                .filter(entry -> entry.getValue().claim().canTake())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Forgets the jobs that were started, cancelled or deleted elsewhere. */
    void forgetMoved() {
        Map<String, Waiting> known = snapshot();
        if (known.isEmpty()) {
            return;
        }
        Set<Map.Entry<String, Integer>> attempts = database.call(
                () -> database.sql("select id, attempt from job where id = any (?) and state in ('pending', 'running')")
                        .param(known.keySet().toArray(String[]::new))
                        .query((row, number) -> Map.entry(row.getString(1), row.getInt(2)))
                        .set());
        known.forEach((id, waiting) -> {
            if (!attempts.contains(Map.entry(id, waiting.attempt()))) {
                forget(id);
            }
        });
    }

    synchronized void forget(String id) {
        Waiting waiting = byId.remove(id);
        if (waiting != null) {
            waiting.claim().close();
        }
    }

    void forgetAll() {
        snapshot().keySet().forEach(this::forget);
    }

    synchronized int count() {
        return byId.size();
    }

    private synchronized Map<String, Waiting> snapshot() {
        return Map.copyOf(byId);
    }
}
