package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.LibraryModels;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one table of models. The first row that covers a call, and gives a result, stands for the method's code. */
public final class ModelTable implements LibraryModels {
    public static final ModelTable INSTANCE = new ModelTable();

    /** Gives the call's result, as one alternative or a set of them; null to leave the call to the next row. */
    interface Model {
        @Nullable
        Object resultOf(ModelCall call);
    }

    private static final Pattern REPLACED = Pattern.compile(
            "(reactor|io\\.vavr|org\\.openapitools\\.jackson)\\..*|com\\.google\\.common\\.base\\.Optional");

    private record Row(String className, Model model) {}

    /** Adds rows for the methods of some classes, and of their subclasses. */
    final class Rows {
        private final String[] classNames;

        private Rows(String[] classNames) {
            this.classNames = classNames;
        }

        /** The names are separated by white space. */
        Rows add(String methods, Model model) {
            for (String method : words(methods)) {
                for (String className : classNames) {
                    byMethod.computeIfAbsent(method, absent -> new ArrayList<>())
                            .add(new Row(className, model));
                }
            }
            return this;
        }

        /** For methods that return a new container with these items. Null leaves the call to the next row. */
        Rows make(String methods, Function<ModelCall, @Nullable List<Item>> content) {
            return add(methods, call -> {
                List<Item> items = content.apply(call);
                return items == null ? null : call.make(items);
            });
        }
    }

    private final Map<String, List<Row>> byMethod = new HashMap<>();

    private ModelTable() {
        HeaderModels.addTo(this);
        LanguageModels.addTo(this);
        TextModels.addTo(this);
        OptionalModels.addTo(this);
        ReactorModels.addTo(this);
        StreamModels.addTo(this);
        CollectorModels.addTo(this);
        MapModels.addTo(this);
        CollectionModels.addTo(this);
        IteratorModels.addTo(this);
        KotlinModels.addTo(this);
        HttpModels.addTo(this);
        ReflectionModels.addTo(this);
    }

    static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }

    Rows of(String... classNames) {
        return new Rows(classNames);
    }

    @Override
    public @Nullable ValueSet resultOf(Invocation call, boolean hasCode) {
        for (Row row : byMethod.getOrDefault(call.method(), List.of())) {
            boolean covers = !(hasCode && row.className().startsWith("java."))
                    && (row.className().equals("java.lang.Object")
                            || call.owner().isSubtypeOf(row.className()));
            Object result = covers ? row.model().resultOf(new ModelCall(call)) : null;
            if (result != null) {
                return call.asResult(result);
            }
        }
        return hasCode ? null : PlatformResults.of(new ModelCall(call));
    }

    /** A container that keeps its items in a way of its own is known by what its interface promises. */
    @Override
    public boolean replace(JavaType type) {
        if (type.isClass() && REPLACED.matcher(type.name()).matches()) {
            return true;
        }
        return type.isCollectionOrMap()
                && type.javaClass().lineage().stream().noneMatch(parent -> parent.isPlatform() && !parent.isAbstract());
    }
}
