package dev.locus.datasets.internal.assembly;

import dev.locus.datasets.internal.Sequences;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Judges whole numbers under a word that ends in "id", which may name a key, as {@code parcelid} does, or be any word,
 * as {@code glucosid} is. Unless the word is a familiar one, the values decide.
 */
final class IdSuffix {
    enum Verdict {
        IDENTIFIER,
        /** The column is clustered, with a warning. */
        IN_DOUBT,
        MEASUREMENT
    }

    /** Keys to other tables repeat in no order, as counts do, so only their names can tell them. */
    private static final Pattern KEY_NAME =
            Pattern.compile("(.*(user|customer|cust|client|member|person|patient|subject|student"
                    + "|employee|player|owner|author|driver|vendor|supplier|seller|account|order|invoice|product|item|movie|book|song"
                    + "|track|album|artist|photo|video|image|game|match|team|store|shop|site|station|location|city|country|state|region"
                    + "|area|zone|company|school|class|group|category|type|parent|session|event|trip|route|device|sensor|sample"
                    + "|record|object|node|transaction)|emp|geo|o|rec|row|job|org|doc|tag|app)id");

    /** Words that need no warning: whole ones, and endings that no name of a thing runs into. */
    private static final Pattern ORDINARY_WORD =
            Pattern.compile("[abdklmr]id|arid|avid|amid|acrid|fetid|gelid|lurid|rabid|raid"
                    + "|(un|re|in|mis|over|under|way|eggs?)?laid|(un)?said|(bar|mer|house|milk|brides)?maid|(up)?braid|plaid|staid|afraid"
                    + "|(medic|first|band|food|foreign|legal|state|student|financial|hearing|total|net|fin)aid|(out|over|under|max|min|high|low|best|last)bid"
                    + "|.*(paid|grid|valid|liquid|acid|solid|fluid|humid|lipid|rapid|covid|vivid|rigid|hybrid|orchid|madrid|pyramid|oid"
                    + "|morbid|turbid|forbid|candid|splendid|sordid|stupid|cupid|tepid|vapid|sipid|trepid|limpid|torpid|timid|livid|david"
                    + "|gravid|fervid|lucid|pallid|squalid|eyelid|aphid|squid|druid|languid|frigid|turgid|florid|horrid|torrid|putrid"
                    + "|semiarid|plasmid|chromatid|spermatid|carotid|parotid|hominid|salmonid|arachnid|annelid|cichlid|capsid"
                    + "|chlorid|fluorid|sulfid|oxid|cyanid|glycerid|peptid)");

    /** A stem this short abbreviates a thing, as in {@code pid}. */
    private static final int LONGEST_ABBREVIATION = 2;

    /** Fewer measurements are in order, or consecutive, by chance. */
    private static final int TELLING_VALUES = 8;

    /** Where measurements would repeat so many times, having no repeat is less than 1 % likely. */
    private static final double TELLING_REPEATS = 5;

    private IdSuffix() {}

    /** @param values the column's first ones, without missing ones */
    static Verdict judge(String word, double[] values) {

        if (KEY_NAME.matcher(word).matches() || (values.length >= TELLING_VALUES && Sequences.haveStep(values, 1))) {
            return Verdict.IDENTIFIER;
        }
        if (ORDINARY_WORD.matcher(word).matches()) {
            return Verdict.MEASUREMENT;
        }
        return word.length() - "id".length() <= LONGEST_ABBREVIATION || lookLikeKeys(values)
                ? Verdict.IDENTIFIER
                : Verdict.IN_DOUBT;
    }

    /** Keys are consecutive, or sorted, or distinct where chance would have repeated some. */
    private static boolean lookLikeKeys(double[] values) {
        int count = values.length;
        if (count < TELLING_VALUES) {
            return count > 1 && Sequences.haveStep(values, 1);
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double expectedRepeats = count * (count - 1) / 2.0 / (sorted[count - 1] - sorted[0] + 1);
        return (Arrays.equals(values, sorted) && sorted[0] < sorted[count - 1])
                || Sequences.haveStep(sorted, 1)
                || (Sequences.areDistinct(values) && expectedRepeats > TELLING_REPEATS);
    }
}
