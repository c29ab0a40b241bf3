package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Warns of a handler that takes files from the request object itself, since its parameters then say nothing of them. */
record RawUploads(WebApplication application) {
    private static final List<String> REQUESTS = List.of(
            "jakarta.servlet.ServletRequest",
            "org.springframework.web.context.request.WebRequest",
            "org.springframework.web.multipart.MultipartRequest",
            "org.springframework.web.server.ServerWebExchange");
    private static final Set<String> FILE_GETTERS = Set.of(
            "getFile",
            "getFileMap",
            "getFileNames",
            "getFiles",
            "getMultiFileMap",
            "getMultipartData",
            "getPart",
            "getParts");

    void warnOf(Handler handler) {
        JavaMember method = handler.implementation();
        boolean takesRequest = handler.inputs().stream().anyMatch(input -> isRequest(input.type()));
        Program program = Program.of(application.classes());
        MethodCode code = takesRequest && method != null ? program.codeOf(method) : null;
        if (code != null && takesFiles(code)) {
            handler.warn(
                    Tag.UNKNOWN_BINDING,
                    "takes files from the request itself, so the client has no argument for them. Declare them as MultipartFile parameters.");
        }
    }

    /** Follows the request into the application's methods that it is handed to. */
    private boolean takesFiles(MethodCode handler) {
        Deque<MethodCode> pending = new ArrayDeque<>(List.of(handler));
        Set<MethodCode> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            List<Invocation> calls = new ArrayList<>();
            ClassEnvironment.forEachCall(pending.poll(), application.classes(), calls::add);
            if (calls.stream().anyMatch(call -> FILE_GETTERS.contains(call.method()) && isRequest(call.owner()))) {
                return true;
            }
            Lists.flatMap(calls, this::targetsOf).stream().filter(seen::add).forEach(pending::add);
        }
        return false;
    }

    private List<MethodCode> targetsOf(Invocation call) {
        if (IntStream.range(0, call.count()).noneMatch(index -> isRequest(call.parameterType(index)))
                || !application.modules().contains(call.className())) {
            return List.of();
        }
        List<String> subclasses = application.modules().implementationsOf(call.className());
        return Lists.concat(List.of(call.className()), subclasses).stream()
                .map(name -> Program.of(application.classes()).resolve(name, call.method(), call.descriptor()))
                .filter(Objects::nonNull)
                .toList();
    }

    private static boolean isRequest(JavaType type) {
        return Wrappers.isAny(REQUESTS, type);
    }
}
