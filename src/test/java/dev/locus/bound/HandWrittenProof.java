package dev.locus.bound;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Named values that fill the templates of a job and its certificate. */
final class HandWrittenProof {
    private final Map<String, String> variants;
    private final Map<String, String> values = new HashMap<>();

    /** An edit is {@code name=value}, or the name of a variant, which stands for several. Later edits win. */
    HandWrittenProof(String edits, Map<String, String> variants) {
        this.variants = variants;
        apply(edits);
    }

    private void apply(String edits) {
        for (String edit : edits.split("\\s+", -1)) {
            if (variants.containsKey(edit)) {
                apply(variants.get(edit));
            } else {
                String[] nameAndValue = edit.split("=", 2);
                values.put(nameAndValue[0], nameAndValue[1]);
            }
        }
    }

    /** Puts each value in place of its {@code $name}, with double quotes for single ones and line ends for slashes. */
    String fill(String template) {
        return Pattern.compile("\\$(\\w+)")
                .matcher(template)
                .replaceAll(name -> Matcher.quoteReplacement(values.get(name.group(1))))
                .replace('\'', '"')
                .replace('/', '\n');
    }
}
