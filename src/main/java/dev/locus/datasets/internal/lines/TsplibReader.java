package dev.locus.datasets.internal.lines;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.table.Column;
import dev.locus.datasets.internal.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the nodes of a TSPLIB file (Reinelt, 1991): their coordinates, and the demands of a routing problem. */
public final class TsplibReader {
    private static final Pattern START = Pattern.compile(
            "(?i)\\s*+(?:(?:NAME|TYPE|COMMENT|DIMENSION|CAPACITY|EDGE_WEIGHT_TYPE)[ \\t:]|NODE_COORD_SECTION)");
    private static final Pattern KNOWN_SECTION =
            Pattern.compile("(?im)^[ \\t]*+(?:NODE_COORD|DISPLAY_DATA|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION\\b");
    private static final Pattern KEYWORD = Pattern.compile("(?s)([A-Za-z][A-Za-z_]*+)\\s*+(:?)\\s*+(.*)");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Set<String> SPECIFICATIONS = Set.of("DIMENSION", "EDGE_WEIGHT_TYPE", "NODE_COORD_TYPE");
    private static final String NODES = "NODE_COORD_SECTION";
    private static final String END_OF_SECTION = "-1";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";

    /** A node's number, three coordinates, and the rest of the line. */
    private static final int MOST_FIELDS = 5;

    private final ReadContext context;
    private final TextLines lines;
    private final Table table;
    private final Map<String, String> specification = new HashMap<>();
    private final List<Column> axes = new ArrayList<>();
    private final NumberScanner scanner = new NumberScanner();
    private String section = "";
    private String nodeSection = "";
    private @Nullable Column demands;
    private int firstNode;
    private boolean consecutive = true;

    private TsplibReader(PeekableInput source, ReadContext context) {
        this.context = context;
        this.lines = new TextLines(source, context);
        this.table = new Table(context);
    }

    public static boolean recognises(String sample) {
        return START.matcher(sample).lookingAt()
                && KNOWN_SECTION.matcher(sample).find();
    }

    public static Dataset read(PeekableInput source, ReadContext context) throws IOException {
        var reader = new TsplibReader(source, context);
        reader.readLines();
        reader.checkNodes();
        return DatasetAssembler.of(context, reader.table, Format.TSPLIB);
    }

    private void readLines() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (section.equals("EOF")) {
                context.warn("What follows EOF was skipped.");
            } else if (!readKeyword(line)) {
                readData(BLANKS.split(line, MOST_FIELDS));
            }
        }
    }

    private boolean readKeyword(String line) {
        Matcher keyword = KEYWORD.matcher(line);
        if (!keyword.matches()) {
            return false;
        }
        String name = keyword.group(1).toUpperCase(Locale.ROOT);
        if (name.endsWith("_SECTION") || name.equals("EOF")) {
            section = name;
            if (nodeSection.isEmpty() && (name.equals(NODES) || name.equals(DISPLAY))) {
                nodeSection = name;
            }
            return true;
        }
        if (SPECIFICATIONS.contains(name)) {
            specification.put(name, keyword.group(3).toUpperCase(Locale.ROOT));
        }
        return section.isEmpty() || !keyword.group(2).isEmpty();
    }

    private void readData(String[] fields) {
        if (fields.length == 1 && fields[0].equals(END_OF_SECTION)) {
            section = "";
        } else if (!section.isEmpty() && section.equals(nodeSection)) {
            readNode(fields);
        } else if (section.equals("DEMAND_SECTION") && table.rows() > 0) {
            readDemand(fields);
        }
    }

    private void readNode(String[] fields) {
        int node = ColumnNames.position(fields[0]) + 1;
        if (table.rows() == 0) {
            addColumns(fields);
            firstNode = node;
        }
        if (fields.length <= axes.size() || !fields[0].chars().allMatch(Character::isDigit)) {
            throw lines.malformed("is no node. Give its number and " + Phrases.count(axes.size(), "coordinate") + ".");
        }
        if (fields.length > axes.size() + 1
                && Numeral.of(fields[axes.size() + 1]).isNumber()) {
            context.warn("Numbers after a node's " + Phrases.count(axes.size(), "coordinate") + " were skipped.");
        }
        int row = table.addRow(lines.line());
        consecutive &= node == firstNode + row;
        table.column(0).add(row, fields[0], scanner);
        for (int axis = 0; axis < axes.size(); axis++) {
            String text = fields[axis + 1];
            if (isGeographic()
                    && context.options().geographic()
                    && Numeral.of(text).isNumber()) {
                axes.get(axis).addNumber(row, degreesOf(Numeral.of(text).value()));
            } else {
                axes.get(axis).add(row, text, scanner);
            }
        }
    }

    private void addColumns(String[] firstFields) {
        String types = specified("EDGE_WEIGHT_TYPE") + " " + specified("NODE_COORD_TYPE");
        boolean flat = types.contains("2D") || types.contains("TWOD") || isGeographic();
        long numbers = Arrays.stream(firstFields)
                .takeWhile(field -> Numeral.of(field).isNumber())
                .count();
        boolean solid = types.contains("3D") || types.contains("THREED") || (!flat && numbers > 3);
        table.addColumn("node").setAside("node numbers");
        boolean degrees = isGeographic() || specified("EDGE_WEIGHT_TYPE").equals("GEOM");
        List<String> names =
                degrees ? List.of("latitude", "longitude") : solid ? List.of("x", "y", "z") : List.of("x", "y");
        names.forEach(name -> axes.add(table.addColumn(name)));
        if (isGeographic() && context.options().geographic()) {
            axes.forEach(axis -> axis.holdBinary(false));
        }
    }

    private void readDemand(String[] fields) {
        if (!consecutive) {
            context.warn("The demands were skipped, because the nodes are not numbered one after another.");
            return;
        }
        int row = ColumnNames.position(fields[0]) + 1 - firstNode;
        if (fields.length < 2
                || row < 0
                || row >= table.rows()
                || !Numeral.of(fields[1]).isNumber()) {
            throw lines.malformed("is no demand. Give a node's number and its demand.");
        }
        if (demands == null) {
            demands = table.addColumn("demand");
            demands.setAside("demands");
            demands.holdBinary(false);
        }
        demands.addNumber(row, Numeral.of(fields[1]).value());
    }

    private void checkNodes() {
        if (table.rows() == 0) {
            throw DatasetException.unusable("The TSPLIB file gives no coordinates. Send one with a " + NODES + ".");
        }
        String dimension = specified("DIMENSION");
        if (!dimension.isEmpty() && ColumnNames.position(dimension) + 1 != table.rows()) {
            context.warn("DIMENSION is " + Phrases.quote(dimension) + ", but the file has "
                    + Phrases.count(table.rows(), "node") + ".");
        }
        if (nodeSection.equals(DISPLAY)) {
            context.warn("The coordinates are those of " + DISPLAY + ", which are meant for drawing.");
        }
        if (isGeographic() && !context.options().geographic()) {
            context.warn("GEO coordinates are degrees and minutes, and were read as they stand: 16.30 as 16.3. To read"
                    + " it as 16.5 degrees, send the file with geometry=geographic.");
        }
    }

    private boolean isGeographic() {
        return specified("EDGE_WEIGHT_TYPE").equals("GEO");
    }

    private String specified(String keyword) {
        return specification.getOrDefault(keyword, "");
    }

    /** The format writes 16 degrees and 30 minutes as 16.30. */
    private static double degreesOf(double written) {
        double whole = (double) (long) written;
        return whole + (written - whole) * 100 / 60;
    }
}
