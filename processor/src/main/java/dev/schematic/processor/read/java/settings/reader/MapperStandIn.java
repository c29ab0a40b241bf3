package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapper, a builder of Jackson's, or Spring's builder for Jackson 2. */
final class MapperStandIn implements StandIn {
    enum Kind {
        MAPPER,
        BUILDER,
        SPRING_BUILDER
    }

    private static final Pattern USES = Pattern.compile(
            "(get|is|read|write|convert|constructType|create[^X]|can|tree|value|coercion).*|(de)?serializationConfig");

    private final JacksonObjects objects;
    private final Kind kind;
    private final MapperDraft draft;
    private List<Item> modules = List.of();
    private final List<Invocation> afterBuilding = new ArrayList<>();
    private Cause modulesCause = Cause.FRAMEWORK;
    private boolean hasWellKnownModules = true;

    MapperStandIn(JacksonObjects objects, Kind kind, MapperDraft draft) {
        this.objects = objects;
        this.kind = kind;
        this.draft = draft;
    }

    MapperDraft draft() {
        return draft;
    }

    static @Nullable MapperStandIn of(Object value) {
        return StandIn.of(value, MapperStandIn.class);
    }

    /** The mapper of a builder; any other value as it is. */
    static Object built(Object value) {
        MapperStandIn standIn = of(value);
        return standIn == null || standIn.kind == Kind.MAPPER
                ? value
                : standIn.build(new MapperDraft(), Cause.FRAMEWORK);
    }

    /** Adds the modules that are beans, as Boot does. */
    void addBeans(List<Item> beans) {
        modules = Stream.concat(modules.stream(), beans.stream()).toList();
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        switch (call.method()) {
            case "build" -> {
                return build(new MapperDraft(), Cause.FRAMEWORK);
            }
            case "copy", "copyWith", "rebuild" -> {
                return objects.mapper(call.method().equals("rebuild") ? Kind.BUILDER : Kind.MAPPER, draft.copy());
            }
            case "registerModule", "registerModules", "addModule", "addModules" ->
                call.spread().forEach(module -> ModuleStandIn.install(module, draft, objects.run(), call.cause()));
            case "modules", "modulesToInstall" -> chooseModules(call);
            case "postConfigurer" -> afterBuilding.add(call);
            case "configOverride" -> {
                return new ConfigOverrideStandIn(draft, call.argument(0));
            }
            case "withConfigOverride" ->
                callBack(call.argument(1), new ConfigOverrideStandIn(draft, call.argument(0)), call.cause());
            case "getSerializerProvider", "getFactory" -> {}
            default -> {
                MapperStandIn existing = call.method().equals("configure") ? of(call.argument(0)) : null;
                if (existing != null) {
                    build(existing.draft, call.cause());
                } else if (USES.matcher(call.method()).matches()) {
                    return null;
                } else {
                    new MapperCalls(draft, objects.version()).receive(call);
                }
            }
        }
        return call.receiver();
    }

    @Override
    public void escape(Invocation call) {
        if (SetupValues.setsUp(call, this)) {
            draft.doubtAll(
                    call.cause().origin(), "The mapper is handed to " + call.method() + ", whose code cannot be read");
        }
    }

    /** A list takes the place of the modules so far, Boot's included. A function or a class adds to them. */
    private void chooseModules(Invocation call) {
        modulesCause = call.cause();
        hasWellKnownModules = call.method().equals("modulesToInstall");
        List<Item> given = call.spread();
        if (call.parameterType(0).isSubtypeOf("java.util.function.Consumer")) {
            Instance list = objects.run().listOf(modules);
            callBack(call.argument(0), list, Cause.FRAMEWORK);
            modules = objects.run().itemsOf(list);
        } else if (!given.isEmpty() && given.get(0).value().single() instanceof JavaType) {
            addBeans(given.stream()
                    .map(item -> item.value().single() instanceof JavaType named && named.isClass()
                            ? item.withValue(ValueSet.of(objects.run().create(named.javaClass())))
                            : item)
                    .toList());
        } else {
            modules = given;
        }
    }

    /** The mapper that it makes, or that it sets up if the draft is an existing one's. */
    private Instance build(MapperDraft built, Cause cause) {
        if (kind == Kind.SPRING_BUILDER) {
            FeatureSwitches.setPlain(built, 2, cause);
            built.set(JacksonFeature.FAIL_ON_UNKNOWN_PROPERTIES, false, cause);
            built.set(JacksonFeature.DEFAULT_VIEW_INCLUSION, false, cause);
            built.set(JacksonFeature.DETECT_PARAMETER_NAMES, hasWellKnownModules, cause);
            built.set(Topic.PROBLEM_MIX_IN, true, cause);
        }
        for (Item module : modules) {
            ModuleStandIn.install(module, built, objects.run(), modulesCause);
        }
        if (kind == Kind.SPRING_BUILDER) {
            objects.setLacksKotlin(built, !hasWellKnownModules);
        }
        built.addAll(draft, Cause.FRAMEWORK);
        Instance mapper = objects.mapper(Kind.MAPPER, built);
        for (Invocation call : afterBuilding) {
            callBack(call.argument(0), mapper, call.cause());
        }
        return mapper;
    }

    private void callBack(Object consumer, Object handed, Cause cause) {
        if (objects.run().callBack(consumer, "accept", cause, handed) == null) {
            MapperDraft affected = requireNonNullElse(of(handed), this).draft;
            affected.doubt(cause.origin(), "This hands the mapper to code that cannot be read");
        }
    }
}
