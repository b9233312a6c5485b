package dev.locus.spark;

import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters that Locus adds to those of MLlib. Spark finds parameters by their methods, and tells them apart by owner
 * and name, so each call may make a new one.
 */
public sealed interface LocusKMeansParams extends MllibKMeansParams permits LocusKMeans, LocusKMeansModel {
    default Param<String> algorithm() {
        return Parameters.choice(this, "algorithm", "what to solve", "kmeans", "sos-fl", "bicriteria-kmeans");
    }

    default String getAlgorithm() {
        return getOrDefault(algorithm());
    }

    default DoubleParam facilityCost() {
        return new DoubleParam(
                this,
                "facilityCost",
                "the price of a centre under sos-fl, in units of weight times squared distance (above 0)",
                ParamValidators.inRange(0, 1e290, false, true));
    }

    default double getFacilityCost() {
        return (Double) getOrDefault(facilityCost());
    }

    default DoubleParam epsilon() {
        return new DoubleParam(
                this,
                "epsilon",
                "the share of extra centres under bicriteria-kmeans (above 0, and at most 1)",
                ParamValidators.inRange(0, 1, false, true));
    }

    default double getEpsilon() {
        return (Double) getOrDefault(epsilon());
    }

    default Param<String> effort() {
        return Parameters.choice(
                this, "effort", "how hard the driver searches", "draft", "fast", "balanced", "thorough");
    }

    default String getEffort() {
        return getOrDefault(effort());
    }

    default Param<String> scaling() {
        return Parameters.choice(
                this, "scaling", "whether each column first gets mean 0 and deviation 1", "none", "standardize");
    }

    default String getScaling() {
        return getOrDefault(scaling());
    }

    default IntParam sampleSize() {
        return new IntParam(
                this,
                "sampleSize",
                "the rows that the driver searches on, or 0 to choose them by the centres and the dimensions",
                ParamValidators.gtEq(0));
    }

    default int getSampleSize() {
        return (Integer) getOrDefault(sampleSize());
    }

    default StringArrayParam featuresCols() {
        return new StringArrayParam(
                this, "featuresCols", "columns of single numbers to cluster, in place of featuresCol");
    }

    default String[] getFeaturesCols() {
        return getOrDefault(featuresCols()).clone();
    }

    default Param<String> distanceCol() {
        return new Param<>(this, "distanceCol", "a new column for each row's distance from its centre");
    }

    default String getDistanceCol() {
        return getOrDefault(distanceCol());
    }

    default Param<String> handleInvalid() {
        return Parameters.choice(
                this,
                "handleInvalid",
                "whether an invalid row fails the job, is dropped, or gets a null label",
                "error",
                "skip",
                "keep");
    }

    default String getHandleInvalid() {
        return getOrDefault(handleInvalid());
    }
}
