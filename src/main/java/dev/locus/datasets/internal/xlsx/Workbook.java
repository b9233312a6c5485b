package dev.locus.datasets.internal.xlsx;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.ColumnNames;
import dev.locus.datasets.internal.HeapSize;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.store.TextStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** What the sheets of an xlsx file share (ECMA-376): their list, the table of strings, and the number formats. */
final class Workbook {
    record Sheet(String name, String part, boolean hidden) {}

    private record Link(String type, String part) {}

    /** The number formats that are dates or times without being spelled out in the file. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    /** Literal text, escapes, padding and colours within a format code. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|(?i)general");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdhs]");
    private static final String BUILT_IN_DURATION = "46";
    private static final Pattern DURATION_CODE = Pattern.compile("(?i)\\[[hms]++\\]");
    private static final Pattern PADDED_CODE = Pattern.compile("0{2,20}");
    private static final Pattern PATH_SEPARATOR = Pattern.compile("[/\\\\]");
    private static final int LONGEST_CODE = 255;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final ReadContext context;
    private final List<Sheet> sheets = new ArrayList<>();
    private final TextStore strings;
    private final BitSet dateStyles = new BitSet();
    private final BitSet durationStyles = new BitSet();
    private final Map<Integer, Integer> paddedStyles = new HashMap<>();
    private boolean from1904;

    Workbook(ZipFile zip, ReadContext context) throws IOException, XMLStreamException {
        this.zip = zip;
        this.context = context;
        this.strings = new TextStore(context);
        zip.stream().forEach(entry -> entries.putIfAbsent(kept(keyOf(entry.getName())), entry));
        String main = entry("_rels/.rels") == null ? null : partOfType(links(""), "/officeDocument");
        if (main == null || !main.endsWith(".xml")) {
            throw notAWorkbook();
        }
        Map<String, Link> links = links(main);
        readSheets(main, links);
        String stringsPart = partOfType(links, "/sharedStrings");
        if (stringsPart != null) {
            readStrings(stringsPart);
        }
        String stylesPart = partOfType(links, "/styles");
        if (stylesPart != null) {
            readStyles(stylesPart);
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    TextStore strings() {
        return strings;
    }

    boolean isDate(int style) {
        return dateStyles.get(style);
    }

    /** Whether a date style counts hours past 24. */
    boolean isDuration(int style) {
        return durationStyles.get(style);
    }

    /** The digits that a style pads whole numbers to, as 00000 does postal codes; 0 for most. */
    int paddedDigits(int style) {
        return paddedStyles.getOrDefault(style, 0);
    }

    boolean countsDaysFrom1904() {
        return from1904;
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        return new XmlPart(openBytes(part), context.limits());
    }

    InputStream openBytes(String part) throws IOException, XMLStreamException {
        ZipEntry entry = entry(part);
        if (entry == null) {
            throw new XMLStreamException("missing part");
        }
        return zip.getInputStream(entry);
    }

    /** Appends the text of a string item or inline string, without its phonetic hints. */
    static void appendRichText(XmlPart xml, StringBuilder text, int line, int column) throws XMLStreamException {
        for (int item = xml.depth(); xml.nextWithin(item); ) {
            if (xml.is("t")) {
                xml.appendText(text, line, column);
            } else if (xml.is("rPh")) {
                xml.skip();
            }
        }
    }

    private @Nullable ZipEntry entry(String part) {
        return entries.get(keyOf(part));
    }

    /** Letter case does not count in a part's name, and some zip tools on Windows write backslashes. */
    private static String keyOf(String part) {
        var steps = new ArrayDeque<String>();
        PATH_SEPARATOR.splitAsStream(part.toLowerCase(Locale.ROOT)).forEach(step -> {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        });
        return String.join("/", steps);
    }

    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        var links = new HashMap<String, Link>();
        String linksPart = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (entry(linksPart) == null) {
            throw notAWorkbook();
        }
        try (XmlPart xml = open(linksPart)) {
            while (xml.nextWithin(0)) {
                String target = kept(xml.attribute("Target").replace('\\', '/'));
                String path = target.startsWith("/") ? target.substring(1) : kept(folder + target);
                links.put(kept(xml.attribute("Id")), new Link(kept(xml.attribute("Type")), path));
            }
        }
        return links;
    }

    private static @Nullable String partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .findFirst()
                .orElse(null);
    }

    private void readSheets(String main, Map<String, Link> links) throws IOException, XMLStreamException {
        try (XmlPart xml = open(main)) {
            while (xml.nextWithin(0)) {
                Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null && link.type().endsWith("/worksheet")) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    sheets.add(new Sheet(kept(ColumnNames.tidy(xml.attribute("name"))), link.part(), hidden));
                } else if (xml.is("workbookPr")) {
                    from1904 |= xml.attribute("date1904").matches("1|true");
                }
            }
        }
        if (sheets.isEmpty()) {
            throw notAWorkbook();
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        var text = new StringBuilder();
        try (XmlPart xml = open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.is("si")) {
                    text.setLength(0);
                    appendRichText(xml, text, 0, 0);
                    strings.add(text.toString());
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        var codes = new HashMap<String, String>();
        try (XmlPart xml = open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.is("numFmt")
                        && xml.depth() == 3
                        && xml.attribute("formatCode").length() <= LONGEST_CODE) {
                    codes.put(kept(xml.attribute("numFmtId")), kept(xml.attribute("formatCode")));
                } else if (xml.is("cellXfs")) {
                    readCellStyles(xml, codes);
                }
            }
        }
    }

    private void readCellStyles(XmlPart xml, Map<String, String> codes) throws XMLStreamException {
        int style = 0;
        for (int list = xml.depth(); xml.nextWithin(list); style++) {
            String id = kept(xml.attribute("numFmtId"));
            String code = codes.get(id);
            durationStyles.set(
                    style,
                    code == null
                            ? id.equals(BUILT_IN_DURATION)
                            : DURATION_CODE.matcher(code).find());
            if (code == null) {
                dateStyles.set(style, BUILT_IN_DATE.matcher(id).matches());
            } else if (PADDED_CODE.matcher(code).matches()) {
                paddedStyles.put(style, code.length());
            } else {
                dateStyles.set(
                        style,
                        DATE_CODE.matcher(LITERALS.matcher(code).replaceAll("")).find());
            }
            xml.skip();
        }
    }

    private String kept(String text) {
        context.reserve(HeapSize.of(text));
        return text;
    }

    private static DatasetException notAWorkbook() {
        return DatasetException.unsupported("The file is a zip archive but no xlsx workbook; ods, xlsb, Numbers and"
                + " npz are not read. Save it as xlsx or CSV, or unpack it and send the table itself.");
    }
}
