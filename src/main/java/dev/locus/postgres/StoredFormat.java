package dev.locus.postgres;

import dev.locus.jobs.Algorithm;
import dev.locus.jobs.JobInput;
import dev.locus.jobs.JobSpec;
import java.util.Arrays;

/** The stored formats, each of which has a partition of the queues that replicas of earlier formats do not see. */
enum StoredFormat {
    FIRST("job"),
    SECOND("job-2"),
    THIRD("job-3"),
    FOURTH("job-4");

    private final String task;

    StoredFormat(String task) {
        this.task = task;
    }

    /** The name of db-scheduler's task, which decides an entry's partition. */
    String task() {
        return task;
    }

    static String[] tasks() {
        return Arrays.stream(values()).map(StoredFormat::task).toArray(String[]::new);
    }

    /** The earliest format whose replicas can solve the job as it was accepted. */
    static StoredFormat neededFor(JobSpec spec, JobInput input) {
        if (TableParts.needsFormat4(input.dataset())) {
            return FOURTH;
        }
        // Format 2 has the efforts of format 1.
        if (StoredSettings.hasFloats(input) || !Format1Settings.knows(spec.effort()) || growsItsClaim(spec)) {
            return THIRD;
        }
        return StoredSettings.fitsFormat1(spec, input) ? FIRST : SECOND;
    }

    /** An earlier replica would take the job's first claim for all that it needs, and would limit its centres. */
    private static boolean growsItsClaim(JobSpec spec) {
        Algorithm algorithm = Algorithm.of(spec.goal());
        return algorithm == Algorithm.SOS_FL || algorithm == Algorithm.FACILITY_LOCATION;
    }
}
