package dev.locus.web.problem;

import java.util.Locale;

/** The kinds of problem. Clients branch on {@link #uri}, so a constant is never renamed. */
public enum ProblemType {
    INVALID_REQUEST(400, "Invalid request"),
    MALFORMED_FILE(400, "Malformed file"),
    UNAUTHENTICATED(401, "Authentication required"),
    CROSS_ORIGIN(403, "Cross-origin request refused"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    NOT_ACCEPTABLE(406, "Not acceptable"),
    UPLOAD_TOO_SLOW(408, "Upload too slow"),
    NO_RESULT(409, "No result"),
    NO_CERTIFICATE(409, "No certificate"),
    TOO_LARGE(413, "Too large"),
    UNSUPPORTED_FORMAT(415, "Unsupported format"),
    UNUSABLE_INPUT(422, "Unusable input"),
    IDEMPOTENCY_KEY_REUSED(422, "Idempotency key reused"),
    SHARE_USED_UP(429, "Share used up"),
    INTERNAL(500, "Internal error"),
    WORKER_LOST(500, "Worker lost"),
    QUEUE_FULL(503, "Queue full"),
    STORE_FULL(503, "Store full"),
    TOO_MANY_TRANSFERS(503, "Too many transfers"),
    SHUTTING_DOWN(503, "Shutting down"),
    UNAVAILABLE(503, "Unavailable"),
    STORE_BUSY(503, "Store busy"),
    INFEASIBLE(422, "Constraints cannot be met"),
    NO_SOLUTION_FOUND(422, "No solution found"),
    NOT_GEOGRAPHIC(409, "Not geographic");

    private final int status;
    private final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    String title() {
        return title;
    }

    public String uri() {
        return "urn:locus:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
