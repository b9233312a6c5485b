package dev.locus.web;

import dev.locus.jobs.JobService;
import dev.locus.web.wire.JobView;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Keeps a result counted for as long as its answer is being written, which for a large one and a slow client is long. A
 * controller cannot do that: an answer that has waited is written after its call was released once.
 */
@ControllerAdvice(assignableTypes = {JobController.class, SubmissionController.class})
final class ResultHolder implements ResponseBodyAdvice<Object> {
    /** An answer with fewer coordinates goes into the connection's buffers at once. */
    private static final int MANY_VALUES = 4096;

    private final JobService jobs;

    ResultHolder(JobService jobs) {
        this.jobs = jobs;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converterType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof JobView job
                && job.result() != null
                && (long) job.result().centers().size() * job.result().columns().size() >= MANY_VALUES
                && request instanceof ServletServerHttpRequest servlet
                && servlet.getServletRequest().getAttribute(Call.ATTRIBUTE) instanceof Call call) {
            jobs.leases(job.id()).forEach(call::keep);
        }
        return body;
    }
}
