package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonClasses;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the setters of mappers and of their builders do, under the names that each version has for them. */
record MapperCalls(MapperDraft draft, int version) {
    private static final Set<String> UNFOLLOWED = Set.of(
            "activateDefaultTyping",
            "activateDefaultTypingAsProperty",
            "enableDefaultTyping",
            "enableDefaultTypingAsProperty",
            "setDefaultTyping",
            "defaultTyping",
            "annotationIntrospector",
            "setAnnotationIntrospector",
            "setAnnotationIntrospectors",
            "accessorNaming",
            "setAccessorNaming",
            "classIntrospector",
            "serializerFactory",
            "setSerializerFactory",
            "setSerializerProvider",
            "serializationContexts",
            "setNullValueSerializer",
            "setConfig",
            "setMixInResolver",
            "mixInHandler",
            "mixInOverrides",
            "addTypeModifier",
            "typeResolverProvider",
            "withAllConfigOverrides",
            "defaultView",
            "defaultSerializationView",
            "defaultDeserializationView",
            "defaultFormat");

    /** Setters of Spring's builder that stand for switches. */
    private static final Map<String, List<String>> SHORTHANDS = Map.of(
            "failOnUnknownProperties", List.of("FAIL_ON_UNKNOWN_PROPERTIES"),
            "defaultViewInclusion", List.of("DEFAULT_VIEW_INCLUSION"),
            "autoDetectFields", List.of("AUTO_DETECT_FIELDS"),
            "autoDetectGettersSetters",
                    List.of("AUTO_DETECT_GETTERS", "AUTO_DETECT_IS_GETTERS", "AUTO_DETECT_SETTERS"));

    /** A call that is none of them changes no shape. */
    void receive(Invocation call) {
        Cause cause = call.cause();
        switch (call.method()) {
            case "enable", "disable", "configure", "featuresToEnable", "featuresToDisable" -> setFeatures(call);
            case "propertyNamingStrategy", "setPropertyNamingStrategy" -> setNaming(Topic.NAMING, call);
            case "enumNamingStrategy", "setEnumNamingStrategy" -> setNaming(Topic.ENUM_NAMING, call);
            case "serializationInclusion",
                    "setSerializationInclusion",
                    "setDefaultPropertyInclusion",
                    "setPropertyInclusion",
                    "defaultPropertyInclusion",
                    "changeDefaultPropertyInclusion" -> setInclusion(changed(call), cause);
            case "visibility",
                    "setVisibility",
                    "setVisibilityChecker",
                    "setDefaultVisibility",
                    "changeDefaultVisibility" -> setVisibility(call);
            case "constructorDetector", "setConstructorDetector" -> {
                String detector = SetupValues.nameOf(call.argument(0));
                if (detector != null) {
                    draft.set(Topic.CONSTRUCTOR_DETECTOR, detector, cause);
                }
            }
            case "dateFormat", "simpleDateFormat", "setDateFormat", "defaultDateFormat" -> setDateFormat(call);
            case "configureForJackson2" -> FeatureSwitches.setAsVersion2(draft, cause);
            case "findAndRegisterModules", "findAndAddModules" -> {
                draft.set(Topic.FINDS_MODULES, true, cause);
                if (version == 2) {
                    draft.set(JacksonFeature.DETECT_PARAMETER_NAMES, true, cause);
                }
            }
            case "findModulesViaServiceLoader" ->
                draft.set(Topic.FINDS_MODULES, !SetupValues.isFalse(call.argument(0)), cause);
            case "removeMixIn" ->
                draft.remove(Topic.MIX_IN, call.argument(0) instanceof JavaType type ? type.name() : "");
            default -> receiveOther(call);
        }
    }

    private void receiveOther(Invocation call) {
        if (UNFOLLOWED.contains(call.method())) {
            draft.doubt(call, call.method() + " lets code decide what is written");
        }
        for (String feature : SHORTHANDS.getOrDefault(call.method(), List.of())) {
            FeatureSwitches.set(draft, feature, SetupValues.truthOf(call.argument(0)), call.cause());
        }
        new TypeRegistrations(draft, version).receive(call);
    }

    /** What a call of {@code enable}, {@code disable} or {@code configure} switches to; null where it is not known. */
    static @Nullable Boolean stateOf(Invocation call) {
        return call.method().equals("configure")
                ? SetupValues.truthOf(call.argument(1))
                : Boolean.valueOf(call.method().endsWith("nable"));
    }

    private void setFeatures(Invocation call) {
        for (Item item : call.method().equals("configure") ? List.of(Item.once(call.value(0))) : call.spread()) {
            for (Object value : item.value().alternatives()) {
                Invocation maker = Invocation.makerOf(value);
                Object constant = maker != null && maker.method().equals("mappedFeature") ? maker.receiver() : value;
                boolean sure = maker != null
                        || (item.isCertain() && item.value().alternatives().size() == 1);
                if (constant instanceof JavaMember feature) {
                    FeatureSwitches.set(
                            draft, feature, stateOf(call), call.cause().onlyIf(sure));
                } else if (!(value instanceof NullValue)) {
                    draft.doubt(call, "Code decides which feature this sets");
                }
            }
        }
    }

    void setNaming(Topic topic, Invocation call) {
        Object value = call.argument(0);
        NamingStrategy strategy = null;
        if (value instanceof JavaMember constant && JacksonClasses.owns(constant.owner())) {
            NamingStrategy named = NamingStrategy.named(constant.name());
            strategy = named != null ? named : NamingStrategy.of(constant.owner());
        } else if (value instanceof Instance made && made.isExact() && !Program.isLocal(made.className())) {
            strategy = NamingStrategy.of(made.type().javaClass());
        } else if (value instanceof NullValue) {
            draft.remove(topic, "");
            return;
        }
        if (strategy != null) {
            draft.set(topic, strategy, call.cause());
        } else {
            draft.doubt(topic, "", call.cause().origin(), "Code decides the names under this strategy");
        }
    }

    /** The argument, or what it makes of the present value if it is a function. */
    private static Object changed(Invocation call) {
        ValueSet result = call.execution().callBack(call.value(0), "apply", List.of(ValueSet.UNKNOWN));
        return result != null ? result.single() : call.argument(0);
    }

    private void setInclusion(Object value, Cause cause) {
        List<Invocation> chain = Invocation.chainOf(value);
        Object stated = chain.isEmpty() ? value : chain.get(0).receiver() instanceof JavaMember base ? base : null;
        for (Invocation link : chain) {
            if (link.method().equals("construct") || link.method().equals("withValueInclusion")) {
                stated = link.argument(0);
            } else if (!link.method().equals("empty") && !link.method().startsWith("withContent")) {
                stated = UnknownValue.ANY;
            }
        }
        if (stated instanceof JavaMember constant) {
            draft.set(Topic.INCLUSION, constant.name().replaceFirst("^ALL_", ""), cause);
        } else if (stated != null) {
            draft.doubt(Topic.INCLUSION, "", cause.origin(), "Code decides the inclusion");
        }
    }

    private void setVisibility(Invocation call) {
        List<Invocation> chain = call.count() == 2 ? List.of(call) : Invocation.chainOf(changed(call));
        boolean understood = !chain.isEmpty();
        for (Invocation link : chain) {
            understood &= link.count() == 0 || setVisibility(link, call.cause());
        }
        if (!understood) {
            draft.doubt(call, "Code decides which members are visible");
        }
    }

    /** Returns whether the link, which has the level as its last argument, is understood. */
    private boolean setVisibility(Invocation link, Cause cause) {
        String level = SetupValues.nameOf(link.argument(link.count() - 1));
        String inName = link.method().equals("with") ? "ALL" : link.method().replaceAll("^with|Visibility$", "");
        String accessor = link.count() == 2 ? SetupValues.nameOf(link.argument(0)) : inName;
        if (level == null || accessor == null) {
            return false;
        }
        FeatureSwitches.setVisibility(draft, accessor, level, cause);
        return link.count() <= 2;
    }

    /** A format turns timestamps off, but on Spring's builder a switch that is stated wins. */
    private void setDateFormat(Invocation call) {
        List<Invocation> chain = Invocation.chainOf(call.argument(0));
        JavaClass format = SetupValues.classOf(
                chain.isEmpty() ? call.argument(0) : chain.get(0).receiver());
        draft.set(Topic.DATE_PATTERN, format == null || !format.simpleName().equals("StdDateFormat"), call.cause());
        boolean onSpringBuilder = call.method().matches("dateFormat|simpleDateFormat");
        if (!onSpringBuilder || draft.get(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS) == null) {
            draft.set(JacksonFeature.WRITE_DATES_AS_TIMESTAMPS, false, call.cause());
        }
    }
}
