package dev.locus.web.internal.download;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Keeps the user's columns apart from those that a download adds, whose names programs rely on. */
final class FreeNames {
    private static final String PREFIX = "input_";

    private FreeNames() {}

    /** The names, with a prefix on each that is reserved. Databases and GIS tools ignore case, and so does this. */
    static List<String> beside(Collection<String> reserved, List<String> names) {
        var taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(reserved);
        taken.addAll(names);
        var free = new ArrayList<String>();
        for (String name : names) {
            String renamed = name;
            if (reserved.stream().anyMatch(name::equalsIgnoreCase)) {
                do {
                    renamed = PREFIX + renamed;
                } while (!taken.add(renamed));
            }
            free.add(renamed);
        }
        return free;
    }
}
