package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;

/** Follows the beans that are given Jackson 2's mapper as they start, because any of them may change it for all. */
record SharedMapperChanges(BeanContainer beans) {
    private static final Set<String> AT_START =
            Set.of("PostConstruct", "Autowired", "Inject", "Resource", "EventListener");

    void apply() {
        if (beans.objects().version() == 3) {
            return;
        }
        List<BeanDefinition> takers = beans.active()
                .dependingOn(beans.objects().mapperClass(), beans.objects().converterClass());
        for (BeanDefinition bean : takers.stream().filter(this::isInjectedInto).toList()) {
            Object value = beans.valueOf(bean);
            for (JavaMember method :
                    bean.method() == null ? bean.component().members(ElementKind.METHOD) : List.<JavaMember>of()) {
                if (value instanceof Instance instance && runsAtStart(method)) {
                    beans.run().callInjected(instance, method, beans.causeOf(bean));
                }
            }
        }
        for (BeanDefinition bean : beans.of("org.springframework.beans.factory.config.BeanPostProcessor")) {
            for (String method : List.of("postProcessBeforeInitialization", "postProcessAfterInitialization")) {
                beans.run()
                        .callBack(
                                beans.valueOf(bean),
                                method,
                                List.of(beans.boot().mapper(), UnknownValue.TEXT),
                                beans.causeOf(bean));
            }
        }
    }

    private static boolean runsAtStart(JavaMember method) {
        return method.name().equals("afterPropertiesSet")
                || method.annotations().all().stream()
                        .anyMatch(annotation -> AT_START.contains(annotation.simpleName()));
    }

    private boolean isInjectedInto(BeanDefinition bean) {
        for (JavaMember member : bean.method() != null
                ? List.of(bean.method())
                : bean.component().members()) {
            boolean injected = bean.method() != null
                    || member.kind() == ElementKind.CONSTRUCTOR
                    || (!member.annotations().isEmpty() && runsAtStart(member));
            if (member.isField()
                    ? isShared(member)
                    : injected && member.parameters().stream().anyMatch(this::isShared)) {
                return true;
            }
        }
        return false;
    }

    private boolean isShared(JavaMember target) {
        String type = target.type().name();
        return type.equals(beans.objects().mapperClass())
                || type.equals(beans.objects().converterClass());
    }
}
