package dev.locus.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;

/** No server is started here, so nothing listens beyond loopback. */
@ExtendWith(OutputCaptureExtension.class)
class AuthenticationSetUpTest {
    private final ServerProperties server = new ServerProperties();
    private final TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory();

    @Test
    void anOpenServerBeyondLoopbackWarns(CapturedOutput log) throws IOException {
        server.setAddress(InetAddress.getByAddress(new byte[4]));

        new LoopbackDefault(new Callers(List.of(), null), server).customize(factory);

        assertThat(log).contains("Listening on 0.0.0.0 without authentication");
    }

    @Test
    void aServerWithKeysIsNotKeptToLoopback() {
        new LoopbackDefault(new Callers(List.of("key"), null), server).customize(factory);

        assertThat(factory.getAddress()).isNull();
    }

    @Test
    void anUnusableKeyStopsTheStartUpWithoutBeingShown() {
        for (String key : List.of("", "two secrets")) {
            assertThatThrownBy(() -> new Callers(List.of("secret", key), null))
                    .hasMessageContaining("locus.auth.api-keys")
                    .hasMessageNotContaining("secret");
        }
        assertThat(new AuthProperties(List.of("secret")).toString()).doesNotContain("secret");
    }

    @Test
    void anIssuerThatIsAwayIsNotTheCallersFaultAndKeysStillWork() {
        var callers = new Callers(List.of("key"), token -> {
            throw new JwtDecoderInitializationException("away", new IOException());
        });

        assertThatThrownBy(() -> callers.authenticate(new BearerTokenAuthenticationToken("a.b.c")))
                .isInstanceOf(AuthenticationServiceException.class);
        assertThat(callers.authenticate(new BearerTokenAuthenticationToken("key"))
                        .getName())
                .startsWith("key:");
    }
}
