package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project's own converters, formatters and editors, which decide what text stands for a value. */
final class ProjectConverters {
    private static final String CONVERTERS = "org.springframework.core.convert.converter.";
    private static final String PARSER = "org.springframework.format.Parser";
    private static final List<String> KINDS = List.of(CONVERTERS + "Converter", CONVERTERS + "ConverterFactory");

    private final WebApplication application;
    private @Nullable Map<String, String> namesByTarget;

    ProjectConverters(WebApplication application) {
        this.application = application;
    }

    /** What converts text to the type, as a message names it; or null. */
    @Nullable
    String nameFor(JavaType type) {
        if (namesByTarget == null) {
            namesByTarget = find();
        }
        return namesByTarget.entrySet().stream()
                .filter(entry -> type.isSubtypeOf(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    /** The same, or else an {@code @InitBinder} method that registers an editor for this handler. */
    @Nullable
    String nameFor(JavaType type, Handler handler) {
        for (Handler binder : application.methodsAround(handler.controller(), SpringAnnotation.WEB + "InitBinder")) {
            List<@Nullable JavaType> targets = new ArrayList<>();
            ClassEnvironment.forEachCall(binder.declaration(), call -> targets.add(targetOf(call)));
            if (targets.stream().anyMatch(target -> target != null && type.isSubtypeOf(target.name()))) {
                return binder.declaration().describe();
            }
        }
        return nameFor(type);
    }

    private Map<String, String> find() {
        Map<String, String> found = new LinkedHashMap<>();
        Stream.concat(KINDS.stream(), Stream.of(PARSER))
                .flatMap(kind -> application.implementationsOf(kind).stream())
                .forEach(converter -> add(targetOf(converter.asRawType()), converter.simpleName(), found));
        application.configuration().forEachCall((call, site) -> add(targetOf(call), site.describe(), found));
        return found;
    }

    private static void add(@Nullable JavaType target, String name, Map<String, String> found) {
        if (target != null && target.isClass()) {
            found.putIfAbsent(target.name(), name);
        }
    }

    private static @Nullable JavaType targetOf(Invocation call) {
        if (call.isConstructor() && Program.isLocal(call.className())) {
            return targetOf(call.owner());
        }
        if (call.count() < 2 || !(call.argument(0) instanceof JavaType first)) {
            return null;
        }
        return switch (call.method()) {
            case "addFormatterForFieldType", "registerCustomEditor" -> first;
            case "addConverter" ->
                Wrappers.isText(first) && call.argument(1) instanceof JavaType target ? target : null;
            default -> null;
        };
    }

    private static @Nullable JavaType targetOf(JavaType candidate) {
        for (String kind : KINDS) {
            JavaType converter = candidate.as(kind);
            if (converter != null && Wrappers.isText(converter.arguments().get(0))) {
                return converter.arguments().get(1);
            }
        }
        JavaType parser = candidate.as(PARSER);
        return parser == null ? null : parser.arguments().get(0);
    }
}
