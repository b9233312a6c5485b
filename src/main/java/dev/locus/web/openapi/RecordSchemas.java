package dev.locus.web.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes a record's schema say what the record does: a {@link Nullable} component is optional, any other required. */
@Component
final class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> javaType = Json.mapper().constructType(type.getType()).getRawClass();
        if (resolved == null || !javaType.isRecord()) {
            return resolved;
        }
        String reference = resolved.get$ref();
        Schema<?> model = reference == null
                ? resolved
                : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1));
        if (model != null && model.getProperties() != null) {
            for (RecordComponent component : javaType.getRecordComponents()) {
                Schema<?> property = model.getProperties().get(component.getName());
                if (property != null) {
                    refine(model, component, property);
                }
            }
        }
        return resolved;
    }

    private static void refine(Schema<?> model, RecordComponent component, Schema<?> property) {
        // An answer leaves out what is null.
        property.setNullable(null);
        boolean listed = model.getRequired() != null && model.getRequired().contains(component.getName());
        if (!listed && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            model.addRequiredItem(component.getName());
        }
        // The generator copies an array's description and example to its items, which they do not fit.
        for (Schema<?> items = property.getItems(); items != null; items = items.getItems()) {
            items.setDescription(null);
            items.setExample(null);
            items.setExampleSetFlag(false);
        }
    }
}
