package dev.locus.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Lets a client that was generated with default settings read the answers of a later release. */
@Component
final class OpenAnswers implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI document) {
        Set<String> requests = document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .filter(operation -> operation.getRequestBody() != null)
                .flatMap(operation -> operation.getRequestBody().getContent().values().stream())
                .map(body -> body.getSchema().get$ref())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        document.getComponents().getSchemas().forEach((name, schema) -> {
            if (!requests.contains("#/components/schemas/" + name)) {
                open(schema);
            }
        });
    }

    private static void open(Schema<?> answer) {
        answer.setAdditionalProperties(true);
        for (Schema<?> property : answer.getProperties().values()) {
            // The Java client reads an unknown value of a nullable enum as null, and throws at any other's. As null is
            // not among the values, OpenAPI 3.0.3 still does not allow it in an answer.
            if (property.getEnum() != null) {
                property.setNullable(true);
            }
        }
    }
}
