package dev.locus.web;

import dev.locus.admission.Refusal;
import dev.locus.web.problem.ProblemType;
import dev.locus.web.problem.ProblemWriter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers 413 in place of "try again" when the memory that is in a request's way is what the request itself needs. */
@Component
final class FutileRetryResolver implements HandlerExceptionResolver, Ordered {
    private final ProblemWriter problems;

    FutileRetryResolver(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (failure instanceof Refusal refusal
                && request.getAttribute(Call.ATTRIBUTE) instanceof Call call
                && !response.isCommitted()) {
            try {
                call.requireCanRetry(refusal);
            } catch (Refusal forGood) {
                return tooLarge(response, forGood);
            }
        }
        return null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private ModelAndView tooLarge(HttpServletResponse response, Refusal refusal) {
        try {
            problems.write(response, ProblemType.TOO_LARGE, String.valueOf(refusal.getMessage()));
            return new ModelAndView();
        } catch (IOException clientGone) {
            throw new UncheckedIOException(clientGone);
        }
    }
}
