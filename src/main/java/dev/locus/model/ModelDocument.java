package dev.locus.model;

import dev.locus.datasets.Category;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.model.internal.ModelChecks;
import dev.locus.model.internal.ModelWriter;
import dev.locus.solver.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * All that is needed to label rows without the job that found the centres. Its JSON is a stored format, which
 * docs/models.md describes.
 *
 * @param columns a name for each coordinate of a centre
 * @param categories the columns of labels, whose axes are the last of {@code columns}
 */
public record ModelDocument(Model model, List<String> columns, List<Category> categories) {
    /** Raise it only for what an earlier reader would label wrongly. Readers skip the fields that they do not know. */
    public static final int FORMAT = 1;

    public ModelDocument {
        columns = List.copyOf(columns);
        categories = List.copyOf(categories);
    }

    /**
     * Checks a document that did not come straight from a job.
     *
     * @throws DamagedModelException if its parts do not fit together, or give no finite distances
     */
    public void check() {
        ModelChecks.check(this);
    }

    /** Streams the JSON in UTF-8, and leaves the stream open. Every number reads back as the same double. */
    public void writeTo(OutputStream out) throws IOException {
        ModelWriter.write(this, out);
    }

    /** The heap that it takes. */
    public long bytes() {
        return model.centers().bytes()
                + 2L * Double.BYTES * model.space().offsets().length
                + columns.stream().mapToLong(HeapSize::of).sum()
                + categories.stream().mapToLong(Category::bytes).sum();
    }
}
