package dev.locus.datasets.internal.xlsx;

import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.LimitGuard;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one XML part of a workbook. It bounds all that the parser keeps: the size of a token, the depth, and
 * the number of distinct names. Document types, and so entities, are refused.
 */
final class XmlPart implements AutoCloseable {
    /** A bound on the heap that the parser takes within these limits. */
    static final int HEAP = 1 << 22;

    private static final int LONGEST_TOKEN = 1 << 19;
    private static final int DEEPEST = 64;
    private static final int MOST_NAME_CHARACTERS = 1 << 15;

    private final InputStream in;
    private final XMLStreamReader xml;
    private final LimitGuard limits;
    private final Set<String> names = new HashSet<>();
    private int nameCharacters;
    private int tokenBytes;
    private int depth;

    XmlPart(InputStream part, LimitGuard limits) throws IOException, XMLStreamException {
        this.limits = limits;
        in = new ProxyInputStream(BOMInputStream.builder().setInputStream(part).get()) {
            @Override
            protected void afterRead(int count) {
                tokenBytes += Math.max(0, count);
                check(tokenBytes <= LONGEST_TOKEN);
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count every &amp; against these, which a large sheet would pass.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    /** The depth of the present element: 1 for the root. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, within the element of the given depth; 0 for the whole part. */
    boolean nextWithin(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Whether the present element has this name, in whichever namespace. */
    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** The value of the present element's attribute, in whichever namespace; empty without one. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Appends the present element's text, and moves to its end. */
    void appendText(StringBuilder text, int line, int column) throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                limits.checkCell(text.length(), line, column);
            }
        }
    }

    /** Moves to the present element's end. */
    void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int advance() throws XMLStreamException {
        tokenBytes = 0;
        int event = xml.next();
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> {
                check(++depth <= DEEPEST);
                noteNames();
            }
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> note(null, xml.getPITarget());
            case XMLStreamConstants.DTD -> throw new XMLStreamException("document type");
            default -> {}
        }
        return event;
    }

    private void noteNames() {
        note(xml.getPrefix(), xml.getLocalName());
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            note(xml.getAttributePrefix(index), xml.getAttributeLocalName(index));
        }
        for (int index = 0; index < xml.getNamespaceCount(); index++) {
            note(xml.getNamespacePrefix(index), String.valueOf(xml.getNamespaceURI(index)));
        }
    }

    private void note(@Nullable String prefix, String localName) {
        String name = prefix == null || prefix.isEmpty() ? localName : prefix + ":" + localName;
        if (names.add(name)) {
            nameCharacters += name.length();
            check(nameCharacters <= MOST_NAME_CHARACTERS);
        }
    }

    private static void check(boolean withinBounds) {
        if (!withinBounds) {
            throw DatasetException.tooLarge(
                    "The workbook's XML is longer or deeper in one place than a spreadsheet writes it. Save it again.");
        }
    }
}
