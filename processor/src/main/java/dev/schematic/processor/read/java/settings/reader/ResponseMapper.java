package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.FrameworkVersion;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the mapper of the converter that Spring writes JSON with. An application may have many others. */
final class ResponseMapper {
    private static final String WEB = "org.springframework.web.";
    private static final String MVC_CONFIGURER = WEB + "servlet.config.annotation.WebMvcConfigurer";
    private static final String MVC_SUPPORT = WEB + "servlet.config.annotation.WebMvcConfigurationSupport";
    private static final String FLUX_CONFIGURER = WEB + "reactive.config.WebFluxConfigurer";
    private static final String FLUX_SUPPORT = WEB + "reactive.config.WebFluxConfigurationSupport";
    private static final Pattern OTHER_LIBRARIES = Pattern.compile(
            "(Gson|Jsonb|FastJson|KotlinSerializationJson|MappingJackson2|JacksonJson)HttpMessageConverter");
    private static final Set<String> CONVERTER_SETTERS =
            Set.of("withJsonConverter", "addCustomConverter", "jackson2JsonEncoder", "jacksonJsonEncoder");

    private static final String CONVERTERS = "org.springframework.http.converter.";

    /** Spring's converters that come before the one for JSON, which count where the code adds one at an index. */
    private static final List<String> BEFORE_JSON = List.of(
            "ByteArrayHttpMessageConverter",
            "StringHttpMessageConverter",
            "ResourceHttpMessageConverter",
            "ResourceRegionHttpMessageConverter",
            "FormHttpMessageConverter");

    private final BeanContainer beans;
    private final JacksonObjects objects;
    private final FrameworkVersion spring;
    private final MapperDraft doubts = new MapperDraft();

    /** The converters that take the place of Spring's own for JSON, which is behind the one for text. */
    private final Set<Object> replacements = new HashSet<>();

    ResponseMapper(BeanContainer beans, FrameworkVersion spring) {
        this.beans = beans;
        this.objects = beans.objects();
        this.spring = spring;
    }

    /** The converter that Boot would add is not used where it is switched off. */
    MapperDraft find(boolean autoConfigured) {
        // Read even if it is not used, because Boot would refuse an invalid key all the same.
        Item bootsConverter = beans.boot().converter();
        new SharedMapperChanges(beans).apply();
        List<BeanDefinition> takeovers = new ArrayList<>(beans.with(WEB + "servlet.config.annotation.EnableWebMvc"));
        takeovers.addAll(beans.with(WEB + "reactive.config.EnableWebFlux"));
        takeovers.addAll(beans.of(MVC_SUPPORT, FLUX_SUPPORT));
        boolean byBoot = takeovers.isEmpty();
        List<Item> defaults = new ArrayList<>(byBoot ? converterBeans() : List.of());
        if (!spring.isAtLeast(7, 0)) {
            defaults.forEach(bean -> replacements.addAll(bean.value().alternatives()));
        }
        for (String name : BEFORE_JSON) {
            defaults.add(Item.once(ValueSet.of(objects.instanceOf(CONVERTERS + name, call -> null, Cause.FRAMEWORK))));
        }
        defaults.add(
                byBoot && autoConfigured
                        ? bootsConverter
                        : Item.once(ValueSet.of(objects.converter(
                                List.of(),
                                byBoot
                                        ? Cause.FRAMEWORK
                                        : new Cause(takeovers.get(0).origin(), true)))));
        // In Boot 3 the list already holds Boot's converters. Otherwise anything in it takes the place of the defaults.
        Instance converters = beans.run().listOf(byBoot && !spring.isAtLeast(7, 0) ? defaults : List.of());
        configure("configureMessageConverters", "java/util/List", converters);
        if (beans.run().itemsOf(converters).isEmpty()) {
            converters = beans.run().listOf(defaults);
            StandIn builder = settersOn(converters);
            for (String customizer : List.of(
                    "boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer",
                    "boot.web.codec.CodecCustomizer",
                    "boot.http.codec.CodecCustomizer")) {
                for (BeanDefinition bean :
                        byBoot ? beans.of("org.springframework." + customizer) : List.<BeanDefinition>of()) {
                    beans.run().callBack(beans.valueOf(bean), "customize", List.of(builder), beans.causeOf(bean));
                }
            }
            configure(
                    "configureMessageConverters",
                    "org/springframework/http/converter/HttpMessageConverters$ServerBuilder",
                    builder);
        }
        configure(
                "configureHttpMessageCodecs",
                "org/springframework/http/codec/ServerCodecConfigurer",
                settersOn(converters));
        configure("extendMessageConverters", "java/util/List", converters);
        return firstIn(beans.run().itemsOf(converters));
    }

    /** Boot puts them before its own. */
    private List<Item> converterBeans() {
        List<Item> converters = new ArrayList<>();
        for (BeanDefinition bean : beans.of(
                "org.springframework.boot.autoconfigure.http.HttpMessageConverters",
                "org.springframework.boot.http.converter.autoconfigure.HttpMessageConverters")) {
            Invocation holder = Invocation.makerOf(beans.valueOf(bean));
            if (holder != null) {
                converters.addAll(holder.spread());
            }
        }
        for (BeanDefinition bean : beans.of("org.springframework.http.converter.HttpMessageConverter")) {
            converters.add(beans.itemOf(bean));
        }
        return converters;
    }

    /** Stands for each of Spring's builders of converters and codecs. */
    private StandIn settersOn(Instance converters) {
        return call -> {
            if (CONVERTER_SETTERS.contains(call.method())) {
                if (!call.method().equals("addCustomConverter")) {
                    replacements.addAll(SetupValues.itemOf(call.argument(0), call.cause())
                            .value()
                            .alternatives());
                }
                call.execution().changeItems(ValueSet.of(converters), items -> {
                    items.add(0, SetupValues.itemOf(call.argument(0), call.cause()));
                    return items;
                });
            } else if (call.method().equals("configureMessageConvertersList")) {
                beans.run().callBack(call.argument(0), "accept", List.of(converters), call.cause());
            } else if (call.method().equals("configureMessageConverters")) {
                for (Item converter : beans.run().itemsOf(converters)) {
                    beans.run().callBack(call.argument(0), "accept", List.of(converter.value()), call.cause());
                }
            }
            return call.receiver();
        };
    }

    private void configure(String name, String parameterType, Object argument) {
        for (BeanDefinition bean : beans.of(MVC_CONFIGURER, MVC_SUPPORT, FLUX_CONFIGURER, FLUX_SUPPORT)) {
            if (!beans.run().callOverride(beans.valueOf(bean), name, parameterType, argument, beans.causeOf(bean))
                    && mayOverride(bean, name)) {
                doubts.doubt(
                        Topic.OTHER,
                        bean.component().name(),
                        bean.origin(),
                        "What its " + name + " does cannot be read");
            }
        }
    }

    /** Most configurers are about other things, and one that cannot be followed is no cause for doubt. */
    private static boolean mayOverride(BeanDefinition bean, String method) {
        JavaClass type = bean.beanClass();
        return type != null
                && type.lineage().stream()
                        .filter(owner -> !owner.name().startsWith(WEB))
                        .flatMap(owner -> owner.members().stream())
                        .anyMatch(member -> member.name().equals(method));
    }

    private MapperDraft firstIn(List<Item> converters) {
        MapperDraft found = null;
        boolean textTaken = false;
        for (int i = 0; i < converters.size() && found == null; i++) {
            Object converter = converters.get(i).value().withoutNull().single();
            ConverterStandIn jackson = StandIn.of(converter, ConverterStandIn.class);
            textTaken |= replacements.contains(converter)
                    || (converter instanceof Instance made
                            && made.type().isSubtypeOf(CONVERTERS + "StringHttpMessageConverter"));
            JavaClass other = jackson == null
                            && converter instanceof Instance made
                            && made.type().isClass()
                    ? made.type().javaClass().lineage().stream()
                            .filter(type ->
                                    OTHER_LIBRARIES.matcher(type.simpleName()).matches())
                            .findFirst()
                            .orElse(null)
                    : null;
            boolean amongSeveral = jackson == null
                    && converters.get(i).value().alternatives().stream()
                            .anyMatch(one -> StandIn.of(one, ConverterStandIn.class) != null);
            if (amongSeveral
                    || (jackson != null
                            && jackson.writesJson()
                            && !converters.get(i).isCertain()
                            && i < converters.size() - 1)) {
                doubts.doubt(
                        SetupValues.causeOf(converters.get(i).atLeast(Item.Presence.OPTIONAL), Cause.FRAMEWORK)
                                .origin(),
                        "A condition that is decided at run time says whether this converter is used",
                        MapperDraft.ALL_OPTIONS);
            } else if (jackson != null && jackson.writesJson()) {
                found = draftOf(jackson.mapper(), jackson.cause().origin());
            } else if (other != null) {
                doubts.doubt(
                        other.simpleName().contains("Jackson") ? Topic.OTHER_JACKSON : Topic.OTHER_LIBRARY,
                        "",
                        beans.run().originOf((Instance) converter),
                        other.simpleName() + " writes the JSON in place of Jackson " + objects.version());
            }
        }
        MapperDraft draft = (found != null ? found : draftOf(beans.boot().mapper(), Origin.Run.INSTANCE)).copy();
        draft.set(Topic.TAKES_TEXT, found != null && !textTaken, Cause.FRAMEWORK);
        draft.addAll(doubts, Cause.FRAMEWORK);
        return draft;
    }

    private MapperDraft draftOf(Object mapper, Origin origin) {
        MapperStandIn standIn = StandIn.of(mapper, MapperStandIn.class);
        return standIn != null ? standIn.draft() : draftOf(beans.boot().unreadable(origin), origin);
    }
}
