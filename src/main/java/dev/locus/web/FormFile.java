package dev.locus.web;

import dev.locus.web.problem.ProblemException;
import dev.locus.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;

/** The one file of a multipart form, streamed: the servlet API would first write it to disk. */
final class FormFile {
    private static final int MAX_PART_HEADER_BYTES = 8192;

    private final FileItemIterator parts;
    private final InputStream content;

    FormFile(HttpServletRequest request, InputStream body) throws IOException {
        var parser = new FileUpload();
        parser.setPartHeaderSizeMax(MAX_PART_HEADER_BYTES);
        parts = parser.getItemIterator(new ServletRequestContext(request) {
            @Override
            public InputStream getInputStream() {
                return body;
            }
        });
        if (!parts.hasNext()) {
            throw notOneFile("The form is empty.");
        }
        FileItemStream part = parts.next();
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
        if (parts.hasNext()) {
            throw unexpected(parts.next());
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
}
