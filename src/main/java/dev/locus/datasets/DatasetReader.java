package dev.locus.datasets;

import dev.locus.datasets.internal.Format;
import dev.locus.datasets.internal.LimitGuard;
import dev.locus.datasets.internal.ReadContext;
import dev.locus.datasets.internal.arrow.ArrowReader;
import dev.locus.datasets.internal.io.Encodings;
import dev.locus.datasets.internal.io.GzipInput;
import dev.locus.datasets.internal.io.PeekableInput;
import dev.locus.datasets.internal.json.JsonReader;
import dev.locus.datasets.internal.lines.ArffReader;
import dev.locus.datasets.internal.lines.TsplibReader;
import dev.locus.datasets.internal.lines.WordVectorReader;
import dev.locus.datasets.internal.npy.NpyReader;
import dev.locus.datasets.internal.parquet.ParquetReader;
import dev.locus.datasets.internal.text.DelimitedReader;
import dev.locus.datasets.internal.xlsx.XlsxReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Reads a file into a {@link Dataset}, telling its format by its content: a text table, xlsx, JSON, JSON Lines, {@code
 * .npy}, Parquet, Arrow, ARFF, TSPLIB or word vectors, each also gzipped. An instance is thread-safe.
 */
public final class DatasetReader {
    private final ReadLimits limits;

    public DatasetReader(ReadLimits limits) {
        this.limits = limits;
    }

    /**
     * Reads the stream, and leaves it open.
     *
     * @param memory afterwards holds {@link Dataset#bytes()} more than before, or after a failure the same as before
     * @throws DatasetException if the file or the options give no points
     * @throws IOException only from the stream, or from the temporary file that a workbook needs
     */
    public Dataset read(InputStream in, ReadOptions options, MemoryReservation memory) throws IOException {
        var context = new ReadContext(options, LimitGuard.of(limits), memory);
        long kept = 0;
        try {
            Dataset dataset = decompress(new PeekableInput(new CallersStream(in), context, true), context);
            context.hold(dataset.bytes());
            kept = dataset.bytes();
            return dataset;
        } catch (StreamFailure failure) {
            throw failure.getCause();
        } catch (CharacterCodingException invalid) {
            throw DatasetException.badOption(
                    "encoding",
                    "The file is not valid text in the encoding that was given, or else detected. Set encoding to the one"
                            + " it was saved in, such as windows-1252.");
        } finally {
            context.hold(kept);
        }
    }

    private static Dataset decompress(PeekableInput source, ReadContext context) throws IOException {
        if (!isGzip(source)) {
            return readPlain(source, context);
        }
        context.reserve(GzipInput.BUFFER_BYTES);
        try (var unzipped = GzipInput.of(source)) {
            var inner = new PeekableInput(unzipped, context, true);
            if (isGzip(inner)) {
                throw DatasetException.unsupported("The file is compressed twice. Compress it once.");
            }
            return readPlain(inner, context);
        }
    }

    private static boolean isGzip(PeekableInput source) throws IOException {
        return GzipInput.recognises(source.peekText(GzipInput.SIGNATURE_LENGTH).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Dataset readPlain(PeekableInput bytes, ReadContext context) throws IOException {
        String start = bytes.peekText(FormatDetector.SIGNATURE_LENGTH);
        if (start.isEmpty()) {
            throw DatasetException.malformed("The file is empty. With curl, send it with --data-binary @FILE.");
        }
        PeekableInput source = bytes;
        Format format = FormatDetector.ofBinary(start);
        if (format == null) {
            source = Encodings.toUtf8(bytes, context);
            format = FormatDetector.ofText(source.peekText(FormatDetector.SIGNATURE_LENGTH));
        }
        if (format == Format.DELIMITED) {
            byte[] sample = source.peekLines();
            context.reserve(2L * sample.length);
            format = FormatDetector.ofLines(new String(sample, StandardCharsets.ISO_8859_1), context.options());
            context.free(3L * sample.length);
        }
        format.check(context.options());
        return switch (format) {
            case DELIMITED -> DelimitedReader.read(source, context);
            case JSON -> JsonReader.read(source, context);
            case ARFF -> ArffReader.read(source, context);
            case TSPLIB -> TsplibReader.read(source, context);
            case WORD_VECTORS -> WordVectorReader.read(source, context);
            case NPY -> NpyReader.read(source, context);
            case PARQUET -> ParquetReader.read(source, context);
            case ARROW -> ArrowReader.read(source, context);
            case XLSX -> XlsxReader.read(source, context);
        };
    }

    /** Carries the caller's own failure past the parsers, which would take it for damage to the file. */
    private static final class StreamFailure extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        StreamFailure(IOException cause) {
            super(cause);
        }
    }

    private static final class CallersStream extends ProxyInputStream {
        CallersStream(InputStream in) {
            super(in);
        }

        @Override
        protected void handleIOException(IOException failure) {
            throw new StreamFailure(failure);
        }
    }
}
