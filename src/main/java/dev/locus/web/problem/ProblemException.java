package dev.locus.web.problem;

import dev.locus.jobs.Failure;
import dev.locus.jobs.Job;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Ends a request with a problem document. The message is its detail. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ProblemException(ProblemType type, String detail) {
        this(Problem.of(type, detail, List.of()));
    }

    public ProblemException(ProblemType type, List<Fault> faults) {
        this(Problem.of(type, faults.stream().map(Fault::detail).collect(Collectors.joining(" ")), faults));
    }

    private ProblemException(Problem problem) {
        super(problem.detail(), null, false, false);
        this.problem = problem;
    }

    /**
     * Refuses a request for what would fail its job.
     *
     * @param atField makes the fault of a request's field from its name and the detail
     */
    public static ProblemException of(Failure failure, BiFunction<String, String, Fault> atField) {
        return new ProblemException(Problem.of(failure, atField));
    }

    public static ProblemException invalid(Fault fault) {
        return new ProblemException(ProblemType.INVALID_REQUEST, List.of(fault));
    }

    /** What is unknown, what has expired and what is somebody else's all get the same answer. */
    public static ProblemException notFound(String thing) {
        return new ProblemException(
                ProblemType.NOT_FOUND,
                "There is no " + thing + " with this id. It may have expired or been deleted; if so, send it again.");
    }

    /** Says why a job has no solution to show. */
    public static ProblemException noResult(Job job) {
        return switch (job.state()) {
            case PENDING, RUNNING ->
                new ProblemException(
                        ProblemType.NO_RESULT,
                        "The job has not ended yet. Get it with \"Prefer: wait=60\" until it has.");
            case FAILED -> new ProblemException(ProblemType.NO_RESULT, "The job failed. Its error says why.");
            case CANCELLED ->
                new ProblemException(
                        ProblemType.NO_RESULT, "The job was cancelled before it had a solution. Submit it again.");
            case SUCCEEDED -> notFound("job");
        };
    }

    public Problem problem() {
        return problem;
    }
}
