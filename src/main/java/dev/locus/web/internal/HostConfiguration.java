package dev.locus.web.internal;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;

/** Serves both ports: the component scan finds it for the API's, and an imports file names it for the management's. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
class HostConfiguration {
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> underscoreHosts() {
        return factory -> factory.setProtocol(UnderscoreHostProtocol.class.getName());
    }
}
