package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.settings.FrameworkVersion;
import dev.schematic.processor.read.java.settings.code.Cause;
import dev.schematic.processor.read.java.settings.code.Instance;
import dev.schematic.processor.read.java.settings.code.Invocation;
import dev.schematic.processor.read.java.settings.code.Items;
import dev.schematic.processor.read.java.settings.code.Perhaps;
import dev.schematic.processor.read.java.settings.code.StandIn;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.ArrayList;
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

    private final BeanContainer beans;
    private final JacksonObjects objects;
    private final FrameworkVersion spring;
    private final MapperDraft doubts = new MapperDraft();

    ResponseMapper(BeanContainer beans, FrameworkVersion spring) {
        this.beans = beans;
        this.objects = beans.objects();
        this.spring = spring;
    }

    /** The converter that Boot would add is not used where it is switched off. */
    MapperDraft find(boolean autoConfigured) {
        // Read even if it is not used, because Boot would refuse an invalid key all the same.
        Object bootsConverter = beans.boot().converter();
        new SharedMapperChanges(beans).apply();
        List<BeanDefinition> takeovers = new ArrayList<>(beans.with(WEB + "servlet.config.annotation.EnableWebMvc"));
        takeovers.addAll(beans.with(WEB + "reactive.config.EnableWebFlux"));
        takeovers.addAll(beans.of(MVC_SUPPORT, FLUX_SUPPORT));
        boolean byBoot = takeovers.isEmpty();
        Items defaults = new Items(byBoot ? converterBeans() : List.of());
        defaults.values()
                .add(
                        byBoot && autoConfigured
                                ? bootsConverter
                                : objects.converter(
                                        List.of(),
                                        byBoot
                                                ? Cause.FRAMEWORK
                                                : new Cause(takeovers.get(0).origin(), true)));

        // In Boot 3 the list already holds Boot's converters. Otherwise anything in it takes the place of the defaults.
        Items converters = byBoot && !spring.isAtLeast(7, 0) ? defaults : new Items(List.of());
        configure("configureMessageConverters", "java.util.List", converters);
        if (converters.values().isEmpty()) {
            converters = defaults;
            Instance builder = objects.instanceOf("java.lang.Object", settersOn(converters), Cause.FRAMEWORK);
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
                    "org.springframework.http.converter.HttpMessageConverters.ServerBuilder",
                    builder);
        }
        configure(
                "configureHttpMessageCodecs",
                "org.springframework.http.codec.ServerCodecConfigurer",
                objects.instanceOf("java.lang.Object", settersOn(converters), Cause.FRAMEWORK));
        configure("extendMessageConverters", "java.util.List", converters);
        return firstIn(converters.values());
    }

    /** Boot puts them before its own. */
    private List<Object> converterBeans() {
        List<Object> converters = new ArrayList<>();
        for (BeanDefinition bean : beans.of(
                "org.springframework.boot.autoconfigure.http.HttpMessageConverters",
                "org.springframework.boot.http.converter.autoconfigure.HttpMessageConverters")) {
            if (beans.valueOf(bean) instanceof Instance holder) {
                converters.addAll(new Invocation(holder, "", holder.arguments(), Cause.FRAMEWORK).spread());
            }
        }
        for (BeanDefinition bean : beans.of("org.springframework.http.converter.HttpMessageConverter")) {
            converters.add(beans.itemOf(bean));
        }
        return converters;
    }

    /** Stands for each of Spring's builders of converters and codecs. */
    private StandIn settersOn(Items converters) {
        return call -> {
            if (CONVERTER_SETTERS.contains(call.method())) {
                converters
                        .values()
                        .add(
                                0,
                                call.cause().certain()
                                        ? call.argument(0)
                                        : new Perhaps(
                                                call.argument(0), call.cause().origin()));
            } else if (call.method().equals("configureMessageConvertersList")) {
                beans.run().callBack(call.argument(0), "accept", List.of(converters), call.cause());
            } else if (call.method().equals("configureMessageConverters")) {
                List.copyOf(converters.values())
                        .forEach(converter ->
                                beans.run().callBack(call.argument(0), "accept", List.of(converter), call.cause()));
            }
            return call.receiver();
        };
    }

    private void configure(String name, String parameterType, Object argument) {
        for (BeanDefinition bean : beans.of(MVC_CONFIGURER, MVC_SUPPORT, FLUX_CONFIGURER, FLUX_SUPPORT)) {
            beans.run().callOverload(beans.valueOf(bean), name, parameterType, argument, beans.causeOf(bean));
            if (bean.method() == null
                    && !bean.component().showsCode()
                    && bean.component().members().stream()
                            .anyMatch(member -> member.name().equals(name))) {
                doubts.doubt(
                        Topic.OTHER,
                        bean.component().name(),
                        bean.origin(),
                        "What its " + name + " does cannot be read");
            }
        }
    }

    private MapperDraft firstIn(List<Object> converters) {
        MapperDraft found = null;
        for (int i = 0; i < converters.size() && found == null; i++) {
            Object converter = Perhaps.valueOf(converters.get(i));
            ConverterStandIn jackson = Instance.standInOf(converter, ConverterStandIn.class);
            if (jackson != null && jackson.writesJson() && converters.get(i) instanceof Perhaps perhaps) {
                doubts.doubt(
                        perhaps.origin(),
                        "A condition that is decided at run time says whether this converter is used",
                        MapperDraft.ALL_OPTIONS);
            } else if (jackson != null && jackson.writesJson()) {
                found = draftOf(jackson.mapper(), jackson.cause().origin());
            } else if (jackson == null
                    && converter instanceof Instance other
                    && OTHER_LIBRARIES
                            .matcher(ModuleStandIn.libraryClassOf(other.javaClass())
                                    .simpleName())
                            .matches()) {
                doubts.doubt(
                        other.javaClass().simpleName().contains("Jackson") ? Topic.OTHER_JACKSON : Topic.OTHER_LIBRARY,
                        "",
                        other.origin(),
                        other.javaClass().simpleName() + " writes the JSON in place of Jackson " + objects.version());
            }
        }
        MapperDraft draft = (found != null ? found : draftOf(beans.boot().mapper(), Origin.Run.INSTANCE)).copy();
        draft.addAll(doubts, Cause.FRAMEWORK);
        return draft;
    }

    private MapperDraft draftOf(Object mapper, Origin origin) {
        MapperStandIn standIn = Instance.standInOf(mapper, MapperStandIn.class);
        return standIn != null ? standIn.draft() : draftOf(beans.boot().unreadable(origin), origin);
    }
}
