package dev.locus.fuzz;

import dev.locus.datasets.ReadOptions;
import java.io.IOException;
import java.util.List;

/** Any bytes as a file: format detection, and the readers of text behind it. */
public final class FormatFuzzer {
    private static final List<ReadOptions> OPTIONS = List.of(
            ReadOptions.builder().idColumn("1").missing("mean").build(),
            ReadOptions.builder().geographic(true).header(true).build(),
            ReadOptions.builder().columns("2,1").weightColumn("3").header(false).build(),
            ReadOptions.builder().decimal("comma").skipLines(1).missing("error").build(),
            ReadOptions.builder().categoricalColumns("1").missing("mean").build(),
            ReadOptions.builder().keepColumns("*").build(),
            ReadOptions.builder().delimiter("whitespace").encoding("shift_jis").build());

    private FormatFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        Contract.check(file, ReadOptions.DEFAULT);
        Contract.check(file, OPTIONS.get(file.length % OPTIONS.size()));
    }
}
