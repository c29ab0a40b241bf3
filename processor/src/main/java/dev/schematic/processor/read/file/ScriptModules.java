package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** CommonJS for the scripts of one run. As in Node, each module runs once, and a cycle sees what is exported so far. */
final class ScriptModules {
    private static final String EXPORTS = "exports";
    private static final List<String> IMPLIED_ENDINGS = List.of("", ".js", ".json", "/index.js", "/index.json");

    private final Documents documents;
    private final Map<Path, Module> modules = new HashMap<>();
    private final Map<Path, Object> requiredData = new HashMap<>();
    private @Nullable ScriptableObject scope;

    private record Module(ScriptText text, Scriptable object) {
        Object exports() {
            return ScriptableObject.getProperty(object, EXPORTS);
        }
    }

    ScriptModules(Documents documents) {
        this.documents = documents;
    }

    /** What a script exports. To be called on the sandbox's thread. */
    Node read(Path file) {
        try {
            Module module = load(file);
            return ScriptValues.toTree(module.exports(), module.text());
        } catch (RhinoException e) {
            throw explain(e, file);
        }
    }

    private Module load(Path file) {
        Path key = documents.dependOn(file);
        Module known = modules.get(key);
        if (known != null) {
            return known;
        }
        Context context = Context.getCurrentContext();
        ScriptableObject global = scope != null ? scope : ScriptSandbox.newGlobalScope(context);
        scope = global;
        Module module = new Module(new ScriptText(documents.source(file), context), context.newObject(global));
        Scriptable exports = context.newObject(global);
        ScriptableObject.putProperty(module.object(), EXPORTS, exports);
        modules.put(key, module);
        LambdaFunction require =
                new LambdaFunction(global, "require", 1, (cx, callScope, self, arguments) -> require(file, arguments));
        Callable body = module.text().compile(context, global);
        body.call(context, global, exports, new Object[] {exports, require, module.object()});
        return module;
    }

    private Object require(Path from, Object[] arguments) {
        ((ScriptSandbox) Context.getCurrentContext().getFactory()).stopIfAbandoned();
        String request = arguments.length == 0 ? "" : Context.toString(arguments[0]);
        Path file = resolve(from, request);
        if (Syntax.of(file) == Syntax.JAVASCRIPT) {
            try {
                return load(file).exports();
            } catch (UnreadableFileException refusal) {
                throw new ScriptSandbox.Stop(refusal);
            }
        }
        Node document = documents.read(file);
        if (document == null) {
            throw failedRequire(request, "that file has an error of its own. Mend it first");
        }
        return requiredData.computeIfAbsent(
                documents.dependOn(file), key -> ScriptValues.fromData(document.data(), requireNonNull(scope)));
    }

    private Path resolve(Path from, String request) {
        if (!request.startsWith("./") && !request.startsWith("../")) {
            throw failedRequire(
                    request, "a schematic can require only other schematic files. Start the path with ./ or ../");
        }
        try {
            for (String ending : IMPLIED_ENDINGS) {
                Path file = from.resolveSibling(request + ending).normalize();
                if (!Documents.isSchematic(file)) {
                    continue;
                }
                documents.dependOn(file);
                // A link must not lend a schematic's extension to some other file.
                if (Files.isRegularFile(file) && Documents.isSchematic(file.toRealPath())) {
                    return file;
                }
            }
        } catch (IOException | InvalidPathException e) {
            throw failedRequire(request, "the path cannot be followed. Check it");
        }
        throw failedRequire(
                request, "there is no schematic file at that path. Name one that ends in " + Syntax.EXTENSIONS);
    }

    private static RhinoException failedRequire(String request, String reason) {
        return ScriptRuntime.constructError("Error", "require(\"" + request + "\") failed: " + reason);
    }

    private static UnreadableFileException explain(RhinoException e, Path file) {
        String name = e.sourceName() == null || e.sourceName().isEmpty() ? Documents.nameOf(file) : e.sourceName();
        Origin origin = new Origin.InFile(name, Math.max(e.lineNumber(), 0), 1);
        if (e instanceof EvaluatorException && e.details().contains("maximum stack depth")) {
            return FileLimit.SCRIPT_CALLS.exceeded(origin);
        }
        String hint = e.details().startsWith("ReferenceError")
                ? " A schematic has only JavaScript's own built-ins, module and require."
                : "";
        return new UnreadableFileException(
                Tag.SCRIPT, origin, "The script stopped with " + Source.sentence(e.details()) + hint);
    }
}
