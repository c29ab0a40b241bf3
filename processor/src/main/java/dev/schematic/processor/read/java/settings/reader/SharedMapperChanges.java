package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;

/** Follows the beans that are given Jackson 2's mapper as they start, because any of them may change it for all. */
record SharedMapperChanges(BeanContainer beans) {
    private static final Set<String> AT_START =
            Set.of("PostConstruct", "Autowired", "Inject", "Resource", "EventListener");

    void apply() {
        if (beans.objects().version() == 3) {
            return;
        }
        List<String> shared =
                List.of(beans.objects().mapperClass(), beans.objects().converterClass());
        Predicate<JavaMember> isShared = target -> shared.contains(target.type().name());
        for (BeanDefinition bean : beans.active().dependingOn(shared)) {
            if (injectionPointsOf(bean).anyMatch(isShared)) {
                start(bean);
            }
        }
        for (BeanDefinition bean : beans.of("org.springframework.beans.factory.config.BeanPostProcessor")) {
            Object processor = beans.valueOf(bean);
            Cause cause = beans.causeOf(bean);
            for (String method : List.of("postProcessBeforeInitialization", "postProcessAfterInitialization")) {
                beans.run().callBack(processor, method, cause, beans.boot().mapper(), UnknownValue.TEXT);
            }
        }
    }

    private void start(BeanDefinition bean) {
        if (beans.valueOf(bean) instanceof Instance instance && bean.method() == null) {
            bean.component().members(ElementKind.METHOD).stream()
                    .filter(SharedMapperChanges::runsAtStart)
                    .forEach(method -> beans.run().callInjected(instance, method, beans.causeOf(bean)));
        }
    }

    private static boolean runsAtStart(JavaMember method) {
        return method.name().equals("afterPropertiesSet")
                || method.annotations().all().stream()
                        .anyMatch(annotation -> AT_START.contains(annotation.simpleName()));
    }

    /** The fields and parameters that Spring may fill. */
    private static Stream<JavaMember> injectionPointsOf(BeanDefinition bean) {
        if (bean.method() != null) {
            return bean.method().parameters().stream();
        }
        return bean.component().members().stream()
                .filter(member -> member.kind() != ElementKind.METHOD
                        || (!member.annotations().isEmpty() && runsAtStart(member)))
                .flatMap(member -> member.isField() ? Stream.of(member) : member.parameters().stream());
    }
}
