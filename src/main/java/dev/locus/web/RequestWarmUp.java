package dev.locus.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.web.security.Callers;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Sends the server a few tiny jobs over its own port before it reports readiness. The first request on a path loads
 * its classes and builds its serialisers, which takes many times as long as a small job.
 */
@Component
@Order(0)
final class RequestWarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(RequestWarmUp.class);
    /** The first does the loading. With the second, an answer is all but sure to have been held back once. */
    private static final int JOBS = 2;

    private static final Duration MAX_TIME = Duration.ofSeconds(4);
    private static final String FILE = "x,y\n0,0.5\n0,2.5\n10,0.5\n10,2.5\n";
    private static final String JOB = "{\"algorithm\": \"kmeans\", \"k\": 2, \"seed\": 1, \"datasetId\": \"%s\"}";

    private final ServerProperties server;
    private final Environment environment;
    private final Callers callers;
    private final MeterRegistry meters;

    RequestWarmUp(ServerProperties server, Environment environment, Callers callers, MeterRegistry meters) {
        this.server = server;
        this.environment = environment;
        this.callers = callers;
        this.meters = meters;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        boolean wanted = Binder.get(environment)
                .bind("locus.solver.warm-up", Boolean.class)
                .orElse(true);
        // The server's certificate would not be valid for its loopback address.
        if (!wanted || Ssl.isEnabled(server.getSsl())) {
            return;
        }
        try {
            sendJobs(JOBS);
        } catch (IOException | URISyntaxException refused) {
            LOG.info("The warm-up of requests ended early: {}", refused.getMessage());
        }
        meters.find("http.server.requests").meters().forEach(meters::remove);
    }

    void sendJobs(int count) throws IOException, URISyntaxException {
        long deadline = System.nanoTime() + MAX_TIME.toNanos();
        URI dataset = send("POST", ownAddress(Api.DATASETS), FILE);
        String job = JOB.formatted(dataset.getPath().substring(dataset.getPath().lastIndexOf('/') + 1));
        for (int sent = 0; sent < count && deadline - System.nanoTime() > 0; sent++) {
            send("DELETE", send("POST", ownAddress(Api.JOBS), job), "");
        }
        send("DELETE", dataset, "");
    }

    private URI ownAddress(String path) throws URISyntaxException {
        InetAddress bound = server.getAddress();
        InetAddress host = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        String root = Objects.requireNonNullElse(server.getServlet().getContextPath(), "");
        return new URI("http", null, host.getHostAddress(), port, root + path, null, null);
    }

    /** Returns the address of what was created, or else the one given. */
    private URI send(String method, URI address, String body) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout((int) MAX_TIME.toMillis());
        connection.setReadTimeout((int) MAX_TIME.toMillis());
        connection.setRequestMethod(method);
        connection.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + callers.ownToken());
        connection.setRequestProperty(HttpHeaders.ACCEPT, "*/*");
        connection.setRequestProperty(HttpHeaders.CONNECTION, "close");
        connection.setRequestProperty(JobAnswers.PREFER, "wait=1");
        if (!body.isEmpty()) {
            connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, "application/json");
            connection.setDoOutput(true);
            connection.getOutputStream().write(body.getBytes(UTF_8));
        }
        try (InputStream answer = connection.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
        String location = connection.getHeaderField(HttpHeaders.LOCATION);
        return location == null ? address : URI.create(location);
    }
}
