package dev.locus.web;

import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.fileupload.FileItemIterator;
import org.apache.commons.fileupload.FileItemStream;
import org.apache.commons.fileupload.FileUpload;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.UploadContext;
import org.apache.commons.io.input.CloseShieldInputStream;

/** The one file of a multipart form, streamed: the servlet API would first write it to disk. */
final class FormFile {
    private static final int MAX_PART_HEADER_BYTES = 8192;

    private final FileItemIterator parts;
    private final InputStream content;

    FormFile(HttpServletRequest request, InputStream body) throws IOException {
        var parser = new FileUpload() {
            /** The library checks this for the form, but not for a part that is itself multipart. */
            @Override
            protected byte[] getBoundary(String contentType) {
                byte[] boundary = super.getBoundary(contentType);
                if (boundary == null) {
                    throw notOneFile("The form, or a part of it, is multipart but names no boundary.");
                }
                return boundary;
            }
        };
        parser.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
        try {
            parts = parser.getItemIterator(new FormBody(request, body));
        } catch (FileUploadException malformed) {
            throw new IOException(malformed);
        }
        FileItemStream part = nextPart().orElseThrow(() -> notOneFile("The form is empty."));
        if (part.isFormField() && !"file".equals(part.getFieldName())) {
            throw unexpected(part);
        }
        content = CloseShieldInputStream.wrap(part.openStream());
    }

    static boolean isForm(HttpServletRequest request) {
        String type = String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT);
        return type.startsWith("multipart/form-data") && type.contains("boundary=");
    }

    InputStream content() {
        return content;
    }

    void requireNothingElse() throws IOException {
        Optional<FileItemStream> extra = nextPart();
        if (extra.isPresent()) {
            throw unexpected(extra.get());
        }
    }

    private Optional<FileItemStream> nextPart() throws IOException {
        try {
            return parts.hasNext() ? Optional.of(parts.next()) : Optional.empty();
        } catch (FileUploadException malformed) {
            throw new IOException(malformed);
        }
    }

    private static ProblemException unexpected(FileItemStream part) {
        return notOneFile("The form has the extra part \"" + part.getFieldName() + "\".");
    }

    private static ProblemException notOneFile(String fault) {
        return new ProblemException(
                ProblemType.INVALID_REQUEST,
                fault + " Send one file, as with curl -F file=@data.csv, and put the options in the query.");
    }

    private record FormBody(HttpServletRequest request, InputStream body) implements UploadContext {
        @Override
        public String getCharacterEncoding() {
            return request.getCharacterEncoding();
        }

        @Override
        public String getContentType() {
            return request.getContentType();
        }

        @Override
        @SuppressWarnings("deprecation")
        public int getContentLength() {
            return request.getContentLength();
        }

        @Override
        public long contentLength() {
            return request.getContentLengthLong();
        }

        @Override
        public InputStream getInputStream() {
            return body;
        }
    }
}
