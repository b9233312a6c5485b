package dev.locus.datasets.internal.lines;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.lines.ArffFields.Field;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Weka's Attribute-Relation File Format, dense or sparse. Only numeric attributes are clustered unasked. */
public final class ArffReader {
    private static final Pattern START = Pattern.compile("(?i)(?:\\s++|%[^\r\n]*+)*+@(?:relation|attribute)\\s");
    private static final Pattern NUMERIC = Pattern.compile("(?:numeric|real|integer)\\b.*");

    /** The keyword, the name, the type or a brace, and a nominal attribute's first value. */
    private static final int DECLARATION_FIELDS = 4;

    private final ReadContext context;
    private final TextLines lines;
    private final Table table;

    /** What a sparse row means by leaving an attribute out: 0, or the first nominal value. */
    private final List<String> omitted = new ArrayList<>();

    private final NumberScanner scanner = new NumberScanner();
    private @Nullable Column weights;

    private ArffReader(PeekableInput source, ReadContext context) {
        this.context = context;
        this.lines = new TextLines(source, context);
        this.table = new Table(context);
    }

    public static boolean recognises(String sample) {
        return START.matcher(sample).lookingAt();
    }

    public static Dataset read(PeekableInput source, ReadContext context) throws IOException {
        var reader = new ArffReader(source, context);
        reader.readHeader();
        reader.readRows();
        return DatasetAssembler.of(context, reader.table, Format.ARFF);
    }

    private void readHeader() throws IOException {
        boolean inList = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            String start = line.substring(0, Math.min(line.length(), "@attribute".length()))
                    .toLowerCase(Locale.ROOT);
            if (start.startsWith("@data")) {
                if (ArffFields.split(lines, line, 2).size() > 1) {
                    throw lines.malformed("has more after @data. Start the rows on the next line.");
                }
                return;
            }
            if (start.equals("@attribute")) {
                declare(ArffFields.split(lines, line, DECLARATION_FIELDS));
                inList = line.lastIndexOf('{') > line.lastIndexOf('}') || line.endsWith(",");
            } else if (inList) {
                // A long list of nominal values may go on over several lines.
                inList = !line.contains("}") || line.endsWith(",");
            } else if (!start.startsWith("@") && !start.startsWith("%")) {
                throw lines.malformed(
                        "comes before @data, but is no declaration or comment. Put @data above the rows.");
            }
        }
        throw DatasetException.malformed("The ARFF file has no @data line. Send the whole file.");
    }

    private void declare(List<Field> fields) {
        if (fields.size() < 3) {
            throw lines.malformed("declares an attribute without a name or a type. Give it both.");
        }
        Column column = table.addColumn(fields.get(1).text());
        table.addHeaderLine(lines.line());
        String type = fields.get(2).text().toLowerCase(Locale.ROOT);
        String absent = "";
        if (NUMERIC.matcher(type).matches()) {
            absent = "0";
        } else if (type.equals("{")) {
            column.setAside("nominal");
            absent = fields.size() > 3 ? fields.get(3).text() : "";
            context.reserve(HeapSize.of(absent));
        } else if (type.equals("string") || type.equals("date")) {
            column.setAside(type.equals("date") ? "dates" : "text");
        } else {
            throw lines.malformed("declares the type " + Phrases.quote(type)
                    + ", which is not read. Use numeric, nominal, string or date attributes.");
        }
        omitted.add(absent);
    }

    private void readRows() throws IOException {
        // A sparse row has an index for each value, and any row may end in a weight between braces.
        int most = 2 * omitted.size() + 6;
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<Field> fields = ArffFields.split(lines, line, most);
            if (fields.isEmpty()) {
                continue;
            }
            int end = fields.size() - 3;
            boolean weighted =
                    end > 0 && fields.get(end).is("{") && fields.get(end + 2).is("}");
            List<Field> values = weighted ? fields.subList(0, end) : fields;
            List<String> cells = values.get(0).is("{") ? sparse(values) : dense(values, line);
            int row = table.addRow(lines.line());
            for (int index = 0; index < cells.size(); index++) {
                context.limits().checkCell(cells.get(index).length(), lines.line(), index + 1);
                table.column(index).add(row, cells.get(index), scanner);
            }
            weigh(row, weighted ? fields.get(end + 1).text() : null);
        }
    }

    private List<String> dense(List<Field> values, String line) {
        int width = omitted.size();
        List<Field> fields = values.size() == width ? values : ArffFields.splitAtCommas(lines, line, width + 1);
        if (fields.size() != width) {
            throw lines.malformed("has " + (values.size() < width ? "fewer" : "more") + " values than the "
                    + Phrases.count(width, "attribute") + ". Give one for each, with ? for a missing one.");
        }
        return fields.stream().map(Field::text).toList();
    }

    private List<String> sparse(List<Field> values) {
        if (values.size() % 2 != 0 || !values.get(values.size() - 1).is("}")) {
            throw lines.malformed("is no whole sparse row. Write pairs of an index and a value between braces.");
        }
        var given = new String[omitted.size()];
        for (int at = 1; at < values.size() - 1; at += 2) {
            String text = values.get(at).text();
            int index = ColumnNames.position(text) + 1;
            if (index >= given.length || (index == 0 && !text.equals("0")) || given[index] != null) {
                throw lines.malformed("has the index " + Phrases.quote(text) + ". Give each of 0 to "
                        + (given.length - 1) + " at most once.");
            }
            given[index] = values.get(at + 1).text();
        }
        Arrays.setAll(given, index -> given[index] == null ? omitted.get(index) : given[index]);
        return Arrays.asList(given);
    }

    /** Instance weights become a last column, in which a row without one has 1. */
    private void weigh(int row, @Nullable String weight) {
        if (weights == null && weight != null) {
            weights = table.addColumn("weight");
            weights.setAside("instance weights");
            for (int earlier = 0; earlier < row; earlier++) {
                weights.add(earlier, "1", scanner);
            }
            if (context.options().weightColumn() == null) {
                context.warn("The rows' weights, first in line " + lines.line() + ", were not used. To use them, set"
                        + " weightColumn=" + weights.name() + ".");
            }
        }
        if (weights != null) {
            weights.add(row, weight == null ? "1" : weight, scanner);
        }
    }
}
