package dev.locus.web;

import dev.locus.LocusApplication;
import dev.locus.jobs.ScriptedSolver;
import dev.locus.solver.Solver;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole application on a free port, with a {@link ScriptedSolver}. */
public final class Server implements AutoCloseable {
    private static Server shared;

    private final ConfigurableApplicationContext context;
    private final int port;

    /** Takes settings such as {@code locus.jobs.retention=1s}. */
    public Server(String... settings) {
        context = new SpringApplicationBuilder(LocusApplication.class)
                .properties("server.port=0", "locus.solver.warm-up=false", "locus.solver.threads=2")
                .properties("locus.jobs.shutdown-grace=0s", "logging.level.root=warn")
                .initializers(starting -> starting.getBeanFactory().addBeanPostProcessor(new Scripting()))
                .run(Stream.of(settings).map(setting -> "--" + setting).toArray(String[]::new));
        port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** One with the default settings, which all tests share and none closes. */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = new Server();
        }
        return shared;
    }

    public Client client() {
        return new Client(port);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }

    private static final class Scripting implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof Solver real ? new ScriptedSolver(real) : bean;
        }
    }
}
