package dev.schematic.processor.read.java.spring.handler;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The types that Spring opens to get at a body, and those that it reads and writes without Jackson. */
public final class Wrappers {
    public static final String HTTP_ENTITY = "org.springframework.http.HttpEntity";
    public static final String HEADERS = "org.springframework.http.HttpHeaders";

    private static final List<String> OF_ONE = List.of(
            HTTP_ENTITY,
            "java.util.concurrent.Callable",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Future",
            "org.springframework.web.context.request.async.DeferredResult",
            "org.springframework.web.context.request.async.WebAsyncTask",
            "reactor.core.publisher.Mono",
            "io.reactivex.rxjava3.core.Single",
            "io.reactivex.rxjava3.core.Maybe",
            "io.smallrye.mutiny.Uni");
    private static final List<String> OF_MANY = List.of(
            "org.reactivestreams.Publisher",
            KotlinNames.FLOW,
            "java.util.concurrent.Flow.Publisher",
            "io.reactivex.rxjava3.core.Observable");
    private static final List<String> BINARY = List.of(
            "org.springframework.core.io.InputStreamSource",
            "org.springframework.core.io.buffer.DataBuffer",
            "org.springframework.core.io.support.ResourceRegion",
            "java.io.InputStream");
    private static final List<String> FILES = List.of(
            "org.springframework.web.multipart.MultipartFile",
            "org.springframework.http.codec.multipart.Part",
            "jakarta.servlet.http.Part",
            "javax.servlet.http.Part");

    private Wrappers() {}

    /** What one entity, future or {@code Mono} holds; null for any other type. */
    public static @Nullable JavaType contentOf(JavaType type) {
        return argumentOf(OF_ONE, type);
    }

    /** What is inside all the entities, futures and {@code Mono}s. */
    public static JavaType open(JavaType type) {
        JavaType content = contentOf(type);
        return content == null || content.name().equals(type.name()) ? type : open(content);
    }

    /** Whether one of the wrappers around a body is of this class. */
    public static boolean wraps(JavaType type, String className) {
        JavaType content = contentOf(type);
        return type.isSubtypeOf(className)
                || (content != null && !content.name().equals(type.name()) && wraps(content, className));
    }

    /** What is inside the futures and {@code Mono}s, which may be an entity. */
    public static JavaType resultOf(JavaType type) {
        JavaType content = type.isSubtypeOf(HTTP_ENTITY) ? null : contentOf(type);
        return content == null || content.name().equals(type.name()) ? type : resultOf(content);
    }

    /** What an opened type streams, as a {@code Flux} does; null if it is no stream. */
    public static @Nullable JavaType itemOf(JavaType type) {
        return argumentOf(OF_MANY, type);
    }

    public static boolean isNothing(JavaType type) {
        return type.isVoid()
                || isAny(List.of("java.lang.Void", KotlinNames.UNIT, "io.reactivex.rxjava3.core.Completable"), type);
    }

    public static boolean isText(JavaType type) {
        return type.isSubtypeOf("java.lang.CharSequence") && type.javaClass().isPlatform();
    }

    public static boolean isBinary(JavaType type) {
        return isAny(BINARY, type) || (type.isArray() && type.argument(0).kind() == TypeKind.BYTE);
    }

    /** Whether it is a file in a multipart request. */
    public static boolean isFile(JavaType type) {
        return isAny(FILES, type);
    }

    public static boolean isAny(List<String> classNames, JavaType type) {
        return Lists.any(classNames, type::isSubtypeOf);
    }

    /** What an array or a collection holds; null for any other type. */
    public static @Nullable JavaType elementOf(JavaType type) {
        return type.isArray() ? type.argument(0) : argumentOf(List.of("java.util.Collection"), type);
    }

    /** The same, but any other type as it is. */
    public static JavaType elementOrSelf(JavaType type) {
        return requireNonNullElse(elementOf(type), type);
    }

    /** The values of a map; null for any other type. */
    public static @Nullable JavaType valueOf(JavaType type) {
        JavaType map = type.as("java.util.Map");
        return map == null ? null : map.argument(1);
    }

    private static @Nullable JavaType argumentOf(List<String> classNames, JavaType type) {
        JavaType seen = Lists.firstOf(classNames, type::as);
        return seen == null ? null : seen.argument(0);
    }
}
