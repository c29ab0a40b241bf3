package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The code with which the application configures Spring's web layer. */
public record WebConfiguration(ActiveBeans beans) {
    private static final String CONFIGURATION = "org.springframework.context.annotation.Configuration";
    private static final List<String> CONFIGURERS = List.of(
            "org.springframework.beans.factory.config.BeanPostProcessor",
            "org.springframework.web.reactive.config.WebFluxConfigurationSupport",
            "org.springframework.web.reactive.config.WebFluxConfigurer",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport",
            "org.springframework.web.servlet.config.annotation.WebMvcConfigurer");

    /** Shows each call in the configuration classes and their anonymous classes, with the member that it is written in. */
    public void forEachCall(BiConsumer<Invocation, Site> visitor) {
        Stream.concat(beans.with(CONFIGURATION).stream(), beans.of(CONFIGURERS.toArray(String[]::new)).stream())
                .flatMap(bean -> Stream.of(bean.component(), requireNonNull(bean.beanClass())))
                .distinct()
                .filter(type -> !Interpreters.isFramework(type.internalName(), type.classes()))
                .forEach(type -> visit(type.internalName(), Site.of(type), type.classes(), visitor));
    }

    private static void visit(String className, Site around, JavaClasses classes, BiConsumer<Invocation, Site> action) {
        Map<String, Site> anonymous = new LinkedHashMap<>();
        for (MethodCode method : Program.of(classes).methodsOf(className)) {
            JavaMember member = method.member();
            Site site = member == null ? around : Site.of(member);
            ClassEnvironment.forEachCall(method, classes, call -> {
                String called = call.className();
                if (call.isConstructor() && called.startsWith(className + "$") && Program.isLocal(called)) {
                    anonymous.putIfAbsent(called, site);
                }
                action.accept(call, site);
            });
        }
        anonymous.forEach((name, site) -> visit(name, site, classes, action));
    }
}
