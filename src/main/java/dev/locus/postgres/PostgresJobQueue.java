package dev.locus.postgres;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.jobs.Job;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobQueue;
import dev.locus.jobs.JobRunner;
import dev.locus.jobs.QueueCapacity;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;

/** The queue that replicas share. Small jobs have a queue of their own, so that they do not wait for long ones. */
final class PostgresJobQueue implements JobQueue {
    private static final Duration DRAIN_CHECK = Duration.ofMillis(50);

    private record Waiting(long total, long ofOwner) {}

    private final Database database;
    private final PostgresJobRepository repository;
    private final JobRunner runner;
    private final QueueCapacity capacity;
    private final StoreCapacity store;
    private final QueueTable small;
    private final QueueTable large;
    private final List<QueueTable> queues;

    PostgresJobQueue(
            Database database,
            PostgresJobRepository repository,
            JobRunner runner,
            QueueCapacity capacity,
            StoreCapacity store,
            QueueTable small,
            QueueTable large) {
        this.database = database;
        this.repository = repository;
        this.runner = runner;
        this.capacity = capacity;
        this.store = store;
        this.small = small;
        this.large = large;
        this.queues = List.of(small, large);
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        queues.forEach(QueueTable::start);
    }

    @Override
    public Job submit(Job job, Held<JobInput> input) {
        Optional<Job> earlier = repository.earlier(job);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        // A dataset that the job names is stored already, but deleting it makes no room for the job.
        long datasetBytes = job.spec().datasetId() == null ? 0 : PostgresDatasetRepository.ROW_BYTES;
        store.requireCanFit(
                job.owner(), datasetBytes + input.value().dataset().bytes() + job.expectedBytes(input.value()));
        // Asked twice: now to spare the transfer of the points, and then under the lock to be exact.
        requireRoom(job.owner());
        QueueTable queue = job.isSmall(input.value()) ? small : large;
        Job added = repository.add(job, input.value(), () -> {
            requireRoom(job.owner());
            queue.enqueue(job, StoredFormat.neededFor(job.spec(), input.value()));
        });
        queue.wake();
        return added;
    }

    @Override
    public void withdraw(String id) {
        queues.forEach(queue -> queue.withdraw(id));
    }

    @Override
    public void reconsider() {
        queues.forEach(QueueTable::reconsider);
    }

    @Override
    public int depth() {
        return Math.toIntExact(waiting(Caller.ANONYMOUS).total());
    }

    @Override
    public void drain(Duration grace) throws InterruptedException {
        queues.forEach(QueueTable::close);
        long deadline = System.nanoTime() + grace.toNanos();
        while (queues.stream().anyMatch(QueueTable::isBusy) && deadline - System.nanoTime() > 0) {
            Thread.sleep(DRAIN_CHECK.toMillis());
        }
        runner.abandonAll();
        queues.forEach(QueueTable::stop);
    }

    private void requireRoom(Caller owner) {
        Waiting waiting = waiting(owner);
        capacity.requireRoom(owner, waiting.total(), waiting.ofOwner());
    }

    private Waiting waiting(Caller owner) {
        return database.call(() -> database.sql(
                        "select count(*), count(*) filter (where owner = ?) from job where state = 'pending'",
                        owner.id())
                .query((row, number) -> new Waiting(row.getLong(1), row.getLong(2)))
                .single());
    }
}
