package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import dev.schematic.processor.read.java.settings.reader.MapperStandIn.Kind;
import org.jspecify.annotations.Nullable;

/** Makes the stand-ins for one version of Jackson. The other version's objects do not write the responses. */
record JacksonObjects(JavaClasses classes, int version, SetupRun run) {
    private static final String SPRING_BUILDER = "org.springframework.http.converter.json.Jackson2ObjectMapperBuilder";

    String mapperClass() {
        return JacksonClasses.name(version, "databind.ObjectMapper");
    }

    /** The type of bean that takes the place of Boot's mapper. */
    String beanClass() {
        return version == 3 ? JacksonClasses.name(3, "databind.json.JsonMapper") : mapperClass();
    }

    /** The type of the builder that Boot offers. */
    String builderClass() {
        return version == 3 ? beanClass() + ".Builder" : SPRING_BUILDER;
    }

    String moduleClass() {
        return JacksonClasses.moduleName(version);
    }

    private String kotlinModuleClass() {
        return JacksonClasses.name(version, "module.kotlin.KotlinModule");
    }

    /** Notes whether a mapper is without Kotlin's module so far, where that is on the class path. */
    void setLacksKotlin(MapperDraft draft, boolean lacks) {
        if (classes.find(kotlinModuleClass()) != null) {
            draft.set(Topic.LACKS_KOTLIN, lacks);
        }
    }

    String converterClass() {
        return "org.springframework.http.converter.json." + (version == 3 ? "JacksonJson" : "MappingJackson2")
                + "HttpMessageConverter";
    }

    /** For a library's class whose constructor is called, directly or by a subclass; null where it does not matter. */
    @Nullable
    StandIn standInFor(JavaClass created, Invocation construction) {
        String encoderClass = "org.springframework.http.codec.json.Jackson" + (version == 3 ? "" : "2") + "JsonEncoder";
        if (created.isSubtypeOf(mapperClass())) {
            MapperStandIn copied = MapperStandIn.of(construction.argument(0));
            MapperDraft draft = copied != null ? copied.draft().copy() : plain(construction.cause());
            if (!JacksonClasses.owns(created)) {
                String what = "How " + created.simpleName() + " sets itself up cannot be read";
                draft.doubtAll(construction.cause().origin(), what);
            }
            return new MapperStandIn(this, Kind.MAPPER, draft);
        } else if (version == 2 && created.isSubtypeOf(SPRING_BUILDER)) {
            return new MapperStandIn(this, Kind.SPRING_BUILDER, new MapperDraft());
        } else if (created.name().equals(kotlinModuleClass() + ".Builder")) {
            return new ModuleStandIn(version, module -> instanceOf(kotlinModuleClass(), module));
        } else if (created.isSubtypeOf(moduleClass())
                || created.name().equals(JacksonClasses.name(version, "databind.module.SimpleSerializers"))) {
            return new ModuleStandIn(version, null);
        } else if (created.isSubtypeOf(converterClass()) || created.isSubtypeOf(encoderClass)) {
            ConverterStandIn converter =
                    new ConverterStandIn(this, null, construction.cause().origin());
            converter.receive(construction);
            return converter;
        }
        return null;
    }

    @Nullable
    Object callStatic(JavaClass owner, String method) {
        if (version == 2 && owner.name().equals(SPRING_BUILDER)) {
            return freshBuilder();
        } else if (!JacksonClasses.owns(owner)
                || !owner.isSubtypeOf(mapperClass())
                || !method.matches("builder.*|shared")) {
            return null;
        }
        MapperDraft draft = plain(Cause.FRAMEWORK);
        if (method.equals("builderWithJackson2Defaults")) {
            FeatureSwitches.setAsVersion2(draft, Cause.FRAMEWORK);
        }
        return mapper(method.equals("shared") ? Kind.MAPPER : Kind.BUILDER, draft);
    }

    /** A builder as Boot makes it, before any customizer. */
    Instance freshBuilder() {
        return mapper(version == 3 ? Kind.BUILDER : Kind.SPRING_BUILDER, new MapperDraft());
    }

    /** What a converter has that is given none. */
    Object springsOwnMapper() {
        Object mapper = MapperStandIn.built(freshBuilder());
        MapperDraft draft = draftOf(mapper, Origin.Run.INSTANCE);
        draft.set(Topic.PROBLEM_MIX_IN, true);
        draft.set(Topic.FINDS_MODULES, version == 3);
        return mapper;
    }

    /** The value if it is a mapper or a builder. Boot's defaults stand in for one that cannot be followed. */
    Object orUnreadable(Object value, Origin origin) {
        if (MapperStandIn.of(value) != null) {
            return value;
        }
        MapperDraft draft = new MapperDraft();
        draft.set(Topic.PROBLEM_MIX_IN, true);
        draft.doubtAll(origin, "How this mapper is set up cannot be read");
        return mapper(Kind.MAPPER, draft);
    }

    MapperDraft draftOf(Object mapper, Origin origin) {
        return requireNonNull(MapperStandIn.of(orUnreadable(mapper, origin))).draft();
    }

    Instance mapper(Kind kind, MapperDraft draft) {
        return instanceOf(kind == Kind.MAPPER ? beanClass() : builderClass(), new MapperStandIn(this, kind, draft));
    }

    /** @param mapper null for Spring's own */
    Instance converter(@Nullable Object mapper, Origin origin) {
        return instanceOf(converterClass(), new ConverterStandIn(this, mapper, origin));
    }

    Instance instanceOf(String className, StandIn standIn) {
        JavaClass javaClass = classes.find(className);
        JavaType type = javaClass != null ? javaClass.asRawType() : classes.objectType();
        return run.execution().standIn(type, standIn, Cause.FRAMEWORK);
    }

    private MapperDraft plain(Cause cause) {
        MapperDraft draft = new MapperDraft();
        FeatureSwitches.setPlain(draft, version, cause);
        setLacksKotlin(draft, true);
        return draft;
    }
}
