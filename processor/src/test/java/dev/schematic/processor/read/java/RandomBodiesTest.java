package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the request types of random classes against Jackson and Hibernate Validator. {@code -Dseed} and {@code -Dpackages} try others. */
class RandomBodiesTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int PACKAGES = Integer.getInteger("packages", 30);
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    private final List<String> faults = new ArrayList<>();
    private int accepted;
    private int refused;

    private boolean ownMappers;

    @ParameterizedTest(name = "with a mapper of the application's: {0}")
    @ValueSource(booleans = {false, true})
    void whatARequestTypeAllowsIsReadAndWhatItRequiresIsNeeded(boolean own, @TempDir Path folder) throws Exception {
        ownMappers = own;
        JavaBuild build = new JavaBuild(folder);
        Map<String, RandomBodies> packages = new LinkedHashMap<>();
        for (long seed = SEED; seed < SEED + PACKAGES; seed++) {
            RandomBodies bodies = new RandomBodies(seed, own ? new RandomMapper(seed) : null);
            packages.put("p" + seed, bodies);
            build.source("p" + seed + "/Bodies.java", bodies.source());
        }
        ModelCapture capture = new ModelCapture(List.of(ModelCapture.jackson(2), ModelCapture.jackson(3)));
        build.compileWith(List.of(capture)).assertClean();
        try (URLClassLoader loader = build.classLoader()) {
            for (Options options : capture.optionSets()) {
                for (String name : packages.keySet()) {
                    checkPackage(
                            name, packages.get(name), capture.get(options, name).model(), options, loader);
                }
            }
        }
        assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
        assertThat(accepted).isGreaterThan(PACKAGES * 50);
        assertThat(refused).isGreaterThan(PACKAGES * 5);
    }

    /** Stops at the first fault, since later classes hold earlier ones. */
    private void checkPackage(String name, RandomBodies bodies, Model model, Options options, ClassLoader loader)
            throws ReflectiveOperationException {
        RealJackson jackson = ownMappers ? RandomMapper.realOf(name, options, loader) : new RealJackson(options);
        List<Endpoint> endpoints =
                new ArrayList<>(model.unit("java:" + name + ".Api").controller().endpoints());
        endpoints.sort(Comparator.comparing(endpoint -> endpoint.name().replaceAll("[a-z]", "")));
        for (Endpoint endpoint : endpoints) {
            String className = endpoint.name().replaceAll("[a-z]", "");
            Class<?> group = endpoint.name().startsWith("valid")
                    ? Default.class
                    : endpoint.name().startsWith("create") ? loader.loadClass(name + ".Create") : null;
            Handler handler = new Handler(
                    model,
                    jackson,
                    loader.loadClass(name + "." + className),
                    group,
                    bodies.classes().get(className));
            String fault = handler.faultOf(
                    handler.shapeOf(endpoint.parameters().get(0).payload().type()));
            if (fault != null) {
                faults.add(
                        "Jackson %s, %s.%s: %s".formatted(options.text(Option.JACKSON), name, endpoint.name(), fault));
                bodies.source()
                        .lines()
                        .filter(line -> line.matches(
                                ".*((class|record) " + className + "|mapper" + options.text(Option.JACKSON) + ").*"))
                        .forEach(faults::add);
                return;
            }
        }
    }

    /** What one handler does with the documents that its request type allows, and with those just outside it. */
    private final class Handler {
        private final Model model;
        private final RealJackson jackson;
        private final Class<?> type;
        private final Class<?> group;
        private final List<RandomBodies.Member> members;

        Handler(Model model, RealJackson jackson, Class<?> type, Class<?> group, List<RandomBodies.Member> members) {
            this.model = model;
            this.jackson = jackson;
            this.type = type;
            this.group = group;
            this.members = members;
        }

        String faultOf(Type.Shape shape) throws ReflectiveOperationException {
            ObjectNode full = sample(shape, true);
            Optional<Object> read = send(full);
            if (read.isEmpty()) {
                // A mapper may leave a class with no creator, or with no way to set a member that a constraint demands.
                boolean hopeless = jackson.isMisdefined(full, type)
                        || jackson.read(full, type).isPresent();
                return ownMappers && hopeless ? null : "refuses " + full;
            } else if (send(sample(shape, false)).isEmpty()) {
                return "refuses the least: " + sample(shape, false);
            }
            for (Property property : shape.properties()) {
                ObjectNode without = full.deepCopy();
                without.remove(property.name());
                RandomBodies.Member member = memberOf(property);
                if (member == null && property.doc().deprecation() == null) {
                    return property.name() + " is no member";
                }
                boolean needed = send(without).isEmpty();
                if (property.optional() ? needed : !needed && !member.unmarked() && isSoleWayTo(member, shape)) {
                    return property.name() + (needed ? " is needed" : " is not needed") + " in " + full;
                } else if (property.type() instanceof Type.OrNull
                        && send(full.deepCopy().putNull(property.name())).isEmpty()) {
                    return property.name() + " may not be null";
                } else if (property.doc().deprecation() == null
                        && property.type() != Scalar.NULL
                        && !holdsSample(read.get(), member)) {
                    return property.name() + " is lost from " + full;
                }
            }
            return unlistedIn(shape, full);
        }

        /** A member that Jackson reads, and that the type does not offer. */
        private String unlistedIn(Type.Shape shape, ObjectNode full) throws ReflectiveOperationException {
            for (RandomBodies.Member member : members) {
                boolean offered = shape.properties().stream()
                        .anyMatch(
                                property -> property.doc().deprecation() == null && member.equals(memberOf(property)));
                for (String name : offered || !member.type().endsWith("String")
                        ? List.<String>of()
                        : List.of(member.name(), member.renamed(), member.name().toLowerCase(Locale.ROOT))) {
                    Optional<Object> read = jackson.read(full.deepCopy().put(name, "sent"), type);
                    if (read.isPresent() && holdsSample(read.get(), member)) {
                        return name + " is read, and not offered";
                    }
                }
            }
            return null;
        }

        /** Without the names of parameters, Jackson reads a renamed one and its field side by side. */
        private boolean isSoleWayTo(RandomBodies.Member member, Type.Shape shape) {
            return shape.properties().stream()
                            .filter(property ->
                                    property.doc().deprecation() == null && member.equals(memberOf(property)))
                            .count()
                    == 1;
        }

        private RandomBodies.Member memberOf(Property property) {
            return members.stream()
                    .filter(member -> member.name().equals(property.javaName())
                            || member.renamed().equals(property.name()))
                    .findFirst()
                    .orElse(null);
        }

        private boolean holdsSample(Object read, RandomBodies.Member member) throws ReflectiveOperationException {
            Field field = type.getDeclaredField(member.name());
            field.setAccessible(true);
            return String.valueOf(field.get(read)).matches(".*sent.*|7|true|(p\\d+\\.)?B\\d.*");
        }

        private Optional<Object> send(JsonNode json) {
            Optional<Object> read = jackson.read(json, type)
                    .filter(value ->
                            group == null || VALIDATOR.validate(value, group).isEmpty());
            accepted += read.isPresent() ? 1 : 0;
            refused += read.isPresent() ? 0 : 1;
            return read;
        }

        Type.Shape shapeOf(Type named) {
            Type declared = ((Declaration.OfType) model.declaration(((Type.Named) named).id())).type();
            // The other member only lets a fetched value pass.
            return (Type.Shape)
                    (declared instanceof Type.Union union ? union.members().get(0) : declared);
        }

        private ObjectNode sample(Type.Shape shape, boolean withOptional) {
            ObjectNode object = JSON.objectNode();
            for (Property property : shape.properties()) {
                if (withOptional || !property.optional()) {
                    object.set(property.name(), valueOf(property.type().nonNull(), withOptional));
                }
            }
            return object;
        }

        private JsonNode valueOf(Type value, boolean withOptional) {
            if (value instanceof Type.Named) {
                return sample(shapeOf(value), withOptional);
            } else if (value instanceof Type.ArrayOf) {
                return JSON.arrayNode().add("sent");
            }
            return switch (((Scalar) value).json()) {
                case STRING -> JSON.textNode("sent");
                case NUMBER -> JSON.numberNode(7);
                case BOOLEAN -> JSON.booleanNode(true);
                default -> JSON.nullNode();
            };
        }
    }
}
