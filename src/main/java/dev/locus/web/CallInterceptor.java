package dev.locus.web;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import dev.locus.admission.Slots;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.AsyncHandlerInterceptor;

/** Gives controllers their {@link Call}, and releases it afterwards. */
final class CallInterceptor implements HandlerMethodArgumentResolver, AsyncHandlerInterceptor {
    private final MemoryBudget memory;
    private final Slots transfers;

    CallInterceptor(MemoryBudget memory, LimitProperties limits) {
        this.memory = memory;
        this.transfers = new Slots(limits.maxTransfers(), limits.shares());
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == Call.class;
    }

    @Override
    public Call resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        var call = new Call(request, memory, transfers);
        request.setAttribute(Call.ATTRIBUTE, call);
        return call;
    }

    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        release(request);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        release(request);
    }

    private static void release(HttpServletRequest request) {
        if (request.getAttribute(Call.ATTRIBUTE) instanceof Call call) {
            call.release();
        }
    }
}
