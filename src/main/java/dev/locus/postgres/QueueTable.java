package dev.locus.postgres;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.locus.jobs.Job;
import dev.locus.jobs.StoreUnavailableException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * One db-scheduler table, and this replica's threads that work it off. A job's entry stays until the job has ended.
 *
 * <p>db-scheduler picks the entry with the earliest time. A job's time is its <em>turn</em>, counted in milliseconds from
 * 1970: the one after its owner's last waiting job, or after the first job of all. So callers take turns. A job
 * that waits for memory is put off, behind all turns, and is called back to the head of the queue when it fits.
 */
final class QueueTable {

    private static final Duration POLL_PERIOD = Duration.ofMillis(250);

    /** The fewest that db-scheduler allows. */
    private static final int HEARTBEATS_PER_TIMEOUT = 4;

    /** How long a replica that handed a job back picks none, which gives the others a few polls to take it. */
    private static final Duration REST = Duration.ofSeconds(1);

    /** How long a job is put off that this replica cannot run at all. */
    private static final Duration DELAY = Duration.ofSeconds(2);

    /** Later times than this are no turns, but the ends of delays. */
    private static final Instant LAST_TURN = Instant.parse("2000-01-01T00:00:00Z");

    /** About a minute of delays, in which another replica can take a job that this one fails to load. */
    private static final int MAX_FAULTS = 30;

    private static final Duration STOP_PATIENCE = Duration.ofSeconds(3);

    /** Each job that waits for memory lengthens their delay by this, so that together they cause few picks. */
    private static final Duration DELAY_PER_WAITING_JOB = Duration.ofMillis(50);

    private final String table;
    private final Database database;
    private final PickedJobRunner runner;
    private final JobsAwaitingMemory waiting;
    private final Duration workerTimeout;

    private final Scheduler scheduler;
    private volatile boolean closed;

    QueueTable(
            String table,
            DataSource dataSource,
            Database database,
            PickedJobRunner runner,
            JobsAwaitingMemory waiting,
            int threads,
            Duration workerTimeout) {
        this.table = table;
        this.database = database;
        this.runner = runner;
        this.waiting = waiting;
        this.workerTimeout = workerTimeout;
        List<Task<?>> tasks =
                Arrays.stream(StoredFormat.tasks()).<Task<?>>map(this::task).toList();
        this.scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), tasks)
                .tableName(table)
                // As pid@host, in the column picked_by.
                .schedulerName(new SchedulerName.Fixed(
                        ManagementFactory.getRuntimeMXBean().getName()))
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(threads)
                // Never picks more than it has free threads for, and looks again whenever one becomes free.
                .pollUsingLockAndFetch(0.999, 1)
                .pollingInterval(POLL_PERIOD)
                .heartbeatInterval(workerTimeout.dividedBy(HEARTBEATS_PER_TIMEOUT))
                .missedHeartbeatsLimit(HEARTBEATS_PER_TIMEOUT)
                .shutdownMaxWait(STOP_PATIENCE)
                .build();
    }

    void start() {
        scheduler.start();
    }

    /**
     * Joins the caller's transaction.
     *
     * @param format the earliest whose replicas may solve the job
     */
    void enqueue(Job job, StoredFormat format) {
        long lastTurn = database.sql("""
                        select 1000 * extract(epoch from coalesce(
                            max(execution_time) filter (where owner = ?), min(execution_time), 'epoch'))
                        from %s join job on id = task_instance
                        where not picked and execution_time < ?""".formatted(table), job.owner().id(), LAST_TURN)
                .query(Long.class)
                .single();
        scheduler.scheduleIfNotExists(
                new TaskInstance<Void>(format.task(), job.id()), Instant.ofEpochMilli(lastTurn + 1));
    }

    /** Looks for jobs now, ahead of the next poll. */
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    /** Calls back the first job that waits for memory and would get it now. */
    void reconsider() {
        if (closed) {
            waiting.forgetAll();
            return;
        }
        waiting.forgetMoved();
        waiting.firstThatFits().ifPresent(this::callBack);
    }

    /** Drops the entry of a job that has ended without being picked. */
    void withdraw(String id) {
        database.call(() ->
                database.sql("""
                        delete from %s where task_name = any (?) and task_instance = ? and not picked and not exists (
                            select from job where id = task_instance and state in ('pending', 'running'))""".formatted(table), StoredFormat.tasks(), id).update());
    }

    /** Picks no more jobs. */
    synchronized void close() {
        closed = true;
        scheduler.pause();
    }

    boolean isBusy() {
        return !scheduler.getCurrentlyExecuting().isEmpty();
    }

    void stop() {
        scheduler.stop();
    }

    private Task<Void> task(String name) {
        return Tasks.custom(name, Void.class)
                .onDeadExecution(this::takeOver)
                .onFailure(this::retry)
                .execute((instance, context) -> run(context.getExecution()));
    }

    private CompletionHandler<Void> run(Execution entry) {
        Instant turn = entry.executionTime;
        PickedJobRunner.Outcome outcome =
                closed ? PickedJobRunner.Outcome.UNFINISHED : runner.run(entry.getId(), waiting);
        if (outcome != PickedJobRunner.Outcome.NO_ROOM_YET) {
            waiting.forget(entry.getId());
        }
        return switch (outcome) {
            case OVER -> (completed, queue) -> queue.remove();
            case UNFINISHED -> handBack(turn);
            case NO_ROOM_YET -> this::awaitMemory;
            case TOO_LARGE_HERE, UNKNOWN_HERE -> QueueTable::putOff;
        };
    }

    private void awaitMemory(ExecutionComplete completed, ExecutionOperations<Void> queue) {
        Duration delay = DELAY_PER_WAITING_JOB.multipliedBy(waiting.count());
        queue.reschedule(completed, after(delay));
    }

    /** It is partly random, or it would always fall just before this replica's poll and never before another's. */
    private static Instant after(Duration delay) {
        return Instant.now().plus(delay).plusMillis(ThreadLocalRandom.current().nextLong(2 * POLL_PERIOD.toMillis()));
    }

    private void callBack(String id) {
        int moved =
                database.call(() -> database.sql("""
                        update %1$s set version = version + 1, execution_time = (
                            select coalesce(min(execution_time), 'epoch') from %1$s where not picked and execution_time < ?)
                        where task_name = any (?) and task_instance = ? and not picked and execution_time >= ?""".formatted(table), LAST_TURN, StoredFormat.tasks(), id, LAST_TURN)
                        .update());
        if (moved > 0) {
            wake();
        }
    }

    private CompletionHandler<Void> handBack(Instant turn) {
        scheduler.pause();
        CompletableFuture.delayedExecutor(REST.toMillis(), TimeUnit.MILLISECONDS)
                .execute(this::resume);
        return (completed, queue) -> queue.reschedule(completed, turn);
    }

    private static void putOff(ExecutionComplete completed, ExecutionOperations<Void> queue) {
        queue.reschedule(completed, after(DELAY));
    }

    private void retry(ExecutionComplete failed, ExecutionOperations<Void> queue) {
        Execution entry = failed.getExecution();
        if (failed.getCause().orElse(null) instanceof StoreUnavailableException) {
            queue.reschedule(failed, entry.executionTime);
        } else if (entry.consecutiveFailures < MAX_FAULTS) {
            putOff(failed, queue);
        } else {
            runner.giveUp(entry.getId());
            queue.remove();
        }
    }

    /** After an outage every worker looks dead, so they get the time to show that they are not. */
    private void takeOver(ExecutionComplete dead, ExecutionOperations<Void> queue) {
        if (database.steadyFor().compareTo(workerTimeout) >= 0) {
            queue.reschedule(dead, dead.getExecution().executionTime);
        }
    }

    private synchronized void resume() {
        if (!closed) {
            scheduler.resume();
        }
    }
}
