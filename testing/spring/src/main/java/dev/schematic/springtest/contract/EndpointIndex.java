package dev.schematic.springtest.contract;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;

/** Finds the endpoint that a running handler method stands for. */
public final class EndpointIndex {
    private final Map<String, List<Endpoint>> byMethodName = new HashMap<>();

    public EndpointIndex(List<Contract> all) {
        for (Contract contract : all) {
            for (Endpoint endpoint : contract.endpoints()) {
                byMethodName
                        .computeIfAbsent(endpoint.method(), name -> new ArrayList<>())
                        .add(endpoint);
            }
        }
    }

    /** Null where the controller is not selected, or the handler was left out of the types. */
    public @Nullable Endpoint endpointOf(Class<?> controller, Method method) {
        Set<Class<?>> supertypes = new HashSet<>();
        collectSupertypes(controller, supertypes);
        Method handler = BridgeMethodResolver.getMostSpecificMethod(method, controller);
        return byMethodName.getOrDefault(method.getName(), List.of()).stream()
                .filter(endpoint -> supertypes.stream().anyMatch(type -> standsFor(type, controller, endpoint)))
                .filter(endpoint -> supertypes.stream()
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .filter(endpoint::isDeclaredAs)
                        .anyMatch(declared ->
                                handler.equals(BridgeMethodResolver.getMostSpecificMethod(declared, controller))))
                .min(Comparator.comparing(endpoint -> !endpoint.controller().equals(controller.getName())))
                .orElse(null);
    }

    /** A class that extends a selected controller is another controller. One that implements a selected interface is not. */
    private static boolean standsFor(Class<?> supertype, Class<?> controller, Endpoint endpoint) {
        return supertype.getName().equals(endpoint.controller())
                && (supertype == controller || Modifier.isAbstract(supertype.getModifiers()));
    }

    private static void collectSupertypes(@Nullable Class<?> type, Set<Class<?>> found) {
        if (type != null && found.add(type)) {
            collectSupertypes(type.getSuperclass(), found);
            Arrays.stream(type.getInterfaces()).forEach(implemented -> collectSupertypes(implemented, found));
        }
    }
}
