package dev.locus.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.web.Client;
import dev.locus.web.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Gives each test a fresh page in its class's browser, and fails it if the console complains. */
abstract class OnThePage {
    @TempDir
    static Path folder;

    static Browser page;

    final Client client = Server.shared().client();

    @BeforeEach
    void openThePage() {
        if (page == null) {
            page = new Browser(folder);
        }
        page.visit("http://127.0.0.1:" + client.port() + "/");
    }

    @AfterEach
    void nothingWentWrongUnseen() {
        if (page != null) {
            page.stopEmulating();
            assertThat(page.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void closeTheBrowser() {
        if (page != null) {
            page.close();
            page = null;
        }
    }

    void upload(String name, String content) throws IOException {
        page.choose(Files.writeString(folder.resolve(name), content));
        page.find("#notice[data-mood=waiting]");
    }

    /** Asks for so many clusters, and waits until the page has the answer, or the reason why there is none. */
    void ask(int k) {
        page.type("#k", String.valueOf(k));
        ask();
    }

    void ask() {
        page.click("#run");
        page.find("#run[aria-disabled=false]");
    }

    /** The job that the page's address names. */
    JsonNode job() {
        return client.get("jobs/" + page.address().replaceFirst(".*#job=", "")).expect(200);
    }
}
