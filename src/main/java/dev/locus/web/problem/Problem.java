package dev.locus.web.problem;

import dev.locus.jobs.Failure;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.BiFunction;

/** The body of every error. */
@Schema(description = "An RFC 9457 problem document.")
public record Problem(
        @Schema(
                description = "The kind of problem. It is stable, so branch on it.",
                example = "urn:locus:problem:invalid-request")
        String type,

        @Schema(description = "The kind, in words.", example = "Invalid request")
        String title,

        @Schema(description = "The HTTP status.", example = "400")
        int status,

        @Schema(description = "What is wrong, and what to change.", example = "k is required for kmeans.")
        String detail,

        @Schema(description = "The places at fault. It is empty where there is no particular one.")
        List<Fault> errors) {

    static Problem of(ProblemType type, String detail, List<Fault> errors) {
        return new Problem(type.uri(), type.title(), type.status(), detail, errors);
    }

    /** The {@code error} of a failed job. */
    public static Problem of(Failure failure) {
        return of(failure, Fault::atParameter);
    }

    /** @param atField makes the fault of a request's field from its name and the detail */
    static Problem of(Failure failure, BiFunction<String, String, Fault> atField) {
        ProblemType type = switch (failure.kind()) {
            case UNUSABLE_INPUT -> ProblemType.UNUSABLE_INPUT;
            case WORKER_LOST -> ProblemType.WORKER_LOST;
            case INTERNAL -> ProblemType.INTERNAL;
            case INFEASIBLE -> ProblemType.INFEASIBLE;
            case NO_SOLUTION_FOUND -> ProblemType.NO_SOLUTION_FOUND;
        };
        if (failure.field() == null) {
            return of(type, failure.detail(), List.of());
        }
        Fault fault = atField.apply(failure.field(), failure.detail());
        return of(type, failure.detail(), List.of(failure.row() == null ? fault : fault.in(failure.row())));
    }

    /** For what is known by its status alone: the refusals of the servlet container and the framework. */
    static Problem ofStatus(int status) {
        return switch (status) {
            case 404 ->
                of(
                        ProblemType.NOT_FOUND,
                        "There is no such route. The API is under /api/v1, and is described at /swagger-ui.html.",
                        List.of());
            case 405 -> of(ProblemType.METHOD_NOT_ALLOWED, "This route does not take that method.", List.of());
            case 406 ->
                of(
                        ProblemType.NOT_ACCEPTABLE,
                        "This route cannot answer in a type that the Accept header lists. Leave the header out.",
                        List.of());
            case 408 -> of(ProblemType.UPLOAD_TOO_SLOW, "The body stopped arriving. Send it again.", List.of());
            case 500 ->
                of(ProblemType.INTERNAL, "The server ran into a fault of its own. Its log has the details.", List.of());
            case 503 -> of(ProblemType.UNAVAILABLE, "The server cannot answer for now. Try again later.", List.of());
            default ->
                new Problem(
                        ProblemType.INVALID_REQUEST.uri(),
                        ProblemType.INVALID_REQUEST.title(),
                        status,
                        "The request could not be read. Check that its address is percent-encoded UTF-8, that its headers are not too long, and that its body is complete.",
                        List.of());
        };
    }
}
