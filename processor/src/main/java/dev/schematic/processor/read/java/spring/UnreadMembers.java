package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Warns where a handler uses something of Spring's web annotations that is newer than this reader. */
final class UnreadMembers {
    private static final List<String> PACKAGES =
            List.of(SpringAnnotation.WEB, "org.springframework.web.service.annotation.");
    private static final String MAPPING = "name value path method params headers consumes produces version";
    private static final String EXCHANGE = "value url method contentType accept headers version";
    private static final String NAMED = "value name required defaultValue";
    private static final String ADVICE = "name value basePackages basePackageClasses assignableTypes annotations";

    private UnreadMembers() {}

    /** The members that are read, or that change neither a request nor a body; null for an unknown annotation. */
    static @Nullable List<String> knownMembersOf(String annotation) {
        String names = switch (annotation) {
            case "RequestMapping", "GetMapping", "PostMapping", "PutMapping", "PatchMapping", "DeleteMapping" ->
                MAPPING;
            case "HttpExchange", "GetExchange", "PostExchange", "PutExchange", "PatchExchange", "DeleteExchange" ->
                EXCHANGE;
            case "PathVariable", "RequestParam", "RequestHeader", "RequestPart", "RequestBody", "CookieValue" -> NAMED;
            case "RequestAttribute", "SessionAttribute" -> NAMED;
            case "MatrixVariable" -> NAMED + " pathVar";
            case "ModelAttribute" -> "value name binding";
            case "SessionAttributes" -> "value names types";
            case "ResponseStatus" -> "value code reason";
            case "ExceptionHandler" -> "value exception produces";
            case "ControllerAdvice", "RestControllerAdvice" -> ADVICE;
            case "BindParam", "InitBinder", "RestController", "ResponseBody", "Mapping" -> "value";
            case "CrossOrigin" ->
                "value origins originPatterns allowedHeaders exposedHeaders methods allowCredentials allowPrivateNetwork maxAge";
            default -> null;
        };
        return names == null ? null : List.of(names.split(" ", -1));
    }

    static void warnOf(Handler handler) {
        WebApplication application = handler.application();
        warnOf(handler.controller().annotations(), Site.of(handler.controller()), application);
        warnOf(handler.annotations(), handler.site(), application);
        handler.inputs().forEach(input -> warnOf(input.annotations(), handler.site(), application));
    }

    private static void warnOf(Annotations annotations, Site site, WebApplication application) {
        for (String unknown : Lists.flatMap(annotations.all(), one -> unknownIn(one, application.classes()))) {
            application.warn(
                    Tag.UNMODELLED_ANNOTATION,
                    site,
                    site.describe() + " uses " + unknown
                            + ", which Schematic does not know, so the client may be wrong about it. Check its calls, or update Schematic.");
        }
    }

    private static List<String> unknownIn(Annotation annotation, JavaClasses classes) {
        if (PACKAGES.stream().noneMatch(annotation.name()::startsWith)) {
            return List.of();
        }
        List<String> known = knownMembersOf(annotation.simpleName());
        if (known == null) {
            return List.of("@" + annotation.simpleName());
        }
        JavaClass type = classes.find(annotation.name());
        List<String> members = type == null ? List.of() : Lists.map(type.members(ElementKind.METHOD), JavaMember::name);
        List<String> unknown = Lists.filter(members, name -> !known.contains(name) && annotation.value(name) != null);
        return Lists.map(unknown, name -> name + " of @" + annotation.simpleName());
    }
}
