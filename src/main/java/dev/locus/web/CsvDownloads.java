package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.datasets.RowIds;
import dev.locus.geometry.Points;
import dev.locus.jobs.JobRows;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.core.io.NumberOutput;

/** Writes results as tables that programs read exactly, and in which a spreadsheet finds no formula. */
final class CsvDownloads {
    private static final String LINE_END = "\r\n";
    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*[-=+@＝＋－＠]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    private CsvDownloads() {}

    static void writeLabels(JobRows rows, OutputStream to) throws IOException {
        RowIds ids = rows.ids();
        Writer csv =
                open(to, ids == null || IntStream.range(0, ids.utf8().length).allMatch(at -> ids.utf8()[at] >= 0));
        csv.write("row,id,cluster,distance" + LINE_END);
        for (int row = 0; row < rows.rowMap().fileRows(); row++) {
            int point = rows.rowMap().pointOf(row);
            String outcome = point < 0
                    ? "-1,"
                    : rows.assignment().labels()[point] + ","
                            + number(rows.assignment().distances()[point]);
            csv.write((row + 1) + "," + (ids == null ? "" : text(ids.get(row))) + "," + outcome + LINE_END);
        }
        csv.flush();
    }

    static void writeCenters(List<String> columns, Points centers, OutputStream to) throws IOException {
        String header = columns.stream().map(CsvDownloads::text).collect(Collectors.joining(",", "", LINE_END));
        Writer csv = open(to, header.chars().allMatch(letter -> letter < 0x80));
        csv.write(header);
        for (int center = 0; center < centers.size(); center++) {
            for (int axis = 0; axis < centers.dimensions(); axis++) {
                csv.write(number(centers.get(center, axis)) + (axis + 1 < centers.dimensions() ? "," : LINE_END));
            }
        }
        csv.flush();
    }

    /** Excel reads UTF-8 only after a byte-order mark. Simple parsers trip over one, so ASCII goes without. */
    private static Writer open(OutputStream to, boolean ascii) throws IOException {
        var csv = new BufferedWriter(new OutputStreamWriter(to, UTF_8));
        if (!ascii) {
            csv.write('\uFEFF');
        }
        return csv;
    }

    /** A leading apostrophe makes text of what a spreadsheet would otherwise evaluate. */
    static String text(String value) {
        boolean evaluated =
                FORMULA.matcher(value).lookingAt() && !NUMBER.matcher(value).matches();
        String safe = evaluated ? "'" + value : value;
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    private static String number(double value) {
        return NumberOutput.toString(value, true);
    }
}
