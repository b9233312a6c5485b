package dev.locus.datasets;

import java.util.Optional;

/**
 * Uploaded datasets. Each belongs to its owner, and does not exist for anybody else. One that is neither described nor
 * loaded for the retention period expires. Implementations are thread-safe.
 */
public interface DatasetRepository {
    /**
     * Stores a dataset under a new unguessable id.
     *
     * @param released run once, as soon as the repository keeps the dataset on the heap no longer; not run if saving
     *     fails
     */
    StoredDataset save(String owner, Dataset dataset, Runnable released);

    /** Tells of a dataset, and renews it. */
    Optional<StoredDataset> describe(String owner, String id);

    /** Gives a dataset, and renews it. It stays valid after a deletion. */
    Optional<Dataset> load(String owner, String id);

    /** Returns whether there was such a dataset. */
    boolean delete(String owner, String id);

    /** Frees what has expired, which is invisible already. */
    void deleteExpired();
}
