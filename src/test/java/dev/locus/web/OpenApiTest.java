package dev.locus.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("docs/openapi.json");

    private final Client client = Server.shared().client();

    @Test
    void theCommittedDocumentIsTheServedOne() throws IOException {
        JsonNode served = client.with("X-Forwarded-Host", "localhost:8080")
                .get("/v3/api-docs")
                .expect(200);
        if (Boolean.getBoolean("openapi.write")) {
            var printer = new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
            Files.writeString(COMMITTED, Client.JSON.writer().with(printer).writeValueAsString(served) + "\n");
        }

        assertThat(served.equals(Client.JSON.readTree(COMMITTED)))
                .withFailMessage(
                        "The API changed. Run ./mvnw test -Dtest=OpenApiTest -Dopenapi.write, and review the diff.")
                .isTrue();
    }

    @Test
    void itAvoidsWhatGeneratorsStumbleOverAndDescribesEverything() {
        JsonNode document = client.get("/v3/api-docs").expect(200);

        assertThat(document.path("openapi").asString()).startsWith("3.0.");
        assertThat(document.toString()).doesNotContain("oneOf", "anyOf", "allOf", "\"default\"", "*/*");
        assertThat(document.path("paths").valueStream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allSatisfy(operation -> {
                    assertThat(operation.path("operationId").asString()).matches("[a-zA-Z]+");
                    assertThat(operation.path("description").asString()).isNotBlank();
                    assertThat(operation.path("parameters")).allMatch(parameter -> parameter.has("description"));
                    assertThat(operation.at("/requestBody/content").size()).isLessThan(2);
                });
        assertThat(document.at("/components/schemas"))
                .allSatisfy(schema -> assertThat(schema.path("properties"))
                        .allMatch(property -> property.has("description") || property.has("$ref")));
    }

    @Test
    void theJavaVersionIsSentUnderTwoNamesAndDescribedUnderOne() {
        JsonNode provenance = client.solve(Client.TWO_MEANS).at("/result/provenance");
        JsonNode schema = client.get("/v3/api-docs").expect(200).at("/components/schemas/Provenance");

        assertThat(provenance.required("java").asString())
                .startsWith(String.valueOf(Runtime.version().feature()));
        assertThat(provenance.path("javaVersion")).isEqualTo(provenance.path("java"));
        assertThat(schema.path("properties").propertyNames())
                .contains("javaVersion")
                .doesNotContain("java");
        assertThat(schema.path("required").toString()).doesNotContain("java");
    }

    @Test
    void addressesAreTheGatewaysOwn() {
        Client forwarded = client.with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "gateway.example")
                .with("X-Forwarded-Prefix", "/locus");

        assertThat(forwarded.waiting().postJson("jobs", Client.TWO_MEANS).header("Location"))
                .startsWith("https://gateway.example/locus/api/v1/jobs/");
        assertThat(forwarded
                        .get("/v3/api-docs")
                        .expect(200)
                        .at("/servers/0/url")
                        .asString())
                .isEqualTo("https://gateway.example/locus");
        assertThat(forwarded.get("/swagger-ui.html").header("Location")).endsWith("/locus/swagger-ui/index.html");
        assertThat(forwarded.get("/swagger-ui/swagger-initializer.js").text())
                .contains("\"/locus/v3/api-docs/swagger-config\"");
        assertThat(client.get("/swagger-ui/swagger-initializer.js").text()).contains("\"/v3/api-docs/swagger-config\"");
    }
}
