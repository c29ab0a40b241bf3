package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperModules;
import dev.schematic.processor.read.java.settings.library.LibraryModule;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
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
    private final int version;
    private final @Nullable Function<ModuleStandIn, Instance> builds;

    /** @param builds null unless it is the builder of a module, which hands on all that it is told */
    ModuleStandIn(int version, @Nullable Function<ModuleStandIn, Instance> builds) {
        this.version = version;
        this.builds = builds;
    }

    MapperDraft draft() {
        return draft;
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        String method = call.method();
        ModuleStandIn given = StandIn.of(call.argument(0), ModuleStandIn.class);
        if (method.matches("get(?!Owner).*|version|is[A-Z].*")) {
            return null;
        } else if (builds != null && method.equals("build")) {
            return builds.apply(this);
        } else if (method.equals("configOverride")) {
            return new ConfigOverrideStandIn(draft, call.argument(0));
        } else if (given != null && (method.endsWith("etSerializers") || method.equals("addSerializers"))) {
            draft.addAll(given.draft, call.cause());
        } else if (UNFOLLOWED.contains(method)) {
            draft.doubt(call, method + " lets code decide what is written");
        } else if (method.equals("configureAbsentsAsNulls") && !SetupValues.isFalse(call.argument(0))) {
            draft.doubt(call, "configureAbsentsAsNulls is not followed");
        } else if (method.equals("setNamingStrategy")) {
            new MapperCalls(draft, version).setNaming(Topic.NAMING, call);
        } else if (method.matches("enable|disable|configure")) {
            setSwitch(call);
        } else {
            new TypeRegistrations(draft, version).receive(call);
        }
        return call.receiver();
    }

    private void setSwitch(Invocation call) {
        Boolean state = MapperCalls.stateOf(call);
        String feature = SetupValues.nameOf(call.argument(0));
        if (feature == null) {
            if (builds != null) {
                draft.doubt(call, "Code decides which feature this sets");
            }
        } else if (state == null || !call.cause().certain()) {
            draft.doubt(call, FeatureSwitches.isOpen(feature));
        } else if (state && feature.equals("ONE_BASED_MONTHS")) {
            draft.doubt(call, "ONE_BASED_MONTHS is not followed");
        } else {
            switches.put(feature, state);
        }
    }

    @Override
    public void escape(Invocation call) {
        if (SetupValues.setsUp(call, this)) {
            draft.doubt(call, "The module is handed to " + call.method() + ", whose code cannot be read");
        }
    }

    private static boolean hasKotlin(MapperDraft mapper) {
        return Boolean.FALSE.equals(mapper.get(Topic.LACKS_KOTLIN, Boolean.class))
                || mapper.isOn(Topic.FINDS_MODULES)
                || LibraryModule.KOTLIN.classNames().stream()
                        .anyMatch(mapper.all(Topic.MODULE, MapperModules.Switches.class)::containsKey);
    }

    /** Registers a module, which may be any value. */
    static void install(Item item, MapperDraft mapper, SetupRun run, Cause registration) {
        Object module = item.value().withoutNull().single();
        Cause cause = SetupValues.causeOf(item, registration);
        ModuleStandIn standIn = StandIn.of(module, ModuleStandIn.class);
        if (standIn != null && module instanceof Instance instance) {
            standIn.installIn(mapper, instance, run, cause);
            return;
        }
        Instance made = module instanceof Instance instance ? instance : null;
        String maker = made == null ? "" : run.execution().heap().stateOf(made).maker();
        boolean harmless = made != null
                && made.isExact()
                && HARMLESS.matcher(made.type().name()).matches();
        if (maker.endsWith(".findModules")) {
            mapper.set(Topic.FINDS_MODULES, true, cause);
        } else if (!harmless && !maker.matches("SecurityJackson2?Modules\\..*")) {
            mapper.doubt(cause.origin(), "This module is made by code that cannot be read");
        }
    }

    private void installIn(MapperDraft mapper, Instance instance, SetupRun run, Cause cause) {
        run.callBack(instance, "setupModule", Cause.FRAMEWORK, instance);
        JavaClass library = run.libraryClassOf(instance);
        LibraryModule known = LibraryModule.of(library.name());
        if (version == 2 && known == LibraryModule.KOTLIN && hasKotlin(mapper)) {
            // Jackson 2 passes over a module that it already has, whatever its features.
            return;
        } else if (library.simpleName().equals("ParameterNamesModule")) {
            mapper.set(JacksonFeature.DETECT_PARAMETER_NAMES, true, cause);
        } else if (known != null) {
            mapper.set(Topic.MODULE, library.name(), new MapperModules.Switches(Map.copyOf(switches)), cause);
        } else if (!library.isPlatform() && !HARMLESS.matcher(library.name()).matches()) {
            mapper.doubt(run.originOf(instance), "What " + library.simpleName() + " does is not known");
        }
        if (known == LibraryModule.VAVR
                && !SetupValues.constructorArgumentsOf(instance).isEmpty()) {
            mapper.doubt(run.originOf(instance), "The settings of " + library.simpleName() + " are not followed");
        }
        mapper.addAll(draft, cause);
    }
}
