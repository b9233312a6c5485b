package dev.locus.web.problem;

import dev.locus.admission.Refusal;
import dev.locus.datasets.DatasetException;
import dev.locus.jobs.StoreUnavailableException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Decides which problem an exception stands for. */
@ControllerAdvice
final class ProblemHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

    private final ProblemWriter problems;

    ProblemHandler(ProblemWriter problems) {
        this.problems = problems;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws Exception {
        if (response.isCommitted()) {
            if (DisconnectedClientHelper.isClientDisconnectedException(failure) || response.getStatus() >= 400) {
                return;
            }
            // The container then breaks the connection, so that half an answer cannot pass for a whole one.
            throw failure;
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        problems.write(response, problemOf(failure));
    }

    private static Problem problemOf(Exception failure) {
        if (failure instanceof ProblemException stated) {
            return stated.problem();
        }
        if (failure instanceof Refusal refusal) {
            return Problem.of(typeOf(refusal), String.valueOf(refusal.getMessage()), List.of());
        }
        if (failure instanceof DatasetException file) {
            return problemOf(file);
        }
        if (failure instanceof StoreUnavailableException store) {
            return store.isBusy()
                    ? Problem.of(
                            ProblemType.STORE_BUSY,
                            "The store is busy with other requests. Try again in a moment.",
                            List.of())
                    : Problem.of(
                            ProblemType.UNAVAILABLE,
                            "The store cannot be reached for now. Try again later.",
                            List.of());
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            String detail = "The value of " + mismatch.getName() + " is not of the type that the API documents.";
            return ProblemException.invalid(Fault.atParameter(mismatch.getName(), detail))
                    .problem();
        }
        if (failure instanceof ErrorResponse known) {
            return Problem.ofStatus(known.getStatusCode().value());
        }
        // The only streams that a request reads are its own body and what that decodes to.
        if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof InvalidParameterException) {
            return Problem.ofStatus(400);
        }
        LOG.error("A request failed", failure);
        if (failure.getCause() instanceof OutOfMemoryError) {
            // The budget counts bytes, but a huge array also needs them in one piece.
            return Problem.of(
                    ProblemType.STORE_FULL,
                    "The server's heap has no room for this in one piece. Try again later, delete jobs and datasets that you no longer need, or raise the heap (-Xmx).",
                    List.of());
        }
        return Problem.ofStatus(500);
    }

    private static Problem problemOf(DatasetException file) {
        ProblemType type = switch (file.kind()) {
            case MALFORMED ->
                file.line() == 0 && file.parameter() != null ? ProblemType.INVALID_REQUEST : ProblemType.MALFORMED_FILE;
            case TOO_LARGE -> ProblemType.TOO_LARGE;
            case UNSUPPORTED -> ProblemType.UNSUPPORTED_FORMAT;
            case UNUSABLE -> ProblemType.UNUSABLE_INPUT;
        };
        boolean hasPlace = file.line() > 0 || file.column() > 0 || file.parameter() != null;
        Fault place = Fault.inFile(file.line(), file.column(), file.parameter(), file.getMessage());
        return Problem.of(type, file.getMessage(), hasPlace ? List.of(place) : List.of());
    }

    private static ProblemType typeOf(Refusal refusal) {
        return switch (refusal.reason()) {
            case TOO_LARGE -> ProblemType.TOO_LARGE;
            case SHARE_USED_UP -> ProblemType.SHARE_USED_UP;
            case QUEUE_FULL -> ProblemType.QUEUE_FULL;
            case STORE_FULL -> ProblemType.STORE_FULL;
            case TOO_MANY_TRANSFERS -> ProblemType.TOO_MANY_TRANSFERS;
            case SHUTTING_DOWN -> ProblemType.SHUTTING_DOWN;
        };
    }
}
