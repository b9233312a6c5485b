package dev.locus.jobs;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.MemoryBudget.Claim;
import dev.locus.admission.Refusal;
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
 * <p>The next to start is the oldest job of the caller with the fewest running, among those that the
 * {@link MemoryBudget} lets start. Small jobs have places of their own.
 */
final class LocalJobQueue implements JobQueue {
    /** How long cancelled jobs get to hand in their best solution. */
    private static final Duration WIND_DOWN = Duration.ofSeconds(3);

    private record Ticket(Job job, boolean small, Claim scratch) {}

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
        boolean small = job.isSmall(input.value());
        try {
            waiting.put(job.id(), new Ticket(job, small, admit(job, input, small, repository, memory)));
            dispatch();
            if (waiting.containsKey(job.id())) {
                capacity.requireRoom(
                        job.owner(), waiting.size() - 1, count(waiting.values().stream(), job.owner()) - 1);
            }
            return job;
        } catch (RuntimeException refused) {
            repository.delete(job.id());
            withdraw(job.id());
            throw refused;
        }
    }

    /** Stores a job with room for its result, and promises it its scratch space. */
    static Claim admit(Job job, Held<JobInput> input, boolean small, JobRepository repository, MemoryBudget memory) {
        long scratchBytes = job.size().workingBytes();
        long keptBytes = job.expectedBytes(input.value());
        memory.requireCanFit(job.owner(), scratchBytes, input.lease().bytes(), keptBytes);
        memory.requireRoom(job.owner(), scratchBytes, keptBytes);
        repository.add(job, input);
        return memory.claim(job.owner(), scratchBytes, small);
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
    public synchronized void reconsider() {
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
                && startNext(waiting.values().stream().filter(Ticket::small))) {}
    }

    private boolean startNext(Stream<Ticket> candidates) {
        Map<Caller, Long> runningOf =
                running.stream().collect(groupingBy(ticket -> ticket.job().owner(), counting()));
        Optional<Ticket> next = candidates
                .sorted(Comparator.comparingLong(
                        ticket -> runningOf.getOrDefault(ticket.job().owner(), 0L)))
                .filter(ticket -> ticket.scratch().tryTake())
                .findFirst();
        next.ifPresent(ticket -> {
            waiting.remove(ticket.job().id());
            running.add(ticket);
            threads.execute(() -> run(ticket));
        });
        return next.isPresent();
    }

    private void run(Ticket ticket) {
        try {
            runner.runChecked(ticket.job().id(), ticket.scratch());
        } finally {
            synchronized (this) {
                running.remove(ticket);
                if (ticket.scratch().wantedScratch() > 0) {
                    waitForMore(ticket);
                }
                dispatch();
                notifyAll();
            }
        }
    }

    /** Puts a job that has outgrown its claim back at the head of the queue. */
    private void waitForMore(Ticket outgrown) {
        Job job = outgrown.job();
        try {
            Claim larger = memory.claim(job.owner(), outgrown.scratch().wantedScratch(), outgrown.small());
            var later = new LinkedHashMap<>(waiting);
            waiting.clear();
            waiting.put(job.id(), new Ticket(job, outgrown.small(), larger));
            waiting.putAll(later);
        } catch (Refusal takenMeanwhile) {
            runner.giveUp(
                    job.id(), new Failure(Failure.Kind.UNUSABLE_INPUT, String.valueOf(takenMeanwhile.getMessage())));
        }
    }

    private static long count(Stream<Ticket> tickets, Caller owner) {
        return tickets.filter(ticket -> ticket.job().owner().equals(owner)).count();
    }
}
