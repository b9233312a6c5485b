package dev.locus.web.openapi;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.springdoc.api.AbstractOpenApiResource;
import org.springdoc.core.configuration.SpringDocConfiguration;
import org.springdoc.webmvc.core.configuration.SpringDocWebMvcConfiguration;
import org.springdoc.webmvc.ui.SwaggerIndexTransformer;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.stereotype.Component;

/**
 * Makes springdoc's beans when the OpenAPI document or Swagger UI is first asked for. They load a second Jackson, which
 * nothing else needs, and they opt out of Spring Boot's own lazy initialisation.
 */
@Component
final class DocumentOnDemand implements BeanFactoryPostProcessor {
    private static final Set<String> CONFIGURATIONS =
            Set.of(SpringDocConfiguration.class.getName(), SpringDocWebMvcConfiguration.class.getName());

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        // Definitions that the build has prepared are deferred already, but cannot hold a stand-in.
        if (!AotDetector.useGeneratedArtifacts()) {
            deferDocument(beans);
        }
        if (!Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)) {
            for (String name : beans.getBeanNamesForType(SwaggerIndexTransformer.class, true, false)) {
                deferSwaggerPage(beans, name);
            }
        }
    }

    private static void deferDocument(ConfigurableListableBeanFactory beans) {
        List<String> deferred = Arrays.stream(beans.getBeanDefinitionNames())
                .filter(name -> isFromSpringdoc(beans.getBeanDefinition(name)))
                .filter(name -> !beans.isTypeMatch(name, SmartInitializingSingleton.class))
                .toList();
        deferred.forEach(name -> beans.getBeanDefinition(name).setLazyInit(true));

        // Some beans work by being made, as the one that registers the converters does, and nothing refers to them.
        List<String> controllers = List.of(beans.getBeanNamesForType(AbstractOpenApiResource.class, true, false));
        String[] helpers =
                deferred.stream().filter(name -> !controllers.contains(name)).toArray(String[]::new);
        controllers.forEach(name -> beans.getBeanDefinition(name).setDependsOn(helpers));
    }

    private static boolean isFromSpringdoc(BeanDefinition definition) {
        String factory = definition.getFactoryBeanName();
        return factory != null && CONFIGURATIONS.contains(factory);
    }

    /** Spring MVC asks for the transformer at the start, so it gets a stand-in. */
    private static void deferSwaggerPage(ConfigurableListableBeanFactory beans, String name) {
        beans.getBeanDefinition(name).setLazyInit(true);
        SwaggerIndexTransformer standIn = (request, resource, chain) ->
                beans.getBean(name, SwaggerIndexTransformer.class).transform(request, resource, chain);
        var definition = new RootBeanDefinition(SwaggerIndexTransformer.class, () -> standIn);
        definition.setPrimary(true);
        ((BeanDefinitionRegistry) beans).registerBeanDefinition(name + "OnDemand", definition);
    }
}
