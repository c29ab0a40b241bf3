package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.SentTypes;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.UnreadableClassPathException;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.settings.reader.SettingsReader;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.shape.library.PageFormat;
import dev.schematic.processor.read.java.spring.Controllers;
import dev.schematic.processor.read.java.spring.response.Explanations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the selected Java types and controllers, all that they use, and the constants. */
public final class JavaReader {
    private static final String SPRING_MARKER = "org.springframework.web.bind.annotation.RequestMapping";

    private JavaReader() {}

    /** The own classes are all those of the module that is being compiled. */
    public static List<Unit> read(
            JavaClasses classes,
            Selection selection,
            List<JavaClass> ownClasses,
            Options options,
            Diagnostics diagnostics) {
        Supplier<ApplicationConfig> environment = () -> SettingsReader.initialEnvironment(classes, ownClasses, options);
        try (Application application = selection.applicationOf(ownClasses, environment)) {
            return read(application, selection, options, diagnostics);
        } catch (UnreadableClassPathException unreadable) {
            diagnostics.error(Tag.CANNOT_READ, String.valueOf(unreadable.getMessage()));
            return List.of();
        }
    }

    private static List<Unit> read(
            Application application, Selection selection, Options options, Diagnostics diagnostics) {
        JavaClasses classes = application.classes();
        Settings settings = new SettingsReader(application, options).read(diagnostics);
        ActiveBeans beans = application.beans(settings.environment());
        selection.scan(application, beans);
        Jackson jackson = new Jackson(classes, settings);
        Subtypes subtypes = new Subtypes(jackson, application, selection.types().keySet());
        Findings findings = new Findings(diagnostics);
        selection.types().forEach(findings::reach);
        Shapes shapes = new Shapes(jackson, subtypes, selection.mappings(), findings);
        Explanations explanations = new Explanations(options.text(Option.EXPLAIN));
        Map<JavaClass, Controller> controllers = Map.of();
        if (classes.find(SPRING_MARKER) == null) {
            selection.types().forEach(shapes::include);
        } else {
            PageFormat.addMapping(classes, settings, selection.mappings());
            // The types that endpoints use are wanted in every format. What the client cannot do concerns only its own.
            boolean wanted = options.has(Format.CLIENT) || options.needsOpenApi();
            Findings aboutClient = new Findings(wanted ? diagnostics : new Diagnostics());
            controllers = new Controllers(shapes, jackson, subtypes, application, beans, aboutClient)
                    .read(selection.forControllers(), wanted, explanations);
        }

        Map<JavaClass, List<Declaration>> declared = shapes.complete();
        explanations.report(shapes.facts(), diagnostics);
        selection.constantHolders().forEach(findings::reach);
        Set<JavaClass> inOrder = new TreeSet<>(JavaClass.BY_NAME);
        Stream.of(declared, selection.constantHolders(), controllers).forEach(some -> inOrder.addAll(some.keySet()));
        ResourceReader resources =
                new ResourceReader(shapes.declarations(), jackson, subtypes, new ContainerKinds(jackson), findings);
        ClassUnitReader reader = new ClassUnitReader(shapes, jackson, findings, selection, resources);
        List<Unit> units = new ArrayList<>();
        for (JavaClass javaClass : inOrder) {
            Unit unit = reader.read(javaClass, declared.getOrDefault(javaClass, List.of()));
            Controller controller = controllers.get(javaClass);
            units.add(controller == null ? unit : unit.withController(controller));
        }
        if (!options.decodes(Decoded.BIGINT)) {
            WideIds.warn(declared, SentTypes.among(units), settings.environment(), findings);
        }
        return units;
    }
}
