package dev.schematic.springtest.contract;

import dev.schematic.springtest.json.JsonValue;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Where a class, a property or a handler was declared. */
public final class Place {
    static final String KEYWORD = "x-java";

    private final JsonValue described;
    private final CompiledClasses compiled;
    private final List<String> parameterTypes;

    Place(JsonValue described, List<String> parameterTypes, CompiledClasses compiled) {
        this.parameterTypes = parameterTypes;
        this.described = described;
        this.compiled = compiled;
    }

    /** False for what a schematic file declares. */
    public boolean isJava() {
        return !described.text("class").isEmpty();
    }

    /** The binary name of the class; empty for what a schematic file declares. */
    public String className() {
        return described.text("class");
    }

    /** False for a class, and for a property that Jackson makes up, such as a type id. */
    public boolean isJavaProperty() {
        return described.get("property") != null;
    }

    /** Whether the code rules out an empty value. */
    public boolean isNeverEmpty() {
        return described.get("neverEmpty") != null;
    }

    /** Such as {@code `Author.email` (Author.java:14)}. This reads the source, so it is only for failures. */
    public String describe() {
        if (!isJava()) {
            return "the schematic (" + described.text("file") + ")";
        }
        String className = described.text("class");
        String member = described.text("member");
        String simpleName = ClassUtils.getShortName(className.replace("$$", "$"));
        String name = isJavaProperty() ? described.text("property") : member;
        return "`" + simpleName + (name.isEmpty() ? "" : "." + name) + "` (" + position(className, simpleName, member)
                + ")";
    }

    private String position(String className, String simpleName, String member) {
        Path source = compiled.sourceOf(className);
        if (source == null) {
            return simpleName.replaceFirst("\\..*", "") + ".java";
        }
        boolean hasCompiler = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
        long line = hasCompiler ? SourceLines.of(source, simpleName, member, parameterTypes) : 0;
        return source.getFileName() + (line > 0 ? ":" + line : "");
    }
}
