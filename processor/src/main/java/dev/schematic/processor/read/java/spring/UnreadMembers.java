package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final WebApplication application;
    private final Map<String, List<String>> unknownByAnnotation = new HashMap<>();

    UnreadMembers(WebApplication application) {
        this.application = application;
    }

    /** The members that are read, or that change neither a request nor a body; null for an unknown annotation. */
    static @Nullable List<String> knownMembersOf(String annotation) {
        String names = switch (annotation) {
            case "RequestMapping", "GetMapping", "PostMapping", "PutMapping", "PatchMapping", "DeleteMapping" ->
                MAPPING;
            case "HttpExchange", "GetExchange", "PostExchange", "PutExchange", "PatchExchange", "DeleteExchange" ->
                EXCHANGE;
            case "PathVariable",
                    "RequestParam",
                    "RequestHeader",
                    "RequestPart",
                    "RequestBody",
                    "CookieValue",
                    "RequestAttribute",
                    "SessionAttribute" -> NAMED;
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

    void warnOf(Handler handler) {
        warnOf(handler.controller().annotations(), Site.of(handler.controller()));
        warnOf(handler.annotations(), handler.site());
        handler.inputs().forEach(input -> warnOf(input.annotations(), handler.site()));
    }

    private void warnOf(Annotations annotations, Site site) {
        for (Annotation annotation : annotations.all()) {
            if (PACKAGES.stream().noneMatch(annotation.name()::startsWith)) {
                continue;
            }
            List<String> known = knownMembersOf(annotation.simpleName());
            if (known == null) {
                warn(site, "@" + annotation.simpleName());
                continue;
            }
            for (String member :
                    unknownByAnnotation.computeIfAbsent(annotation.name(), name -> membersBeyond(known, name))) {
                if (annotation.value(member) != null) {
                    warn(site, member + " of @" + annotation.simpleName());
                }
            }
        }
    }

    private List<String> membersBeyond(List<String> known, String annotation) {
        JavaClass type = application.classes().find(annotation);
        return type == null
                ? List.of()
                : type.members(ElementKind.METHOD).stream()
                        .map(JavaMember::name)
                        .filter(name -> !known.contains(name))
                        .toList();
    }

    private void warn(Site site, String what) {
        application
                .findings()
                .warning(
                        Tag.UNMODELLED_ANNOTATION,
                        site,
                        site.describe() + " uses " + what
                                + ", which Schematic does not know, so the client may be wrong about it. Check its calls, or update Schematic.");
    }
}
