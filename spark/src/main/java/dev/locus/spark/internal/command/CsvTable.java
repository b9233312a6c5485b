package dev.locus.spark.internal.command;

import static dev.locus.datasets.internal.Phrases.quote;
import static dev.locus.spark.internal.rows.SchemaColumn.named;
import static org.apache.spark.sql.functions.from_json;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import dev.locus.spark.LocusKMeans;
import dev.locus.spark.internal.rows.SchemaColumn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * CSV, read as text. Only the columns that are clustered become numbers. Spark's inference would take another pass, turn the
 * code 007 into 7, and make text of a whole column for one stray word.
 *
 * @param lines the cells, and a column that is null unless the line has too few or too many of them
 */
record CsvTable(Dataset<Row> lines, int cellsPerLine) implements InputTable {
    private static final String MALFORMED = "_malformed_line";

    static CsvTable open(SparkSession spark, InputFiles files) {
        // A pruned read does not notice a line with the wrong number of cells.
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        CsvDialect dialect = CsvDialect.detect(spark, files);
        var schema = new StructType();
        for (String column : dialect.columns()) {
            schema = schema.add(column, DataTypes.StringType);
        }
        Dataset<Row> lines = spark.read()
                .options(dialect.options())
                .option("columnNameOfCorruptRecord", MALFORMED)
                .schema(schema.add(MALFORMED, DataTypes.StringType))
                .csv(files.location());
        return new CsvTable(lines, dialect.columns().size());
    }

    @Override
    public Dataset<Row> cells() {
        return lines.drop(MALFORMED);
    }

    @Override
    public boolean isText() {
        return true;
    }

    /** Under {@code keep}, a malformed line stays whole in a column of its own. */
    @Override
    public Dataset<Row> rowsFor(LocusKMeans estimator) {
        Dataset<Row> rows = lines.withColumns(numbers(estimator));
        return estimator.getHandleInvalid().equals("keep") ? rows : rows.drop(MALFORMED);
    }

    /** By the name of their column. They are null where a cell is no number, and in all of a malformed line. */
    private Map<String, Column> numbers(LocusKMeans estimator) {
        var numbers = new LinkedHashMap<String, Column>();
        if (estimator.isSet(estimator.featuresCols())) {
            for (String name : estimator.getFeaturesCols()) {
                addNumbers(find(name, "featuresCols"), numbers);
            }
        } else {
            SchemaColumn vectors = find(estimator.getFeaturesCol(), "featuresCol");
            numbers.put(
                    vectors.field().name(),
                    from_json(vectors.column(), DataTypes.createArrayType(DataTypes.DoubleType)));
        }
        if (estimator.isSet(estimator.weightCol()) && !estimator.getWeightCol().isEmpty()) {
            addNumbers(find(estimator.getWeightCol(), "weightCol"), numbers);
        }
        numbers.replaceAll((name, number) -> when(named(MALFORMED).isNull(), number));
        return numbers;
    }

    private static void addNumbers(SchemaColumn text, Map<String, Column> numbers) {
        // Spark parses as Java does, which would take the codes 1f and 2D for numbers.
        Column plain = not(text.column().rlike("[dfpDFP]"));
        numbers.put(text.field().name(), when(plain, text.column().try_cast(DataTypes.DoubleType)));
    }

    private SchemaColumn find(String name, String parameter) {
        return SchemaColumn.find(cells().schema(), name, parameter);
    }

    /** The estimator sees only a null, so this looks for the text behind one. */
    @Override
    public String explainInvalid(LocusKMeans estimator) {
        Column culprit = when(named(MALFORMED).isNotNull(), MALFORMED);
        for (Map.Entry<String, Column> number : numbers(estimator).entrySet()) {
            culprit = culprit.when(number.getValue().isNull(), number.getKey());
        }
        int width = lines.columns().length;
        List<Row> found = lines.select(lines.col("*"), culprit, input_file_name())
                .filter(culprit.isNotNull())
                .takeAsList(1);
        if (found.isEmpty()) {
            return "";
        }
        String column = found.get(0).getString(width);
        String text = found.get(0).getString(lines.schema().fieldIndex(column));
        String place = " In " + found.get(0).getString(width + 1) + ", ";
        if (column.equals(MALFORMED)) {
            return place + "the line " + quote(text) + " does not have " + cellsPerLine
                    + " cells. If quoted cells have line breaks, add --option multiLine=true.";
        }
        return place + "a cell of " + quote(column) + " is " + (text == null ? "empty" : quote(text)) + ".";
    }
}
