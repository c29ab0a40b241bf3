package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.BeanDefinition;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the application's configurers as Spring does at start-up, for a rule that watches what they do. */
public final class ConfigurerRun {
    private final BeanContainer beans;

    /** The observer sees each call first, and gives the result of those that it models. */
    public ConfigurerRun(Application application, Settings settings, Function<Invocation, @Nullable Object> observer) {
        KeyReader keys = new KeyReader(settings.environment(), new Diagnostics());
        beans = new BeanContainer(application, keys, settings.jacksonVersion(), "spring.jackson", observer);
    }

    /** The beans of a type that surely exist, made without the values of properties, which may be secrets. */
    public List<Object> valuesWithoutProperties(String beanType) {
        beans.withholdProperties();
        return beans.of(beanType).stream()
                .filter(beans.active()::isCertain)
                .map(beans::valueOf)
                .toList();
    }

    /**
     * Calls a method on each bean of some types that has code for it, with any arguments, and gives the results.
     *
     * @param parameterTypes as class files spell them
     */
    public List<Object> call(List<String> beanTypes, String method, String... parameterTypes) {
        Execution execution = beans.run().execution();
        List<Object> results = new ArrayList<>();
        for (BeanDefinition bean : beans.of(beanTypes.toArray(String[]::new))) {
            Object[] arguments = Stream.of(parameterTypes)
                    .map(type -> execution.unknowns().of(execution.program().typeOf(type), Provenance.UNKNOWN))
                    .toArray();
            Object result = beans.callBack(bean, method, arguments);
            if (result != null) {
                results.add(result);
            }
        }
        return results;
    }
}
