package dev.locus.spark.internal.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;
import org.apache.spark.sql.SparkSession;

/**
 * The files that {@code --input} names, in all of its folders.
 *
 * @param options for Spark's reader, with which it reads every one of them
 * @param partitionColumns those that folders such as {@code year=2020} stand for
 */
record InputFiles(
        String location,
        List<String> paths,
        Map<String, String> options,
        Set<String> partitionColumns,
        boolean isParquet) {

    static InputFiles find(SparkSession spark, String location, Map<String, String> given) throws IOException {
        var options = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        options.putAll(given);
        var pattern = new Path(location);
        FileSystem files = pattern.getFileSystem(spark.sessionState().newHadoopConf());
        var walk = new Walk(files, new GlobFilter(options.getOrDefault("pathGlobFilter", "*")));
        FileStatus[] matches = files.globStatus(pattern);
        for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
            walk.visit(match, List.of());
        }
        if (walk.paths.isEmpty()) {
            throw new IllegalArgumentException("--input finds no data at " + location + ".");
        }
        List<String> keys = walk.layouts.iterator().next();
        boolean regular = walk.layouts.size() == 1 && !keys.contains("");
        // Spark would silently pass over the files in any other kind of folder.
        options.putIfAbsent("recursiveFileLookup", String.valueOf(!regular));
        try (InputStream first = files.open(new Path(walk.paths.get(0)))) {
            boolean isParquet = Arrays.equals(first.readNBytes(4), "PAR1".getBytes(US_ASCII));
            return new InputFiles(location, walk.paths, options, regular ? Set.copyOf(keys) : Set.of(), isParquet);
        }
    }

    private static final class Walk {
        private final FileSystem files;
        private final PathFilter filter;
        final List<String> paths = new ArrayList<>();

        /** For each file, the keys of the folders that lead to it. A plain folder has an empty one. */
        final Set<List<String>> layouts = new HashSet<>();

        Walk(FileSystem files, PathFilter filter) {
            this.files = files;
            this.filter = filter;
        }

        void visit(FileStatus entry, List<String> keys) throws IOException {
            // Spark reads no file or folder that is named so, such as _SUCCESS.
            if (entry.getPath().getName().matches("\\..+|_[^=]*")) {
                return;
            }
            if (entry.isDirectory()) {
                for (FileStatus child : files.listStatus(entry.getPath())) {
                    visit(
                            child,
                            child.isDirectory() ? withKey(keys, child.getPath().getName()) : keys);
                }
            } else if (entry.getLen() > 0 && filter.accept(entry.getPath())) {
                paths.add(entry.getPath().toString());
                layouts.add(keys);
            }
        }

        private static List<String> withKey(List<String> keys, String folder) {
            var longer = new ArrayList<>(keys);
            longer.add(folder.substring(0, Math.max(0, folder.indexOf('='))));
            return longer;
        }
    }
}
