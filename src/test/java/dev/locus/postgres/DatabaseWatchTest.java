package dev.locus.postgres;

import static dev.locus.web.Client.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.JdbcTemplate;

/** Once the watch says that the database answers, the pool's connections work. */
@ExtendWith(TestPostgres.Shared.class)
class DatabaseWatchTest {
    private Relay relay;
    private HikariDataSource pool;
    private DatabaseWatch watch;

    @BeforeEach
    void start(TestPostgres postgres) throws IOException {
        relay = new Relay(postgres.port);
        pool = TestPostgres.pool(postgres.url("postgres").replace(":" + postgres.port, ":" + relay.port()));
        pool.setConnectionTimeout(1000);
        watch = new DatabaseWatch(pool);
        assertThat(watch.answersNow()).isTrue();
        assertThat(query()).isOne();
    }

    @AfterEach
    void stop() throws IOException {
        watch.close();
        pool.close();
        relay.close();
    }

    @Test
    void afterABreakTooShortToBeAnOutage() throws IOException {
        relay.cut(false);

        assertThat(watch.answersNow()).isTrue();
        assertThat(query()).isOne();
    }

    @Test
    void afterAnOutageInWhichThePoolHasLearntToPause() throws IOException {
        pool.setMinimumIdle(1);
        relay.cut(true);
        eventually(() -> !watch.answeredLast());
        pool.getHikariPoolMXBean().softEvictConnections();
        for (int request = 0; request < 3; request++) {
            assertThatThrownBy(pool::getConnection).isInstanceOf(SQLException.class);
        }

        relay.cut(false);

        eventually(watch::answeredLast);
        assertThat(query()).isOne();
    }

    private int query() {
        return new JdbcTemplate(watch.connections()).queryForObject("select 1", Integer.class);
    }
}
