package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.model.Operation;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the annotations of Swagger 2 and 3 say about a handler and its parameters. */
public final class SwaggerTexts {
    static final String V3 = "io.swagger.v3.oas.annotations.";
    private static final String V2 = "io.swagger.annotations.";
    private static final String OPERATION = V3 + "Operation";

    /**
     * One {@code @ApiResponse}.
     *
     * @param status 0 for {@code default}
     * @param body the class that it names, or null
     */
    public record Documented(
            int status, String description, @Nullable JavaType body) {}

    /** What is said about one parameter. */
    public record About(String description, String example, boolean deprecated, boolean hidden) {
        static final About NOTHING = new About("", "", false, false);
    }

    private SwaggerTexts() {}

    public static boolean isHidden(JavaClass controller) {
        SpringAnnotation api = SpringAnnotation.find(V2 + "Api", controller);
        return SpringAnnotation.find(V3 + "Hidden", controller) != null || (api != null && api.isSet("hidden"));
    }

    /** The descriptions of its tags, for a controller without Javadoc. */
    public static String descriptionOf(JavaClass controller) {
        return topicsOf(name -> SpringAnnotation.find(name, controller)).stream()
                .map(Operation.Topic::description)
                .collect(Collectors.joining("\n\n"))
                .strip();
    }

    public static Operation operationOf(Handler handler) {
        JavaClass controller = handler.controller();
        if (!isPresent(controller.classes())) {
            return Operation.NONE;
        }
        SpringAnnotation v3 = handler.find(OPERATION);
        SpringAnnotation operation = v3 != null ? v3 : handler.find(V2 + "ApiOperation");
        Map<String, Operation.Topic> topics = new LinkedHashMap<>();
        Stream.of(
                        operation == null ? List.<Operation.Topic>of() : named(operation.texts("tags")),
                        topicsOf(handler::find),
                        topicsOf(name -> SpringAnnotation.find(name, controller)))
                .flatMap(List::stream)
                .forEach(topic -> topics.merge(
                        topic.name(), topic, (a, b) -> a.description().isEmpty() ? b : a));
        boolean hidden = isHidden(controller)
                || handler.find(V3 + "Hidden") != null
                || (operation != null && operation.isSet("hidden"));
        return new Operation(
                text(operation, "operationId", "nickname"),
                text(operation, "summary", "value"),
                text(operation, "description", "notes"),
                List.copyOf(topics.values()),
                hidden,
                SwaggerDefinitions.securityOf(handler, v3),
                List.of(),
                Operation.Routing.PLAIN,
                Map.of());
    }

    public static boolean isDeprecated(Handler handler) {
        SpringAnnotation operation = isPresent(handler.controller().classes()) ? handler.find(OPERATION) : null;
        return operation != null && operation.isSet("deprecated");
    }

    /** The method's, and then its controller's. */
    public static List<Documented> responsesOf(Handler handler) {
        if (!isPresent(handler.controller().classes())) {
            return List.of();
        }
        SpringAnnotation operation = handler.find(OPERATION);
        List<SpringAnnotation> responses =
                new ArrayList<>(operation == null ? List.of() : operation.annotations("responses"));
        for (String name : List.of(V3 + "responses.ApiResponse", V2 + "ApiResponse")) {
            responses.addAll(repeated(name, handler::find));
            responses.addAll(repeated(name, wanted -> SpringAnnotation.find(wanted, handler.controller())));
        }
        List<Documented> documented = new ArrayList<>();
        for (SpringAnnotation response : responses) {
            String code = text(response, "responseCode")
                    + response.numbers("code").stream().map(String::valueOf).collect(Collectors.joining());
            if (code.equals("default") || code.matches("[2-5]\\d\\d")) {
                documented.add(new Documented(
                        code.equals("default") ? 0 : Integer.parseInt(code),
                        text(response, "description", "message"),
                        bodyOf(response)));
            }
        }
        return documented;
    }

    /** What the input's own annotations say; or else the method's, about the parameter of this name, or the body. */
    public static About about(BindingTarget input, String name, boolean isBody, Handler handler) {
        JavaClasses classes = handler.controller().classes();
        if (!isPresent(classes)) {
            return About.NOTHING;
        }
        List<@Nullable SpringAnnotation> candidates = new ArrayList<>();
        for (String kind : List.of(
                V3 + "Parameter",
                V3 + "parameters.RequestBody",
                V3 + "media.Schema",
                V2 + "ApiParam",
                V2 + "ApiModelProperty")) {
            candidates.add(SpringAnnotation.find(kind, input.annotations(), classes));
        }
        SpringAnnotation operation = handler.find(OPERATION);
        if (isBody) {
            candidates.add(handler.find(V3 + "parameters.RequestBody"));
            candidates.addAll(operation == null ? List.of() : operation.annotations("requestBody"));
        }
        Stream.of(
                        repeated(V3 + "Parameter", handler::find),
                        repeated(V2 + "ApiImplicitParam", handler::find),
                        operation == null ? List.<SpringAnnotation>of() : operation.annotations("parameters"))
                .flatMap(List::stream)
                .filter(parameter -> parameter.text("name").equals(name))
                .forEach(candidates::add);
        List<SpringAnnotation> found = candidates.stream()
                .filter(Objects::nonNull)
                .flatMap(one -> Stream.concat(Stream.of(one), one.annotations("schema").stream()))
                .toList();
        return new About(
                first(found, "description", "value"),
                first(found, "example"),
                found.stream().anyMatch(one -> one.isSet("deprecated")),
                found.stream().anyMatch(one -> one.isSet("hidden")));
    }

    private static boolean isPresent(JavaClasses classes) {
        return classes.find(OPERATION) != null || classes.find(V2 + "ApiOperation") != null;
    }

    private static @Nullable JavaType bodyOf(SpringAnnotation response) {
        return Stream.concat(
                        response.annotations("content").stream()
                                .flatMap(content -> content.annotations("schema").stream())
                                .flatMap(schema -> schema.classes("implementation").stream()),
                        response.classes("response").stream())
                .map(JavaClass::asRawType)
                .filter(type -> !Wrappers.isNothing(type))
                .findFirst()
                .orElse(null);
    }

    private static List<Operation.Topic> topicsOf(Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation api = finder.apply(V2 + "Api");
        List<Operation.Topic> topics = new ArrayList<>();
        repeated(V3 + "tags.Tag", finder)
                .forEach(tag -> topics.add(new Operation.Topic(tag.text("name"), tag.text("description"))));
        if (api != null) {
            api.texts("tags").forEach(name -> topics.add(new Operation.Topic(name, api.text("description"))));
        }
        return topics;
    }

    private static List<Operation.Topic> named(List<String> names) {
        return names.stream().map(name -> new Operation.Topic(name, "")).toList();
    }

    /** The one annotation, and those in its container, whose name is its own in the plural. */
    static List<SpringAnnotation> repeated(String name, Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation container = finder.apply(name + "s");
        return Stream.concat(
                        Stream.ofNullable(finder.apply(name)),
                        container == null ? Stream.empty() : container.annotations("value").stream())
                .toList();
    }

    private static String text(@Nullable SpringAnnotation annotation, String... members) {
        return annotation == null ? "" : first(List.of(annotation), members);
    }

    private static String first(List<SpringAnnotation> annotations, String... members) {
        return annotations.stream()
                .flatMap(annotation -> Stream.of(members).map(annotation::text))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
