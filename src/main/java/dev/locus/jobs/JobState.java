package dev.locus.jobs;

/** Where a job stands. */
public enum JobState {
    PENDING,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean isFinal() {
        return this != PENDING && this != RUNNING;
    }
}
