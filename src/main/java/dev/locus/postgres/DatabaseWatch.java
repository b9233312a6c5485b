package dev.locus.postgres;

import com.zaxxer.hikari.HikariDataSource;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Keeps asking, on a connection beside the pool, whether the database answers. When it does not, the
 * connections in use are cut. A timeout on statements could not tell a frozen database from a long deletion or a wait
 * for a lock. Thread-safe.
 */
final class DatabaseWatch implements Reachability, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);
    private static final int PERIOD_MILLIS = 500;
    private static final int PATIENCE_SECONDS = 3;

    private final Set<Connection> lent = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("locus-database-watch-"));
    /** Closing a TLS socket can block for as long as a write to it does. */
    private final SimpleAsyncTaskExecutor cutters = new SimpleAsyncTaskExecutor("locus-database-cut-");

    private final HikariDataSource pool;
    private final DataSource connections;
    private @Nullable Connection probe;
    private boolean lostProbe;
    private volatile boolean answered = true;

    @SuppressWarnings("FutureReturnValueIgnored")
    DatabaseWatch(HikariDataSource pool) {
        this.connections = new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = pool.getConnection();
                lent.add(connection);
                return connection;
            }
        };
        this.pool = pool;
        cutters.setDaemon(true);
        watch.scheduleWithFixedDelay(this::check, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** The pool, for all work that is to end when the database stops answering. */
    DataSource connections() {
        return connections;
    }

    @Override
    public boolean answeredLast() {
        return answered;
    }

    @Override
    public boolean answersNow() {
        if (!answered) {
            return false;
        }
        synchronized (this) {
            return answered && ask();
        }
    }

    @Override
    public void close() {
        watch.shutdownNow();
        synchronized (this) {
            dropProbe();
        }
    }

    private void check() {
        boolean away = !ask();
        for (Connection connection : lent.toArray(Connection[]::new)) {
            try {
                if (connection.isClosed()) {
                    lent.remove(connection);
                } else if (away) {
                    lent.remove(connection);
                    connection.abort(cutters);
                }
            } catch (SQLException | RuntimeException gone) {
                LOG.debug("A connection could not be cut", gone);
            }
        }
    }

    private synchronized boolean ask() {
        boolean hadProbe = probe != null;
        SQLException fault = ping();
        if (fault != null && hadProbe && !(fault.getCause() instanceof SocketTimeoutException)) {
            // One broken connection says nothing of the others.
            fault = ping();
        }
        // A refusal, as for too many connections, is an answer. The pool's connections may well be working.
        String state = fault == null ? "" : String.valueOf(fault.getSQLState());
        boolean answers = !state.startsWith("08") && !state.startsWith("57");
        if (answers && !answered && !poolConnects()) {
            return false;
        }
        if (answers && !answered) {
            LOG.info("The database answers again");
        } else if (!answers && answered) {
            LOG.warn("The database does not answer: {}", String.valueOf(fault));
        }
        answered = answers;
        return answers;
    }

    /** During an outage the pool tries ever less often, at last every 5 s. Until its next try, requests would get 503. */
    private boolean poolConnects() {
        try {
            pool.getConnection().close();
            return true;
        } catch (SQLException fault) {
            // Without a cause, its connections are merely all in use.
            return fault instanceof SQLTransientConnectionException && fault.getCause() == null;
        }
    }

    private @Nullable SQLException ping() {
        try {
            Connection connection = probe == null ? connect() : probe;
            probe = connection;
            if (lostProbe && pool.isRunning()) {
                // What broke the probe, however briefly, may have broken them too, and the pool tests only those that
                // idled.
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            lostProbe = false;
            connection.setNetworkTimeout(cutters, 1000 * PATIENCE_SECONDS);
            try (Statement statement = connection.createStatement()) {
                statement.execute("select 1");
            }
            return null;
        } catch (SQLException fault) {
            lostProbe |= probe != null;
            dropProbe();
            return fault;
        }
    }

    private Connection connect() throws SQLException {
        var settings = new Properties();
        pool.getDataSourceProperties().forEach((name, value) -> settings.put(name, value.toString()));
        settings.setProperty("socketTimeout", Integer.toString(PATIENCE_SECONDS));
        if (pool.getUsername() != null) {
            settings.putIfAbsent("user", pool.getUsername());
        }
        if (pool.getPassword() != null) {
            settings.putIfAbsent("password", pool.getPassword());
        }
        return DriverManager.getConnection(pool.getJdbcUrl(), settings);
    }

    private void dropProbe() {
        JdbcUtils.closeConnection(probe);
        probe = null;
    }
}
