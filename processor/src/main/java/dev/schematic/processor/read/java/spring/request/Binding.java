package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.WebApplication;

/** What all handlers share for binding their arguments. */
record Binding(
        WebApplication application,
        JsonBodies bodies,
        Conversions conversions,
        ArgumentResolvers resolvers,
        Validations validations,
        ParameterDetails details,
        NestedObjects nested) {}
