package dev.locus.web.security;

import java.net.InetAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/** Keeps a server without authentication off the network, unless {@code server.address} says otherwise. */
@Component
final class LoopbackDefault implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
    private static final Logger LOG = LoggerFactory.getLogger(LoopbackDefault.class);

    private final Callers callers;
    private final ServerProperties server;

    LoopbackDefault(Callers callers, ServerProperties server) {
        this.callers = callers;
        this.server = server;
    }

    @Override
    public void customize(ConfigurableWebServerFactory factory) {
        if (!callers.areAnonymous()) {
            return;
        }
        InetAddress address = server.getAddress();
        if (address == null) {
            factory.setAddress(InetAddress.getLoopbackAddress());
            LOG.info("Listening on loopback only, because no authentication is configured."
                    + " Set locus.auth.api-keys, or server.address, to be reached from elsewhere.");
        } else if (!address.isLoopbackAddress()) {
            LOG.warn(
                    "Listening on {} without authentication: whoever reaches the port can read and delete every job."
                            + " Set locus.auth.api-keys.",
                    address.getHostAddress());
        }
    }
}
