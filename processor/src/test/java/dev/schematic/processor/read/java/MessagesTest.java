package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.testing.JavaBuild;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

/** Each mistake stands on a line of its own, followed by the tag and the words that it should get on that line. */
class MessagesTest {
    @Test
    void everyErrorIsReportedInOneRunOnItsElement() {
        Compilation compilation = assertMessages(Diagnostic.Kind.ERROR, """
                @Schematic(subsets = @Subset(name = "S", attributes = "nmae")) record A(String name) {} // unknown-attribute: Did you mean "name"?
                @Schematic(subsets = @Subset(name = "S", attributes = {})) record B(int a) {} // invalid-subset: List those that it keeps
                @Schematic(subsets = @Subset(name = "S", attributes = "a", nullable = "b")) record C(int a, int b) {} // unknown-attribute: but not in attributes
                @Schematic(subsets = @Subset(name = "S", attributes = "a", optional = "a", required = "a")) record D(int a) {} // invalid-subset: Keep one
                @Schematic(subsets = {@Subset(name = "S", attributes = "a"), @Subset(name = "S", attributes = "a")}) record E(int a) {} // invalid-subset: another name
                @Schematic(subsets = @Subset(name = "S", attributes = "a")) enum F { A } // invalid-subset: cannot have subsets
                @Schematic(resourceName = "g", primaryKey = "uid") record G(int id) {} // unknown-attribute: The primary key "uid"
                @Schematic(name = "my type") record H() {} // invalid-name: cannot be a name
                @Schematic(name = "Same") record I() {}
                @Schematic record Same() {} // name-clash: taken by both
                @Schematic(imports = @Import(path = "x")) record J() {} // invalid-import: imports nothing
                @Schematic(imports = @Import(path = "x", named = "a }; evil(); {")) record K() {} // invalid-name: cannot be a name
                @Schematic(meta = {@Meta(key = "a", value = ""), @Meta(key = "a", value = "")}) record L() {} // invalid-meta: twice
                @Schematic(meta = @Meta(key = "primaryKey", value = "id")) record M() {} // invalid-meta: is not metadata
                @Schematic @interface N {} // invalid-source: is an annotation
                @Schematic record Properties(
                    @Reference(relation = Relation.HAS_MANY) A one, // invalid-reference: Use HAS_ONE or BELONGS_TO
                    @Reference(relation = Relation.BELONGS_TO) List<A> many, // invalid-reference: Use HAS_MANY or BELONGS_TO_MANY
                    @Reference String text, // invalid-reference: no generated object type
                    @Reference(subset = "T") A part, // unknown-subset: A has no subset "T"
                    @Reference @Polymorph(A.class) Object both, int both_id, String both_type, // invalid-reference: Keep one
                    @Polymorph Object none, // invalid-polymorph: has no types
                    @Polymorph(A.class) List<Object> list, // invalid-polymorph: needs a single value
                    @Polymorph(value = {A.class, B.class}, names = "a") Object names, // invalid-polymorph: one name of its own
                    @Polymorph(A.class) Runnable foreign, // invalid-polymorph: which is no Runnable
                    @Polymorph(value = A.class, keySuffix = "_type") Object suffix, // invalid-polymorph: two properties one name
                    @Attribute(key = true) boolean flag, // invalid-attribute: not written as a string or a number
                    @Attribute(key = true, contract = "Date") long date, // invalid-attribute: Keep one
                    @Attribute(contract = "alert(1)") long call) {} // invalid-attribute: not the name of a JavaScript class
                @Constant(name = "x") class Constants { // invalid-constant: cannot have a name
                    @Constant final int instance = 1; // invalid-constant: needs a static final field
                    @Constant static int changing = 1; // invalid-constant: needs a static final field
                    @Constant static final long NOW = System.nanoTime(); // unknown-constant: it calls System.nanoTime
                    @Constant static final Object MADE = new Object(); // unknown-constant: is computed
                    @Constant static final List<Integer> MOVING = List.of(Counter.count); static class Counter { static int count; } // unknown-constant: can change
                    @Constant static final List<String> GROWING = new ArrayList<>(); // unknown-constant: anything may add to its ArrayList
                    @Constant static final List<Long> BIG = List.of(Long.MAX_VALUE); // unsafe-integer: 9223372036854775807
                    @Constant(name = "class") static final int RESERVED = 1; // invalid-name: @Constant(name
                    @Constant static final int TWICE = 1;
                }
                class More { @Constant static final int TWICE = 2; } // name-clash: has one value in More and another in Constants
                @SchematicSource(mappings = @Mapping(from = Locale.class, to = Locale[].class)) @Schematic record Loop(Locale a) {} // invalid-mapping: back to itself
                @SchematicSource(mappings = {@Mapping(from = UUID.class, to = Period.class), @Mapping(from = Period.class, to = UUID.class)}) @Schematic record Ring(UUID a) {} // invalid-mapping: back to itself
                @SchematicSource class Empty {} // invalid-source: selects nothing
                @SchematicSource(javaPackage = "x") class NoFiles {} // invalid-source: no files
                @SchematicSource(packages = "no.such") class NoPackage {} // invalid-source: has no types
                @SchematicSource(classes = int.class) class NoClass {} // invalid-source: not a class
                @SchematicSource("nope.json") class NoFile {} // file-not-found: Tried:
                @SchematicSource(mappings = @Mapping(from = Year.class)) class NoTarget {} // invalid-mapping: needs either
                @SchematicSource(mappings = @Mapping(from = Year.class, type = "a | b")) class NoName {} // invalid-mapping: not a name
                @SchematicSource(mappings = {@Mapping(from = Year.class, to = int.class), @Mapping(from = Year.class, type = "Y")}) class Two {} // invalid-mapping: Keep one
                """);
        assertThat(compilation.status()).isEqualTo(Compilation.Status.FAILURE);
    }

    @Test
    void whatCannotBeKnownGetsOneWarningThatCanBeSuppressed() {
        Compilation compilation = assertMessages(Diagnostic.Kind.WARNING, """
                import tools.jackson.databind.*; import tools.jackson.databind.annotation.*;
                abstract class Custom extends ValueSerializer<Object> {}
                @Schematic(resourceName = "all") record All(
                    @JsonSerialize(using = Custom.class) String total, // custom-serializer: All.total is written by Custom
                    @SuppressWarnings("schematic:custom-serializer") @JsonSerialize(using = Custom.class) String quiet,
                    Money a, Money b, Lower c, Open d, Tagged e, Named f, Filtered g, Resolved h, Appended i,
                    com.fasterxml.jackson.databind.JsonNode other, // custom-serializer: code of its own
                    java.time.temporal.ChronoUnit unit, // computed-enum: Reached through All.unit
                    java.util.function.Supplier<String> lazy, // open-type: uses Supplier
                    @JsonFilter("f") Plain filtered, // unmodelled-annotation: @JsonFilter
                    @Reference Plain plain, // no-resource-name: Plain has no resourceName
                    @Polymorph(All.class) Object item) {} // polymorph-not-written: item_id and item_type
                record Plain() {}
                @Schematic record Holder<T>(@JsonUnwrapped T content) {} // unmodelled-annotation: depends on the argument for T
                @JsonSerialize(using = Custom.class) class Money {} // custom-serializer: @Mapping(from = Custom.class
                enum Lower { A; @JsonValue String code() { return name().toLowerCase(); } } // computed-enum: it calls String.toLowerCase
                interface Open {} // open-type: no properties and no known subtypes
                @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) interface Tagged {} // open-type: has no known subtypes
                @JsonNaming(Strategy.class) record Named(int a) {} // custom-naming: Name each with @JsonProperty
                class Strategy extends PropertyNamingStrategy {}
                @JsonFilter("f") record Filtered(int a) {} // unmodelled-annotation: all of them are optional
                @JsonAppend record Appended() {} // unmodelled-annotation: @JsonAppend
                @JsonTypeInfo(use = JsonTypeInfo.Id.CUSTOM) sealed interface Resolved {} // custom-type-id: made by a resolver
                record One() implements Resolved {} record Another() implements Resolved {}
                @Schematic class Stray { @Attribute(key = true) private int id; } // not-a-property: has no effect
                @Schematic @SuppressWarnings("schematic") class Quiet { @Attribute private int id; }
                """);
        assertThat(compilation.generatedFile(StandardLocation.CLASS_OUTPUT, "schematics/schematics.ts"))
                .isPresent();
    }

    @Test
    void anArrayWhoseOrderIsUpToReflectionIsWidened() {
        assertMessages(Diagnostic.Kind.WARNING, """
                @Schematic @JsonFormat(shape = JsonFormat.Shape.ARRAY) interface Pair { int getA(); String getB(); } // unknown-order: @JsonPropertyOrder
                @Schematic interface Open {}
                """, "-Aschematic.jackson=2", "-Aschematic.suppress=open-type");
    }

    @Test
    void aMissingClassIsLeftToJavac() {
        Compilation compilation = javac().withProcessors(new SchematicProcessor())
                .compile(JavaFileObjects.forSourceString(
                        "p.A", JavaBuild.complete("p/A.java", "@Schematic record A(Missing field) {}")));

        assertThat(compilation.diagnostics().stream()
                        .map(Diagnostic::getCode)
                        .distinct()
                        .toList())
                .containsExactly("compiler.err.cant.resolve.location");
    }

    static Compilation assertMessages(Diagnostic.Kind kind, String source, Object... options) {
        Compilation compilation = javac().withProcessors(new SchematicProcessor())
                .withOptions(options)
                .compile(JavaFileObjects.forSourceString("p.Cases", JavaBuild.complete("p/Cases.java", source)));
        List<String> lines = source.lines().toList();
        List<String> faults = new ArrayList<>();
        for (int line = 1; line <= lines.size(); line++) {
            List<String> messages = messagesOn(line, kind, compilation);
            String[] expected =
                    lines.get(line - 1).replaceFirst("^.*?(?: // |$)", "").split(": ", 2);
            boolean right = expected[0].isEmpty()
                    ? messages.isEmpty()
                    : messages.size() == 1
                            && messages.get(0).startsWith("[schematic:" + expected[0] + "] ")
                            && messages.get(0).contains(expected[1]);
            if (!right) {
                faults.add(lines.get(line - 1) + " got " + messages);
            }
        }
        assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
        assertThat(messagesOn(Diagnostic.NOPOS, kind, compilation)).isEmpty();
        return compilation;
    }

    private static List<String> messagesOn(long line, Diagnostic.Kind kind, Compilation compilation) {
        return compilation.diagnostics().stream()
                .filter(found -> found.getKind() == kind && found.getLineNumber() == line)
                .map(found -> found.getMessage(Locale.ROOT))
                .filter(message -> message.contains("[schematic:"))
                .toList();
    }
}
