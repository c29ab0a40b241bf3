package dev.schematic.processor.read.java.spring.request;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spring Data turns an id in a request into the entity, where the application has a repository for its class. */
final class EntityIds {
    private static final String REPOSITORY = "org.springframework.data.repository.Repository";

    private final Map<String, JavaType> byEntity = new HashMap<>();

    EntityIds(WebApplication application) {
        if (application.classes().find(REPOSITORY) == null) {
            return;
        }
        for (JavaClass type : application.modules().subtypesOf(REPOSITORY)) {
            if (type.isInterface()
                    && type.parameterNames().isEmpty()
                    && !type.has("org.springframework.data.repository.NoRepositoryBean")) {
                List<JavaType> arguments =
                        requireNonNull(type.asType().as(REPOSITORY)).arguments();
                byEntity.putIfAbsent(arguments.get(0).name(), arguments.get(1));
            }
        }
        for (JavaClass type : application.modules().carrying(REPOSITORY + "Definition")) {
            SpringAnnotation stated = requireNonNull(SpringAnnotation.on(type, REPOSITORY + "Definition"));
            stated.classes("domainClass")
                    .forEach(entity -> stated.classes("idClass")
                            .forEach(id -> byEntity.putIfAbsent(entity.name(), id.asRawType())));
        }
        byEntity.remove("java.lang.Object");
    }

    /** The type of the entity's id; any other type as it is. */
    JavaType sentFor(JavaType type) {
        return byEntity.getOrDefault(type.name(), type);
    }
}
