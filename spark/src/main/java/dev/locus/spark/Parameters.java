package dev.locus.spark;

import static dev.locus.datasets.internal.Phrases.quote;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.spark.internal.fit.FitSettings;
import dev.locus.spark.internal.rows.Features;
import dev.locus.spark.internal.rows.SchemaColumn;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The defaults of the parameters, and what they mean together. */
final class Parameters {
    static final String UNUSED = "taken as MLlib takes it, but without effect";

    private Parameters() {}

    static Param<String> choice(Params owner, String name, String meaning, String... values) {
        return new Param<>(
                owner,
                name,
                meaning + " (" + String.join(", ", values) + ")",
                ParamValidators.inArray(List.of(values)));
    }

    static void setDefaults(LocusKMeansParams params) {
        params.setDefault(params.k(), 2);
        params.setDefault(params.featuresCol(), "features");
        params.setDefault(params.predictionCol(), "prediction");
        params.setDefault(params.distanceMeasure(), "euclidean");
        params.setDefault(params.maxIter(), 20);
        params.setDefault(params.tol(), 2e-4);
        params.setDefault(params.seed(), 0L);
        params.setDefault(params.intermediateStorageLevel(), "MEMORY_AND_DISK");
        params.setDefault(params.initMode(), "k-means||");
        params.setDefault(params.initSteps(), 2);
        params.setDefault(params.solver(), "auto");
        params.setDefault(params.maxBlockSizeInMB(), 0.0);
        params.setDefault(params.algorithm(), "kmeans");
        params.setDefault(params.epsilon(), 0.05);
        params.setDefault(params.effort(), "balanced");
        params.setDefault(params.scaling(), "none");
        params.setDefault(params.sampleSize(), 0);
        params.setDefault(params.handleInvalid(), "error");
    }

    /** Refuses parameters that contradict each other. */
    static FitSettings settings(LocusKMeansParams params) {
        Geometry geometry = Geometry.valueOf(constant(params.getDistanceMeasure()));
        Scaling scaling = Scaling.valueOf(constant(params.getScaling()));
        if (geometry == Geometry.COSINE && scaling != Scaling.NONE) {
            throw new IllegalArgumentException(
                    "scaling cannot be combined with the cosine distance. Put a StandardScaler before this stage.");
        }
        return new FitSettings(
                goal(params),
                params.getEpsilon(),
                Effort.valueOf(constant(params.getEffort())),
                params.getSeed(),
                geometry,
                scaling,
                params.getSampleSize(),
                params.getMaxIter(),
                params.getTol());
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private static Goal goal(LocusKMeansParams params) {
        boolean priced = params.getAlgorithm().equals("sos-fl");
        if (priced != params.isSet(params.facilityCost())) {
            throw new IllegalArgumentException(
                    priced
                            ? "sos-fl needs facilityCost, the price of a centre."
                            : "facilityCost is only for the algorithm sos-fl, and not for " + params.getAlgorithm()
                                    + ".");
        }
        if (priced && params.isSet(params.k())) {
            throw new IllegalArgumentException(
                    "sos-fl takes no k, because facilityCost decides the number of centres.");
        }
        if (priced) {
            return new Goal.FacilityLocation(params.getFacilityCost());
        }
        return params.getAlgorithm().equals("kmeans")
                ? new Goal.KMeans(params.getK())
                : new Goal.Bicriteria(params.getK());
    }

    static Features features(LocusKMeansParams params, StructType schema) {
        if (!params.isSet(params.featuresCols())) {
            return Features.inColumn(schema, params.getFeaturesCol());
        }
        if (params.isSet(params.featuresCol())) {
            throw new IllegalArgumentException("Set featuresCol or featuresCols, but not both.");
        }
        return Features.inColumns(schema, List.of(params.getFeaturesCols()));
    }

    /** Whether an invalid row is no error. */
    static boolean isLenient(LocusKMeansParams params) {
        return !params.getHandleInvalid().equals("error");
    }

    /** As in MLlib, an empty name stands for no column. */
    static Optional<String> optionalColumn(LocusKMeansParams params, Param<String> column) {
        return params.isSet(column)
                ? Optional.of(params.getOrDefault(column)).filter(name -> !name.isEmpty())
                : Optional.empty();
    }

    /** Checks the features, and adds the columns that labelling adds. */
    static StructType labelled(LocusKMeansParams params, StructType schema, StructField prediction) {
        var unused = features(params, schema);
        StructType labelled = append(schema, prediction, "predictionCol");
        return optionalColumn(params, params.distanceCol())
                .map(name -> DataTypes.createStructField(name, DataTypes.DoubleType, prediction.nullable()))
                .map(distance -> append(labelled, distance, "distanceCol"))
                .orElse(labelled);
    }

    static StructField prediction(LocusKMeansParams params) {
        return DataTypes.createStructField(params.getPredictionCol(), DataTypes.IntegerType, isLenient(params));
    }

    private static StructType append(StructType schema, StructField field, String parameter) {
        if (field.name().isEmpty()) {
            throw new IllegalArgumentException(parameter + " must not be empty.");
        }
        if (SchemaColumn.topLevel(schema, field.name()).isPresent()) {
            throw new IllegalArgumentException(
                    "There is a column " + quote(field.name()) + " already. Give " + parameter + " another name.");
        }
        return schema.add(field);
    }
}
