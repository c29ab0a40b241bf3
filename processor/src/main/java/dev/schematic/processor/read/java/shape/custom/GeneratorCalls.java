package dev.schematic.processor.read.java.shape.custom;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.run.TypeTests;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a serializer writes, where its calls on the generator spell that out: scalars, or one flat object. */
final class GeneratorCalls extends ClassEnvironment implements StandIn {
    private static final Pattern MEMBER = Pattern.compile("(?:write|defaultSerialize)(\\w*)(?:Field|Property)");

    private final Typer typer;
    private final @Nullable JavaType written;
    private final Site site;
    private final @Nullable Type inherited;
    private final List<Type> alternatives = new ArrayList<>();
    private @Nullable Map<String, Property> members;
    private int objectBranches;
    private @Nullable String pendingName;
    private boolean understood = true;

    /** The written type is null for a serializer of nulls. The inherited type is what {@code super.serialize} writes; null where that is not known. */
    GeneratorCalls(JavaClass serializer, Typer typer, @Nullable JavaType written, @Nullable Type inherited, Site site) {
        super(serializer);
        this.written = written;
        this.typer = typer;
        this.inherited = inherited;
        this.site = site;
    }

    /**
     * Null where the code does anything else with its generator.
     *
     * @param insideObject whether its caller opens and closes an object around it
     */
    @Nullable
    Type read(MethodCode method, boolean insideObject) {
        members = insideObject ? new LinkedHashMap<>() : null;
        Execution execution = start();
        List<ValueSet> arguments = anyArguments(execution, method);
        // Jackson gives null only to a serializer that is meant for it.
        if (written == null) {
            arguments.set(1, ValueSet.of(NullValue.shown(null, "the property is null")));
        } else {
            JavaType boxed = written.isPrimitive() ? method.parameterTypes().get(0) : written;
            arguments.set(1, execution.unknowns().of(boxed, ARGUMENT));
        }
        arguments.set(2, ValueSet.of(this));
        understood &= execution.call(method, arguments) != null;
        if (insideObject && members != null) {
            closeObject();
        }
        return !understood || alternatives.isEmpty() || members != null ? null : TypeUnions.of(alternatives);
    }

    @Override
    public Object receive(Invocation call) {
        understood &= take(call);
        return this;
    }

    /** The context has methods that write to the generator, and so has a serializer of Jackson's that this one extends. */
    @Override
    public void escape(Invocation call) {
        understood &=
                (call.method().equals("serialize") && call.self().single() instanceof Instance self && self.isExact())
                        ? addValue(inherited, call)
                        : call.method().matches("(write|defaultSerialize).*") && take(call);
    }

    private boolean take(Invocation call) {
        String name = call.argument(0) instanceof String text ? text : null;
        Matcher member = MEMBER.matcher(call.method());
        if (call.method().equals("writeStartObject") && members == null) {
            members = new LinkedHashMap<>();
            objectBranches = call.openBranches();
            return true;
        } else if (call.method().equals("writeEndObject") && members != null) {
            closeObject();
            return true;
        } else if (call.method().equals("writeFieldName") || call.method().equals("writeName")) {
            pendingName = name;
            return name != null;
        } else if (member.matches()) {
            pendingName = name;
            return name != null && addValue(valueOf(member.group(1), call, 1), call);
        }
        return addValue(valueOf(call.method().replaceFirst("^(write|defaultSerialize)", ""), call, 0), call);
    }

    private void closeObject() {
        alternatives.add(new Type.Shape(List.copyOf(requireNonNull(members).values())));
        members = null;
    }

    private boolean addValue(@Nullable Type value, Invocation call) {
        if (value == null || (members == null) != (pendingName == null)) {
            return false;
        } else if (members == null || pendingName == null) {
            return alternatives.add(value);
        }
        Property earlier = members.get(pendingName);
        Type either = earlier == null ? value : TypeUnions.either(earlier.type(), value);
        boolean optional = call.openBranches() > objectBranches;
        members.put(pendingName, Property.of(pendingName, either, site.origin()).withOptional(optional));
        pendingName = null;
        return true;
    }

    private @Nullable Type valueOf(String kind, Invocation call, int index) {
        ValueSet argument = call.boxed(index);
        Type value = switch (kind) {
            case "String" -> Scalar.STRING;
            case "Number" -> Scalar.NUMBER;
            case "Boolean" -> Scalar.BOOLEAN;
            case "Binary" -> Scalar.BASE64;
            case "Null" -> Scalar.NULL;
            case "", "Object", "POJO", "Value" ->
                typeOf(argument, call.execution().program());
            default -> null;
        };
        NullValue absent = argument.nullValue();
        return value != null && absent != null && absent.isShown() ? value.orNull() : value;
    }

    private @Nullable Type typeOf(ValueSet argument, Program program) {
        List<Type> types = new ArrayList<>();
        for (Object one : argument.withoutNull().alternatives()) {
            JavaType type = TypeTests.typeOf(one, program);
            if (type == null || type.isObject()) {
                return null;
            }
            types.add(typer.ofValue(type, UseSite.plain(site)));
        }
        return types.isEmpty() ? Scalar.NULL : TypeUnions.of(types);
    }
}
