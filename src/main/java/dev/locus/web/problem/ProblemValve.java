package dev.locus.web.problem;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.tomcat.util.http.parser.Host;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;

/** Answers with a problem where Tomcat would with a page: for requests that never reach a controller. */
final class ProblemValve extends ErrorReportValve {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemValve.class);

    private final ObjectProvider<ProblemWriter> problems;

    private ProblemValve(ObjectProvider<ProblemWriter> problems) {
        this.problems = problems;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            byte[] body = problems.getObject().prepare(response, problemOf(request, response.getStatus(), cause));
            Writer reporter = response.getReporter();
            if (reporter != null) {
                reporter.write(new String(body, StandardCharsets.US_ASCII));
                response.finishResponse();
            }
        } catch (IOException gone) {
            LOG.debug("The client left before its problem was sent", gone);
        }
    }

    private static Problem problemOf(Request request, int status, @Nullable Throwable cause) {
        if (status == 400 && isHostAtFault(request, cause)) {
            return Problem.of(
                    ProblemType.INVALID_REQUEST,
                    "The request needs one Host header that holds a name or an IP address, and a port at most, such as"
                            + " locus:8080. If a gateway is in between, have it set Host.",
                    List.of());
        }
        return Problem.ofStatus(status);
    }

    private static boolean isHostAtFault(Request request, @Nullable Throwable cause) {
        List<String> hosts = Collections.list(request.getHeaders(HttpHeaders.HOST));
        if (hosts.isEmpty()) {
            // With a cause, the parser gave up before it came to the header.
            return cause == null && "HTTP/1.1".equals(request.getProtocol());
        }
        return hosts.size() > 1 || !isHost(hosts.get(0));
    }

    private static boolean isHost(String header) {
        try {
            int colon = Host.parse(header.replace('_', 'x'));
            return colon < 0 || header.substring(colon + 1).matches("\\d{0,9}");
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Installation {
        /** Of several report valves the one added last reports, so this runs after Spring Boot has added its own. */
        @Bean
        WebServerFactoryCustomizer<TomcatServletWebServerFactory> problemValve(ObjectProvider<ProblemWriter> problems) {
            return factory -> factory.addContextCustomizers(context -> {
                var host = (StandardHost) context.getParent();
                host.setErrorReportValveClass(ProblemValve.class.getName());
                host.getPipeline().addValve(new ProblemValve(problems));
            });
        }
    }
}
