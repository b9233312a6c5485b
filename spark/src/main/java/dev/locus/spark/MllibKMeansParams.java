package dev.locus.spark;

import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;

/** The parameters of MLlib's KMeans. Four of them choose among its methods, and are taken only so that its users' code runs. */
public sealed interface MllibKMeansParams extends Params permits LocusKMeansParams {
    default IntParam k() {
        return new IntParam(this, "k", "the number of centres (1 or more)", ParamValidators.gtEq(1));
    }

    default int getK() {
        return (Integer) getOrDefault(k());
    }

    default Param<String> featuresCol() {
        return new Param<>(this, "featuresCol", "the column of vectors, or of arrays of numbers, to cluster");
    }

    default String getFeaturesCol() {
        return getOrDefault(featuresCol());
    }

    default Param<String> predictionCol() {
        return new Param<>(this, "predictionCol", "a new column for each row's label");
    }

    default String getPredictionCol() {
        return getOrDefault(predictionCol());
    }

    default Param<String> weightCol() {
        return new Param<>(this, "weightCol", "a column of weights, each 0 or more");
    }

    default String getWeightCol() {
        return getOrDefault(weightCol());
    }

    default Param<String> distanceMeasure() {
        return Parameters.choice(this, "distanceMeasure", "how rows are compared", "euclidean", "cosine");
    }

    default String getDistanceMeasure() {
        return getOrDefault(distanceMeasure());
    }

    default IntParam maxIter() {
        return new IntParam(
                this, "maxIter", "the most steps of the polish on all rows (0 or more)", ParamValidators.gtEq(0));
    }

    default int getMaxIter() {
        return (Integer) getOrDefault(maxIter());
    }

    default DoubleParam tol() {
        return new DoubleParam(
                this,
                "tol",
                "the polish ends once a step gains no more than this share of the sse, or of what the centres save (0 or more)",
                ParamValidators.gtEq(0));
    }

    default double getTol() {
        return (Double) getOrDefault(tol());
    }

    default LongParam seed() {
        return new LongParam(this, "seed", "starts the random choices");
    }

    default long getSeed() {
        return (Long) getOrDefault(seed());
    }

    default Param<String> intermediateStorageLevel() {
        return Parameters.choice(
                this,
                "intermediateStorageLevel",
                "where the executors keep the rows",
                "MEMORY_AND_DISK",
                "MEMORY_AND_DISK_2",
                "MEMORY_AND_DISK_SER",
                "MEMORY_AND_DISK_SER_2",
                "MEMORY_ONLY",
                "MEMORY_ONLY_2",
                "MEMORY_ONLY_SER",
                "MEMORY_ONLY_SER_2",
                "DISK_ONLY",
                "DISK_ONLY_2",
                "DISK_ONLY_3",
                "OFF_HEAP");
    }

    default String getIntermediateStorageLevel() {
        return getOrDefault(intermediateStorageLevel());
    }

    default Param<String> initMode() {
        return Parameters.choice(this, "initMode", Parameters.UNUSED, "k-means||", "random");
    }

    default String getInitMode() {
        return getOrDefault(initMode());
    }

    default IntParam initSteps() {
        return new IntParam(this, "initSteps", Parameters.UNUSED, ParamValidators.gt(0));
    }

    default int getInitSteps() {
        return (Integer) getOrDefault(initSteps());
    }

    default Param<String> solver() {
        return Parameters.choice(this, "solver", Parameters.UNUSED, "auto", "row", "block");
    }

    default String getSolver() {
        return getOrDefault(solver());
    }

    default DoubleParam maxBlockSizeInMB() {
        return new DoubleParam(this, "maxBlockSizeInMB", Parameters.UNUSED, ParamValidators.gtEq(0));
    }

    default double getMaxBlockSizeInMB() {
        return (Double) getOrDefault(maxBlockSizeInMB());
    }
}
