package dev.locus.release;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Routes, parameters and fields, and the names that a generated client takes from the OpenAPI document. */
final class OpenApiFacts {
    /** No generated Java client compiles with a field of this name, so only {@link AnswerFacts} guards it. */
    private static final String UNDESCRIBED_FIELD = "Provenance.java";

    /** A required field is a demand in a request, and a promise in a response. */
    private enum Direction {
        REQUEST,
        RESPONSE;

        String of(String name) {
            return name().toLowerCase(Locale.ROOT) + " " + name;
        }
    }

    private final JsonNode document;
    private final Set<Fact> facts = new HashSet<>();

    private OpenApiFacts(JsonNode document) {
        this.document = document;
    }

    static Set<Fact> of(JsonNode document) {
        var reader = new OpenApiFacts(document);
        document.path("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry(
                        (method, operation) -> reader.route(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        document.at("/components/securitySchemes")
                .forEachEntry((name, scheme) -> reader.add(
                        "security " + name,
                        "is " + scheme.path("type").asString("") + " "
                                + scheme.path("scheme").asString("")));
        return reader.facts;
    }

    private void route(String route, JsonNode operation) {
        add(route, "is named " + operation.path("operationId").asString(""));
        operation.path("tags").forEach(tag -> add(route, "has the tag " + tag.asString()));
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = resolve(reference);
            String name = parameter.path("in").asString() + " "
                    + parameter.path("name").asString();
            input(route, name, route + " " + name, parameter.path("required").asBoolean(false));
            value(route + " " + name, parameter.path("schema"), Direction.REQUEST);
        }
        JsonNode body = resolve(operation.path("requestBody"));
        if (!body.isMissingNode()) {
            input(route, "body", route + " body", body.path("required").asBoolean(false));
            content(route + " body", body, Direction.REQUEST);
        }
        operation.path("responses").forEachEntry((status, reference) -> {
            JsonNode response = resolve(reference);
            add(route, "answers " + status);
            content(route + " " + status, response, Direction.RESPONSE);
            response.path("headers")
                    .forEachEntry((name, header) -> value(
                            route + " " + status + " header " + name,
                            resolve(header).path("schema"),
                            Direction.RESPONSE));
        });
    }

    private void content(String subject, JsonNode message, Direction direction) {
        message.path("content")
                .forEachEntry((mediaType, media) -> value(subject + " " + mediaType, media.path("schema"), direction));
    }

    private void input(String owner, String name, String subject, boolean required) {
        facts.add(required ? Fact.demand(owner, name) : new Fact(subject, "is optional"));
    }

    private void value(String subject, JsonNode reference, Direction direction) {
        JsonNode named = reference.path("allOf").size() == 1 ? reference.at("/allOf/0") : reference;
        JsonNode schema = resolve(named);
        if (reference.path("nullable").asBoolean(false)
                || schema.path("nullable").asBoolean(false)) {
            add(subject, direction == Direction.REQUEST ? "may be null" : Fact.DEMANDS + "a check for null");
        }
        if (named.has("$ref") && parts(schema).anyMatch(part -> part.has("properties"))) {
            String name = named.path("$ref").asString().replaceFirst(".*/", "");
            add(subject, "is " + name);
            object(name, schema, direction);
            return;
        }
        add(
                subject,
                "is " + schema.path("type").asString("") + " "
                        + schema.path("format").asString(""));
        schema.path("enum").forEach(constant -> add(subject, "may be " + constant));
        if (schema.has("default")) {
            add(subject, "defaults to " + schema.get("default"));
        }
        if (direction == Direction.REQUEST && schema.has("minimum")) {
            add(subject, Released.MINIMUM + schema.get("minimum"));
        }
        if (direction == Direction.REQUEST && schema.has("maximum")) {
            add(subject, Released.MAXIMUM + schema.get("maximum"));
        }
        if (schema.has("items")) {
            value(subject + "[]", schema.get("items"), direction);
        }
        if (schema.has("properties")) {
            object(subject, schema, direction);
        }
    }

    private void object(String name, JsonNode schema, Direction direction) {
        boolean firstVisit = facts.add(new Fact(direction.of(name), "is an object"));
        if (!firstVisit) {
            return;
        }
        var required = new HashSet<String>();
        parts(schema).forEach(part -> part.path("required").forEach(field -> required.add(field.asString())));
        parts(schema).flatMap(part -> part.path("properties").propertyStream()).forEach(field -> {
            String path = name + "." + field.getKey();
            if (path.equals(UNDESCRIBED_FIELD)) {
                return;
            }
            if (direction == Direction.REQUEST) {
                input(direction.of(name), field.getKey(), direction.of(path), required.contains(field.getKey()));
            } else if (required.contains(field.getKey())) {
                add(direction.of(path), "is always there");
            }
            value(direction.of(path), field.getValue(), direction);
        });
    }

    private Stream<JsonNode> parts(JsonNode schema) {
        return Stream.concat(
                Stream.of(schema), schema.path("allOf").valueStream().flatMap(part -> parts(resolve(part))));
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? document.requiredAt(node.get("$ref").asString().substring(1))
                : node;
    }

    private void add(String subject, String text) {
        facts.add(new Fact(subject, text.strip()));
    }
}
