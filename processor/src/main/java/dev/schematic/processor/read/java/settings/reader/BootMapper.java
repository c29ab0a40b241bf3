package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What Boot's auto-configuration makes of the keys and the beans: a builder, a mapper and a converter. */
final class BootMapper {
    private static final String JACKSON = "org.springframework.boot.jackson";

    private final BeanContainer beans;
    private final JacksonObjects objects;
    private final KeyReader keys;
    private final String prefix;
    private @Nullable Object mapper;
    private @Nullable Object converter;
    private boolean building;

    BootMapper(BeanContainer beans, JacksonObjects objects, KeyReader keys, String prefix) {
        this.beans = beans;
        this.objects = objects;
        this.keys = keys;
        this.prefix = prefix;
    }

    /** The mapper that is injected: the application's own, or else Boot's. */
    Object mapper() {
        BeanDefinition own = beans.primary(objects.beanClass(), objects.version() == 3 ? "jsonMapper" : "objectMapper");
        if (own != null) {
            Object value = beans.valueOf(own);
            MapperStandIn standIn = StandIn.of(value, MapperStandIn.class);
            if (standIn != null && !beans.causeOf(own).certain()) {
                standIn.draft()
                        .doubt(
                                own.origin(),
                                "A condition that is decided at run time says whether this mapper is used",
                                MapperDraft.ALL_OPTIONS);
            }
            return standIn != null ? value : unreadable(own.origin());
        }
        if (mapper == null) {
            mapper = UnknownValue.ANY;
            mapper = objects.built(builder(), Cause.FRAMEWORK);
        }
        return mapper;
    }

    /** Boot's defaults stand in for a mapper that cannot be followed. */
    Object unreadable(Origin origin) {
        MapperDraft draft = new MapperDraft();
        draft.set(Topic.PROBLEM_MIX_IN, true, Cause.FRAMEWORK);
        draft.doubt(origin, "How this mapper is set up cannot be read", MapperDraft.ALL_OPTIONS);
        return objects.mapper(MapperStandIn.Kind.MAPPER, draft, Cause.FRAMEWORK);
    }

    Item converter() {
        BeanDefinition own = beans.primary(objects.converterClass());
        if (own != null) {
            return StandIn.of(beans.valueOf(own), ConverterStandIn.class) != null
                    ? beans.itemOf(own)
                    : Item.once(ValueSet.of(objects.converter(List.of(unreadable(own.origin())), Cause.FRAMEWORK)));
        } else if (converter == null) {
            converter = objects.converter(List.of(mapper()), Cause.FRAMEWORK);
        }
        return Item.once(ValueSet.of(converter));
    }

    /** Each that is injected is a new one. */
    Object builder() {
        BeanDefinition own = beans.primary(objects.builderClass());
        if (own != null) {
            Object value = beans.valueOf(own);
            return StandIn.of(value, MapperStandIn.class) != null ? value : unreadable(own.origin());
        }
        Instance builder = objects.freshBuilder();
        if (!building) {
            building = true;
            for (Object customizer : customizers()) {
                objects.run().callBack(customizer, "customize", List.of(builder), Cause.FRAMEWORK);
            }
            building = false;
        }
        return builder;
    }

    String customizerClass() {
        if (objects.version() == 3) {
            return JACKSON + ".autoconfigure.JsonMapperBuilderCustomizer";
        }
        return (prefix.endsWith("2") ? JACKSON + "2.autoconfigure" : "org.springframework.boot.autoconfigure.jackson")
                + ".Jackson2ObjectMapperBuilderCustomizer";
    }

    /** In order. Boot's own has the order 0. */
    List<Object> customizers() {
        List<Object> customizers = new ArrayList<>();
        int before = 0;
        for (BeanDefinition bean : beans.of(customizerClass())) {
            before += beans.orderOf(bean) <= 0 ? 1 : 0;
            customizers.add(customizing((builder, standIn) -> {
                if (objects.run().callBack(beans.valueOf(bean), "customize", List.of(builder), beans.causeOf(bean))
                        == null) {
                    standIn.draft()
                            .doubt(
                                    bean.origin(),
                                    "The code of this customizer cannot be read",
                                    MapperDraft.ALL_OPTIONS);
                }
            }));
        }
        customizers.add(before, customizing((builder, standIn) -> {
            new MapperProperties(objects.classes(), objects.version(), prefix, keys, standIn.draft()).apply();
            standIn.draft().set(Topic.PROBLEM_MIX_IN, true, Cause.FRAMEWORK);
            standIn.addBeans(modules());
        }));
        return customizers;
    }

    private static StandIn customizing(BiConsumer<Object, MapperStandIn> action) {
        return call -> {
            MapperStandIn standIn = StandIn.of(call.argument(0), MapperStandIn.class);
            if (standIn != null) {
                action.accept(call.argument(0), standIn);
            }
            return UnknownValue.ANY;
        };
    }

    /** The modules that are beans: the application's, and then the one in which Boot gathers what is annotated. */
    List<Item> modules() {
        List<Item> modules = new ArrayList<>();
        for (BeanDefinition bean : beans.of(objects.moduleClass())) {
            boolean followed = StandIn.of(beans.valueOf(bean), ModuleStandIn.class) != null;
            modules.add(
                    SetupValues.itemOf(beans.valueOf(bean), beans.causeOf(bean).onlyIf(followed)));
        }
        ModuleStandIn gathered = new ModuleStandIn(objects.version());
        gathered.draft().set(Topic.TAKES_BEANS, true, Cause.FRAMEWORK);
        String stem =
                objects.version() == 3 ? JACKSON + ".Jackson" : JACKSON + (prefix.endsWith("2") ? "2" : "") + ".Json";
        TypeRegistrations registrations = new TypeRegistrations(gathered.draft(), objects.version());
        for (BeanDefinition bean : beans.with(stem + "Component")) {
            addComponent(bean, requireNonNull(bean.annotation(stem + "Component")), registrations);
        }
        for (JavaClass mixIn : beans.scanned(stem + "Mixin")) {
            for (JavaClass target :
                    requireNonNull(SpringAnnotation.find(stem + "Mixin", mixIn)).classes("type")) {
                registrations.register(
                        Topic.MIX_IN,
                        target.asRawType(),
                        mixIn.asRawType(),
                        new Cause(Site.of(mixIn).origin(), true));
            }
        }
        modules.add(Item.once(ValueSet.of(objects.instanceOf(objects.moduleClass(), gathered, Cause.FRAMEWORK))));
        return modules;
    }

    /** The component, or any class inside it, may be a serializer or a deserializer. */
    private void addComponent(BeanDefinition bean, SpringAnnotation annotation, TypeRegistrations registrations) {
        List<JavaClass> parts = new ArrayList<>(List.of(bean.component()));
        for (Element member : bean.component().enclosed()) {
            if (member instanceof TypeElement nested) {
                parts.add(objects.classes().of(nested));
            }
        }
        for (JavaClass part : parts) {
            for (Topic topic : List.of(
                    annotation.text("scope").equals("KEYS") ? Topic.KEY_SERIALIZER : Topic.SERIALIZER,
                    Topic.DESERIALIZER)) {
                if (part.isAbstract() || !part.isSubtypeOf(registrations.baseClassOf(topic))) {
                    continue;
                }
                Cause cause =
                        new Cause(Site.of(part).origin(), beans.causeOf(bean).certain());
                List<Object> targets = annotation.classes("type").stream()
                        .<Object>map(JavaClass::asRawType)
                        .toList();
                for (Object target : targets.isEmpty() ? List.of(registrations.handledType(part, topic)) : targets) {
                    registrations.register(topic, target, objects.run().bareBean(part), cause);
                }
            }
        }
    }
}
