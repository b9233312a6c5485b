package dev.locus.web.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String BEARER = "bearer";

    /** The document is the same however a server is set up, so the key is declared as optional. */
    @Bean
    OpenAPI openApi() {
        var bearer = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme(BEARER)
                .description("An API key or a JWT, on a server that has either configured.");
        return new OpenAPI()
                .info(new Info()
                        .title("Locus")
                        .version("1")
                        .description("Near-optimal k-means and facility location, with a proof of how near."
                                + " Submit a job, wait for it with `Prefer: wait`, then fetch its labels."
                                + " Every error is an RFC 9457 problem document."))
                .components(new Components().addSecuritySchemes(BEARER, bearer))
                .security(List.of(new SecurityRequirement().addList(BEARER), new SecurityRequirement()));
    }

    @Bean
    OpenApiCustomizer tagsInOrderOfUse() {
        return document -> document.setTags(List.of(
                new Tag().name(Tags.JOBS).description("Submit, follow and end clustering jobs."),
                new Tag().name(Tags.RESULTS).description("What a solved job offers beyond its centres."),
                new Tag().name(Tags.DATASETS).description("Upload a file once, for many jobs.")));
    }
}
