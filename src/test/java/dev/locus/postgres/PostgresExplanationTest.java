package dev.locus.postgres;

import dev.locus.web.Client;
import dev.locus.web.Server;
import dev.locus.web.explain.ExplanationContract;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPostgres.Shared.class)
class PostgresExplanationTest extends ExplanationContract {
    private static Server server;

    @BeforeAll
    static void start(TestPostgres postgres) {
        server = new Server(TestPostgres.settings(postgres.newDatabase()));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    protected Client client() {
        return server.client();
    }
}
