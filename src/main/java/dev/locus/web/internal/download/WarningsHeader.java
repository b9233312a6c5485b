package dev.locus.web.internal.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.util.HexFormat;
import java.util.List;

/** Carries warnings beside a download that has no place for them. */
public final class WarningsHeader {
    public static final String NAME = "Locus-Warnings";

    /** Proxies often allow 4 kB for all headers together. */
    private static final int LONGEST = 2000;

    private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

    private WarningsHeader() {}

    /** Warnings cite the user's text, so all but printable ASCII is percent-encoded. */
    public static void set(HttpServletResponse response, List<String> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        var value = new StringBuilder();
        for (int letter :
                String.join(" ", warnings).codePoints().limit(LONGEST + 1).toArray()) {
            if (value.length() >= LONGEST) {
                value.append("...");
                break;
            }
            String text = Character.toString(letter);
            boolean plain = letter >= ' ' && letter <= '~' && letter != '%';
            value.append(plain ? text : ESCAPES.formatHex(text.getBytes(UTF_8)));
        }
        response.setHeader(NAME, value.toString());
    }
}
