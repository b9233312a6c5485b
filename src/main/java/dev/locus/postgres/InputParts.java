package dev.locus.postgres;

import dev.locus.datasets.Category;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.IgnoredColumn;
import dev.locus.datasets.Preview;
import dev.locus.datasets.RowIds;
import dev.locus.datasets.RowMap;
import dev.locus.geometry.Points;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored layout of datasets, and of the centres that a job is given. */
final class InputParts {
    /** @param needsFormat4 whether it is written in version 2, which keeps earlier replicas from using the dataset */
    record Description(
            List<String> columns,
            List<IgnoredColumn> ignoredColumns,
            List<String> warnings,
            List<Category> categories,
            boolean needsFormat4) {
        static Description of(Dataset dataset) {
            return new Description(
                    dataset.columns(),
                    dataset.ignoredColumns(),
                    dataset.warnings(),
                    dataset.categories(),
                    TableParts.needsFormat4(dataset));
        }
    }

    record Origin(RowMap rowMap, @Nullable RowIds ids) {}

    record GivenCenters(@Nullable Points initial, @Nullable Points fixed) {}

    static final Part<Description> DESCRIPTION = new Part<>(
            "description",
            InputParts::writeDescription,
            List.of(in -> readDescription(in, false), in -> readDescription(in, true)),
            description -> description.needsFormat4() ? 2 : 1);
    static final Part<Points> POINTS = new Part<>(
            "points",
            InputParts::writeRows,
            List.of(InputParts::readPoints, InputParts::readFloatPoints),
            InputParts::versionOfRows);
    static final Part<Origin> ORIGIN = new Part<>("origin", InputParts::writeOrigin, List.of(InputParts::readOrigin));

    /** May be absent. It is a part of its own, which a release that does not know it never asks for. */
    static final Part<Preview> PREVIEW =
            new Part<>("preview", InputParts::writePreview, List.of(InputParts::readPreview));

    static final Part<GivenCenters> GIVEN_CENTERS =
            new Part<>("given-centers", InputParts::writeGivenCenters, List.of(InputParts::readGivenCenters));

    private InputParts() {}

    /** Doubles keep version 1, which every release reads. One that knows no floats refuses version 2. */
    static int versionOfRows(Points rows) {
        return rows.floats() == null ? 1 : 2;
    }

    /** In the precision that they have. */
    static void writeRows(PartWriter out, Points rows) {
        float[] floats = rows.floats();
        if (floats == null) {
            writePoints(out, rows);
        } else {
            out.int32(rows.dimensions());
            out.float32s(floats);
            out.optional(rows.weights(), PartWriter::float64s);
        }
    }

    static Points readFloatPoints(PartReader in) {
        int dimensions = in.int32();
        return Points.ofFloats(in.float32s(), dimensions, in.optional(PartReader::float64s));
    }

    /** As doubles. */
    static void writePoints(PartWriter out, Points points) {
        out.int32(points.dimensions());
        out.float64s(points.values());
        out.optional(points.weights(), PartWriter::float64s);
    }

    static Points readPoints(PartReader in) {
        int dimensions = in.int32();
        return Points.of(in.float64s(), dimensions, in.optional(PartReader::float64s));
    }

    private static void writeDescription(PartWriter out, Description description) {
        out.list(description.columns(), PartWriter::text);
        out.list(description.ignoredColumns(), InputParts::writeIgnoredColumn);
        out.list(description.warnings(), PartWriter::text);
        if (description.needsFormat4()) {
            TableParts.writeCategories(out, description.categories());
        }
    }

    private static Description readDescription(PartReader in, boolean format4) {
        return new Description(
                in.list(PartReader::text),
                in.list(InputParts::readIgnoredColumn),
                in.list(PartReader::text),
                format4 ? TableParts.readCategories(in) : List.of(),
                format4);
    }

    private static void writeIgnoredColumn(PartWriter out, IgnoredColumn column) {
        out.text(column.name());
        out.text(column.reason());
    }

    private static IgnoredColumn readIgnoredColumn(PartReader in) {
        return new IgnoredColumn(in.text(), in.text());
    }

    static void writeOrigin(PartWriter out, Origin origin) {
        RowMap map = origin.rowMap();
        out.int32(map.fileRows());
        out.int32s(map.dropped());
        out.int32s(map.runStarts());
        out.int32s(map.runLines());
        out.optional(origin.ids(), InputParts::writeIds);
    }

    static Origin readOrigin(PartReader in) {
        return new Origin(
                new RowMap(in.int32(), in.int32s(), in.int32s(), in.int32s()), in.optional(InputParts::readIds));
    }

    static void writeIds(PartWriter out, RowIds ids) {
        out.text(ids.column());
        out.bytes(ids.utf8());
        out.int32s(ids.ends());
    }

    static RowIds readIds(PartReader in) {
        return new RowIds(in.text(), in.bytes(), in.int32s());
    }

    private static void writePreview(PartWriter out, Preview preview) {
        out.text(preview.format());
        out.list(preview.headerLines(), PartWriter::int32);
        out.list(preview.columns(), PartWriter::text);
        out.list(preview.rows(), InputParts::writePreviewRow);
    }

    private static Preview readPreview(PartReader in) {
        return new Preview(
                in.text(), in.list(PartReader::int32), in.list(PartReader::text), in.list(InputParts::readPreviewRow));
    }

    private static void writePreviewRow(PartWriter out, Preview.Row row) {
        out.int32(row.line());
        out.optional(row.id(), PartWriter::text);
        out.int32(row.values().size());
        row.values().forEach(value -> out.optional(value, PartWriter::float64));
        out.flag(row.dropped());
    }

    private static Preview.Row readPreviewRow(PartReader in) {
        int line = in.int32();
        String id = in.optional(PartReader::text);
        var values = new ArrayList<@Nullable Double>();
        for (int left = in.int32(); left > 0; left--) {
            values.add(in.optional(PartReader::float64));
        }
        return new Preview.Row(line, id, values, in.flag());
    }

    private static void writeGivenCenters(PartWriter out, GivenCenters centers) {
        out.optional(centers.initial(), InputParts::writePoints);
        out.optional(centers.fixed(), InputParts::writePoints);
    }

    private static GivenCenters readGivenCenters(PartReader in) {
        return new GivenCenters(in.optional(InputParts::readPoints), in.optional(InputParts::readPoints));
    }
}
