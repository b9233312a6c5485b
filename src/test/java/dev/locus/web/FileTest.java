package dev.locus.web;

import static dev.locus.web.Client.json;
import static dev.locus.web.Client.pathOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.jobs.ScriptedSolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FileTest {
    private static final String TABLE = "x,y\n0,0\n0,2\n10,0\n10,2\n";
    private static final String TWO_MEANS = "algorithm=kmeans&k=2";

    private final Client client = Server.shared().client();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv",
                "multipart/form-data",
                "nonsense"
            })
    void aFileIsReadWhateverItIsLabelled(String contentType) {
        JsonNode job = client.with("Content-Type", contentType).solveFile(TWO_MEANS, TABLE);

        assertThat(job.at("/result/sse").asDouble()).isEqualTo(4);
        assertThat(job.at("/result/columns")).isEqualTo(json("['x', 'y']"));
    }

    @Test
    void aDatasetShowsWhatWasRead() {
        JsonNode dataset = client.post("datasets?idColumn=name", "# towns\nname;x;y\n<b>;1,5;2\n\nb;;4\nc;5;6\n")
                .expect(201);

        assertThat(dataset.path("preview")).isEqualTo(json("""
                {'format': 'text', 'headerLines': [2], 'columns': ['x', 'y'], 'rows': [
                  {'line': 3, 'id': '<b>', 'values': [1.5, 2.0], 'dropped': false},
                  {'line': 5, 'id': 'b', 'values': [null, 4.0], 'dropped': true},
                  {'line': 6, 'id': 'c', 'values': [5.0, 6.0], 'dropped': false}]}"""));
        assertThat(client.get("datasets/" + dataset.path("id").asString())
                        .expect(200)
                        .path("preview"))
                .isEqualTo(dataset.path("preview"));
    }

    @Test
    void aFormGivesItsOneFile() {
        Client form = client.with("Content-Type", "multipart/form-data; boundary=cut");
        String file =
                "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + TABLE + "\r\n";
        String field = "--cut\r\nContent-Disposition: form-data; name=\"seed\"\r\n\r\n3\r\n";

        assertThat(form.solveFile(TWO_MEANS, file + "--cut--\r\n")
                        .at("/result/sse")
                        .asDouble())
                .isEqualTo(4);
        String nested = file.replace("\r\n\r\n", "\r\nContent-Type: multipart/mixed\r\n\r\n") + "--cut--\r\n";
        for (String body :
                new String[] {file + field + "--cut--\r\n", field + file + "--cut--\r\n", file, "", nested}) {
            form.post("datasets", body).expectProblem(400, "invalid-request");
        }
    }

    @Test
    void filesAndJsonMayBeGzipped() throws IOException {
        String request = "{" + Client.TWO_MEANS.replace('\'', '"') + "}";

        assertThat(client.post("datasets", gzip(TABLE)).expect(201).path("rows").asInt())
                .isEqualTo(4);
        assertThat(client.waiting()
                        .post("jobs", gzip(request))
                        .expect(202)
                        .at("/result/sse")
                        .asDouble())
                .isEqualTo(4);
    }

    @Test
    void everyMemberOfAGzipIsReadAndADamagedOneIsRefused() throws IOException {
        String noise =
                new SplittableRandom(0).doubles(20_000).mapToObj(x -> x + "\n").collect(Collectors.joining());
        var members = new ByteArrayOutputStream();
        for (String member : new String[] {noise, "1\n".repeat(100_000), "", noise}) {
            members.write(gzip(member));
        }
        byte[] whole = members.toByteArray();

        assertThat(client.post("datasets", whole).expect(201).path("rows").asInt())
                .isEqualTo(140_000);
        client.post("datasets", Arrays.copyOf(whole, whole.length - 5)).expectProblem(400, "malformed-file");
        whole[whole.length - 6] ^= 1;
        client.post("datasets", whole).expectProblem(400, "malformed-file");
    }

    @Test
    void aDatasetServesJobsAndItsDeletionHarmsNone() {
        Client.Answer created = client.post("datasets?weightColumn=w", "kind,x,w\na,0,3\nb,,1\nc,4,1\n");
        JsonNode dataset = created.expect(201);
        String id = dataset.path("id").asString();
        assertThat(created.header("Location")).endsWith("/api/v1/datasets/" + id);
        assertThat(dataset.path("columns")).isEqualTo(json("['x']"));
        assertThat(dataset.at("/ignoredColumns/0/name").asString()).isEqualTo("kind");
        assertThat(dataset.path("droppedRows").asInt()).isEqualTo(1);
        assertThat(client.get("datasets/" + id).expect(200).path("rows").asInt())
                .isEqualTo(2);

        String request = "'algorithm': 'kmeans', 'k': 1, 'datasetId': '" + id + "'";
        String path = client.submit(request + ", 'seed': " + ScriptedSolver.ENDLESS);
        client.delete("datasets/" + id).expect(204);
        Client.eventually(() -> client.state(path).equals("RUNNING"));

        JsonNode job = client.post(path + "/cancel", "").expect(200);
        assertThat(job.at("/result/warnings")).containsAll(dataset.path("warnings"));
        assertThat(client.get(path + "/labels").expect(200)).isEqualTo(json("{'labels': [0, -1, 0]}"));
        client.get("datasets/" + id).expectProblem(404, "not-found");
        client.postJson("jobs", request).expectProblem(404, "not-found");
    }

    @Test
    void aFilesFaultHasItsLineAndColumn() {
        JsonNode problem =
                client.post("datasets?missing=error", "x,y\n1,2\n3,\n5,6\n").expectProblem(422, "unusable-input");

        assertThat(problem.at("/errors/0/line").asInt()).isEqualTo(3);
        assertThat(problem.at("/errors/0/column").asInt()).isEqualTo(2);
        client.post("datasets", "PAR1\0\0\0\0PAR1").expectProblem(400, "malformed-file");
        client.post("datasets", "FEA1\0\0\0\0FEA1").expectProblem(415, "unsupported-format");
    }

    @Test
    void downloadsLineUpWithTheFileAndHoldNoFormula() {
        String file = "name,=x\n=1+1,0\n\"Zürich, \"\"CH\"\"\",NA\n-7,4\n";
        String path = pathOf(client.solveFile("algorithm=kmeans&k=1&idColumn=name", file));

        Client.Answer labels = client.get(path + "/labels.csv");

        assertThat(labels.header("Content-Type")).isEqualTo("text/csv;charset=UTF-8");
        assertThat(labels.text().lines())
                .containsExactly(
                        "\uFEFFrow,id,cluster,distance", "1,'=1+1,0,2.0", "2,\"Zürich, \"\"CH\"\"\",-1,", "3,-7,0,2.0");
        assertThat(client.get(path + "/centers.csv").text()).isEqualTo("'=x\r\n2.0\r\n");
    }

    static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void quoteNoneKeepsAQuoteThatOpensACell() {
        String file = "name,x\n\"a,1\nb\",2\n";
        JsonNode job = client.solveFile("algorithm=kmeans&k=1&idColumn=name&quote=none", file);

        assertThat(job.at("/result/centers/0/0").asDouble()).isEqualTo(1.5);
        client.post("datasets?quote=single", file).expectProblem(400, "invalid-request");
    }
}
