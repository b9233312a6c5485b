package dev.locus.harness;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives every test that takes a {@link JarServer} the same one: the jar, without the vector flag, in another folder. */
public final class SharedJar implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == JarServer.class;
    }

    @Override
    public JarServer resolveParameter(ParameterContext parameter, ExtensionContext context) {
        JarServer server = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(
                        JarServer.class,
                        type -> JarServer.start(JarServer.jar().in(Path.of(System.getProperty("java.io.tmpdir")))),
                        JarServer.class);
        server.awaitReady();
        return server;
    }
}
