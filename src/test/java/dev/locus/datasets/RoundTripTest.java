package dev.locus.datasets;

import static dev.locus.datasets.Reads.gzip;
import static dev.locus.datasets.Reads.numbers;
import static dev.locus.datasets.Reads.options;
import static dev.locus.datasets.Reads.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Random tables, saved in random combinations of forms, must come back with the same bits, ids and rows. */
class RoundTripTest {
    private static final List<String> NAMES =
            List.of("Zoë", "a, b", "c;d", "say \"hi\"", "two\nlines", "tab\there", "New York", "NA", "=1+1", "€ 5 off");
    private static final List<String> MISSING = List.of("NA", "NaN", "null", "n/a", "");

    /** A table with an id, then numbers of which some are NaN. The first row is whole, and shows the decimal mark. */
    private record Sample(List<String> header, List<String> ids, List<double[]> rows) {
        static Sample of(Random random) {
            int dimensions = 1 + random.nextInt(6);
            int size = 2 + random.nextInt(random.nextInt(10) == 0 ? 1500 : 30);
            var rows = new ArrayList<double[]>();
            rows.add(random.ints(dimensions, 0, 9999)
                    .mapToDouble(whole -> whole + 0.25)
                    .toArray());
            while (rows.size() < size) {
                rows.add(IntStream.range(0, dimensions)
                        .mapToDouble(axis -> value(random))
                        .toArray());
            }
            return new Sample(
                    Stream.concat(
                                    Stream.of("name"),
                                    IntStream.range(0, dimensions).mapToObj(axis -> "größe" + axis))
                            .toList(),
                    rows.stream().map(row -> pick(random, NAMES)).toList(),
                    rows);
        }

        static double value(Random random) {
            long digits = Math.round(random.nextGaussian() * Math.pow(10, random.nextInt(10)));
            return random.nextInt(40) == 0
                    ? Double.NaN
                    : BigDecimal.valueOf(digits, random.nextInt(6)).doubleValue();
        }
    }

    @Test
    void textTables() {
        check(250, RoundTripTest::textTable);
    }

    /** Long enough for the clean path, and for rows and line ends to straddle its buffers. */
    @Test
    void tablesOfNumbersAlone() {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            int dimensions = 1 + seed % 3;
            double[] values = IntStream.range(0, 10_000 * dimensions)
                    .mapToDouble(at -> at % 7 == 0 ? random.nextGaussian() * 1e-4 : Sample.value(random))
                    .map(value -> Double.isNaN(value) ? 1000 : value)
                    .toArray();
            String delimiter = List.of(",", ";", " ", "\t").get(seed % 4);
            String lineEnd = List.of("\n", "\r\n", "\r").get(seed / 4);
            var text = new StringBuilder(
                    String.join(delimiter, List.of("x", "y", "z").subList(0, dimensions)));
            for (int at = 0; at < values.length; at++) {
                String number = values[at] % 1 == 0 ? Long.toString((long) values[at]) : Double.toString(values[at]);
                text.append(at % dimensions == 0 ? lineEnd : delimiter)
                        .append(seed % 4 == 1 ? number.replace('.', ',') : number)
                        .append(random.nextInt(500) == 0 ? " " : "");
            }
            Dataset dataset = read(text.toString());

            assertThat(dataset.points().values()).as("seed " + seed).isEqualTo(values);
            assertThat(dataset.rowMap().lineOf(9_999)).isEqualTo(10_001);
        }
    }

    @Test
    void json() {
        check(60, RoundTripTest::json);
    }

    @Test
    void workbooks() {
        check(15, RoundTripTest::workbook);
    }

    @Test
    void damagedFilesGivePointsOrARefusal() {
        int refused = 0;
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            Sample sample = Sample.of(random);
            byte[] file = switch (seed % 4) {
                case 0 -> json(sample, random);
                case 1 -> Writers.npy(1, sample.rows().get(0));
                default -> seed % 40 == 2 ? workbook(sample, random) : textTable(sample, random);
            };
            random.ints(3, 0, file.length).forEach(at -> file[at] = file[random.nextInt(file.length)]);
            try {
                assertThat(Arrays.stream(read(file, options()).points().values()))
                        .allMatch(Double::isFinite);
            } catch (DatasetException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 199);
    }

    private static void check(int seeds, BiFunction<Sample, Random, byte[]> writer) {
        for (int seed = 0; seed < seeds; seed++) {
            // Random's first values are alike for neighbouring seeds.
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            Sample sample = Sample.of(random);
            byte[] plain = writer.apply(sample, random);
            byte[] file = random.nextInt(4) == 0 ? gzip(plain) : plain;
            String label = "seed " + seed;
            Dataset dataset = assertDoesNotThrow(() -> read(file, options().idColumn("NAME")), label);
            int size = sample.rows().size();
            int[] gappy = IntStream.range(0, size)
                    .filter(row -> Arrays.stream(sample.rows().get(row)).anyMatch(Double::isNaN))
                    .toArray();
            double[] kept = IntStream.range(0, size)
                    .filter(row -> Arrays.binarySearch(gappy, row) < 0)
                    .mapToObj(sample.rows()::get)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();

            assertThat(dataset.columns())
                    .as(label)
                    .isEqualTo(sample.header().subList(1, sample.header().size()));
            assertThat(dataset.points().values()).as(label).isEqualTo(kept);
            assertThat(dataset.rowMap().dropped()).as(label).isEqualTo(gappy);
            assertThat(IntStream.range(0, size)
                            .mapToObj(Objects.requireNonNull(dataset.ids())::get)
                            .toList())
                    .as(label)
                    .isEqualTo(sample.ids());
        }
    }

    private static byte[] textTable(Sample sample, Random random) {
        String delimiter = pick(random, List.of(",", ";", "\t", "|", " "));
        boolean blanks = delimiter.equals(" ");
        String charset = pick(random, List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        boolean unicode = charset.startsWith("UTF");
        DecimalFormat format = numberFormat(random, unicode);
        boolean quoteAll = random.nextInt(4) == 0;
        String padding = random.nextInt(4) == 0 ? " " : "";
        String lineEnd = (random.nextInt(4) == 0 ? delimiter : "") + pick(random, List.of("\n", "\r\n", "\r"));
        Function<Stream<String>, String> line = cells -> cells.map(cell -> {
                    boolean quoted = quoteAll
                            || cell.contains(delimiter)
                            || cell.matches("(?s).*[\"\n].*")
                            || (blanks && (cell.isEmpty() || cell.contains("\t")));
                    return padding + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + padding;
                })
                .collect(Collectors.joining(delimiter, "", lineEnd));

        var text = new StringBuilder(unicode && random.nextBoolean() ? "\uFEFF" : "");
        text.append(pick(random, List.of("", "", "sep=" + delimiter + "\r\n", "Report\n", "Sales, May 2024\n\n")));
        text.append(line.apply(sample.header().stream()));
        for (int row = 0; row < sample.rows().size(); row++) {
            Stream<String> numbers = Arrays.stream(sample.rows().get(row))
                    .mapToObj(value -> Double.isNaN(value) ? pick(random, MISSING) : format.format(value));
            text.append(line.apply(Stream.concat(Stream.of(sample.ids().get(row)), numbers)));
            text.append(random.nextInt(30) == 0 ? lineEnd : "");
        }
        text.setLength(text.length() - random.nextInt(2));
        return text.toString().getBytes(Charset.forName(charset));
    }

    private static DecimalFormat numberFormat(Random random, boolean unicode) {
        var symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        String marks = pick(random, List.of(".,", ",.", ",\u00A0", ", ", ".'"));
        symbols.setDecimalSeparator(marks.charAt(0));
        symbols.setGroupingSeparator(marks.charAt(1));
        symbols.setMinusSign(unicode && random.nextInt(4) == 0 ? '−' : '-');
        return new DecimalFormat(pick(random, List.of("0.#####", "#,##0.#####", "0.000000000000E0")), symbols);
    }

    private static byte[] json(Sample sample, Random random) {
        boolean objects = random.nextBoolean();
        var rows = new ArrayList<String>();
        if (!objects) {
            rows.add(sample.header().stream().collect(Collectors.joining("\",\"", "[\"", "\"]")));
        }
        for (int row = 0; row < sample.rows().size(); row++) {
            var cells = new StringJoiner(",", objects ? "{" : "[", objects ? "}" : "]");
            for (int column = 0; column < sample.header().size(); column++) {
                String value = column == 0
                        ? JsonMapper.shared().writeValueAsString(sample.ids().get(row))
                        : Double.toString(sample.rows().get(row)[column - 1]).replace("NaN", "null");
                cells.add(objects ? '"' + sample.header().get(column) + "\": " + value : value);
            }
            rows.add(cells.toString());
        }
        String array = "[" + String.join(",\n", rows) + "]";
        String text = pick(random, List.of(array, "{\"rows\": " + array + "}", String.join("\r\n", rows)));
        return text.getBytes(pick(random, List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)));
    }

    private static byte[] workbook(Sample sample, Random random) {
        int top = random.nextInt(3);
        int left = random.nextInt(3);
        return Writers.xlsx(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Data");
            if (top > 0) {
                sheet.value(0, 0, "Report");
            }
            for (int column = 0; column < sample.header().size(); column++) {
                sheet.value(top, left + column, sample.header().get(column));
            }
            for (int row = 0; row < sample.rows().size(); row++) {
                sheet.value(top + 1 + row, left, sample.ids().get(row));
                double[] values = sample.rows().get(row);
                for (int axis = 0; axis < values.length; axis++) {
                    if (!Double.isNaN(values[axis])) {
                        sheet.value(top + 1 + row, left + 1 + axis, values[axis]);
                    }
                }
            }
        });
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
