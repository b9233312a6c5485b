package dev.locus.postgres;

import static dev.locus.jobs.Samples.ANN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetReader;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import dev.locus.datasets.Reads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPostgres.Shared.class)
class TableStorageTest {
    private static final String FILE = "x,y,note¶1,2,a¶NA,3,b¶" + "4,5,a¶".repeat(70_000);

    @Test
    void datasetsThatDifferOnlyInTheirTablesKeepEachItsOwn(TestPostgres postgres) throws IOException {
        List<Dataset> uploads = List.of(
                read(FILE, ReadOptions.builder()),
                read(FILE, ReadOptions.builder().keepColumns("note")),
                read(FILE + "6,7,a", ReadOptions.builder().keepColumns("note")),
                read(FILE + "6,7,b", ReadOptions.builder().keepColumns("note")),
                read(FILE, ReadOptions.builder().categoricalColumns("note")),
                read(FILE, ReadOptions.builder().keepColumns("note")));
        var memory = new MemoryBudget(64 << 20, new Shares(1));

        try (var store = new TestStore(postgres.newDatabase())) {
            PostgresDatasetRepository datasets = store.datasets(memory, Clock.systemUTC(), Duration.ofHours(1));
            for (Dataset upload : uploads) {
                String id = datasets.add(ANN, new Held<>(upload, memory.lease(ANN, 0)))
                        .id();
                try (var loaded = datasets.load(ANN, id).orElseThrow()) {
                    assertThat(loaded.value())
                            .usingRecursiveComparison()
                            .withEqualsForType(Arrays::equals, double[].class)
                            .withEqualsForType(Arrays::equals, int[].class)
                            .withEqualsForType(Arrays::equals, byte[].class)
                            .isEqualTo(upload);
                }
            }

            assertThat(store.sql()
                            .queryForList(
                                    "select get_byte(bytes, 0) from content_chunk where part = 'description' order by 1",
                                    Integer.class))
                    .as("the versions, of which earlier replicas refuse the second")
                    .containsExactly(1, 2, 2, 2, 2);
        }
    }

    private static Dataset read(String file, ReadOptions.Builder options) throws IOException {
        return new DatasetReader(ReadLimits.DEFAULT)
                .read(new ByteArrayInputStream(Reads.bytes(file)), options.build(), MemoryReservation.UNLIMITED);
    }
}
