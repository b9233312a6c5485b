package dev.locus.release;

import dev.locus.harness.Http;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** What OpenAPI does not say, taken from real answers: the fields that are sent, the defaults and the other routes. */
final class AnswerFacts {
    private static final String JOBS = "/api/v1/jobs";
    private static final String TABLE = "name,x,y,w,note\na,0,0,1,u\nb,0,2,1,v\nc,,1,1,w\nd,10,0,1,x\ne,10,2,2,y\n";

    /** More than a sample holds by default. */
    private static final int MANY_ROWS = 20_000;

    /** More than a page of the list holds by default. */
    private static final int MANY_JOBS = 101;

    private static final List<String> PAGES = List.of(
            "/",
            "/swagger-ui/index.html",
            "/actuator/health",
            "/actuator/health/liveness",
            "/actuator/health/readiness",
            "/actuator/info",
            "/actuator/prometheus");

    private final Http server;
    private final Set<Fact> facts = new HashSet<>();

    private AnswerFacts(Http server) {
        this.server = server;
    }

    static Set<Fact> of(Http server) {
        var probe = new AnswerFacts(server);
        probe.jobDefaults();
        probe.fields();
        probe.sampleDefaults();
        probe.listDefaults();
        PAGES.forEach(
                path -> probe.add("GET " + path, "answers " + server.get(path).status()));
        return probe.facts;
    }

    private void jobDefaults() {
        for (String query : List.of(
                "algorithm=kmeans&k=2",
                "algorithm=kmeans&k=2&effort=fast",
                "algorithm=kmeans&k=2&effort=thorough",
                "algorithm=bicriteria-kmeans&k=2",
                "algorithm=sos-fl&facilityCost=10",
                "algorithm=choose-k")) {
            JsonNode job = solve(query, TABLE);
            shape("job", job);
            echo("a file with " + query, job);
        }
        String body = """
                {"algorithm": "kmeans", "k": 1, "points": [[0], [2]]}""";
        echo(
                "a body with algorithm=kmeans&k=1",
                server.post(JOBS, body, "Prefer", "wait=60").json(202));
    }

    private void echo(String subject, JsonNode job) {
        job.path("request").forEachEntry((option, value) -> add(subject, "runs with " + option + " = " + value));
    }

    private void fields() {
        JsonNode dataset = server.post("/api/v1/datasets", TABLE, "Content-Type", "text/csv")
                .json(201);
        shape("dataset", dataset);
        add("a file with a missing value", "has droppedRows = " + dataset.path("droppedRows"));

        JsonNode job = solve("algorithm=kmeans&k=2&certify=true&idColumn=name&weightColumn=w", TABLE);
        shape("job", job);
        String path = pathOf(job);
        for (String part : List.of("labels", "certificate", "sample")) {
            shape(part, server.get(path + "/" + part).json(200));
        }
        for (String file : List.of("labels.csv", "centers.csv")) {
            String[] header = server.get(path + "/" + file)
                    .body()
                    .lines()
                    .findFirst()
                    .orElse("")
                    .split(",", -1);
            for (int column = 0; column < header.length; column++) {
                add(file, "has " + header[column] + " as column " + (column + 1));
            }
        }
        shape(
                "prediction",
                server.post(path + "/predict", "{\"points\": [[1, 1]]}").json(200));
        shape(
                "problem",
                server.post(JOBS, "{\"algorithm\": \"kmeans\", \"k\": 0}").json(400));
    }

    private void sampleDefaults() {
        String sample = pathOf(solve("algorithm=kmeans&k=1&effort=fast", "x\n" + "1.5\n2.5\n".repeat(MANY_ROWS / 2)))
                + "/sample";
        JsonNode rows = server.get(sample).json(200).path("rows");
        add("a sample", "has " + rows.size() + " rows");
        if (rows.equals(server.get(sample + "?seed=0").json(200).path("rows"))) {
            add("a sample", "has the seed 0");
        }
    }

    private void listDefaults() {
        for (int job = 0; job < MANY_JOBS; job++) {
            solve("algorithm=kmeans&k=1&effort=fast", TABLE);
        }
        JsonNode page = server.get(JOBS).json(200);
        add("a page of jobs", "has " + page.path("items").size() + " items");
        shape("a page of jobs.nextCursor", page.path("nextCursor"));
    }

    private void shape(String path, JsonNode value) {
        add(path, "is sent as " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        if (value.isObject()) {
            value.forEachEntry((name, field) -> shape(path + "." + name, field));
        } else if (value.isArray() && !path.endsWith(".warnings")) {
            // Which input earns a warning is no promise.
            value.forEach(element -> shape(path + "[]", element));
        }
    }

    private JsonNode solve(String query, String file) {
        return server.post(JOBS + "/from-file?" + query, file, "Content-Type", "text/csv", "Prefer", "wait=60")
                .json(202);
    }

    private static String pathOf(JsonNode job) {
        return JOBS + "/" + job.required("id").asString();
    }

    private void add(String subject, String text) {
        facts.add(new Fact(subject, text));
    }
}
