package dev.locus.web.openapi;

import dev.locus.jobs.internal.options.JobOptionTable;
import dev.locus.jobs.internal.options.Option;
import dev.locus.jobs.internal.options.ValueType;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Describes the declared options of a job, in its request and in its echo. */
@Component
final class OptionSchemas implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI document) {
        for (String name : List.of("JobRequest", "JobOptions")) {
            Schema<?> model =
                    Objects.requireNonNull(document.getComponents().getSchemas().get(name));
            for (Option<?> option : JobOptionTable.all()) {
                model.addProperty(option.name(), of(option.type()).description(option.description()));
            }
        }
    }

    static Schema<?> of(ValueType<?> type) {
        Schema<?> schema = switch (type.kind()) {
            case TEXT -> type.words().isEmpty() ? new StringSchema() : new StringSchema()._enum(type.words());
            case BOOLEAN -> new BooleanSchema();
            case INT32 -> new IntegerSchema();
            case INT64 -> new IntegerSchema().format("int64");
            case DOUBLE -> new NumberSchema().format("double");
        };
        Optional.ofNullable(type.minimum()).map(BigDecimal::valueOf).ifPresent(schema::setMinimum);
        Optional.ofNullable(type.maximum()).map(BigDecimal::valueOf).ifPresent(schema::setMaximum);
        return schema;
    }
}
