package dev.locus.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.locus.harness.Command;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a copy of {@code mvnw} with a stand-in for Maven on PATH and another in a repository on loopback. */
@DisabledOnOs(OS.WINDOWS)
class MavenWrapperTest {
    private static final String ARCHIVE = "/repo/org/apache/maven/apache-maven/3.9.99/apache-maven-3.9.99-bin.tar.gz";

    private final AtomicInteger downloads = new AtomicInteger();
    private Path folder;
    private HttpServer repository;

    @BeforeEach
    void publishMaven(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectory(temporary.resolve("with space"));
        Files.copy(Path.of("mvnw"), folder.resolve("mvnw"));
        script("apache-maven-3.9.99/bin/mvn", "printf 'downloaded:'; printf '[%s]' \"$@\"");
        Command.of("tar", "-czf", "maven.tar.gz", "apache-maven-3.9.99")
                .in(folder)
                .succeed();
        byte[] archive = Files.readAllBytes(folder.resolve("maven.tar.gz"));
        pin(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(archive)));

        repository = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        repository.createContext(ARCHIVE, exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        repository.start();
    }

    @AfterEach
    void stopRepository() {
        repository.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.7", "3.8.10", "3.10.0", "4.0.0-rc-4"})
    void usesAnInstalledMavenThatIsNewEnough(String version) throws IOException {
        install(version);
        assertThat(wrapper(url("/repo")).succeed()).isEqualTo("installed:[verify][-Dname=two words]");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void downloadsThePinnedReleaseOnce() throws IOException {
        install("3.6.3");
        assertThat(wrapper(url("/repo/")).succeed()).isEqualTo("downloaded:[verify][-Dname=two words]");
        assertThat(wrapper("").succeed()).isEqualTo("downloaded:[verify][-Dname=two words]");
        assertThat(downloads).hasValue(1);
    }

    @Test
    void saysWhatToInstall() throws IOException {
        script("bin/mvn", "exit 127");
        assertRefusal(wrapper(""), "Maven 3.8.7, or newer ones (Maven found: none), or set MVNW_REPOURL");
    }

    @Test
    void refusesADownloadWithAnotherChecksum() throws IOException {
        install("3.8.6");
        pin("0".repeat(128));
        assertRefusal(wrapper(url("/repo")), "does not match the checksum");
        assertThat(folder.resolve("home/wrapper")).isEmptyDirectory();
    }

    @Test
    void namesTheFileThatARepositoryLacks() throws IOException {
        install("3.8.6");
        assertRefusal(wrapper(url("/empty")), "could not download org/apache/maven/apache-maven/3.9.99/");
    }

    private static void assertRefusal(Command command, String message) {
        var outcome = command.run();
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.output()).contains(message);
    }

    private Command wrapper(String repositoryUrl) {
        return Command.of("sh", folder.resolve("mvnw").toString(), "verify", "-Dname=two words")
                .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"))
                .with("MAVEN_USER_HOME", folder.resolve("home").toString())
                .with("MVNW_REPOURL", repositoryUrl)
                .with("no_proxy", "127.0.0.1");
    }

    private String url(String path) {
        return "http://127.0.0.1:" + repository.getAddress().getPort() + path;
    }

    private void install(String version) throws IOException {
        script("bin/mvn", """
                case "$*" in
                  *--version*) echo 'Apache Maven %s (abc)' ;;
                  *) printf 'installed:'; printf '[%%s]' "$@" ;;
                esac""".formatted(version));
    }

    private void pin(String checksum) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(".mvn")).resolve("maven.properties"),
                "minimum=3.8.7\nversion=3.9.99\nsha512=" + checksum + "\n");
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n", UTF_8);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
