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
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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
            MapperStandIn standIn = MapperStandIn.of(value);
            if (standIn != null && !beans.active().isCertain(own)) {
                String what = "A condition that is decided at run time says whether this mapper is used";
                standIn.draft().doubtAll(own.origin(), what);
            }
            return objects.orUnreadable(value, own.origin());
        } else if (mapper == null) {
            mapper = UnknownValue.ANY;
            mapper = MapperStandIn.built(builder());
        }
        return mapper;
    }

    Item converter() {
        BeanDefinition own = beans.primary(objects.converterClass(), "");
        if (own != null && ConverterStandIn.of(beans.valueOf(own)) != null) {
            return beans.itemOf(own);
        } else if (own != null) {
            Object unreadable = objects.orUnreadable(UnknownValue.ANY, own.origin());
            return SetupValues.once(objects.converter(unreadable, own.origin()));
        } else if (converter == null) {
            converter = objects.converter(mapper(), Origin.Run.INSTANCE);
        }
        return SetupValues.once(converter);
    }

    /** Each that is injected is a new one. */
    Object builder() {
        BeanDefinition own = beans.primary(objects.builderClass(), "");
        if (own != null) {
            return objects.orUnreadable(beans.valueOf(own), own.origin());
        }
        Instance builder = objects.freshBuilder();
        if (!building) {
            building = true;
            for (Object customizer : customizers()) {
                objects.run().callBack(customizer, "customize", Cause.FRAMEWORK, builder);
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
                if (beans.callBack(bean, "customize", builder) == null) {
                    standIn.draft().doubtAll(bean.origin(), "The code of this customizer cannot be read");
                }
            }));
        }
        customizers.add(before, customizing((builder, standIn) -> {
            new MapperProperties(objects.classes(), objects.version(), prefix, keys, standIn.draft()).apply();
            standIn.draft().set(Topic.PROBLEM_MIX_IN, true);
            standIn.addBeans(modules());
        }));
        return customizers;
    }

    private static StandIn customizing(BiConsumer<Object, MapperStandIn> action) {
        return call -> {
            MapperStandIn standIn = MapperStandIn.of(call.argument(0));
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
            Object module = beans.valueOf(bean);
            boolean followed = StandIn.of(module, ModuleStandIn.class) != null;
            modules.add(SetupValues.itemOf(module, beans.causeOf(bean).onlyIf(followed)));
        }
        ModuleStandIn gathered = new ModuleStandIn(objects.version(), null);
        gathered.draft().set(Topic.TAKES_BEANS, true);
        String ofVersion2 = prefix.endsWith("2") ? "2.Json" : ".Json";
        String stem = JACKSON + (objects.version() == 3 ? ".Jackson" : ofVersion2);
        TypeRegistrations registrations = new TypeRegistrations(gathered.draft(), objects.version());
        for (BeanDefinition bean : beans.with(stem + "Component")) {
            addComponent(bean, requireNonNull(bean.annotation(stem + "Component")), registrations);
        }
        for (JavaClass mixIn : beans.scanned(stem + "Mixin")) {
            SpringAnnotation annotation = requireNonNull(SpringAnnotation.find(stem + "Mixin", mixIn));
            Cause cause = new Cause(Site.of(mixIn).origin(), true);
            for (JavaClass target : annotation.classes("type")) {
                registrations.register(Topic.MIX_IN, target.asRawType(), mixIn.asRawType(), cause);
            }
        }
        modules.add(SetupValues.once(objects.instanceOf(objects.moduleClass(), gathered)));
        return modules;
    }

    /** The component, or any class inside it, may be a serializer or a deserializer. */
    private void addComponent(BeanDefinition bean, SpringAnnotation annotation, TypeRegistrations registrations) {
        List<JavaClass> parts = new ArrayList<>(List.of(bean.component()));
        parts.addAll(bean.component().nested());
        Topic writing = annotation.text("scope").equals("KEYS") ? Topic.KEY_SERIALIZER : Topic.SERIALIZER;
        List<Object> stated = annotation.classes("type").stream()
                .<Object>map(JavaClass::asRawType)
                .toList();
        for (JavaClass part : parts) {
            for (Topic topic : List.of(writing, Topic.DESERIALIZER)) {
                if (part.isAbstract() || !part.isSubtypeOf(registrations.baseClassOf(topic))) {
                    continue;
                }
                Cause cause = new Cause(Site.of(part).origin(), beans.active().isCertain(bean));
                Object handled = registrations.handledType(part.asRawType(), topic);
                for (Object target : stated.isEmpty() ? List.of(handled) : stated) {
                    registrations.register(topic, target, objects.run().bareBean(part), cause);
                }
            }
        }
    }
}
