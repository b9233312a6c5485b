package dev.locus.jobs.internal.options;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * The values that an option may have, and how they are written.
 *
 * @param expected completes the sentence "x must be ..."
 * @param words all the values of a choice; else empty
 * @param minimum what OpenAPI states of the range, which {@code parser} enforces
 */
public record ValueType<T>(
        Class<T> javaType,
        Kind kind,
        String expected,
        Function<String, Optional<T>> parser,
        Function<T, JsonNode> writer,
        List<String> words,
        @Nullable Long minimum,
        @Nullable Long maximum) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** The type that clients see. */
    public enum Kind {
        TEXT,
        BOOLEAN,
        INT32,
        INT64,
        DOUBLE
    }

    public static final ValueType<String> TEXT =
            plain(String.class, Kind.TEXT, "text", Optional::of, NODES::stringNode);

    public static final ValueType<Boolean> BOOLEAN = plain(
            Boolean.class,
            Kind.BOOLEAN,
            "true or false",
            text -> Optional.of(text.toLowerCase(Locale.ROOT))
                    .filter(word -> word.equals("true") || word.equals("false"))
                    .map(Boolean::valueOf),
            NODES::booleanNode);

    public static final ValueType<Long> LONG = plain(
            Long.class,
            Kind.INT64,
            "a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE,
            text -> numeric(text, BigDecimal::longValueExact),
            NODES::numberNode);

    /** The server's own limit caps it. It is read as a long, so that a huge one can be refused as too large. */
    public static final ValueType<Long> CENTER_COUNT = new ValueType<>(
            Long.class,
            Kind.INT32,
            "a whole number of 1 or more",
            text -> numeric(text, BigDecimal::longValueExact).filter(count -> count >= 1),
            NODES::numberNode,
            List.of(),
            1L,
            null);

    public static final ValueType<Double> POSITIVE = number("a finite number above 0", value -> value > 0);

    public static final ValueType<Double> NOT_NEGATIVE = number("a finite number of 0 or more", value -> value >= 0);

    public static ValueType<Integer> integer(int least, int most) {
        return new ValueType<>(
                Integer.class,
                Kind.INT32,
                "a whole number from " + least + " to " + most,
                text -> numeric(text, BigDecimal::intValueExact).filter(number -> least <= number && number <= most),
                NODES::numberNode,
                List.of(),
                (long) least,
                most == Integer.MAX_VALUE ? null : (Long) (long) most);
    }

    /** A finite number. */
    public static ValueType<Double> number(String expected, Predicate<Double> allowed) {
        return plain(
                Double.class,
                Kind.DOUBLE,
                expected,
                text -> numeric(text, BigDecimal::doubleValue)
                        .filter(Double::isFinite)
                        .filter(allowed),
                NODES::numberNode);
    }

    /** One of the constants, which is written in lower case and with hyphens. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(type, ValueType::word);
    }

    /** One of the constants, under its word in any letter case. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type, Function<E, String> wordOf) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(wordOf).toList();
        return new ValueType<>(
                type,
                Kind.TEXT,
                "one of " + String.join(", ", words),
                text -> constants.stream()
                        .filter(constant -> wordOf.apply(constant).equalsIgnoreCase(text))
                        .findFirst(),
                constant -> NODES.stringNode(wordOf.apply(constant)),
                words,
                null,
                null);
    }

    /** Text that is described as one of the words, and that whoever takes it checks. */
    public static ValueType<String> words(String... words) {
        return new ValueType<>(
                String.class, Kind.TEXT, TEXT.expected, TEXT.parser, TEXT.writer, List.of(words), null, null);
    }

    /** A constant in lower case, with hyphens. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The value, unless the text is none of this type.
     *
     * @param quoted whether it was a JSON string, and so is no number or boolean
     */
    public Optional<T> parse(String text, boolean quoted) {
        return quoted && kind != Kind.TEXT ? Optional.empty() : parser.apply(text);
    }

    public JsonNode toJson(T value) {
        return writer.apply(value);
    }

    private static <T> ValueType<T> plain(
            Class<T> type,
            Kind kind,
            String expected,
            Function<String, Optional<T>> parser,
            Function<T, JsonNode> writer) {
        return new ValueType<>(type, kind, expected, parser, writer, List.of(), null, null);
    }

    private static <N> Optional<N> numeric(String text, Function<BigDecimal, N> convert) {
        try {
            // A query decodes the plus of 1e+6 to a space.
            return Optional.of(convert.apply(new BigDecimal(text.strip().replace(' ', '+'))));
        } catch (NumberFormatException | ArithmeticException notSuchANumber) {
            return Optional.empty();
        }
    }
}
