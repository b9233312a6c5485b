package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.MemoryBudget.Claim;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Runs jobs in this process, each on a thread of its own, where it takes turns with the others on the compute pool.
 *
 * <p>The next to start is the oldest job of the caller with the fewest running. Small jobs have places of their own,
 * and may pass a job that waits for a place or for memory.
 */
final class LocalJobQueue implements JobQueue {
    /** How long cancelled jobs get to hand in their best solution. */
    private static final Duration WIND_DOWN = Duration.ofSeconds(3);

    private record Ticket(Job job, Claim scratch) {}

    private final Map<String, Ticket> waiting = new LinkedHashMap<>();
    private final List<Ticket> running = new ArrayList<>();
    private final ExecutorService threads;
    private final JobRepository repository;
    private final JobRunner runner;
    private final MemoryBudget memory;
    private final QueueCapacity capacity;
    private final int maxRunning;

    LocalJobQueue(
            JobRepository repository, JobRunner runner, MemoryBudget memory, QueueCapacity capacity, int maxRunning) {
        this.repository = repository;
        this.runner = runner;
        this.memory = memory;
        this.capacity = capacity;
        this.maxRunning = maxRunning;
        var factory = new CustomizableThreadFactory("locus-job-");
        factory.setDaemon(true);
        this.threads = Executors.newCachedThreadPool(factory);
    }

    @Override
    public synchronized Job submit(Job job, Held<JobInput> input) {
        Optional<Job> earlier = Optional.ofNullable(job.idempotency())
                .flatMap(sent -> repository.findByIdempotencyKey(job.owner(), sent.key()));
        if (earlier.isPresent()) {
            return earlier.get();
        }
        memory.requireCanFit(
                job.owner(), job.size().workingBytes(), input.lease().bytes(), job.expectedBytes(input.value()));
        var ticket = new Ticket(job, memory.claim(job.size().workingBytes()));
        try {
            repository.add(job, input);
            waiting.put(job.id(), ticket);
            dispatch();
            if (waiting.containsKey(job.id())) {
                capacity.requireRoom(
                        job.owner(), waiting.size() - 1, count(waiting.values().stream(), job.owner()) - 1);
            }
            return job;
        } catch (RuntimeException refused) {
            waiting.remove(job.id());
            repository.delete(job.id());
            ticket.scratch().close();
            throw refused;
        }
    }

    @Override
    public synchronized void withdraw(String id) {
        Ticket ticket = waiting.remove(id);
        if (ticket != null) {
            ticket.scratch().close();
        }
        dispatch();
    }

    @Override
    public synchronized int depth() {
        return waiting.size();
    }

    @Override
    public void drain(Duration grace) throws InterruptedException {
        for (String id : unfinishedAfter(grace)) {
            runner.cancel(id);
            withdraw(id);
        }
        unfinishedAfter(WIND_DOWN);
    }

    /** Waits until no job is left or the time is up. The waiting jobs come first. */
    private synchronized List<String> unfinishedAfter(Duration time) throws InterruptedException {
        long deadline = System.nanoTime() + time.toNanos();
        while (!running.isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return Stream.concat(waiting.values().stream(), running.stream())
                .map(ticket -> ticket.job().id())
                .toList();
    }

    private void dispatch() {
        while (running.size() < maxRunning && startNext(waiting.values().stream())) {}
        while (running.size() < 2L * maxRunning
                && startNext(
                        waiting.values().stream().filter(ticket -> ticket.job().isSmall()))) {}
    }

    private boolean startNext(Stream<Ticket> candidates) {
        Optional<Ticket> next = candidates
                .min(Comparator.comparingLong(
                        ticket -> count(running.stream(), ticket.job().owner())))
                .filter(ticket -> ticket.scratch().tryTake());
        next.ifPresent(ticket -> {
            waiting.remove(ticket.job().id());
            running.add(ticket);
            threads.execute(() -> run(ticket));
        });
        return next.isPresent();
    }

    private void run(Ticket ticket) {
        try {
            runner.run(ticket.job().id(), ticket.scratch());
        } finally {
            synchronized (this) {
                running.remove(ticket);
                dispatch();
                notifyAll();
            }
        }
    }

    private static long count(Stream<Ticket> tickets, Caller owner) {
        return tickets.filter(ticket -> ticket.job().owner().equals(owner)).count();
    }
}
