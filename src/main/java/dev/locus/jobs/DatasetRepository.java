package dev.locus.jobs;

import dev.locus.admission.Caller;
import dev.locus.admission.Held;
import dev.locus.admission.Refusal;
import dev.locus.datasets.Dataset;
import java.util.Optional;

/**
 * Stores uploaded datasets, each of which exists for its owner alone. Describing or loading one renews it; one that
 * was left alone for the retention period is absent. Thread-safe.
 */
public interface DatasetRepository {
    /**
     * Stores a dataset under a new unguessable id.
     *
     * @param dataset stays the caller's to close
     * @throws Refusal if there is no room for it
     */
    StoredDataset add(Caller owner, Held<Dataset> dataset);

    Optional<StoredDataset> describe(Caller owner, String id);

    /**
     * The data, which stays valid after a deletion, and which the caller closes.
     *
     * @throws Refusal if there is no room to load it
     */
    Optional<Held<Dataset>> load(Caller owner, String id);

    /** Tells whether there was one. */
    boolean delete(Caller owner, String id);

    void deleteExpired();
}
