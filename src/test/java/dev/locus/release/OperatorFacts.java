package dev.locus.release;

import static java.util.stream.Collectors.toSet;
import static org.awaitility.Awaitility.await;

import dev.locus.harness.Http;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.test.util.ReflectionTestUtils;

/** The names on which dashboards, alerts and error handlers depend. */
final class OperatorFacts {
    private static final Pattern METRIC = Pattern.compile("(?m)^# TYPE (locus_\\w+) (\\w+)$");
    private static final Pattern SERIES = Pattern.compile("(?m)^(locus_\\w+)\\{(.*)} ");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

    private OperatorFacts() {}

    /** By reflection, since a release's enum is another class than this tree's. */
    static Set<Fact> problems(Build build) {
        return Stream.of(build.type("dev.locus.web.problem.ProblemType").getEnumConstants())
                .map(type -> new Fact(call(type, "uri"), "has the status " + call(type, "status")))
                .collect(toSet());
    }

    static Set<Fact> metrics(Http server) {
        // Some metrics appear with the first refusal, and others just after the first job's answer.
        server.get("/api/v1/jobs/unknown").json(404);
        server.solveTwoPairs();
        String text = await("the metric locus_jobs_finished_total")
                .until(
                        () -> server.get("/actuator/prometheus").body(),
                        all -> all.contains("locus_jobs_finished_total"));

        var facts = new HashSet<Fact>();
        METRIC.matcher(text).results().forEach(found -> facts.add(new Fact(found.group(1), "is a " + found.group(2))));
        SERIES.matcher(text)
                .results()
                .forEach(series -> LABEL.matcher(series.group(2))
                        .results()
                        .forEach(label -> facts.add(new Fact(series.group(1), "has the label " + label.group(1)))));
        return facts;
    }

    private static String call(Object target, String method) {
        Object value = ReflectionTestUtils.invokeMethod(target, method);
        return String.valueOf(value);
    }
}
