package dev.locus.web.wire;

import org.jspecify.annotations.Nullable;

/** The query parameters that give centres to a job whose body is a file. The service reads them without this record. */
public record CenterOptions(
        @Nullable String initialCenters, @Nullable String fixedCenters) {}
