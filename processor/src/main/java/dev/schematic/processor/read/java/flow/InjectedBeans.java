package dev.schematic.processor.read.java.flow;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What Spring injects: the beans behind a type. */
final class InjectedBeans {
    static final Provenance BEAN = new Provenance("bean", "Spring", null);

    private static final Set<String> INJECTING =
            Set.of("Autowired", "Inject", "PersistenceContext", "PersistenceUnit", "Resource", "Value");

    private final Execution execution;
    private final Application application;
    private final ActiveBeans beans;
    private final Map<JavaType, Instance> instances = new HashMap<>();
    private final Map<JavaType, ValueSet> byType = new HashMap<>();

    InjectedBeans(Execution execution, Application application, ActiveBeans beans) {
        this.execution = execution;
        this.application = application;
        this.beans = beans;
    }

    static boolean isInjected(JavaMember member) {
        return member.annotations().all().stream()
                .anyMatch(annotation -> INJECTING.contains(annotation.simpleName())
                        && !annotation.name().startsWith("lombok."));
    }

    Instance of(JavaClass component) {
        return of(component.asRawType(), true);
    }

    private Instance of(JavaType type, boolean exact) {
        return instances.computeIfAbsent(
                type, absent -> Instance.shared(type.javaClass().internalName(), type, exact, BEAN));
    }

    /** What a field or a parameter of this type is given. */
    ValueSet injectedInto(JavaMember target, JavaType type) {
        boolean optional = type.nullness() == Nullness.NULLABLE
                || target.annotations().all().stream()
                        .anyMatch(annotation -> !annotation.flag("required", true)
                                || annotation.text("value", "").contains("#{"));
        boolean plain = !type.isClass()
                || type.javaClass().isPlatform()
                || type.javaClass().isEnum();
        ValueSet value = plain
                ? execution.unknowns().of(type, new Provenance(Provenance.NO_NULLS, "Spring", null), target)
                : byType.computeIfAbsent(type, this::candidatesFor).fresh();
        return optional && !type.isPrimitive()
                ? value.or(NullValue.shown(null, "Spring may have nothing to inject into " + target.describe()))
                : value;
    }

    /** Any that fits, whatever the qualifiers. One that a framework makes, such as a repository, is known by its type alone. */
    private ValueSet candidatesFor(JavaType wanted) {
        List<ValueSet> candidates = new ArrayList<>();
        boolean isOurs = application.contains(wanted.javaClass());
        for (BeanDefinition bean : beans.of(wanted.name())) {
            JavaClass type = bean.beanClass();
            if (type != null && application.contains(type) && fits(type, wanted)) {
                candidates.add(ValueSet.of(of(type.asRawType(), bean.method() == null && !type.isAbstract())));
            } else if (type != null && !application.contains(type)) {
                candidates.add(ValueSet.of(of(wanted, false)));
            }
        }
        boolean replaced = !isOurs && wanted.name().startsWith("org.springframework.");
        return candidates.isEmpty() || replaced ? ValueSet.of(of(wanted, false)) : ValueSet.anyOf(candidates);
    }

    private static boolean fits(JavaClass candidate, JavaType wanted) {
        List<JavaType> has =
                requireNonNull(candidate.asRawType().as(wanted.name())).arguments();
        for (int i = 0; i < has.size(); i++) {
            JavaType asked = wanted.argument(i);
            boolean open =
                    asked.name().equals("java.lang.Object") || has.get(i).name().equals("java.lang.Object");
            if (!open
                    && !has.get(i).isSubtypeOf(asked.name())
                    && !asked.isSubtypeOf(has.get(i).name())) {
                return false;
            }
        }
        return true;
    }
}
