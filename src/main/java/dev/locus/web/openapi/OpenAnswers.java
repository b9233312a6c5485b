package dev.locus.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Lets a client that was generated with default settings accept the fields that a later release adds. */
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
                .collect(Collectors.toCollection(HashSet::new));
        // It occurs only inside a request, where an unknown field is refused.
        requests.add("#/components/schemas/Candidate");
        document.getComponents().getSchemas().forEach((name, schema) -> {
            if (!requests.contains("#/components/schemas/" + name)) {
                schema.setAdditionalProperties(true);
            }
        });
    }
}
