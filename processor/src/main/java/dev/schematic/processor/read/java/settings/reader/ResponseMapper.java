package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNullElse;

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
    private static final String HTTP = "org/springframework/http/";
    private static final List<String> CUSTOMIZERS = List.of(
            "org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer",
            "org.springframework.boot.web.codec.CodecCustomizer",
            "org.springframework.boot.http.codec.CodecCustomizer");

    /** Spring's converters that come before the one for JSON, which count where the code adds one at an index. */
    private static final List<String> BEFORE_JSON = List.of(
            "ByteArrayHttpMessageConverter",
            "StringHttpMessageConverter",
            "ResourceHttpMessageConverter",
            "ResourceRegionHttpMessageConverter",
            "FormHttpMessageConverter");

    private final BeanContainer beans;
    private final JacksonObjects objects;
    private final boolean isSpring7;
    private final MapperDraft doubts = new MapperDraft();

    /** The converters that take the place of Spring's own for JSON, which is behind the one for text. */
    private final Set<Object> replacements = new HashSet<>();

    ResponseMapper(BeanContainer beans, FrameworkVersion spring) {
        this.beans = beans;
        this.objects = beans.objects();
        this.isSpring7 = spring.isAtLeast(7, 0);
    }

    MapperDraft find() {
        // Read even if it is not used, because Boot would refuse an invalid key all the same.
        Item bootsConverter = beans.boot().converter();
        new SharedMapperChanges(beans).apply();
        List<BeanDefinition> takeovers = new ArrayList<>(beans.with(WEB + "servlet.config.annotation.EnableWebMvc"));
        takeovers.addAll(beans.with(WEB + "reactive.config.EnableWebFlux"));
        takeovers.addAll(beans.of(MVC_SUPPORT, FLUX_SUPPORT));
        boolean byBoot = takeovers.isEmpty();
        List<Item> defaults = new ArrayList<>(byBoot ? converterBeans() : List.of());
        if (!isSpring7) {
            defaults.forEach(bean -> replacements.addAll(bean.value().alternatives()));
        }
        BEFORE_JSON.forEach(
                name -> defaults.add(SetupValues.once(objects.instanceOf(CONVERTERS + name, call -> null))));
        // The converter that Boot would add is not used where it is switched off.
        boolean autoConfigured = byBoot && !beans.active().excludes("JacksonAutoConfiguration");
        Origin origin = byBoot ? Origin.Run.INSTANCE : takeovers.get(0).origin();
        defaults.add(autoConfigured ? bootsConverter : SetupValues.once(objects.converter(null, origin)));
        // In Boot 3 the list already holds Boot's converters. Otherwise anything in it takes the place of the defaults.
        Instance converters = beans.run().listOf(byBoot && !isSpring7 ? defaults : List.of());
        configure("configureMessageConverters", "java/util/List", converters);
        if (beans.run().itemsOf(converters).isEmpty()) {
            converters = beans.run().listOf(defaults);
            StandIn builder = settersOn(converters);
            for (String customizer : byBoot ? CUSTOMIZERS : List.<String>of()) {
                beans.of(customizer).forEach(bean -> beans.callBack(bean, "customize", builder));
            }
            configure("configureMessageConverters", HTTP + "converter/HttpMessageConverters$ServerBuilder", builder);
        }
        configure("configureHttpMessageCodecs", HTTP + "codec/ServerCodecConfigurer", settersOn(converters));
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
        beans.of(CONVERTERS + "HttpMessageConverter").forEach(bean -> converters.add(beans.itemOf(bean)));
        return converters;
    }

    /** Stands for each of Spring's builders of converters and codecs. */
    private StandIn settersOn(Instance converters) {
        return call -> {
            if (CONVERTER_SETTERS.contains(call.method())) {
                Item added = SetupValues.itemOf(call.argument(0), call.cause());
                if (!call.method().equals("addCustomConverter")) {
                    replacements.addAll(added.value().alternatives());
                }
                call.execution().changeItems(ValueSet.of(converters), items -> {
                    items.add(0, added);
                    return items;
                });
            } else if (call.method().equals("configureMessageConvertersList")) {
                beans.run().callBack(call.argument(0), "accept", call.cause(), converters);
            } else if (call.method().equals("configureMessageConverters")) {
                for (Item converter : beans.run().itemsOf(converters)) {
                    beans.run().callBack(call.argument(0), "accept", call.cause(), converter.value());
                }
            }
            return call.receiver();
        };
    }

    private void configure(String name, String parameterType, Object argument) {
        for (BeanDefinition bean : beans.of(MVC_CONFIGURER, MVC_SUPPORT, FLUX_CONFIGURER, FLUX_SUPPORT)) {
            if (!beans.run().callOverride(beans.valueOf(bean), name, parameterType, argument, beans.causeOf(bean))
                    && mayOverride(bean, name)) {
                String what = "What its " + name + " does cannot be read";
                doubts.doubt(Topic.OTHER, bean.component().name(), bean.origin(), what);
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
            Item item = converters.get(i);
            Object converter = item.value().withoutNull().single();
            textTaken |= replacements.contains(converter)
                    || (converter instanceof Instance made
                            && made.type().isSubtypeOf(CONVERTERS + "StringHttpMessageConverter"));
            ConverterStandIn jackson = ConverterStandIn.of(converter);
            boolean conditional = jackson == null
                    ? item.value().alternatives().stream().anyMatch(one -> ConverterStandIn.of(one) != null)
                    : jackson.writesJson() && !item.isCertain() && i < converters.size() - 1;
            if (conditional) {
                Origin origin =
                        requireNonNullElse(item.place(), Cause.FRAMEWORK).origin();
                doubts.doubtAll(origin, "A condition that is decided at run time says whether this converter is used");
            } else if (jackson != null) {
                found = jackson.writesJson() ? jackson.draft() : null;
            } else if (converter instanceof Instance made && made.type().isClass()) {
                doubtIfOfOtherLibrary(made);
            }
        }
        MapperDraft draft =
                (found != null ? found : objects.draftOf(beans.boot().mapper(), Origin.Run.INSTANCE)).copy();
        draft.set(Topic.TAKES_TEXT, found != null && !textTaken);
        draft.addDoubts(doubts);
        return draft;
    }

    private void doubtIfOfOtherLibrary(Instance converter) {
        for (JavaClass type : converter.type().javaClass().lineage()) {
            String name = type.simpleName();
            if (OTHER_LIBRARIES.matcher(name).matches()) {
                Topic topic = name.contains("Jackson") ? Topic.OTHER_JACKSON : Topic.OTHER_LIBRARY;
                String what = name + " writes the JSON in place of Jackson " + objects.version();
                doubts.doubt(topic, "", beans.run().originOf(converter), what);
                return;
            }
        }
    }
}
