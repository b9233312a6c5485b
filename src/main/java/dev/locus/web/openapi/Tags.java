package dev.locus.web.openapi;

/** The groups of operations. A generated client has a class for each. */
public final class Tags {
    public static final String JOBS = "Jobs";
    public static final String RESULTS = "Results";
    public static final String DATASETS = "Datasets";

    private Tags() {}
}
