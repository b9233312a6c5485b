package dev.locus.web;

import dev.locus.datasets.RowIds;
import dev.locus.geometry.Points;
import dev.locus.jobs.JobRows;
import dev.locus.web.internal.download.Csv;
import dev.locus.web.internal.download.RowsCsv;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the labels and the centres as tables. */
final class CsvDownloads {
    private CsvDownloads() {}

    static void writeLabels(JobRows rows, OutputStream to) throws IOException {
        RowIds ids = rows.ids();
        Writer csv = Csv.open(
                to, ids == null || IntStream.range(0, ids.utf8().length).allMatch(at -> ids.utf8()[at] >= 0));
        csv.write("row,id,cluster,distance" + Csv.LINE_END);
        for (int row = 0; row < rows.rowMap().fileRows(); row++) {
            String outcome = RowsCsv.outcome(rows.assignment(), rows.rowMap().pointOf(row));
            csv.write((row + 1) + "," + (ids == null ? "" : Csv.text(ids.get(row))) + "," + outcome + Csv.LINE_END);
        }
        csv.flush();
    }

    static void writeCenters(List<String> columns, Points centers, OutputStream to) throws IOException {
        String header = columns.stream().map(Csv::text).collect(Collectors.joining(",", "", Csv.LINE_END));
        Writer csv = Csv.open(to, Csv.isAscii(header));
        csv.write(header);
        for (int center = 0; center < centers.size(); center++) {
            for (int axis = 0; axis < centers.dimensions(); axis++) {
                csv.write(
                        Csv.number(centers.get(center, axis)) + (axis + 1 < centers.dimensions() ? "," : Csv.LINE_END));
            }
        }
        csv.flush();
    }
}
