package dev.locus.web.wire;

import org.jspecify.annotations.Nullable;

/** The commonest query parameters that say how to read a file. The service reads them without this record. */
public record ReadingOptions(
        @Nullable String columns,
        @Nullable String weightColumn,
        @Nullable String idColumn,
        @Nullable String missing,
        @Nullable String delimiter,
        @Nullable String decimal,
        @Nullable Boolean header,
        @Nullable Integer skipLines,
        @Nullable String encoding,
        @Nullable String sheet) {}
