package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.settings.Setting;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Spring Data's web support, from {@code spring.data.web} and from the beans that take those keys' place. */
record PagingReader(BeanContainer beans, KeyReader keys, MapperDraft doubts) {
    private static final String CONFIG = PagingStandIn.RESOLVERS + "config.";
    private static final String WEB_SUPPORT = CONFIG + "EnableSpringDataWebSupport";
    private static final String PAGEABLE = "spring.data.web.pageable.";
    private static final Map<String, String> DATA_REST_KEYS = Map.of(
            "setPageParameterName", "spring.data.rest.page-param-name",
            "setSizeParameterName", "spring.data.rest.limit-param-name",
            "setSortParameter", "spring.data.rest.sort-param-name");

    Setting<Boolean> pagesAsDto(Application application) {
        for (JavaClass candidate : application.carrying(WEB_SUPPORT)) {
            Annotation support = candidate.annotation(WEB_SUPPORT);
            // A test's class path has the main application too, which is not the one that the test starts.
            boolean isOfAnother = Application.isBootClass(candidate)
                    && !application.bootClasses().isEmpty()
                    && !application.bootClasses().contains(candidate);
            if (support != null
                    && !isOfAnother
                    && support.text("pageSerializationMode", "").equals("VIA_DTO")) {
                return new Setting<>(
                        true, Setting.Source.CODE, Site.of(candidate).origin());
            }
        }
        BeanDefinition own = beans.primary(CONFIG + "SpringDataWebSettings");
        if (own != null
                && !SetupValues.constructorArgumentsOf(beans.valueOf(own)).isEmpty()) {
            return new Setting<>(
                    "VIA_DTO"
                            .equals(SetupValues.nameOf(SetupValues.constructorArgumentsOf(beans.valueOf(own))
                                    .get(0))),
                    Setting.Source.CODE,
                    own.origin());
        }
        ConfigValue mode = readsKeys() ? keys.stated(PAGEABLE + "serialization-mode", doubts) : null;
        return mode == null
                ? Setting.of(false, Setting.Source.DEFAULT)
                : new Setting<>(
                        "VIA_DTO"
                                .equals(keys.choice(
                                        mode, PAGEABLE + "serialization-mode", List.of("DIRECT", "VIA_DTO"))),
                        Setting.Source.FILE,
                        mode.origin());
    }

    /** Boot stands back where the application has the resolver already. */
    private boolean readsKeys() {
        return !beans.active().hasDataRest()
                && beans.with(WEB_SUPPORT).isEmpty()
                && beans.of(PagingStandIn.RESOLVERS + "PageableHandlerMethodArgumentResolver")
                        .isEmpty();
    }

    PagingSettings parameters() {
        PagingStandIn pages = customized(
                new PagingStandIn(false),
                "Pageable",
                Map.of(
                        "setPageParameterName",
                        PAGEABLE + "page-parameter",
                        "setSizeParameterName",
                        PAGEABLE + "size-parameter",
                        "setPrefix",
                        PAGEABLE + "prefix",
                        "setQualifierDelimiter",
                        PAGEABLE + "qualifier-delimiter",
                        "setOneIndexedParameters",
                        PAGEABLE + "one-indexed-parameters"));
        PagingStandIn sorts = customized(
                new PagingStandIn(true), "Sort", Map.of("setSortParameter", "spring.data.web.sort.sort-parameter"));
        PagingStandIn own = ownResolver();
        if (own != null) {
            pages = own;
            sorts = own.sort();
        }
        doubts.addDoubts(pages.stated());
        doubts.addDoubts(sorts.stated());
        PagingSettings standard = PagingSettings.DEFAULT;
        return new PagingSettings(
                pages.text("setPageParameterName", standard.pageParameter()),
                pages.text("setSizeParameterName", standard.sizeParameter()),
                sorts.text("setSortParameter", standard.sortParameter()),
                pages.text("setPrefix", standard.prefix()),
                pages.text("setQualifierDelimiter", standard.qualifierDelimiter()),
                sorts.text("setQualifierDelimiter", standard.sortQualifierDelimiter()),
                Boolean.TRUE.equals(ConfigValue.flagOf(pages.text("setOneIndexedParameters", ""))));
    }

    private PagingStandIn customized(PagingStandIn resolver, String kind, Map<String, String> keysBySetter) {
        List<BeanDefinition> customizers = beans.of(CONFIG + kind + "HandlerMethodArgumentResolverCustomizer");
        Instance instance = beans.objects().instanceOf("java.lang.Object", resolver, Cause.FRAMEWORK);
        for (BeanDefinition bean : customizers) {
            if (beans.run().callBack(beans.valueOf(bean), "customize", List.of(instance), beans.causeOf(bean))
                    == null) {
                doubts.doubt(Topic.PAGING, kind, bean.origin(), "The code of this customizer cannot be read");
            }
        }
        // Spring Data REST brings resolvers of its own, with keys of its own.
        if (beans.active().hasDataRest() || (customizers.isEmpty() && readsKeys())) {
            new TreeMap<>(beans.active().hasDataRest() ? DATA_REST_KEYS : keysBySetter).forEach((setter, key) -> {
                ConfigValue value = keys.stated(key, doubts);
                if (value != null && (!setter.equals("setOneIndexedParameters") || keys.flag(value, key) != null)) {
                    resolver.receive(Invocation.of(
                            beans.run().execution(),
                            instance,
                            setter,
                            List.of(requireNonNull(value.text())),
                            new Cause(value.origin(), true)));
                }
            });
        }
        return resolver;
    }

    /** One that a configurer adds comes before Spring Data's. */
    private @Nullable PagingStandIn ownResolver() {
        Instance resolvers = beans.run().listOf(List.of());
        for (BeanDefinition bean : beans.of("org.springframework.web.servlet.config.annotation.WebMvcConfigurer")) {
            beans.run()
                    .callOverride(
                            beans.valueOf(bean),
                            "addArgumentResolvers",
                            "java/util/List",
                            resolvers,
                            beans.causeOf(bean));
        }
        for (Item resolver : beans.run().itemsOf(resolvers)) {
            PagingStandIn standIn = StandIn.of(resolver.value().single(), PagingStandIn.class);
            if (standIn != null && !standIn.isForSort()) {
                return standIn;
            }
        }
        return null;
    }
}
