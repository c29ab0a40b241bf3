package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.WebConfiguration;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project's own converters, formatters, editors and repositories, which decide what text stands for a value. */
final class ProjectConverters {
    private static final String CONVERTERS = "org.springframework.core.convert.converter.";
    private static final String PARSER = "org.springframework.format.Parser";
    private static final String REPOSITORY = "org.springframework.data.repository.Repository";
    private static final String NO_REPOSITORY = "org.springframework.data.repository.NoRepositoryBean";
    private static final List<String> KINDS = List.of(CONVERTERS + "Converter", CONVERTERS + "ConverterFactory");

    private final WebApplication application;
    private final Map<String, JavaType> idsByEntity = new HashMap<>();
    private @Nullable Map<String, String> namesByTarget;

    ProjectConverters(WebApplication application) {
        this.application = application;
        if (application.classes().find(REPOSITORY) == null) {
            return;
        }
        for (JavaClass type : application.modules().subtypesOf(REPOSITORY)) {
            if (type.isInterface() && type.parameterNames().isEmpty() && !type.has(NO_REPOSITORY)) {
                JavaType repository = requireNonNull(type.asType().as(REPOSITORY));
                List<JavaType> arguments = repository.arguments();
                idsByEntity.putIfAbsent(arguments.get(0).name(), arguments.get(1));
            }
        }
        for (JavaClass type : application.modules().carrying(REPOSITORY + "Definition")) {
            SpringAnnotation stated = requireNonNull(SpringAnnotation.on(type, REPOSITORY + "Definition"));
            for (JavaClass entity : stated.classes("domainClass")) {
                stated.classes("idClass").forEach(id -> idsByEntity.putIfAbsent(entity.name(), id.asRawType()));
            }
        }
        idsByEntity.remove("java.lang.Object");
    }

    /** Spring Data turns an id into the entity, unless a converter comes first. Any other type is sent as it is. */
    JavaType sentFor(JavaType type) {
        return nameFor(type) != null ? type : idsByEntity.getOrDefault(type.name(), type);
    }

    /** What converts text to the type, as a message names it; or null. */
    @Nullable
    String nameFor(JavaType type) {
        if (namesByTarget == null) {
            namesByTarget = find();
        }
        String target = Lists.find(namesByTarget.keySet(), type::isSubtypeOf);
        return target == null ? null : namesByTarget.get(target);
    }

    /** The same, or else an {@code @InitBinder} method that registers an editor for this handler. */
    @Nullable
    String nameFor(JavaType type, Handler handler) {
        for (Handler binder : application.methodsAround(handler.controller(), "InitBinder")) {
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
        WebConfiguration configuration = new WebConfiguration(application.beans());
        configuration.forEachCall((call, site) -> add(targetOf(call), site.describe(), found));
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
            if (converter != null && Wrappers.isText(converter.argument(0))) {
                return converter.argument(1);
            }
        }
        JavaType parser = candidate.as(PARSER);
        return parser == null ? null : parser.argument(0);
    }
}
