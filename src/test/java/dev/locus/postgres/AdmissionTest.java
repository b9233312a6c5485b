package dev.locus.postgres;

import static dev.locus.web.Client.TWO_MEANS;
import static dev.locus.web.Client.eventually;
import static dev.locus.web.Client.pathOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.admission.MemoryBudget;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Scaling;
import dev.locus.jobs.ScriptedSolver;
import dev.locus.solver.Effort;
import dev.locus.solver.Goal;
import dev.locus.solver.Settings;
import dev.locus.solver.Solver;
import dev.locus.web.Client;
import dev.locus.web.Client.Answer;
import dev.locus.web.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What is let in and what starts, through the API and for both stores. */
@ExtendWith(TestPostgres.Shared.class)
@ParameterizedClass
@CsvSource({"memory, 24, 1", "memory, 40, 0.5", "postgres, 24, 1", "postgres, 40, 0.5"})
class AdmissionTest {
    private static final String FAST = "'algorithm': 'kmeans', 'k': 2, 'effort': 'fast', ";
    private static final String FROM_FILE = "jobs/from-file?algorithm=kmeans&k=2&effort=fast";
    private static final String ENDLESS = "&seed=" + ScriptedSolver.ENDLESS;

    private static Server server;
    private static MemoryBudget memory;
    private static Client ann;
    private static Client bob;

    private final List<String> datasets = new ArrayList<>();

    @Parameter(0)
    String store;

    @Parameter(1)
    int megabytes;

    @Parameter(2)
    double share;

    @BeforeParameterizedClassInvocation
    static void start(String store, int megabytes, double share, TestPostgres postgres) {
        String[] settings = {
            "locus.limits.memory=" + megabytes + "MB",
            "locus.limits.caller-share=" + share,
            "locus.auth.api-keys=the-key-of-the-first-caller,the-key-of-the-second-caller",
            "locus.jobs.max-running=2"
        };
        server =
                new Server(store.equals("memory") ? settings : TestPostgres.settings(postgres.newDatabase(), settings));
        memory = server.bean(MemoryBudget.class);
        ann = server.client().with("Authorization", "Bearer the-key-of-the-first-caller");
        bob = server.client().with("Authorization", "Bearer the-key-of-the-second-caller");
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void stop() {
        server.close();
    }

    @AfterEach
    void becomeIdle() {
        for (Client owner : List.of(ann, bob)) {
            owner.get("jobs").expect(200).path("items").forEach(job -> owner.delete(pathOf(job)));
        }
        datasets.forEach(id -> ann.delete("datasets/" + id).expect(204));
        datasets.clear();
        eventually(() -> memory.held() + memory.working() == 0);
    }

    @Test
    void onAnIdleServerEveryRequestSucceedsOrGets413() {
        int d = new Random(megabytes).nextInt(12, 24);
        String row = "1,".repeat(d - 1) + "2";
        IntFunction<String> file = rows -> (row + "\n").repeat(rows);
        IntFunction<String> json = rows -> "'points': [" + ("[" + row + "],").repeat(rows - 1) + "[" + row + "]]";
        IntFunction<String> places = rows -> "a,b,c,d,lon,lat\n" + "1,2,3,4,5,6\n".repeat(rows);
        Client patient = ann.waiting();

        searchTheLimit(d, rows -> patient.post(FROM_FILE, file.apply(rows)));
        searchTheLimit(d, rows -> patient.postJson("jobs", FAST + json.apply(rows)));
        searchTheLimit(
                6,
                rows -> onDataset(
                        places.apply(rows), id -> patient.postJson("jobs", FAST + "'geometry': 'geographic', " + id)));
        searchTheLimit(
                d,
                rows -> onDataset(file.apply(rows), id -> {
                    String job =
                            pathOf(patient.post(FROM_FILE, file.apply(5000)).expect(202));
                    return ann.postJson(job + "/predict", id);
                }));
    }

    @Test
    void aJobThatFitsPassesThoseThatWaitForMemory() {
        String id = ann.upload("", "1,2\n".repeat(rowsThatTakeHalfAShare()));
        datasets.add(id);
        String large =
                "'algorithm': 'kmeans', 'k': 2, 'effort': 'thorough', 'certify': true, 'datasetId': '" + id + "'";
        String running = ann.submit(large + ", 'seed': " + ScriptedSolver.ENDLESS);
        eventually(() -> ann.state(running).equals("RUNNING"));
        List<String> waiting = Stream.generate(() -> ann.submit(large)).limit(2).toList();

        for (Client owner : List.of(bob, ann)) {
            owner.solve(TWO_MEANS + ", 'effort': 'thorough'");
        }
        assertThat(waiting).allMatch(job -> ann.state(job).equals("PENDING"));

        ann.delete(running).expect(204);
        assertThat(waiting).allMatch(job -> ann.waiting().state(job).equals("SUCCEEDED"));
    }

    @Test
    void longJobsOnFewRowsLeaveThePlacesOfSmallOnes() {
        String query = "jobs/from-file?algorithm=choose-k&kMax=400&effort=fast" + ENDLESS;
        List<String> jobs = Stream.generate(
                        () -> pathOf(ann.post(query, "1,2\n3,4\n".repeat(200)).expect(202)))
                .limit(4)
                .toList();
        eventually(() -> ann.state(jobs.get(0)).equals("RUNNING"));

        assertThat(bob.solve(TWO_MEANS).at("/result/cost").asDouble()).isEqualTo(4);
    }

    @Test
    void aJobThatOutgrowsItsClaimGivesWayAndRunsLater() {
        var solver = (ScriptedSolver) server.bean(Solver.class);
        int before = solver.answersAboutRoom();
        String first = ann.submit(growing(0.6, ScriptedSolver.GROWING_ENDLESS));
        eventually(() -> solver.answersAboutRoom() == before + 1);
        assertThat(memory.working()).isGreaterThan((long) (0.6 * share * memory.capacity()));

        String second = ann.submit(growing(0.6, ScriptedSolver.GROWING));
        eventually(() ->
                solver.answersAboutRoom() == before + 2 && ann.state(second).equals("PENDING"));
        bob.solve(TWO_MEANS);
        ann.delete(first).expect(204);

        assertThat(ann.waiting().get(second).expect(200).at("/result/sse").asDouble())
                .isEqualTo(104);
        assertThat(solver.answersAboutRoom()).isEqualTo(before + 3);
    }

    @Test
    void aJobThatOutgrowsTheMemorySaysWhatWouldMendIt() {
        JsonNode job = ann.waiting()
                .postJson("jobs", growing(1.01, ScriptedSolver.GROWING))
                .expect(202);

        assertThat(job.at("/error/type").asString()).endsWith("unusable-input");
        assertThat(job.at("/error/detail").asString())
                .contains("about 4,321 facilities", "A higher facilityCost", share < 1 ? "caller-share" : "-Xmx");
    }

    /** A job that asks for so much of its caller's share once it runs. */
    private String growing(double part, long seed) {
        return "'algorithm': 'sos-fl', 'facilityCost': %d, 'seed': %d, %s"
                .formatted((long) (part * share * memory.capacity()), seed, Client.POINTS);
    }

    /** As scratch space. A proof needs much of that for few rows, which leaves room to store several such jobs. */
    private int rowsThatTakeHalfAShare() {
        var settings = new Settings(
                new Goal.KMeans(2), 0.05, true, Effort.THOROUGH, 3, 0, Scaling.NONE, Geometry.EUCLIDEAN, null, null);
        return IntStream.iterate(100, rows -> rows + 100)
                .filter(rows ->
                        server.bean(Solver.class).workingBytes(rows, 2, settings) > share * memory.capacity() / 2)
                .findFirst()
                .orElseThrow();
    }

    /** Bisection cannot miss a gap of over 2 % between the sizes that succeed and those that are too large. */
    private void searchTheLimit(int columns, IntFunction<Answer> request) {
        int most = (int) (share * memory.capacity() / Double.BYTES / columns / 2);
        int low = 0;
        int high = most;
        while (high - low > high / 50) {
            int rows = (low + high) / 2;
            Answer answer = request.apply(rows);
            if (answer.status() == 413) {
                high = rows;
            } else {
                assertThat(answer.status())
                        .as("%d rows: %s", rows, answer.text())
                        .isIn(200, 202);
                if (answer.status() == 202) {
                    assertThat(answer.expect(202).path("state").asString()).isEqualTo("SUCCEEDED");
                }
                low = rows;
            }
            becomeIdle();
        }
        assertThat(low).isGreaterThan(most / 8);
        assertThat(high).isLessThan(most);
    }

    /** Stores the file for a request, which is given the field that names it. */
    private Answer onDataset(String file, Function<String, Answer> request) {
        Answer upload = ann.post("datasets", file);
        if (upload.status() != 201) {
            return upload;
        }
        String id = upload.expect(201).path("id").asString();
        datasets.add(id);
        return request.apply("'datasetId': '" + id + "'");
    }
}
