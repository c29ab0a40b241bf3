package dev.schematic.processor.testing;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.JavaReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Reads each package as a project of its own under several sets of options, so that one run of javac serves many cases. */
public final class ModelCapture extends AfterCompilationProcessor {
    private final List<Options> optionSets;
    private final Map<Options, Map<String, Captured>> captured = new HashMap<>();

    /** The diagnostics are the errors and warnings. */
    public record Captured(Model model, List<Diagnostic> diagnostics) {}

    public ModelCapture(Collection<Options> optionSets) {
        this.optionSets = List.copyOf(optionSets);
    }

    public static Options jackson(int version) {
        return Options.defaults(EntryPoint.PROCESSOR).with(Option.JACKSON, String.valueOf(version));
    }

    /** A use of a class's main declaration. */
    public static Type.Named typeOf(String className) {
        return new Type.Named(DeclarationId.main("java:" + className));
    }

    public List<Options> optionSets() {
        return optionSets;
    }

    public Captured get(Options options, String packageName) {
        return captured.get(options).get(packageName);
    }

    @Override
    protected void onCompiled(JavaClasses classes) {
        Map<String, List<JavaClass>> packages = classes.sources().compiling().stream()
                .filter(name -> !name.endsWith(Sources.PACKAGE_INFO))
                .flatMap(root -> withNested(classes.find(root).element()))
                .map(classes::of)
                .collect(Collectors.groupingBy(JavaClass::packageName));
        for (Options options : optionSets) {
            Map<String, Captured> byPackage = captured.computeIfAbsent(options, absent -> new HashMap<>());
            packages.forEach((name, members) -> byPackage.put(name, read(classes, members, options)));
        }
    }

    private static Captured read(JavaClasses classes, List<JavaClass> members, Options options) {
        Diagnostics diagnostics = new Diagnostics();
        List<Site> carriers =
                members.stream().filter(Selection::isCarrier).map(Site::of).toList();
        Selection selection = new Selection(classes, carriers, diagnostics);
        Model model =
                Linker.link(JavaReader.read(classes, selection, members, options, diagnostics), options, diagnostics);
        return new Captured(
                model,
                diagnostics.all().stream()
                        .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
                        .toList());
    }

    static Stream<TypeElement> withNested(TypeElement type) {
        return Stream.concat(
                Stream.of(type),
                ElementFilter.typesIn(type.getEnclosedElements()).stream().flatMap(ModelCapture::withNested));
    }
}
