package dev.locus.web;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * After an early answer, discards the rest of the request's body for a few seconds. Many clients read nothing until
 * they have sent everything, and would see a broken connection instead of the refusal.
 */
final class LingeringCloseValve extends ValveBase {
    private static final Logger LOG = LoggerFactory.getLogger(LingeringCloseValve.class);
    private static final Duration LINGER = Duration.ofSeconds(5);

    LingeringCloseValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        getNext().invoke(request, response);
        if (request.isAsync() || request.getCoyoteRequest().isFinished()) {
            return;
        }
        if (!response.isError()) {
            linger(request, response);
        }
        if (!request.getCoyoteRequest().isFinished()) {
            // Tomcat would go on swallowing, at whatever pace the client chooses.
            request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }

    private static void linger(Request request, Response response) {
        try {
            response.finishResponse();
            long deadline = System.nanoTime() + LINGER.toNanos();
            var sink = new Sink();
            while (deadline - System.nanoTime() > 0
                    && request.getCoyoteRequest().doRead(sink) >= 0) {}
        } catch (IOException gone) {
            LOG.debug("The client stopped sending", gone);
        }
    }

    /** Tomcat points it at each piece of the body, which is never looked at. */
    private static final class Sink implements ApplicationBufferHandler {
        private ByteBuffer piece = ByteBuffer.allocate(0);

        @Override
        public void setByteBuffer(ByteBuffer buffer) {
            piece = buffer;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return piece;
        }

        @Override
        public void expand(int size) {}
    }
}
