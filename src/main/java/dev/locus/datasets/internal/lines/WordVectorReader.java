package dev.locus.datasets.internal.lines;

import dev.locus.datasets.Dataset;
import dev.locus.datasets.DatasetException;
import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.Phrases;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.assembly.DatasetAssembler;
import dev.locus.datasets.internal.cell.NumberScanner;
import dev.locus.datasets.internal.cell.Numeral;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the text that word2vec, fastText and GloVe write: on each line a word and its numbers, parted by spaces. The
 * first two start with a line that counts the words and the dimensions. A word may be anything, even a quote, a # or a
 * number, so each line is read from its end.
 */
public final class WordVectorReader {
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})[ \\t]++(\\d{1,5})");
    private static final Pattern BLANKS = Pattern.compile("[ \\t]++");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");
    private static final Pattern QUOTED = Pattern.compile("\".+\"");

    /** GloVe's shortest vectors. With fewer numbers, ordinary words make an ordinary table. */
    private static final int TELLING_DIMENSIONS = 25;

    private static final int TELLING_LINES = 50;

    private final ReadContext context;
    private final TextLines lines;
    private final Table table;
    private final NumberScanner scanner = new NumberScanner();

    private WordVectorReader(PeekableInput source, ReadContext context) {
        this.context = context;
        this.lines = new TextLines(source, context);
        this.table = new Table(context);
    }

    /** Whether the first lines of a file, each whole, are word vectors. */
    public static boolean recognises(String sample) {
        List<String> top = sample.lines()
                .map(String::trim)
                .filter(line -> !line.isEmpty())
                .limit(TELLING_LINES)
                .toList();
        if (top.size() < 2) {
            return false;
        }
        Matcher counts = COUNTS.matcher(top.get(0));
        if (counts.matches()) {
            int dimensions = Integer.parseInt(counts.group(2));
            return dimensions > 1 && isVector(top.get(1), dimensions);
        }
        int dimensions = (int) top.get(0).chars().filter(next -> next == ' ').count();
        if (dimensions < 2
                || !top.stream()
                        .allMatch(line -> line.indexOf('\t') < 0 && line.contains(".") && isVector(line, dimensions))) {
            return false;
        }
        List<String> words =
                top.stream().map(line -> line.substring(0, line.indexOf(' '))).toList();
        long numbers =
                words.stream().filter(word -> Numeral.of(word).isNumber()).count();
        long plain = words.stream()
                .filter(word -> word.chars().noneMatch(Character::isDigit))
                .count();
        boolean odd = numbers > 0 || words.stream().anyMatch(word -> word.startsWith("\"") || word.startsWith("#"));
        // A first line of names, or a column of numbers with a few missing, makes a table too.
        return 2 * plain > words.size()
                && top.get(0).indexOf('.', words.get(0).length()) > 0
                && words.stream()
                                .filter(word -> Numeral.of(word).form() == Numeral.Form.WORD)
                                .count()
                        > numbers
                && !QUOTED.matcher(words.get(0)).matches()
                && (odd || dimensions >= TELLING_DIMENSIONS);
    }

    public static Dataset read(PeekableInput source, ReadContext context) throws IOException {
        var reader = new WordVectorReader(source, context);
        reader.readLines();
        return DatasetAssembler.of(context, reader.table, Format.WORD_VECTORS);
    }

    private static boolean isVector(String line, int dimensions) {
        int from = line.length();
        for (int found = 0; found < dimensions; found++) {
            int to = endOfPrevious(line, from);
            from = startOfField(line, to);
            if (!NUMBER.matcher(line).region(from, to).matches()) {
                return false;
            }
        }
        int wordEnd = endOfPrevious(line, from);
        return wordEnd > 0 && startOfField(line, wordEnd) == 0;
    }

    private void readLines() throws IOException {
        String line = lines.next();
        if (line == null) {
            return;
        }
        Matcher counts = COUNTS.matcher(line);
        boolean counted = counts.matches();
        table.widenTo(
                counted
                        ? Integer.parseInt(counts.group(2)) + 1
                        : BLANKS.split(line, context.limits().maxColumns() + 1).length);
        table.column(0).setAside("text");
        if (counted) {
            table.addHeaderLine(lines.line());
            line = lines.next();
        }
        for (; line != null; line = lines.next()) {
            readVector(line);
        }
        if (counted && Integer.parseInt(counts.group(1)) != table.rows()) {
            context.warn("The first line announces " + Phrases.count(Integer.parseInt(counts.group(1)), "word")
                    + ", but the file has " + table.rows() + ".");
        }
    }

    private void readVector(String line) {
        int row = table.addRow(lines.line());
        int from = line.length();
        for (int column = table.width() - 1; column > 0; column--) {
            int to = endOfPrevious(line, from);
            from = startOfField(line, to);
            if (from == to) {
                throw wrongLength("fewer");
            }
            table.column(column).add(row, line.substring(from, to), scanner);
        }
        // A word may hold spaces, but a fraction at its end is a number too many.
        String word = line.substring(0, endOfPrevious(line, from));
        String end = word.substring(startOfField(word, word.length()));
        if (word.isEmpty() && !lines.wasIndented()) {
            throw wrongLength("fewer");
        }
        if (end.length() < word.length()
                && end.contains(".")
                && NUMBER.matcher(end).matches()) {
            throw wrongLength("more");
        }
        context.limits().checkCell(word.length(), lines.line(), 1);
        table.column(0).add(row, word);
    }

    private DatasetException wrongLength(String how) {
        return lines.malformed("has " + how + " than a word and " + Phrases.count(table.width() - 1L, "number")
                + ". Correct it; or, if the file holds no word vectors, set delimiter.");
    }

    private static int endOfPrevious(String line, int from) {
        int at = from;
        while (at > 0 && line.charAt(at - 1) <= ' ') {
            at--;
        }
        return at;
    }

    private static int startOfField(String line, int end) {
        int at = end;
        while (at > 0 && line.charAt(at - 1) > ' ') {
            at--;
        }
        return at;
    }
}
