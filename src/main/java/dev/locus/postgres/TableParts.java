package dev.locus.postgres;

import dev.locus.datasets.Category;
import dev.locus.datasets.Dataset;
import dev.locus.datasets.FileTable;
import dev.locus.datasets.internal.kept.CellTexts;
import dev.locus.datasets.internal.kept.FileColumn;
import dev.locus.geometry.Points;
import java.util.List;

/** The stored layout of categories, and of the table that a dataset gives back. A part is absent where it is empty. */
final class TableParts {
    /** A part of a dataset's content. */
    static final Part<List<FileColumn>> FILE_COLUMNS = new Part<>(
            "file-columns",
            (out, columns) -> out.list(columns, TableParts::writeColumn),
            List.of(in -> in.list(TableParts::readColumn)));

    /** A part of a job, so that a poll need not look into the job's content. */
    static final Part<List<Category>> RESULT_CATEGORIES =
            new Part<>("result-categories", TableParts::writeCategories, List.of(TableParts::readCategories));

    /** Absent also where an earlier release solved the job. */
    static final Part<double[]> RESULT_SHARES =
            new Part<>("result-shares", PartWriter::float64s, List.of(PartReader::float64s));

    private TableParts() {}

    /** Whether a replica of an earlier format would scale its categories, or store a job without its kept columns. */
    static boolean needsFormat4(Dataset dataset) {
        return !dataset.categories().isEmpty() || dataset.fileColumns().stream().anyMatch(FileColumn::kept);
    }

    static void writeCategories(PartWriter out, List<Category> categories) {
        out.list(categories, (to, category) -> {
            to.text(category.column());
            to.list(category.values(), PartWriter::text);
            to.int32(category.firstAxis());
        });
    }

    static List<Category> readCategories(PartReader in) {
        return in.list(from -> new Category(from.text(), from.list(PartReader::text), from.int32()));
    }

    private static void writeColumn(PartWriter out, FileColumn column) {
        out.text(column.heading().name());
        out.text(StoredWords.ROLE.word(column.heading().role()));
        out.flag(column.heading().text());
        out.flag(column.kept());
        out.flag(column.floats());
        out.int32s(column.axes());
        out.optional(column.numbers(), TableParts::writeNumbers);
        out.optional(column.texts(), TableParts::writeTexts);
    }

    private static FileColumn readColumn(PartReader in) {
        return new FileColumn(
                new FileTable.Column(in.text(), StoredWords.ROLE.constant(in.text()), in.flag()),
                in.flag(),
                in.flag(),
                in.int32s(),
                in.optional(TableParts::readNumbers),
                in.optional(TableParts::readTexts));
    }

    private static void writeNumbers(PartWriter out, Points numbers) {
        out.flag(numbers.floats() != null);
        InputParts.writeRows(out, numbers);
    }

    private static Points readNumbers(PartReader in) {
        return in.flag() ? InputParts.readFloatPoints(in) : InputParts.readPoints(in);
    }

    private static void writeTexts(PartWriter out, CellTexts texts) {
        out.optional(texts.rows(), PartWriter::int32s);
        out.bytes(texts.utf8());
        out.int32s(texts.ends());
    }

    private static CellTexts readTexts(PartReader in) {
        return new CellTexts(in.optional(PartReader::int32s), in.bytes(), in.int32s());
    }
}
