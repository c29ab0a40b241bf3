package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the stand-ins for one version of Jackson. The other version's objects do not write the responses. */
record JacksonObjects(JavaClasses classes, int version, SetupRun run) {
    static final String SPRING_BUILDER = "org.springframework.http.converter.json.Jackson2ObjectMapperBuilder";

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
        return JacksonClasses.name(version, version == 3 ? "databind.JacksonModule" : "databind.Module");
    }

    private String kotlinModuleClass() {
        return JacksonClasses.name(version, "module.kotlin.KotlinModule");
    }

    /** Notes whether a mapper is without Kotlin's module so far, where that is on the class path. */
    void setLacksKotlin(MapperDraft draft, boolean lacks, Cause cause) {
        if (classes.find(kotlinModuleClass()) != null) {
            draft.set(Topic.LACKS_KOTLIN, lacks, new Cause(cause.origin(), true));
        }
    }

    String converterClass() {
        return "org.springframework.http.converter.json." + (version == 3 ? "JacksonJson" : "MappingJackson2")
                + "HttpMessageConverter";
    }

    /** For a library's class whose constructor is called, directly or by a subclass; null where it does not matter. */
    @Nullable
    StandIn standInFor(JavaClass created, Invocation construction) {
        if (created.isSubtypeOf(mapperClass())) {
            MapperStandIn copied = StandIn.of(construction.argument(0), MapperStandIn.class);
            MapperDraft draft = copied != null ? copied.draft().copy() : plain(construction.cause());
            if (!JacksonClasses.owns(created)) {
                draft.doubt(
                        construction.cause().origin(),
                        "How " + created.simpleName() + " sets itself up cannot be read",
                        MapperDraft.ALL_OPTIONS);
            }
            return new MapperStandIn(this, MapperStandIn.Kind.MAPPER, draft);
        } else if (version == 2 && created.isSubtypeOf(SPRING_BUILDER)) {
            return new MapperStandIn(this, MapperStandIn.Kind.SPRING_BUILDER, new MapperDraft());
        } else if (created.name().equals(kotlinModuleClass() + ".Builder")) {
            return new ModuleStandIn(version, (module, cause) -> instanceOf(kotlinModuleClass(), module, cause));
        } else if (created.isSubtypeOf(moduleClass())
                || created.name().equals(JacksonClasses.name(version, "databind.module.SimpleSerializers"))) {
            return new ModuleStandIn(version);
        } else if (created.isSubtypeOf(converterClass())
                || created.isSubtypeOf("org.springframework.http.codec.json." + (version == 3 ? "Jackson" : "Jackson2")
                        + "JsonEncoder")) {
            return new ConverterStandIn(this, construction);
        }
        return null;
    }

    @Nullable
    Object callStatic(JavaClass owner, Invocation call) {
        Cause cause = new Cause(call.cause().origin(), true);
        if (version == 2 && owner.name().equals(SPRING_BUILDER)) {
            return mapper(MapperStandIn.Kind.SPRING_BUILDER, new MapperDraft(), cause);
        } else if (!JacksonClasses.owns(owner)
                || !owner.isSubtypeOf(mapperClass())
                || !call.method().matches("builder.*|shared")) {
            return null;
        }
        MapperDraft draft = plain(cause);
        if (call.method().equals("builderWithJackson2Defaults")) {
            FeatureSwitches.setAsVersion2(draft, cause);
        }
        return mapper(
                call.method().equals("shared") ? MapperStandIn.Kind.MAPPER : MapperStandIn.Kind.BUILDER, draft, cause);
    }

    /** A builder as Boot makes it, before any customizer. */
    Instance freshBuilder() {
        return mapper(
                version == 3 ? MapperStandIn.Kind.BUILDER : MapperStandIn.Kind.SPRING_BUILDER,
                new MapperDraft(),
                Cause.FRAMEWORK);
    }

    /** What a converter has that is given none. */
    Object springsOwnMapper(Cause cause) {
        Object mapper = built(freshBuilder(), new Cause(cause.origin(), true));
        MapperDraft draft =
                requireNonNull(StandIn.of(mapper, MapperStandIn.class)).draft();
        draft.set(Topic.PROBLEM_MIX_IN, true, Cause.FRAMEWORK);
        draft.set(Topic.FINDS_MODULES, version == 3, Cause.FRAMEWORK);
        return mapper;
    }

    /** The mapper of a builder; any other value as it is. */
    Object built(Object value, Cause cause) {
        MapperStandIn standIn = StandIn.of(value, MapperStandIn.class);
        return standIn != null && standIn.isBuilder() ? standIn.build(new MapperDraft(), cause) : value;
    }

    Instance mapper(MapperStandIn.Kind kind, MapperDraft draft, Cause cause) {
        return instanceOf(
                kind == MapperStandIn.Kind.MAPPER ? beanClass() : builderClass(),
                new MapperStandIn(this, kind, draft),
                cause);
    }

    Instance converter(List<Object> arguments, Cause cause) {
        return instanceOf(
                converterClass(),
                new ConverterStandIn(
                        this, Invocation.of(run.execution(), UnknownValue.ANY, "<init>", arguments, cause)),
                cause);
    }

    Instance instanceOf(String className, StandIn standIn, Cause cause) {
        JavaClass javaClass = classes.find(className);
        return run.execution()
                .standIn(javaClass != null ? javaClass.asRawType() : classes.objectType(), standIn, cause);
    }

    private MapperDraft plain(Cause cause) {
        MapperDraft draft = new MapperDraft();
        FeatureSwitches.setPlain(draft, version, cause);
        setLacksKotlin(draft, true, cause);
        return draft;
    }
}
