package dev.locus.web.internal.download;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.RowIds;
import dev.locus.geometry.Points;
import dev.locus.jobs.JobResult;
import dev.locus.solver.Assignment;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes a geographic job as RFC 7946 points: the centres, then the rows. Every feature has every property, null where
 * it does not apply, because some tools take the fields from the first feature.
 */
public final class ClustersGeoJson {
    public static final String TYPE = "application/geo+json";

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final Dataset dataset;
    private final FileTable table;
    private final JsonGenerator json;
    private final boolean hasIds;
    private final List<KeptProperty> kept;

    private ClustersGeoJson(Dataset dataset, boolean hasIds, JsonGenerator json) {
        this.dataset = dataset;
        this.table = dataset.table();
        this.json = json;
        this.hasIds = hasIds;
        var reserved = new ArrayList<>(List.of("kind", "cluster", "size", "weight", "row", "distance"));
        if (hasIds) {
            reserved.add("id");
        }
        this.kept = KeptProperty.of(table, reserved);
    }

    public static void write(Dataset dataset, JobResult result, Assignment assignment, OutputStream to) {
        // It is not closed after a failure, which would complete the brackets of half a file.
        JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), to);
        var writer = new ClustersGeoJson(dataset, dataset.ids() != null || result.siteIds() != null, json);
        json.writeStartObject().writeStringProperty("type", "FeatureCollection").writeArrayPropertyStart("features");
        for (int center = 0; center < result.sizes().length; center++) {
            writer.writeCenter(result, center);
        }
        for (int row = 0; row < dataset.rowMap().fileRows(); row++) {
            writer.writeRow(assignment, row);
        }
        json.writeEndArray().writeEndObject().close();
    }

    private void writeCenter(JobResult result, int center) {
        begin(result.model().centers(), center, "center", center);
        writeId(result.siteIds(), center);
        json.writeNumberProperty("size", result.sizes()[center])
                .writeNumberProperty("weight", result.clusterWeights()[center])
                .writeNullProperty("row")
                .writeNullProperty("distance");
        kept.forEach(property -> json.writeNullProperty(property.name()));
        json.writeEndObject().writeEndObject();
    }

    private void writeRow(Assignment assignment, int fileRow) {
        int point = dataset.rowMap().pointOf(fileRow);
        begin(dataset.points(), point, "row", point < 0 ? -1 : assignment.labels()[point]);
        writeId(dataset.ids(), fileRow);
        json.writeNullProperty("size");
        writeNumber("weight", point < 0 ? null : dataset.points().weight(point));
        json.writeNumberProperty("row", fileRow + 1);
        writeNumber("distance", point < 0 ? null : assignment.distances()[point]);
        kept.forEach(property -> property.write(table, fileRow, json));
        json.writeEndObject().writeEndObject();
    }

    /** Opens a feature and its properties. A dropped row, whose index is -1, is a feature without a place. */
    private void begin(Points places, int index, String kind, int cluster) {
        json.writeStartObject().writeStringProperty("type", "Feature").writeName("geometry");
        if (index < 0) {
            json.writeNull();
        } else {
            json.writeStartObject()
                    .writeStringProperty("type", "Point")
                    .writeArrayPropertyStart("coordinates")
                    .writeNumber(places.get(index, 1))
                    .writeNumber(places.get(index, 0))
                    .writeEndArray()
                    .writeEndObject();
        }
        json.writeObjectPropertyStart("properties")
                .writeStringProperty("kind", kind)
                .writeNumberProperty("cluster", cluster);
    }

    private void writeId(@Nullable RowIds ids, int index) {
        if (hasIds) {
            String id = ids == null ? "" : ids.get(index);
            json.writeStringProperty("id", id.isEmpty() ? null : id);
        }
    }

    private void writeNumber(String name, @Nullable Double value) {
        if (value == null) {
            json.writeNullProperty(name);
        } else {
            json.writeNumberProperty(name, value);
        }
    }
}
