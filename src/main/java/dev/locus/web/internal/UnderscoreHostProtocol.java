package dev.locus.web.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.apache.coyote.Adapter;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.buf.MessageBytes;
import org.jspecify.annotations.Nullable;

/**
 * HTTP/1.1 that takes an underscore in {@code Host} as it takes a letter. RFC 3986 allows it, and the names of
 * containers and of nginx's upstreams often have one, but Tomcat has no setting for it.
 */
public final class UnderscoreHostProtocol extends Http11NioProtocol {
    private static final String FORWARDED_HOST = "X-Forwarded-Host";

    @Override
    protected Processor createProcessor() {
        return new HostProcessor(this, getAdapter());
    }

    private static final class HostProcessor extends Http11Processor {
        HostProcessor(UnderscoreHostProtocol protocol, Adapter adapter) {
            super(protocol, adapter);
        }

        @Override
        protected void parseHost(@Nullable MessageBytes header) {
            String host = header == null || header.isNull() ? "" : header.toString();
            if (host.indexOf('_') < 0) {
                super.parseHost(header);
                return;
            }
            // Tomcat checks all else, and finds the port, in a copy of the same length.
            byte[] lettered = host.replace('_', 'x').getBytes(ISO_8859_1);
            MessageBytes copy = MessageBytes.newInstance();
            copy.setBytes(lettered, 0, lettered.length);
            super.parseHost(copy);
            if (!getErrorState().isError()) {
                MessageBytes name = request.serverName();
                name.setString(host.substring(0, name.getLength()));
                keepForForwarding(host);
            }
        }

        /** Without this header, Spring's forwarding filter asks {@link java.net.URI}, which finds no host in the name. */
        private void keepForForwarding(String host) {
            if (request.getHeader(FORWARDED_HOST) == null) {
                request.getMimeHeaders().addValue(FORWARDED_HOST).setString(host);
            }
        }
    }
}
