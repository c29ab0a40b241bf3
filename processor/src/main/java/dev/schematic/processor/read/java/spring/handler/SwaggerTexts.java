package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the annotations of Swagger 2 and 3 say about a handler and its parameters. */
public final class SwaggerTexts {
    static final String V3 = "io.swagger.v3.oas.annotations.";
    private static final String V2 = "io.swagger.annotations.";
    static final String OPERATION = V3 + "Operation";
    private static final String REQUEST_BODY = V3 + "parameters.RequestBody";
    private static final List<String> ON_INPUTS =
            List.of(V3 + "Parameter", REQUEST_BODY, V3 + "media.Schema", V2 + "ApiParam", V2 + "ApiModelProperty");

    /**
     * One {@code @ApiResponse}.
     *
     * @param status 0 for {@code default}
     * @param body the class that it names, or null
     */
    public record Documented(
            int status, String description, @Nullable JavaType body) {}

    /** What is said about one parameter. */
    public record About(String description, String example, boolean deprecated, boolean hidden) {}

    private SwaggerTexts() {}

    /** The descriptions of its tags, for a controller without Javadoc. */
    public static String descriptionOf(JavaClass controller) {
        List<Operation.Topic> topics = topicsOf(name -> SpringAnnotation.find(name, controller));
        return String.join("\n\n", Lists.map(topics, Operation.Topic::description))
                .strip();
    }

    public static Operation operationOf(Handler handler) {
        if (!isPresent(handler)) {
            return Operation.NONE;
        }
        SpringAnnotation operation =
                requireNonNullElse(handler.find(OPERATION), handler.findOrBlank(V2 + "ApiOperation"));
        Map<String, Operation.Topic> topics = new LinkedHashMap<>();
        operation.texts("tags").forEach(name -> topics.put(name, new Operation.Topic(name, "")));
        for (Operation.Topic topic : Lists.concat(topicsOf(handler::find), topicsOf(handler::findOnController))) {
            topics.merge(topic.name(), topic, (a, b) -> a.description().isEmpty() ? b : a);
        }
        SpringAnnotation api = handler.application().orBlank(handler.findOnController(V2 + "Api"));
        return new Operation(
                text(operation, "operationId", "nickname"),
                text(operation, "summary", "value"),
                text(operation, "description", "notes"),
                List.copyOf(topics.values()),
                handler.findNearest(V3 + "Hidden") != null || api.isSet("hidden") || operation.isSet("hidden"),
                SwaggerDefinitions.securityOf(handler),
                List.of(),
                Operation.Routing.PLAIN,
                Map.of());
    }

    public static boolean isDeprecated(Handler handler) {
        return isPresent(handler) && handler.findOrBlank(OPERATION).isSet("deprecated");
    }

    /** The method's, and then its controller's. */
    public static List<Documented> responsesOf(Handler handler) {
        if (!isPresent(handler)) {
            return List.of();
        }
        List<SpringAnnotation> responses =
                new ArrayList<>(handler.findOrBlank(OPERATION).annotations("responses"));
        for (String name : List.of(V3 + "responses.ApiResponse", V2 + "ApiResponse")) {
            responses.addAll(repeated(name, handler::find));
            responses.addAll(repeated(name, handler::findOnController));
        }
        List<Documented> documented = new ArrayList<>();
        for (SpringAnnotation response : responses) {
            String code = response.text("responseCode")
                    + String.join("", Lists.map(response.numbers("code"), String::valueOf));
            if (code.equals("default") || code.matches("[2-5]\\d\\d")) {
                int status = code.equals("default") ? 0 : Integer.parseInt(code);
                documented.add(new Documented(status, text(response, "description", "message"), bodyOf(response)));
            }
        }
        return documented;
    }

    /** What the input's own annotations say; or else the method's, about the parameter of this name, or the body. */
    public static About about(BindingTarget input, String name, boolean isBody) {
        Handler handler = input.handler();
        if (!isPresent(handler)) {
            return new About("", "", false, false);
        }
        List<SpringAnnotation> stated =
                Lists.map(ON_INPUTS, kind -> handler.application().orBlank(input.find(kind)));
        SpringAnnotation operation = handler.findOrBlank(OPERATION);
        if (isBody) {
            stated.add(handler.findOrBlank(REQUEST_BODY));
            stated.addAll(operation.annotations("requestBody"));
        }
        List<SpringAnnotation> onMethod = repeated(V3 + "Parameter", handler::find);
        onMethod.addAll(repeated(V2 + "ApiImplicitParam", handler::find));
        onMethod.addAll(operation.annotations("parameters"));
        stated.addAll(Lists.filter(onMethod, parameter -> parameter.text("name").equals(name)));
        List<SpringAnnotation> found =
                Lists.flatMap(stated, one -> Lists.concat(List.of(one), one.annotations("schema")));
        return new About(
                firstText(Lists.map(found, one -> text(one, "description", "value"))),
                firstText(Lists.map(found, one -> one.text("example"))),
                found.stream().anyMatch(one -> one.isSet("deprecated")),
                found.stream().anyMatch(one -> one.isSet("hidden")));
    }

    private static boolean isPresent(Handler handler) {
        JavaClasses classes = handler.application().classes();
        return classes.find(OPERATION) != null || classes.find(V2 + "ApiOperation") != null;
    }

    private static @Nullable JavaType bodyOf(SpringAnnotation response) {
        List<JavaClass> named =
                Lists.flatMap(nested(response, "content", "schema"), schema -> schema.classes("implementation"));
        named.addAll(response.classes("response"));
        return Lists.find(Lists.map(named, JavaClass::asRawType), type -> !Wrappers.isNothing(type));
    }

    private static List<Operation.Topic> topicsOf(Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation api = finder.apply(V2 + "Api");
        List<Operation.Topic> topics = Lists.map(
                repeated(V3 + "tags.Tag", finder),
                tag -> new Operation.Topic(tag.text("name"), tag.text("description")));
        if (api != null) {
            api.texts("tags").forEach(name -> topics.add(new Operation.Topic(name, api.text("description"))));
        }
        return topics;
    }

    static List<SpringAnnotation> nested(SpringAnnotation annotation, String outer, String inner) {
        return Lists.flatMap(annotation.annotations(outer), part -> part.annotations(inner));
    }

    /** The one annotation, and those in its container, whose name is its own in the plural. */
    static List<SpringAnnotation> repeated(String name, Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation one = finder.apply(name);
        SpringAnnotation container = finder.apply(name + "s");
        return Lists.concat(
                one == null ? List.of() : List.of(one), container == null ? List.of() : container.annotations("value"));
    }

    /** The text of a member, by its names in the two versions. */
    private static String text(SpringAnnotation annotation, String v3, String v2) {
        return firstText(List.of(annotation.text(v3), annotation.text(v2)));
    }

    private static String firstText(List<String> texts) {
        return requireNonNullElse(Lists.find(texts, text -> !text.isEmpty()), "");
    }
}
