package dev.locus.web.wire;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the query parameters that say how to read a file. */
public record ReadingOptions(
        @Schema(
                description =
                        "The columns to cluster: names in any letter case, or positions from 1, separated by commas. By default every numeric column that is no identifier, weight or id.")
        @Nullable
        String columns,

        @Schema(description = "The column that holds each row's weight.") @Nullable
        String weightColumn,

        @Schema(description = "The column that names each row in `labels.csv`.") @Nullable
        String idColumn,

        @Schema(
                description = "What becomes of a row that lacks a value. Default `drop`, with a warning.",
                allowableValues = {"drop", "mean", "error"})
        @Nullable
        String missing,

        @Schema(description = "`comma`, `semicolon`, `tab`, `pipe`, `whitespace` or one symbol. Detected by default.")
        @Nullable
        String delimiter,

        @Schema(description = "The decimal mark: `point` or `comma`. Detected by default.") @Nullable
        String decimal,

        @Schema(description = "Whether the first row holds the columns' names. Detected by default.") @Nullable
        Boolean header,

        @Schema(
                description = "How many lines, or rows of a sheet, to pass over before the table. Default 0.",
                minimum = "0")
        @Nullable
        Integer skipLines,

        @Schema(description = "The character set, such as `utf-8` or `windows-1252`. Detected by default.") @Nullable
        String encoding,

        @Schema(description = "The sheet of a workbook: a name, or a position from 1.") @Nullable
        String sheet) {}
