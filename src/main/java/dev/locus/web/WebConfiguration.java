package dev.locus.web;

import dev.locus.admission.LimitProperties;
import dev.locus.admission.MemoryBudget;
import java.util.List;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ByteArrayHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.validation.Validator;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final CallInterceptor calls;

    WebConfiguration(MemoryBudget memory, LimitProperties limits) {
        this.calls = new CallInterceptor(memory, limits);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(calls);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(calls);
        registry.addInterceptor(new StrictQueryInterceptor()).addPathPatterns("/api/**");
    }

    /** The only YAML is the OpenAPI document, which comes as bytes. Left alone, Spring sets up a second Jackson for it. */
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        var yaml = new ByteArrayHttpMessageConverter();
        yaml.setSupportedMediaTypes(List.of(MediaType.APPLICATION_YAML));
        converters.withYamlConverter(yaml);
    }

    /** Requests are checked as they are read. Left alone, Spring looks for a provider of Bean Validation. */
    @Override
    public Validator getValidator() {
        return Validator.forType(Void.class, (nothing, errors) -> {});
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> streamedBodies() {
        return factory -> {
            factory.addEngineValves(new LingeringCloseValve());
            factory.addConnectorCustomizers(connector -> {
                // curl labels a file as a form, which Tomcat would consume at the first look-up of a parameter.
                connector.setParseBodyMethods("");
                // A client that asks before sending its body is spared sending one that is refused anyway.
                connector.setProperty("continueResponseTiming", "onRead");
            });
        };
    }
}
