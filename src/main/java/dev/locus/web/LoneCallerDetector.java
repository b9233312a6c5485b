package dev.locus.web;

import dev.locus.admission.MemoryBudget;
import java.util.Set;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.stereotype.Component;

/** Tells the memory budget when a single API key is the only way in, so that there is nobody to leave room for. */
@Component
final class LoneCallerDetector implements InitializingBean {
    private final MemoryBudget memory;
    private final boolean alone;

    LoneCallerDetector(MemoryBudget memory, Environment environment, ObjectProvider<JwtDecoder> jwts) {
        Set<String> keys = Binder.get(environment)
                .bind("locus.auth.api-keys", Bindable.setOf(String.class))
                .orElseGet(Set::of);
        this.memory = memory;
        this.alone = keys.size() == 1 && jwts.stream().findAny().isEmpty();
    }

    @Override
    public void afterPropertiesSet() {
        if (alone) {
            memory.exemptClaimsFromShares();
        }
    }
}
