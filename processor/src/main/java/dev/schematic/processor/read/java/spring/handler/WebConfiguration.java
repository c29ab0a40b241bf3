package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.element.Expr;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The code with which the project configures Spring's web layer. Most of its configuration classes have none. */
public final class WebConfiguration {
    private static final String CONFIGURATION = "org.springframework.context.annotation.Configuration";
    private static final List<String> CONFIGURERS = List.of(
            "org.springframework.beans.factory.config.BeanPostProcessor",
            "org.springframework.web.reactive.config.WebFluxConfigurationSupport",
            "org.springframework.web.reactive.config.WebFluxConfigurer",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurer");

    private final Supplier<List<JavaClass>> projectClasses;
    private final Predicate<Expr> matters;
    private @Nullable List<Written> written;

    /** An expression, and the method that it is written in. */
    public record Written(Expr expression, JavaMember method) {}

    /** @param matters holds for each expression that a reader of it acts on */
    public WebConfiguration(Supplier<List<JavaClass>> projectClasses, Predicate<Expr> matters) {

        this.projectClasses = projectClasses;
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
        List<JavaClass> found = new ArrayList<>();
        for (JavaClass type : projectClasses.get()) {
            if (type.carries(CONFIGURATION) || !Collections.disjoint(CONFIGURERS, type.ancestorNames())) {
                found.add(type);
            }
        }
        return found;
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
