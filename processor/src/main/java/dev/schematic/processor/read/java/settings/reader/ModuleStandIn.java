package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.code.Cause;
import dev.schematic.processor.read.java.settings.code.Instance;
import dev.schematic.processor.read.java.settings.code.Invocation;
import dev.schematic.processor.read.java.settings.code.Perhaps;
import dev.schematic.processor.read.java.settings.code.SetupRun;
import dev.schematic.processor.read.java.settings.code.StandIn;
import dev.schematic.processor.read.java.settings.code.Symbol;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A module of Jackson's, or the context that it sets itself up with. */
final class ModuleStandIn implements StandIn {
    private static final Set<String> UNFOLLOWED = Set.of(
            "setSerializerModifier",
            "addBeanSerializerModifier",
            "addSerializerModifier",
            "setSerializers",
            "addSerializers",
            "insertAnnotationIntrospector",
            "appendAnnotationIntrospector",
            "setClassIntrospector",
            "addTypeModifier",
            "setDefaultNullValueSerializer",
            "overrideDefaultNullValueSerializer",
            "getOwner");

    /** Those whose work we take for granted, or that change no shape. */
    private static final Pattern HARMLESS = Pattern.compile(
            "com\\.fasterxml\\.jackson\\.datatype\\.(jdk8|jsr310)\\..*|(com\\.fasterxml|tools)\\.jackson\\.(databind|module\\.(paramnames|afterburner|blackbird|kotlin|noctordeser|mrbean))\\..*"
                    + "|org\\.springframework\\.(security|boot|hateoas|data)\\..*");

    private final MapperDraft draft = new MapperDraft();
    private final Map<String, Boolean> switches = new TreeMap<>();
    private final TypeRegistrations registrations;

    ModuleStandIn(int version) {
        registrations = new TypeRegistrations(draft, version);
    }

    MapperDraft draft() {
        return draft;
    }

    @Override
    public Object receive(Invocation call) {
        if (registrations.receive(call)) {
            return call.receiver();
        } else if (call.method().endsWith("etSerializers") || call.method().equals("addSerializers")) {
            ModuleStandIn simple = Instance.standInOf(call.argument(0), ModuleStandIn.class);
            if (simple != null) {
                draft.addAll(simple.draft, call.cause());
                return call.receiver();
            }
        }
        if (UNFOLLOWED.contains(call.method())) {
            draft.doubt(call.cause().origin(), call.method() + " lets code decide what is written");
        } else if (call.method().equals("configureAbsentsAsNulls")
                && !Boolean.FALSE.equals(Symbol.truthOf(call.argument(0)))) {
            draft.doubt(call.cause().origin(), "configureAbsentsAsNulls is not followed");
        } else if (call.method().equals("setNamingStrategy")) {
            MapperCalls.setNaming(draft, Topic.NAMING, call);
        } else if (call.method().equals("configOverride")) {
            return ConfigOverrideStandIn.of(draft, call);
        } else if (Set.of("enable", "disable", "configure").contains(call.method())
                && call.argument(0) instanceof JavaMember feature) {
            Boolean state = MapperCalls.stateOf(call);
            if (state == null || !call.cause().certain()) {
                draft.doubt(call.cause().origin(), "Whether " + feature.name() + " is on is decided at run time");
            } else if (state && feature.name().equals("ONE_BASED_MONTHS")) {
                draft.doubt(call.cause().origin(), "ONE_BASED_MONTHS is not followed");
            } else {
                switches.put(feature.name(), state);
            }
        }
        return call.receiver();
    }

    @Override
    public void escape(Invocation call) {
        draft.doubt(call.cause().origin(), "The module is handed to " + call.method() + ", whose code cannot be read");
    }

    /** Registers a module, which may be any value. */
    static void install(Object item, MapperDraft mapper, SetupRun run, Cause registration) {
        Object module = Perhaps.valueOf(item);
        Cause cause = item instanceof Perhaps perhaps ? new Cause(perhaps.origin(), false) : registration;
        ModuleStandIn standIn = Instance.standInOf(module, ModuleStandIn.class);
        if (standIn == null || !(module instanceof Instance instance)) {
            boolean harmless = module instanceof Symbol call
                    && call.receiver() instanceof JavaClass owner
                    && HARMLESS.matcher(owner.name()).matches();
            if (module instanceof Symbol call && call.method().equals("findModules")) {
                mapper.set(Topic.FINDS_MODULES, true, cause);
            } else if (!harmless) {
                mapper.doubt(cause.origin(), "This module is made by code that cannot be read");
            }
            return;
        }
        run.callBack(module, "setupModule", List.of(module), new Cause(instance.origin(), true));
        JavaClass library = libraryClassOf(instance.javaClass());
        if (library.simpleName().equals("ParameterNamesModule")) {
            mapper.set(Topic.FEATURE, JacksonFeature.DETECT_PARAMETER_NAMES.name(), true, cause);
        } else if (LibraryModule.of(library.name()) != null) {
            mapper.set(Topic.MODULE, library.name(), new MapperModules.Switches(Map.copyOf(standIn.switches)), cause);
        } else if (!library.isPlatform() && !HARMLESS.matcher(library.name()).matches()) {
            mapper.doubt(instance.origin(), "What " + library.simpleName() + " does is not known");
        }
        if (LibraryModule.of(library.name()) == LibraryModule.VAVR
                && !instance.arguments().isEmpty()) {
            mapper.doubt(instance.origin(), "The settings of " + library.simpleName() + " are not followed");
        }
        mapper.addAll(standIn.draft, cause);
    }

    /** The nearest class, of it and its superclasses, whose code is not the project's. */
    static JavaClass libraryClassOf(JavaClass javaClass) {
        JavaClass found = javaClass;
        for (JavaType ancestor : javaClass.ancestors().values()) {
            found = found.showsCode() && !ancestor.javaClass().isInterface() ? ancestor.javaClass() : found;
        }
        return found;
    }
}
