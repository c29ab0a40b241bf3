package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code with which the application configures Spring's web layer. Most of its configuration classes have none. */
public final class WebConfiguration {
    private static final String CONFIGURATION = "org.springframework.context.annotation.Configuration";
    private static final List<String> CONFIGURERS = List.of(
            "org.springframework.beans.factory.config.BeanPostProcessor",
            "org.springframework.web.reactive.config.WebFluxConfigurationSupport",
            "org.springframework.web.reactive.config.WebFluxConfigurer",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurer");

    private final ActiveBeans beans;
    private final Predicate<Expr> matters;
    private @Nullable List<Written> written;

    /** An expression, and the method that it is written in. */
    public record Written(Expr expression, JavaMember method) {}

    /** @param matters holds for each expression that a reader of it acts on */
    public WebConfiguration(ActiveBeans beans, Predicate<Expr> matters) {
        this.beans = beans;
        this.matters = matters;
    }

    /** The expressions that matter. */
    public List<Written> written() {
        if (written == null) {
            written = candidates().stream()
                    .flatMap(type -> writtenIn(type).stream())
                    .toList();
        }
        return written;
    }

    private List<JavaClass> candidates() {
        return Stream.concat(beans.with(CONFIGURATION).stream(), beans.of(CONFIGURERS.toArray(String[]::new)).stream())
                .flatMap(bean -> Stream.of(bean.component(), requireNonNull(bean.beanClass())))
                .distinct()
                .toList();
    }

    private List<Written> writtenIn(JavaClass type) {
        List<Written> found = new ArrayList<>();
        for (JavaMember method : type.members()) {
            MethodBody body = method.body();
            for (Expr expression : body == null ? List.<Expr>of() : body.flattened()) {
                if (matters.test(expression)) {
                    found.add(new Written(expression, method));
                }
            }
        }
        return found;
    }
}
