package dev.locus.datasets.internal.io;

import dev.locus.datasets.internal.ReadContext;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Brings text in any encoding to UTF-8, without a byte-order mark. */
public final class Encodings {
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 256;

    private Encodings() {}

    /** A byte-order mark outranks the option. Text with neither passes as it is. */
    public static PeekableInput toUtf8(PeekableInput source, ReadContext context) throws IOException {
        String start = source.peekText(SNIFFED_BYTES);
        Charset charset = marked(start);
        if (charset == null) {
            Charset given = context.options().encoding();
            charset = given == null || given.equals(StandardCharsets.UTF_16) ? unmarkedUtf16(start, given) : given;
        }
        PeekableInput text = source;
        if (charset != null && !charset.equals(StandardCharsets.UTF_8)) {
            var transcoded = ReaderInputStream.builder()
                    .setReader(new InputStreamReader(source, charset.newDecoder()))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
            text = new PeekableInput(transcoded, context, false);
        }
        while (text.peekText(UTF_8_MARK.length()).equals(UTF_8_MARK)) {
            text.skipNBytes(UTF_8_MARK.length());
        }
        return text;
    }

    /** Each cell or line is decoded on its own, so that one stray byte spoils no other. */
    public static String decode(byte[] bytes, int start, int length, ReadContext context) {
        String text = new String(bytes, start, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0 || isUtf8(bytes, start, length, text)) {
            return text;
        }
        context.warn("Text that is not UTF-8 was read as Windows-1252. If names look wrong, set encoding.");
        return new String(bytes, start, length, WINDOWS_1252);
    }

    /** The replacement character may have been in the file. */
    private static boolean isUtf8(byte[] bytes, int start, int length, String decoded) {
        byte[] encoded = decoded.getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(encoded, 0, encoded.length, bytes, start, start + length);
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        return start.startsWith(UTF_8_MARK) ? StandardCharsets.UTF_8 : null;
    }

    /** Digits and delimiters have a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(String start, @Nullable Charset otherwise) {
        long even = zeros(start, 0);
        long odd = zeros(start, 1);
        if (4 * Math.max(even, odd) <= start.length() || 8 * Math.min(even, odd) > Math.max(even, odd)) {
            return otherwise;
        }
        return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static long zeros(String start, int parity) {
        return IntStream.range(0, start.length())
                .filter(at -> at % 2 == parity && start.charAt(at) == 0)
                .count();
    }
}
