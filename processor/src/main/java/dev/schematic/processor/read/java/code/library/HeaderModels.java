package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of the headers that code sets on an entity, its builder, {@code HttpHeaders} or the servlet's response. */
public final class HeaderModels {
    private static final FieldRef NAMES = FieldRef.ofModel("headerNames");
    private static final String HTTP = "org.springframework.http.";

    /** The methods that stand for one header. */
    private static final Map<String, String> SETTERS = Map.of(
            "allow setAllow", "Allow",
            "cacheControl setCacheControl", "Cache-Control",
            "setContentDisposition setContentDispositionFormData", "Content-Disposition",
            "eTag setETag", "ETag",
            "setExpires", "Expires",
            "lastModified setLastModified", "Last-Modified",
            "location setLocation", "Location",
            "addCookie", "Set-Cookie",
            "varyBy setVary", "Vary");

    private HeaderModels() {}

    /** These rows give no result, so they come before all others. */
    static void addTo(ModelTable table) {
        ModelTable.Rows rows = table.of(
                HTTP + "HttpHeaders",
                HTTP + "ResponseEntity.HeadersBuilder",
                "jakarta.servlet.http.HttpServletResponse",
                "javax.servlet.http.HttpServletResponse");
        SETTERS.forEach((methods, name) -> rows.add(methods, call -> add(call, call.self(), ValueSet.of(name))));
        rows.add(
                "add set put header addHeader setHeader addIntHeader setIntHeader addDateHeader setDateHeader",
                call -> add(call, call.self(), call.value(0)));
        rows.add("headers addAll putAll", call -> {
            ValueSet headers = call.value(0);
            if (call.parameterType(0).name().equals("java.util.function.Consumer")) {
                headers = ValueSet.of(call.execution().create("org/springframework/http/HttpHeaders"));
                call.execution().callBack(call.value(0), "accept", List.of(headers));
            }
            return add(call, call.self(), namesIn(call.execution(), headers));
        });
    }

    /** The constant ones. */
    public static ValueSet namesIn(Execution execution, ValueSet holder) {
        return ValueSet.anyOf(execution.current(holder).instances().stream()
                        .map(one -> execution.access().read(one, NAMES))
                        .toList())
                .where(String.class::isInstance);
    }

    static @Nullable Object add(ModelCall call, ValueSet holder, ValueSet names) {
        ValueSet constants = names.where(String.class::isInstance);
        if (!constants.isEmpty()) {
            Execution execution = call.execution();
            execution.store(holder, NAMES, namesIn(execution, holder).or(constants));
        }
        return null;
    }
}
