package dev.locus.web.security;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.stereotype.Component;

/**
 * Stops the start-up at a setting that would be ignored, as it may be the one that was to keep strangers out. Spring
 * Boot's own check passes over the environment and mistyped prefixes, and prints the value, so this runs before it.
 */
@Component
final class SettingsCheck implements BeanFactoryPostProcessor {
    private static final Logger LOG = LoggerFactory.getLogger(SettingsCheck.class);

    private static final Pattern OWN = Pattern.compile("(?is)locus([._-].*)?");

    /** What Kubernetes and Docker's links set for services such as locus, locus-1 and locus-postgres. */
    private static final Pattern INJECTED = Pattern.compile(
            "LOCUS(_\\w+)?_(SERVICE_HOST|SERVICE_PORT(_\\w+)?|PORT(_\\d+_(TCP|UDP|SCTP)(_\\w+)?)?|NAME|ENV_\\w+)");

    /** Every setting has a group and a name, so a variable such as LOCUS_HOME is somebody else's. */
    private static final Pattern ONE_WORD = Pattern.compile("(?i)locus(_(?!.*(auth|key|token|jwt|secret))[a-z0-9]+)?");

    /** The letters of a name that tries to set up tokens, wherever it was given. */
    private static final Pattern ABOUT_TOKENS = Pattern.compile("(spring(?!doc)|security).*(oauth|jwt|apikeys).*");

    /** The letters of an access setting that has lost its prefix, or has a wrong one. */
    private static final Pattern MISPLACED =
            Pattern.compile("(auth)?apikey|.*(apikeys|issueruri|jwkseturi|publickeylocation)");

    private static final Pattern MENTIONS_ACCESS = Pattern.compile("(?i)locus[._]auth|spring[._]security");

    private static final Pattern SPEAKS_OF_ACCESS = Pattern.compile("(?i)auth|key|token|jwt|security");

    /** Spring Boot leaves a reference that nothing fills as it is written. */
    private static final Pattern UNFILLED = Pattern.compile("\\$\\{[^}]+}");

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        var environment = beans.getBean(ConfigurableEnvironment.class);
        Binder binder = Binder.get(environment);
        boolean isOpen = !hasValue(binder, KnownSettings.API_KEYS)
                && beans.getBeanNamesForType(JwtDecoder.class, true, false).length == 0;

        var faults = new ArrayList<>(unknownNames(GivenSetting.allOf(environment), new KnownSettings(beans), isOpen));
        Stream.concat(Stream.of(KnownSettings.API_KEYS), KnownSettings.jwtNames())
                .filter(name -> GivenSetting.valuesOf(binder, name).stream().anyMatch(UNFILLED.asPredicate()))
                .forEach(name -> faults.add(name + " refers to a variable or a setting that is not set."));
        if (hasValue(binder, "spring.datasource.url") && !environment.matchesProfiles("postgres")) {
            LOG.warn("spring.datasource.url has no effect without the profile postgres. Jobs are kept in memory.");
        }
        if (isOpen) {
            beans.getBeanProvider(ApplicationArguments.class).ifAvailable(given -> faults.addAll(slipsIn(given)));
            KnownSettings.jwtNames()
                    .filter(name -> hasValue(binder, name))
                    .forEach(name -> faults.add(
                            name + " has no effect without issuer-uri, jwk-set-uri or public-key-location beside it."));
        }
        if (!faults.isEmpty()) {
            throw new FailureAnalyzedException(
                    String.join(System.lineSeparator(), faults),
                    (isOpen ? "As it is set up, the server would let everybody in. " : "")
                            + "Correct or remove what is named above. docs/configuration.md lists the settings.");
        }
    }

    private static List<String> unknownNames(List<GivenSetting> all, KnownSettings known, boolean isOpen) {
        Set<String> referredTo = all.stream().flatMap(GivenSetting::references).collect(Collectors.toSet());
        var faults = new ArrayList<String>();
        for (GivenSetting given : all) {
            if (known.include(given) || referredTo.stream().anyMatch(given::isMeantBy) || isForOthers(given)) {
                continue;
            }
            Optional<String> meant = known.meantBy(given);
            boolean isOwn = OWN.matcher(given.name()).matches();
            // A script may have its own use for a variable that resembles no setting, and is not about access.
            boolean suspect = !given.isVariable()
                    || (isOpen && SPEAKS_OF_ACCESS.matcher(given.name()).find());
            if (meant.isPresent() || (isOwn && suspect) || (isOpen && isAboutAccess(given))) {
                faults.add(given + " is unknown."
                        + meant.map(name -> " Did you mean " + spelled(name, given) + "?")
                                .orElse(""));
            } else if (isOwn) {
                LOG.warn("{} is unknown, and has no effect.", given);
            }
        }
        return faults;
    }

    private static boolean isForOthers(GivenSetting given) {
        return INJECTED.matcher(given.name()).matches()
                || (given.name().startsWith("LOCUS")
                        && ONE_WORD.matcher(given.name()).matches());
    }

    private static boolean isAboutAccess(GivenSetting given) {
        return !given.isBlank()
                && (ABOUT_TOKENS.matcher(given.letters()).matches()
                        || (!given.isShared()
                                && MISPLACED.matcher(given.letters()).matches()));
    }

    private static String spelled(String name, GivenSetting like) {
        return like.isVariable() ? name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") : name;
    }

    /** Spring Boot ignores an argument with one hyphen or none, and takes a value after a space for another. */
    private static List<String> slipsIn(ApplicationArguments given) {
        String[] arguments = given.getSourceArgs();
        var faults = new ArrayList<String>();
        for (int i = 0; i < arguments.length; i++) {
            if (MENTIONS_ACCESS.matcher(arguments[i]).find() && !arguments[i].matches("(?s)--.+=.*")) {
                faults.add("Argument " + (i + 1) + " is not of the form --name=value.");
            }
        }
        return faults;
    }

    private static boolean hasValue(Binder binder, String name) {
        return !GivenSetting.valuesOf(binder, name).isEmpty();
    }
}
