package dev.locus.datasets;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.lz4.Lz4Compressor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.xerial.snappy.Snappy;

/** Makes files with Apache Parquet's own writer. */
final class ParquetFiles {
    private ParquetFiles() {}

    static byte[] write(String fields, int rows, BiConsumer<Group, Integer> fill) {
        return write(fields, rows, fill, writer -> {});
    }

    static byte[] write(
            String fields, int rows, BiConsumer<Group, Integer> fill, Consumer<ExampleParquetWriter.Builder> settings) {
        MessageType schema = MessageTypeParser.parseMessageType("message m {" + fields + "}");
        try {
            Path file = Files.createTempFile("test-", ".parquet");
            try {
                var builder = ExampleParquetWriter.builder(new LocalOutputFile(file))
                        .withConf(new PlainParquetConfiguration())
                        .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                        .withCodecFactory(new Compressors())
                        .withType(schema);
                settings.accept(builder);
                try (var writer = builder.build()) {
                    for (int row = 0; row < rows; row++) {
                        var group = new SimpleGroup(schema);
                        fill.accept(group, row);
                        writer.write(group);
                    }
                }
                return Files.readAllBytes(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The same file with another footer. */
    static byte[] withFooter(byte[] file, Consumer<FileMetaData> change) throws IOException {
        int length = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(file.length - 8);
        int start = file.length - 8 - length;
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(file, start, length));
        change.accept(footer);
        var out = new ByteArrayOutputStream();
        out.write(file, 0, start);
        Util.writeFileMetaData(footer, out);
        out.write(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(out.size() - start)
                .array());
        out.write(file, 0, 4);
        return out.toByteArray();
    }

    /** In place of Hadoop's. A codec that is not among them leaves the bytes as they are. */
    private static final class Compressors implements CompressionCodecFactory {
        @Override
        public BytesInputCompressor getCompressor(CompressionCodecName codec) {
            return new BytesInputCompressor() {
                @Override
                public BytesInput compress(BytesInput page) throws IOException {
                    var out = new ByteArrayOutputStream();
                    page.writeAllTo(out);
                    return BytesInput.from(packed(codec, out.toByteArray()));
                }

                @Override
                public CompressionCodecName getCodecName() {
                    return codec;
                }

                @Override
                public void release() {}
            };
        }

        @Override
        public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void release() {}

        private static byte[] packed(CompressionCodecName codec, byte[] bytes) throws IOException {
            return switch (codec) {
                case SNAPPY -> Snappy.compress(bytes);
                case GZIP -> Reads.gzip(bytes);
                case ZSTD -> Zstd.compress(bytes);
                case LZ4_RAW -> lz4(bytes);
                case LZ4 -> {
                    byte[] block = lz4(bytes);
                    yield ByteBuffer.allocate(8 + block.length)
                            .putInt(bytes.length)
                            .putInt(block.length)
                            .put(block)
                            .array();
                }
                default -> bytes;
            };
        }

        private static byte[] lz4(byte[] bytes) {
            var lz4 = new Lz4Compressor();
            var block = new byte[lz4.maxCompressedLength(bytes.length)];
            return Arrays.copyOf(block, lz4.compress(bytes, 0, bytes.length, block, 0, block.length));
        }
    }
}
