package dev.locus.web.security;

import java.net.InetAddress;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementServerProperties;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/**
 * Without authentication, {@code management.server.port} listens where the API does, unless it has an address of its
 * own. That port's server is made in another context, which {@link LoopbackDefault} does not reach.
 */
@Component
final class ManagementLoopback implements BeanPostProcessor {
    private final ObjectProvider<Callers> callers;
    private final ObjectProvider<ServerProperties> server;

    ManagementLoopback(ObjectProvider<Callers> callers, ObjectProvider<ServerProperties> server) {
        this.callers = callers;
        this.server = server;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof ManagementServerProperties management
                && management.getAddress() == null
                && callers.getObject().areAnonymous()) {
            management.setAddress(
                    Objects.requireNonNullElse(server.getObject().getAddress(), InetAddress.getLoopbackAddress()));
        }
        return bean;
    }
}
