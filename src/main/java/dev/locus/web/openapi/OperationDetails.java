package dev.locus.web.openapi;

import dev.locus.jobs.internal.options.Option;
import dev.locus.web.internal.options.OptionGroup;
import dev.locus.web.wire.QueryOptions;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Adds to each operation what its annotations stand for, and what all operations share. */
@Component
final class OperationDetails implements OperationCustomizer {
    private static final String JOB_SCHEMA = "#/components/schemas/Job";

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        operation.getResponses().forEach(OperationDetails::addHeaders);
        parameters(operation).forEach(parameter -> parameter.getSchema().setNullable(null));
        addRefusals(operation, route);
        QueryOptions options = route.getMethodAnnotation(QueryOptions.class);
        if (options != null) {
            Arrays.stream(options.groups()).forEach(group -> addQuery(operation, group, List.of(options.except())));
            Arrays.stream(options.value()).forEach(type -> addQuery(operation, type, List.of(options.except())));
        }
        if (route.hasMethodAnnotation(FileBody.class)) {
            operation.setRequestBody(new RequestBody()
                    .required(true)
                    .description(
                            "CSV, TSV or another text table, xlsx, JSON, JSON Lines, NumPy `.npy`, Parquet, Arrow, ARFF, TSPLIB or word"
                                    + " vectors, plain or gzipped. It is recognised by its content, and may also be the one file of a multipart form.")
                    .content(content("application/octet-stream", new BinarySchema())));
        }
        return operation;
    }

    private static void addHeaders(String status, ApiResponse response) {
        if (status.equals("201") || status.equals("202")) {
            response.addHeaderObject(
                    HttpHeaders.LOCATION,
                    new Header().description("Its address.").schema(new StringSchema()));
        }
        boolean isJob = response.getContent() != null
                && response.getContent().values().stream()
                        .anyMatch(body -> JOB_SCHEMA.equals(body.getSchema().get$ref()));
        if (isJob) {
            response.addHeaderObject(
                    HttpHeaders.RETRY_AFTER, seconds("Seconds until the next poll. Absent once the job has ended."));
        }
    }

    private static void addRefusals(Operation operation, HandlerMethod route) {
        var statuses = new TreeSet<>(List.of(400, 401, 503));
        Refuses refuses = route.getMethodAnnotation(Refuses.class);
        if (refuses != null) {
            Arrays.stream(refuses.value()).forEach(statuses::add);
        }
        for (Parameter parameter : parameters(operation)) {
            if (parameter.getIn().equals("path")) {
                parameter.setDescription("The id that was returned on creation.");
                statuses.add(404);
            }
        }
        for (int status : statuses) {
            var response = new ApiResponse()
                    .description(meaningOf(status))
                    .content(content("application/problem+json", new Schema<>().$ref("Problem")));
            if (status == 429 || status == 503) {
                response.addHeaderObject(HttpHeaders.RETRY_AFTER, seconds("Seconds until it is worth trying again."));
            }
            operation.getResponses().addApiResponse(Integer.toString(status), response);
        }
    }

    private static String meaningOf(int status) {
        return switch (status) {
            case 400 -> "The request is malformed or invalid.";
            case 401 -> "The server needs a valid key or token.";
            case 404 -> "The job or dataset is unknown, has expired, or is somebody else's.";
            case 408 -> "The body arrived too slowly.";
            case 409 -> "The job has no such result, or not yet.";
            case 413 -> "The request is past a limit, and will never fit.";
            case 415 -> "The file is in a format that is not read.";
            case 422 -> "The request is well formed, but cannot be used.";
            case 429 -> "The caller's share is used up.";
            case 503 -> "The server is full, shutting down, or cut off from its store.";
            default -> throw new IllegalArgumentException("No meaning is known for " + status);
        };
    }

    private static void addQuery(Operation operation, OptionGroup group, List<String> except) {
        for (Option<?> option : group.options()) {
            if (!except.contains(option.name())) {
                operation.addParametersItem(new QueryParameter()
                        .name(option.name())
                        .description(option.description())
                        .required(option.isAlwaysRequired())
                        .schema(OptionSchemas.of(option.type())));
            }
        }
    }

    private static void addQuery(Operation operation, Class<? extends Record> type, List<String> except) {
        Schema<?> model = ModelConverters.getInstance().readAllAsResolvedSchema(type).schema;
        for (RecordComponent component : type.getRecordComponents()) {
            String name = component.getName();
            Schema<?> schema = Objects.requireNonNull(model.getProperties().get(name));
            if (!except.contains(name)) {
                operation.addParametersItem(new QueryParameter()
                        .name(name)
                        .description(schema.getDescription())
                        .required(model.getRequired() != null
                                && model.getRequired().contains(name))
                        .schema(schema.description(null)));
            }
        }
    }

    private static List<Parameter> parameters(Operation operation) {
        return Objects.requireNonNullElse(operation.getParameters(), List.of());
    }

    private static Header seconds(String description) {
        return new Header().description(description).schema(new IntegerSchema());
    }

    private static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }
}
