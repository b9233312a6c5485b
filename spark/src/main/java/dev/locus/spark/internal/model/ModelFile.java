package dev.locus.spark.internal.model;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.model.DamagedModelException;
import dev.locus.model.ModelDocument;
import dev.locus.solver.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** The service's model document, in a file on any file system that Spark can reach. */
public record ModelFile(SparkSession spark, Path path) {
    /** The fields that a fit on Spark fills. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Fields(int format, List<String> columns, String geometry, Scaling scaling, List<double[]> centers) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Scaling(double[] offsets, double[] divisors) {
        boolean changesNothing() {
            return Arrays.stream(offsets).allMatch(offset -> offset == 0)
                    && Arrays.stream(divisors).allMatch(divisor -> divisor == 1);
        }
    }

    /** Fails if the file exists. */
    public void write(ModelDocument document) throws IOException {
        try (OutputStream out = fileSystem().create(path, false)) {
            document.writeTo(out);
        }
    }

    public ModelDocument read() throws IOException {
        var json = new ObjectMapper()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
        try (InputStream in = fileSystem().open(path)) {
            ModelDocument document = document(json.readValue(in, Fields.class));
            document.check();
            return document;
        } catch (JacksonException damage) {
            throw new IOException(path + " is no model document: " + damage.getMessage(), damage);
        } catch (DamagedModelException damage) {
            throw new IOException("In " + path + ", " + damage.pointer() + " " + damage.getMessage(), damage);
        }
    }

    private static ModelDocument document(Fields fields) {
        if (fields.format > ModelDocument.FORMAT) {
            throw new DamagedModelException("/format", "is " + fields.format + ", which takes a later Locus.");
        }
        int dimensions = fields.columns.size();
        if (dimensions == 0 || fields.centers.stream().anyMatch(row -> row == null || row.length != dimensions)) {
            throw new DamagedModelException("/centers", "must have one number for each of the columns.");
        }
        Geometry geometry = switch (fields.geometry) {
            case "euclidean" -> Geometry.EUCLIDEAN;
            case "cosine" -> Geometry.COSINE;
            default -> throw new DamagedModelException("/geometry", "must be euclidean or cosine.");
        };
        Space space = fields.scaling.changesNothing()
                ? Space.unscaled(geometry)
                : new Space(geometry, fields.scaling.offsets, fields.scaling.divisors);
        return new ModelDocument(
                new Model(Points.ofRows(fields.centers, dimensions), space), fields.columns, List.of());
    }

    private FileSystem fileSystem() throws IOException {
        return path.getFileSystem(spark.sessionState().newHadoopConf());
    }
}
