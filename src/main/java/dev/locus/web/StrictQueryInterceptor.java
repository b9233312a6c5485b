package dev.locus.web;

import dev.locus.web.internal.options.OptionGroup;
import dev.locus.web.problem.Fault;
import dev.locus.web.problem.ProblemException;
import dev.locus.web.wire.QueryOptions;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a query parameter that the route does not take, or that is given twice, so that none is silently lost. */
final class StrictQueryInterceptor implements HandlerInterceptor {
    private final Map<Method, List<String>> namesByRoute = new ConcurrentHashMap<>();

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null && handler instanceof HandlerMethod route) {
            List<String> known = namesByRoute.computeIfAbsent(route.getMethod(), StrictQueryInterceptor::namesOf);
            request.getParameterMap().forEach((name, values) -> {
                if (!known.contains(name)) {
                    throw ProblemException.invalid(
                            Fault.atParameter(name, RequestFields.unknown("query parameter", name, known)));
                }
                if (values.length > 1) {
                    throw ProblemException.invalid(Fault.atParameter(name, name + " is given more than once."));
                }
            });
        }
        return true;
    }

    private static List<String> namesOf(Method route) {
        var names = new ArrayList<String>();
        Arrays.stream(route.getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                .forEach(parameter -> {
                    RequestParam declared = parameter.getAnnotation(RequestParam.class);
                    String alias = declared.name() + declared.value();
                    names.add(alias.isEmpty() ? parameter.getName() : alias);
                });
        QueryOptions options = route.getAnnotation(QueryOptions.class);
        if (options != null) {
            Arrays.stream(options.groups()).map(OptionGroup::names).forEach(names::addAll);
            Arrays.stream(options.value()).map(RequestFields::namesOf).forEach(names::addAll);
            names.removeAll(List.of(options.except()));
        }
        return names;
    }
}
