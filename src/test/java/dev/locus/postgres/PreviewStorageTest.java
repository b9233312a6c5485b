package dev.locus.postgres;

import static dev.locus.jobs.Samples.ANN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.Held;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Shares;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.Preview;
import dev.locus.jobs.Samples;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPostgres.Shared.class)
class PreviewStorageTest {
    private static TestStore store;

    private final MemoryBudget memory = new MemoryBudget(64 << 20, new Shares(1));
    private PostgresDatasetRepository datasets;

    @BeforeAll
    static void open(TestPostgres postgres) {
        store = new TestStore(postgres.newDatabase());
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @BeforeEach
    void empty() {
        datasets = store.emptied().datasets(memory, Clock.systemUTC(), Duration.ofHours(1));
    }

    @Test
    void datasetsWithTheSamePointsKeepEachItsOwnPreviewOrNone() {
        for (Dataset dataset : List.of(Samples.dataset(), headedBy(1), headedBy(1, 2), headedBy(1))) {
            String id = add(dataset);
            assertThat(datasets.describe(ANN, id).orElseThrow().preview()).isEqualTo(dataset.preview());
            try (var loaded = datasets.load(ANN, id).orElseThrow()) {
                assertThat(loaded.value()).usingRecursiveComparison().isEqualTo(dataset);
            }
        }
        assertThat(store.count("content")).isEqualTo(3);
    }

    @Test
    void thePartsThatAnEarlierReleaseReadsAreTheSameWithAPreview() {
        add(Samples.dataset());
        add(headedBy(1));

        assertThat(store.sql().queryForList("""
                        select part from content_chunk where get_byte(bytes, 0) = 1
                        group by part, bytes having count(*) = 2""", String.class))
                .containsExactlyInAnyOrder("description", "points", "origin");
    }

    private String add(Dataset dataset) {
        return datasets.add(ANN, new Held<>(dataset, memory.lease(ANN, 0))).id();
    }

    private static Dataset headedBy(Integer... lines) {
        Dataset plain = Samples.dataset();
        var rows = List.of(
                new Preview.Row(2, "ç\0", List.of(-0.0, 0.1), false),
                new Preview.Row(3, null, Arrays.asList(null, 1e-300), true));
        return new Dataset(
                plain.points(),
                plain.columns(),
                plain.ignoredColumns(),
                plain.ids(),
                plain.rowMap(),
                plain.warnings(),
                new Preview("text", List.of(lines), plain.columns(), rows));
    }
}
