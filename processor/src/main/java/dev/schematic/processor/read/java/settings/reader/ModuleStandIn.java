package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
    private final int version;
    private final @Nullable BiFunction<ModuleStandIn, Cause, Instance> builds;

    ModuleStandIn(int version) {
        this(version, null);
    }

    /** For the builder of a module, which hands on all that it is told. */
    ModuleStandIn(int version, @Nullable BiFunction<ModuleStandIn, Cause, Instance> builds) {
        this.version = version;
        this.builds = builds;
        registrations = new TypeRegistrations(draft, version);
    }

    MapperDraft draft() {
        return draft;
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        if (call.method().matches("get(?!Owner).*|version|is[A-Z].*")) {
            return null;
        } else if (builds != null && call.method().equals("build")) {
            return builds.apply(this, call.cause());
        } else if (registrations.receive(call)) {
            return call.receiver();
        } else if (call.method().endsWith("etSerializers") || call.method().equals("addSerializers")) {
            ModuleStandIn simple = StandIn.of(call.argument(0), ModuleStandIn.class);
            if (simple != null) {
                draft.addAll(simple.draft, call.cause());
                return call.receiver();
            }
        }
        if (UNFOLLOWED.contains(call.method())) {
            draft.doubt(call.cause().origin(), call.method() + " lets code decide what is written");
        } else if (call.method().equals("configureAbsentsAsNulls")
                && !Boolean.FALSE.equals(SetupValues.truthOf(call.argument(0)))) {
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
        } else if (builds != null && Set.of("enable", "disable", "configure").contains(call.method())) {
            draft.doubt(call.cause().origin(), "Code decides which feature this sets");
        }
        return call.receiver();
    }

    @Override
    public void escape(Invocation call) {
        if (SetupValues.setsUp(call, this)) {
            draft.doubt(
                    call.cause().origin(), "The module is handed to " + call.method() + ", whose code cannot be read");
        }
    }

    private static boolean hasKotlin(MapperDraft mapper) {
        return !mapper.valueOf(Topic.LACKS_KOTLIN, Boolean.class, true)
                || mapper.valueOf(Topic.FINDS_MODULES, Boolean.class, false)
                || LibraryModule.KOTLIN.classNames().stream()
                        .anyMatch(mapper.all(Topic.MODULE, MapperModules.Switches.class)::containsKey);
    }

    /** Registers a module, which may be any value. */
    static void install(Item item, MapperDraft mapper, SetupRun run, Cause registration) {
        Object module = item.value().withoutNull().single();
        Cause cause = SetupValues.causeOf(item, registration);
        ModuleStandIn standIn = StandIn.of(module, ModuleStandIn.class);
        if (standIn == null || !(module instanceof Instance instance)) {
            String maker = module instanceof Instance made
                    ? run.execution().heap().stateOf(made).maker()
                    : "";
            boolean harmless = maker.matches("SecurityJackson2?Modules\\..*")
                    || (module instanceof Instance made
                            && made.isExact()
                            && HARMLESS.matcher(made.type().name()).matches());
            if (maker.endsWith(".findModules")) {
                mapper.set(Topic.FINDS_MODULES, true, cause);
            } else if (!harmless) {
                mapper.doubt(cause.origin(), "This module is made by code that cannot be read");
            }
            return;
        }
        run.callBack(module, "setupModule", List.of(module), Cause.FRAMEWORK);
        JavaClass library = run.libraryClassOf(instance);
        if (standIn.version == 2 && LibraryModule.of(library.name()) == LibraryModule.KOTLIN && hasKotlin(mapper)) {
            // Jackson 2 passes over a module that it already has, whatever its features.
            return;
        } else if (library.simpleName().equals("ParameterNamesModule")) {
            mapper.set(Topic.FEATURE, JacksonFeature.DETECT_PARAMETER_NAMES.name(), true, cause);
        } else if (LibraryModule.of(library.name()) != null) {
            mapper.set(Topic.MODULE, library.name(), new MapperModules.Switches(Map.copyOf(standIn.switches)), cause);
        } else if (!library.isPlatform() && !HARMLESS.matcher(library.name()).matches()) {
            mapper.doubt(run.originOf(instance), "What " + library.simpleName() + " does is not known");
        }
        if (LibraryModule.of(library.name()) == LibraryModule.VAVR
                && !SetupValues.constructorArgumentsOf(instance).isEmpty()) {
            mapper.doubt(run.originOf(instance), "The settings of " + library.simpleName() + " are not followed");
        }
        mapper.addAll(standIn.draft, cause);
    }
}
