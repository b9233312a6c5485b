package dev.locus.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.datasets.Category;
import dev.locus.geometry.Points;
import dev.locus.geometry.Space;
import dev.locus.model.ModelDocument;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Writes a model's JSON, with a line for each field and each centre. It uses no JSON library, so that it also runs
 * where the class path belongs to another program.
 */
public final class ModelWriter {
    private final Writer out;

    private ModelWriter(Writer out) {
        this.out = out;
    }

    public static void write(ModelDocument document, OutputStream bytes) throws IOException {
        var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        new ModelWriter(out).document(document);
        out.flush();
    }

    private void document(ModelDocument document) throws IOException {
        Space space = document.model().space();
        out.write("{\n  \"format\": " + ModelDocument.FORMAT + ",\n  \"columns\": ");
        texts(document.columns());
        out.write(",\n  \"geometry\": ");
        text(ModelWords.geometry(space.geometry()));
        out.write(",\n  \"distance\": ");
        text(ModelWords.distance(document.model().greatCircle()));
        out.write(",\n  \"scaling\": ");
        scaling(space, document.columns().size());
        out.write(",\n  \"categories\": ");
        categories(document.categories());
        out.write(",\n  \"centers\": ");
        centers(document.model().centers());
        out.write("\n}\n");
    }

    /** A model without scaling has zeros and ones, so that a program needs no second case for it. */
    private void scaling(Space space, int columns) throws IOException {
        boolean scaled = space.offsets().length > 0;
        out.write("{\"offsets\": ");
        numbers(columns, column -> scaled ? space.offsets()[column] : 0);
        out.write(", \"divisors\": ");
        numbers(columns, column -> scaled ? space.divisors()[column] : 1);
        out.write('}');
    }

    private void categories(List<Category> categories) throws IOException {
        out.write('[');
        for (int i = 0; i < categories.size(); i++) {
            out.write(i == 0 ? "{\"name\": " : ", {\"name\": ");
            text(categories.get(i).column());
            out.write(", \"values\": ");
            texts(categories.get(i).values());
            out.write('}');
        }
        out.write(']');
    }

    private void centers(Points centers) throws IOException {
        out.write('[');
        for (int i = 0; i < centers.size(); i++) {
            int center = i;
            out.write(center == 0 ? "\n    " : ",\n    ");
            numbers(centers.dimensions(), axis -> centers.get(center, axis));
        }
        out.write("\n  ]");
    }

    private void numbers(int count, IntToDoubleFunction number) throws IOException {
        out.write('[');
        for (int i = 0; i < count; i++) {
            out.write(i == 0 ? "" : ",");
            out.write(Double.toString(number.applyAsDouble(i)));
        }
        out.write(']');
    }

    private void texts(List<String> texts) throws IOException {
        out.write('[');
        for (int i = 0; i < texts.size(); i++) {
            out.write(i == 0 ? "" : ", ");
            text(texts.get(i));
        }
        out.write(']');
    }

    /** All outside ASCII is escaped, so that a program that opens the file in its system's encoding reads it right. */
    private void text(String text) throws IOException {
        out.write('"');
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' || next == '\\') {
                out.write('\\');
                out.write(next);
            } else if (next < ' ' || next > '~') {
                out.write("\\u" + HexFormat.of().toHexDigits(next));
            } else {
                out.write(next);
            }
        }
        out.write('"');
    }
}
