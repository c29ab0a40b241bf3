package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.Selection.FileRequest;
import dev.schematic.processor.read.java.element.HostCompiler;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.render.java.JavaRenderer;
import dev.schematic.processor.render.java.JavaTarget;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Java that {@code javaPackage} asks for. Unlike all else, this cannot wait for the last round: the
 * compiler has to see the sources in a round of their own for other code to use them.
 */
final class JavaFromFiles {
    private final HostCompiler compiler;
    private final Options options;
    private final Diagnostics diagnostics;
    private final Map<String, Rendering> written = new HashMap<>();
    private boolean failed;

    /** The Java of one package, and how many requests and which model it came from. */
    private record Rendering(int requests, Model model, JavaRenderer.Output output) {}

    JavaFromFiles(HostCompiler compiler, Options options, Diagnostics diagnostics) {
        this.compiler = compiler;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** Whether types are missing because of an error that has been reported. */
    boolean failed() {
        return failed;
    }

    boolean hasGenerated() {
        return !written.isEmpty();
    }

    void generate(Set<? extends Element> carriers) {
        JavaClasses classes = new JavaClasses(compiler.environment(), Sources.none());
        List<FileRequest> requests = carriers.stream()
                .map(carrier -> Selection.fileRequestOf(carrier, classes))
                .filter(Objects::nonNull)
                .toList();
        GeneratedSources sources = new GeneratedSources(classes.elements(), classes.folders(), diagnostics);
        byPackage(requests).forEach((javaPackage, group) -> {
            Rendering rendering =
                    written.containsKey(javaPackage) ? null : render(javaPackage, group, compiler::fileOf);
            if (rendering != null) {
                written.put(javaPackage, rendering);
                sources.write(rendering.output().files(), group.get(0).element());
            }
        });
    }

    /**
     * What each generated class stands for, whether this compilation or an earlier one wrote it.
     *
     * @param units those of all the project's files
     */
    Map<String, Mappings.StandIn> standIns(List<FileRequest> requests, List<Unit> units, Sources sources) {
        // Each reading numbers the files in its own way, but no two files may have one name.
        Map<String, Unit> byName = new HashMap<>();
        units.forEach(unit -> byName.put(unit.name().simple(), unit));
        Map<String, Mappings.StandIn> standIns = new HashMap<>();
        byPackage(requests).forEach((javaPackage, group) -> {
            Rendering rendering = written.get(javaPackage);
            if (rendering == null) {
                rendering = render(javaPackage, group, sources::fileOf);
            } else if (rendering.requests() != group.size()) {
                diagnostics.error(
                        Tag.NEEDS_CLEAN_BUILD,
                        new Origin.InJava(group.get(0).element()),
                        "Only some of the annotations with the javaPackage " + javaPackage
                                + " were compiled together. Run a clean build, or name all its files in one.");
            }
            if (rendering != null) {
                addStandIns(rendering, byName, standIns);
            }
        });
        return standIns;
    }

    private static void addStandIns(
            Rendering rendering, Map<String, Unit> byName, Map<String, Mappings.StandIn> standIns) {
        Function<Type.Named, Unit> unitOf = named -> {
            Unit own = rendering.model().unit(named.id().unit());
            return byName.getOrDefault(own.name().simple(), own);
        };
        rendering.output().meanings().forEach((className, meaning) -> {
            Type type = TypeTree.rewrite(
                    meaning,
                    part -> part instanceof Type.Named named
                            ? new Type.Named(new DeclarationId(
                                    unitOf.apply(named).id(), named.id().part()))
                            : part);
            Unit whole = meaning instanceof Type.Named named && named.id().isMain() ? unitOf.apply(named) : null;
            standIns.put(className, new Mappings.StandIn(type, whole));
        });
    }

    /** In a fixed order, because the order of the files settles which of two types gets a name. */
    private static Map<String, List<FileRequest>> byPackage(List<FileRequest> requests) {
        return requests.stream()
                .filter(request -> !request.javaPackage().isEmpty())
                .sorted(Comparator.comparing(request -> request.element().toString()))
                .collect(Collectors.groupingBy(FileRequest::javaPackage, TreeMap::new, Collectors.toList()));
    }

    private @Nullable Rendering render(
            String javaPackage, List<FileRequest> requests, Function<Element, @Nullable Path> sourceOf) {
        Element carrier = requests.get(0).element();
        Diagnostics own = new Diagnostics();
        if (!SourceVersion.isName(javaPackage)) {
            String fault = "The javaPackage \"" + javaPackage + "\" cannot name a package.";
            own.error(Tag.INVALID_SOURCE, new Origin.InJava(carrier), fault + " Write one such as com.example.api.");
        }
        Model model = Linker.link(new SchematicFiles(compiler, sourceOf, options, own).read(requests), options, own);
        JavaTarget target = new JavaTarget(
                javaPackage,
                canUse("com.fasterxml.jackson.annotation.JsonProperty", carrier),
                canUse("org.jspecify.annotations.NullMarked", carrier));
        JavaRenderer.Output output = own.hasErrors() ? null : JavaRenderer.render(model, target, own);
        diagnostics.addAll(own);
        failed |= own.hasErrors();
        return output == null || own.hasErrors() ? null : new Rendering(requests.size(), model, output);
    }

    /** A module can use only what it reads, whatever else is on the module path. */
    private boolean canUse(String className, Element user) {
        Elements elements = compiler.environment().getElementUtils();
        ModuleElement module = elements.getModuleOf(user);
        boolean named = module != null && !module.isUnnamed();
        return (named ? elements.getTypeElement(module, className) : elements.getTypeElement(className)) != null;
    }
}
