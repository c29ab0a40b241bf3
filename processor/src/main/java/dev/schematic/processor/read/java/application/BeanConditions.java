package dev.schematic.processor.read.java.application;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Decides the {@code @Profile} and Boot's conditions that are written on one class or {@code @Bean} method. */
record BeanConditions(JavaClasses classes, ApplicationConfig environment, ActiveBeans beans) {
    private static final String CONTEXT = "org.springframework.context.annotation.";
    private static final String BOOT = AutoConfigurations.PACKAGE + "condition.";

    /** Boot makes these unless the application does, so there always is one. */
    private static final List<String> MAPPERS = List.of(
            "com.fasterxml.jackson.databind.ObjectMapper",
            "org.springframework.http.converter.json.Jackson2ObjectMapperBuilder",
            "tools.jackson.databind.ObjectMapper",
            "tools.jackson.databind.json.JsonMapper");

    Presence on(BeanDefinition bean) {
        List<SpringAnnotation> conditions = new ArrayList<>();
        for (SpringAnnotation found : SpringAnnotation.findAll(CONTEXT + "Conditional", bean.annotations(), classes)) {
            SpringAnnotation condition = requireNonNullElse(found.carrier(), found);
            if (condition.name().startsWith(BOOT) && condition.name().endsWith("Properties")) {
                conditions.addAll(condition.annotations("value"));
            } else {
                conditions.add(condition);
            }
        }
        return all(conditions.stream().map(condition -> decide(condition, bean)));
    }

    private Presence decide(SpringAnnotation condition, BeanDefinition bean) {
        if (condition.name().equals(CONTEXT + "Profile")) {
            return Presence.of(environment.matchesProfiles(condition.texts("value")));
        }
        return switch (condition.name().startsWith(BOOT) ? condition.name().substring(BOOT.length()) : "") {
            case "ConditionalOnProperty" -> hasProperties(condition, condition.text("havingValue"));
            case "ConditionalOnBooleanProperty" ->
                hasProperties(condition, String.valueOf(condition.isSet("havingValue")));
            case "ConditionalOnExpression" -> isTrue(condition.text("value"));
            case "ConditionalOnClass" ->
                all(condition.texts("name").stream().map(name -> hasClass(name, bean)))
                        .and(condition.lacksClass("value") ? missingClass(bean) : Presence.PRESENT);
            case "ConditionalOnMissingClass" ->
                all(condition.texts("value").stream()
                        .map(name -> hasClass(name, bean).negate()));
            case "ConditionalOnBean", "ConditionalOnSingleCandidate" -> hasBeans(condition, bean);
            case "ConditionalOnMissingBean" -> lacksBeans(condition, bean);
            case "ConditionalOnWebApplication" -> isWeb(condition.text("type"));
            case "ConditionalOnNotWebApplication" -> Presence.ABSENT;
            default -> Presence.UNKNOWN;
        };
    }

    private Presence hasProperties(SpringAnnotation condition, String wanted) {
        String prefix = condition.text("prefix").replaceFirst("(?<=[^.])$", ".");
        List<String> names = condition.texts(condition.texts("name").isEmpty() ? "value" : "name");
        return all(names.stream().map(name -> hasProperty(prefix + name, wanted, condition.isSet("matchIfMissing"))));
    }

    private Presence hasProperty(String key, String wanted, boolean ifMissing) {
        String text = environment.textOf(key);
        if (text == null) {
            return environment.sets(key) ? Presence.UNKNOWN : Presence.of(ifMissing);
        }
        return Presence.of(wanted.isEmpty() ? !text.equalsIgnoreCase("false") : text.equalsIgnoreCase(wanted));
    }

    /** Most expressions are one placeholder, and no others are evaluated. */
    private Presence isTrue(String expression) {
        String text = String.valueOf(environment.resolve(expression)).strip();
        return text.equals("true") || text.equals("false") ? Presence.of(text.equals("true")) : Presence.UNKNOWN;
    }

    private Presence hasClass(String binaryName, BeanDefinition bean) {
        return SourceVersion.isName(binaryName) && classes.findInternal(binaryName) != null
                ? Presence.PRESENT
                : missingClass(bean);
    }

    /** A starter asks for many libraries that nobody has. One that the application asks for may come at run time. */
    private Presence missingClass(BeanDefinition bean) {
        return beans.isAutoConfigured(bean) ? Presence.ABSENT : Presence.UNKNOWN;
    }

    private Presence isWeb(String type) {
        return Presence.of(type.equals("ANY") || type.equals("SERVLET") == Application.isServlet(classes));
    }

    /** One that is not found may be a known starter's, or be registered by code. */
    private Presence hasBeans(SpringAnnotation condition, BeanDefinition bean) {
        List<String> types = typesIn(condition, bean);
        return all(matches(condition, types.stream().filter(type -> !MAPPERS.contains(type)))
                .map(found -> anyBefore(bean, found).or(Presence.UNKNOWN)));
    }

    private Presence lacksBeans(SpringAnnotation condition, BeanDefinition bean) {
        List<String> types = typesIn(condition, bean);
        return types.stream().anyMatch(MAPPERS::contains) && beans.followsBootsMapper(bean)
                ? Presence.ABSENT
                : all(matches(condition, types.stream())
                        .map(found -> anyBefore(bean, found).negate()));
    }

    /** On a method, a condition that names nothing is about the method's own type. */
    private static List<String> typesIn(SpringAnnotation condition, BeanDefinition bean) {
        List<String> types = new ArrayList<>();
        condition.classes("value").forEach(type -> types.add(type.name()));
        condition.texts("type").forEach(type -> types.add(type.replace('$', '.')));
        JavaClass own = bean.beanClass();
        boolean namesNothing = types.isEmpty()
                && condition.texts("name").isEmpty()
                && condition.classes("annotation").isEmpty();
        return namesNothing && own != null ? List.of(own.name()) : types;
    }

    /** The beans for each type, name and annotation in the condition. */
    private Stream<Stream<BeanDefinition>> matches(SpringAnnotation condition, Stream<String> types) {
        return Stream.of(
                        types.map(beans::declared),
                        condition.texts("name").stream().map(beans::named),
                        condition.classes("annotation").stream().map(type -> beans.carrying(type.name())))
                .flatMap(each -> each);
    }

    private Presence anyBefore(BeanDefinition bean, Stream<BeanDefinition> others) {
        return others.filter(other -> beans.precedes(other, bean))
                .map(beans::presenceOf)
                .reduce(Presence.ABSENT, Presence::or);
    }

    private static Presence all(Stream<Presence> parts) {
        Presence all = Presence.PRESENT;
        for (Iterator<Presence> each = parts.iterator(); all != Presence.ABSENT && each.hasNext(); ) {
            all = all.and(each.next());
        }
        return all;
    }
}
