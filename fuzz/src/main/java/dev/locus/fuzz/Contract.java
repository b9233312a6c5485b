package dev.locus.fuzz;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.DatasetReader;
import dev.locus.datasets.MemoryReservation;
import dev.locus.datasets.ReadLimits;
import dev.locus.datasets.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;

/** What must hold for any bytes: they give consistent, finite points or a refusal, and the memory account is right. */
final class Contract implements MemoryReservation {
    private static final DatasetReader READER = new DatasetReader(ReadLimits.DEFAULT.withMaxBytes(1 << 20));

    private long held;

    static void check(byte[] file, ReadOptions options) throws IOException {
        var account = new Contract();
        Dataset dataset;
        try {
            dataset = READER.read(new ByteArrayInputStream(file), options, account);
        } catch (DatasetException refusal) {
            require(account.held == 0, "a refusal holds no memory");
            require(refusal.line() >= 0 && refusal.column() >= 0, "a refusal has a valid place");
            return;
        }
        int rows = dataset.points().size();
        require(account.held == dataset.bytes(), "a dataset holds its own size");
        require(
                rows > 0
                        && rows + dataset.rowMap().droppedRows()
                                == dataset.rowMap().fileRows(),
                "rows add up");
        require(
                dataset.ids() == null
                        || dataset.ids().ends().length == dataset.rowMap().fileRows(),
                "rows have ids");
        require(Set.copyOf(dataset.columns()).size() == dataset.points().dimensions(), "columns have distinct names");
        require(Arrays.stream(dataset.points().values()).allMatch(Double::isFinite), "values are finite");
    }

    @Override
    public void reserve(long bytes) {
        held += bytes;
    }

    @Override
    public void release(long bytes) {
        held -= bytes;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError("Broken: " + rule);
        }
    }
}
