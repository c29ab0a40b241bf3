package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code @ModelAttribute} methods that run before each handler of a controller, and what they put in the model. */
final class ModelMethods {
    private static final String MODEL_ATTRIBUTE = "ModelAttribute";

    private final List<Handler> methods;
    private final Map<String, Boolean> bindingByName = new HashMap<>();

    ModelMethods(JavaClass controller, WebApplication application) {
        methods = Lists.filter(application.methodsAround(controller, MODEL_ATTRIBUTE), method -> !method.isMapped());
        methods.forEach(this::addAttributes);
    }

    List<Handler> methods() {
        return methods;
    }

    /** Whether the model has the input's value before the request is looked at. */
    boolean supplies(BindingTarget input) {
        return bindingByName.containsKey(nameOf(input));
    }

    /** Whether the request may go on to set its properties. */
    boolean binds(BindingTarget input) {
        Annotation attribute = input.binding(MODEL_ATTRIBUTE);
        return (attribute == null || attribute.flag("binding", true))
                && bindingByName.getOrDefault(nameOf(input), true);
    }

    /** The name that the annotation states, or else that of the type. */
    static String nameOf(BindingTarget input) {
        String stated = BindingTarget.statedName(input.binding(MODEL_ATTRIBUTE));
        return stated.isEmpty() ? nameOf(input.valueType()) : stated;
    }

    private void addAttributes(Handler method) {
        SpringAnnotation attribute = method.findOrBlank(SpringAnnotation.WEB + MODEL_ATTRIBUTE);
        if (!Wrappers.isNothing(method.bodyType())) {
            String stated = attribute.text("value");
            bindingByName.put(stated.isEmpty() ? nameOf(method.returnType()) : stated, attribute.isSet("binding"));
        }
        ClassEnvironment.forEachCall(method.declaration(), call -> {
            Object first = call.method().equals("addAttribute") ? call.argument(0) : UnknownValue.ANY;
            JavaType type = TypeTests.typeOf(first, call.execution().program());
            if (first instanceof String name) {
                bindingByName.putIfAbsent(name, true);
            } else if (type != null && call.count() == 1) {
                bindingByName.putIfAbsent(nameOf(type), true);
            }
        });
    }

    private static String nameOf(JavaType wrapped) {
        JavaType type = Wrappers.open(wrapped);
        String name = QueryObjects.propertyName(Wrappers.elementOrSelf(type).simpleName());
        return Wrappers.elementOf(type) != null ? name + "List" : name;
    }
}
