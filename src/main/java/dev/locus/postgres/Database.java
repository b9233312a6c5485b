package dev.locus.postgres;

import dev.locus.jobs.StoreUnavailableException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs SQL, and reports an outage, or too long a wait for a connection, as a {@link StoreUnavailableException}. Thread-safe. */
final class Database {
    /**
     * The SQL states, or their classes, that pass: a broken connection, a standby that does not write yet, a session
     * ended for idling, a full disk or too many connections, and a shutdown.
     */
    private static final List<String> PASSING_STATES = List.of("08", "25006", "25P03", "53", "57");

    /** The class of SQL states in which other transactions were in the way, as in a deadlock. */
    private static final String CONFLICT = "40";

    /** How long work waits for its turn on a connection. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** What is left to the queue, so that heartbeats and takeovers go on however many requests there are. */
    private static final int QUEUE_CONNECTIONS = 2;

    /** Work on less than this is over too soon to crowd anything out. */
    private static final long BULK_BYTES = 1 << 20;

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final TransactionTemplate snapshots;
    private final Reachability reachability;
    private final Semaphore turns;
    private final Semaphore bulkConnections;
    private volatile long lastOutage = System.nanoTime();

    /** For a database that nothing watches. */
    Database(DataSource dataSource, int connections) {
        this(dataSource, connections, () -> true);
    }

    Database(DataSource dataSource, int connections, Reachability reachability) {
        this.reachability = reachability;
        turns = new Semaphore(connections - Math.min(QUEUE_CONNECTIONS, connections / 3), true);
        jdbc = JdbcClient.create(dataSource);
        var manager = new DataSourceTransactionManager(dataSource);
        transactions = new TransactionTemplate(manager);
        snapshots = new TransactionTemplate(manager);
        snapshots.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        bulkConnections = new Semaphore(Math.max(1, connections / 3), true);
    }

    /** A statement, to be run inside one of the methods below. */
    JdbcClient.StatementSpec sql(String statement, @Nullable Object... parameters) {
        return jdbc.sql(statement)
                .params(Arrays.stream(parameters).map(Database::bindable).toArray());
    }

    /** Each statement commits by itself. */
    <T> T call(Supplier<T> work) {
        // Inside a transaction the thread has its turn already.
        boolean needsTurn = !TransactionSynchronizationManager.isActualTransactionActive();
        if (needsTurn) {
            awaitTurn();
        }
        try {
            if (!reachability.answeredLast()) {
                throw outage(StoreUnavailableException.unreachable());
            }
            return work.get();
        } catch (RuntimeException fault) {
            throw explained(fault);
        } finally {
            if (needsTurn) {
                turns.release();
            }
        }
    }

    <T> T inTransaction(Supplier<T> work) {
        return call(() -> transactions.execute(status -> work.get()));
    }

    /** All statements see the same data, whatever is deleted meanwhile. */
    <T> T inSnapshot(Supplier<T> work) {
        return call(() -> snapshots.execute(status -> work.get()));
    }

    /** Has long transfers take turns, so that they leave connections for polls and heartbeats. */
    <T> T moving(long bytes, Supplier<T> work) {
        if (bytes < BULK_BYTES) {
            return work.get();
        }
        bulkConnections.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            bulkConnections.release();
        }
    }

    /** For how long this process has been running without meeting an outage. */
    Duration steadyFor() {
        return Duration.ofNanos(System.nanoTime() - lastOutage);
    }

    private void awaitTurn() {
        try {
            if (turns.tryAcquire(PATIENCE.toNanos(), TimeUnit.NANOSECONDS)) {
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw StoreUnavailableException.busy(interrupted);
        }
        throw reachability.answersNow()
                ? StoreUnavailableException.busy(null)
                : outage(StoreUnavailableException.unreachable());
    }

    private RuntimeException explained(RuntimeException fault) {
        if (fault instanceof StoreUnavailableException) {
            return fault;
        }
        if (isContention(fault) && reachability.answersNow()) {
            return StoreUnavailableException.busy(fault);
        }
        return isContention(fault) || isOutage(fault) ? outage(new StoreUnavailableException(fault)) : fault;
    }

    private StoreUnavailableException outage(StoreUnavailableException away) {
        lastOutage = System.nanoTime();
        return away;
    }

    private static boolean isContention(@Nullable Throwable fault) {
        if (fault == null) {
            return false;
        }
        // The pool gives a cause when it failed to connect, and none when all its connections are in use.
        return (fault instanceof SQLTransientConnectionException && fault.getCause() == null)
                || (fault instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).startsWith(CONFLICT))
                || isContention(fault.getCause());
    }

    private static @Nullable Object bindable(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        // PostgreSQL refuses NUL in text, and an id that a client sends may hold one.
        return value instanceof String text ? text.replace('\0', '\uFFFD') : value;
    }

    private static boolean isOutage(@Nullable Throwable fault) {
        if (fault == null) {
            return false;
        }
        if (fault instanceof SQLException sql
                && PASSING_STATES.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith)) {
            return true;
        }
        // The pool could not connect, or closed a connection so that not even a rollback works. Neither has a state.
        return fault instanceof SQLTransientConnectionException
                || fault instanceof TransactionSystemException
                || isOutage(fault.getCause());
    }
}
