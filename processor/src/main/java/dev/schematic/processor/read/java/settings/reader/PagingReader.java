package dev.schematic.processor.read.java.settings.reader;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.PagingSettings;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Spring Data's web support, from {@code spring.data.web} and from the beans that take those keys' place. */
record PagingReader(BeanContainer beans, KeyReader keys, MapperDraft doubts) {
    private static final String CONFIG = PagingStandIn.RESOLVERS + "config.";
    private static final String WEB_SUPPORT = CONFIG + "EnableSpringDataWebSupport";
    private static final String MODE = "spring.data.web.pageable.serialization-mode";
    private static final Map<String, String> PAGE_KEYS = Map.of(
            "setPageParameterName", "spring.data.web.pageable.page-parameter",
            "setSizeParameterName", "spring.data.web.pageable.size-parameter",
            "setPrefix", "spring.data.web.pageable.prefix",
            "setQualifierDelimiter", "spring.data.web.pageable.qualifier-delimiter",
            "setOneIndexedParameters", "spring.data.web.pageable.one-indexed-parameters");
    private static final Map<String, String> SORT_KEYS =
            Map.of("setSortParameter", "spring.data.web.sort.sort-parameter");
    private static final Map<String, String> DATA_REST_KEYS = Map.of(
            "setPageParameterName", "spring.data.rest.page-param-name",
            "setSizeParameterName", "spring.data.rest.limit-param-name",
            "setSortParameter", "spring.data.rest.sort-param-name");

    boolean pagesAsDto(Application application) {
        List<JavaClass> started = application.bootClasses();
        for (JavaClass candidate : application.carrying(WEB_SUPPORT)) {
            Annotation support = candidate.annotation(WEB_SUPPORT);
            // A test's class path has the main application too, which is not the one that the test starts.
            boolean isOfAnother =
                    Application.isBootClass(candidate) && !started.isEmpty() && !started.contains(candidate);
            if (support != null && !isOfAnother && "VIA_DTO".equals(support.value("pageSerializationMode"))) {
                return true;
            }
        }
        BeanDefinition own = beans.primary(CONFIG + "SpringDataWebSettings", "");
        List<Object> given = own == null ? List.of() : SetupValues.constructorArgumentsOf(beans.valueOf(own));
        if (!given.isEmpty()) {
            return "VIA_DTO".equals(SetupValues.nameOf(given.get(0)));
        }
        ConfigValue mode = readsKeys() ? keys.known(MODE, doubts) : null;
        return mode != null && "VIA_DTO".equals(keys.choice(mode, MODE, List.of("DIRECT", "VIA_DTO")));
    }

    /** Boot stands back where the application has the resolver already. */
    private boolean readsKeys() {
        return !beans.active().hasDataRest()
                && beans.with(WEB_SUPPORT).isEmpty()
                && beans.of(PagingStandIn.RESOLVERS + "PageableHandlerMethodArgumentResolver")
                        .isEmpty();
    }

    PagingSettings parameters() {
        MapperDraft pages = customized("Pageable", PAGE_KEYS);
        MapperDraft sorts = customized("Sort", SORT_KEYS);
        PagingStandIn own = ownResolver();
        if (own != null) {
            pages = own.stated();
            sorts = requireNonNull(own.ofSorts());
        }
        doubts.addDoubts(pages);
        doubts.addDoubts(sorts);
        return PagingSettings.of(pages.all(Topic.PAGING, String.class), sorts.all(Topic.PAGING, String.class));
    }

    private MapperDraft customized(String kind, Map<String, String> keysBySetter) {
        PagingStandIn resolver = new PagingStandIn(new MapperDraft(), kind.equals("Sort") ? null : new MapperDraft());
        List<BeanDefinition> customizers = beans.of(CONFIG + kind + "HandlerMethodArgumentResolverCustomizer");
        Instance instance = beans.objects().instanceOf("java.lang.Object", resolver);
        for (BeanDefinition bean : customizers) {
            if (beans.callBack(bean, "customize", instance) == null) {
                doubts.doubt(Topic.PAGING, kind, bean.origin(), "The code of this customizer cannot be read");
            }
        }
        // Spring Data REST brings resolvers of its own, with keys of its own.
        if (beans.active().hasDataRest() || (customizers.isEmpty() && readsKeys())) {
            new TreeMap<>(beans.active().hasDataRest() ? DATA_REST_KEYS : keysBySetter).forEach((setter, key) -> {
                ConfigValue value = keys.known(key, doubts);
                if (value != null && (!setter.equals("setOneIndexedParameters") || keys.flag(value, key) != null)) {
                    resolver.stated().set(Topic.PAGING, setter, requireNonNull(value.text()), Cause.FRAMEWORK);
                }
            });
        }
        return resolver.stated();
    }

    /** One that a configurer adds comes before Spring Data's. */
    private @Nullable PagingStandIn ownResolver() {
        SetupRun run = beans.run();
        Instance resolvers = run.listOf(List.of());
        for (BeanDefinition bean : beans.of("org.springframework.web.servlet.config.annotation.WebMvcConfigurer")) {
            run.callOverride(
                    beans.valueOf(bean), "addArgumentResolvers", "java/util/List", resolvers, beans.causeOf(bean));
        }
        for (Item resolver : run.itemsOf(resolvers)) {
            PagingStandIn standIn = StandIn.of(resolver.value().single(), PagingStandIn.class);
            if (standIn != null && standIn.ofSorts() != null) {
                return standIn;
            }
        }
        return null;
    }
}
