package dev.schematic.processor.read.java.element;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.testing.AfterCompilationProcessor;
import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code reads the same from the compiler's trees and from a file that is parsed later, and agrees with what it does. */
class SourceViewTest {
    private static final String SOURCE = """
            import static java.util.concurrent.TimeUnit.*;
            @lombok.Getter @lombok.Builder @lombok.NoArgsConstructor @lombok.AllArgsConstructor
            class Built { @lombok.Builder.Default int size = 3; String name; }
            class Fields {
                static final String PREFIX = "a";
                String none, explicit = null, text = PREFIX + "b", inBlock, inConstructor;
                Boolean flag = Boolean.TRUE; long big = 70000L; boolean on = true; double low = -1.5;
                Object unit = SECONDS; List<String> list = new ArrayList<>();
                { inBlock = "block"; }
                Fields() { this.inConstructor = "made"; }
                Fields(String none) { this.none = none; }
            }
            class Delegating {
                String passed, set;
                Delegating() { this("x"); init(); }
                Delegating(String passed) { this.passed = passed; }
                void init() { set = "y"; }
            }
            class Results {
                Optional<String> found; int n;
                String yesLiteral() { return null; }
                String yesOrElse() { return found.orElse(null); }
                String yesConditional() { return n > 0 ? "a" : null; }
                String yesLocal() { String s = null; if (n > 0) s = "a"; return s; }
                String yesLoop() { String s = null; for (int i = 0; i < n; i++) { s = "a"; } return s; }
                String yesCatch() { try { return found.get(); } catch (RuntimeException e) { return null; } }
                String yesSwitch() { return switch (n) { case 1 -> "a"; default -> { yield null; } }; }
                String yesCase() { String s = null; switch (n) { case 1: s = "a"; break; case 2: s = "b"; } return s; }
                String noBranches() { String s = null; if (n > 0) s = "a"; else s = "b"; return s; }
                String noThrow() { var s = found.orElse(null); if (s == null) throw new Error(); return s; }
                String noDefault() { var s = found.orElse(null); if (s == null || n > 0) { s = ""; } return s; }
                String noTest() { var s = found.orElse(null); return s != null ? s : ""; }
                String noRequire() { var s = found.orElse(null); Objects.requireNonNull(s); return s; }
                String noLambda() { return found.map(s -> { return (String) null; }).orElse(""); }
                String noTry() { String s = null; try { s = found.get(); } catch (Error e) { throw e; } return s; }
                String noCase() { String s = null; switch (n) { case 1: s = "a"; break; default: s = "b"; } return s; }
            }
            class Calls {
                void run(StringBuilder out, Map.Entry<String, Object> entry) {
                    if (entry.getValue() instanceof List<?> list) { return; }
                    out.append(Long.TYPE)
                        .append(java.time.DayOfWeek.MONDAY);
                    help(int[].class, x -> out.reverse(), String::valueOf);
                    new ArrayList<String>() {{ add("a"); }};
                }
                static void help(Class<?> type, java.util.function.Consumer<String> a, java.util.function.IntFunction<String> b) {}
            }
            enum Sign { PLAIN, RICH { public int[] getSizes() { return null; } @JsonIgnore String label(int n) { return ""; } } }
            """;

    private static Map<String, String> clean;
    private static Map<String, String> partial;
    private static Map<String, String> compiled;

    @BeforeAll
    static void read(@TempDir Path root) {
        JavaBuild build = new JavaBuild(root).source("p/All.java", SOURCE);
        clean = facts(build, null, JavaBuild.lombok());
        Path file = root.resolve("src/p/All.java");
        partial = facts(new JavaBuild(root).source("p/Other.java", "class Other {}"), file, List.of());
        compiled = facts(new JavaBuild(root).source("p/Other.java", "class Other {}"), null, List.of());
    }

    @Test
    void aPartialCompilationSeesTheSame() {
        assertThat(partial).isEqualTo(clean);
    }

    @Test
    void initialValuesComeFromInitializersBlocksAndTheConstructorWithoutParameters() {
        Map<String, String> fields = Map.ofEntries(
                Map.entry("Fields.none", "absent"),
                Map.entry("Fields.explicit", "absent"),
                Map.entry("Fields.text", "ab"),
                Map.entry("Fields.inBlock", "block"),
                Map.entry("Fields.inConstructor", "made"),
                Map.entry("Fields.flag", "true"),
                Map.entry("Fields.big", "70000"),
                Map.entry("Fields.on", "true"),
                Map.entry("Fields.low", "-1.5"),
                Map.entry("Fields.unit", "SECONDS"),
                Map.entry("Fields.list", "present"),
                Map.entry("Built.name", "absent"));
        assertThat(clean).containsAtLeastEntriesIn(fields);
        assertThat(compiled).containsAtLeastEntriesIn(fields);
        assertThat(clean).containsAtLeast("Built.size", "3", "Delegating.passed", "x", "Delegating.set", "y");
    }

    @Test
    void nullIsFollowedThroughBranchesAndChecks() {
        List<String> methods = clean.keySet().stream()
                .filter(name -> name.matches("Results\\.(yes|no).*null"))
                .toList();
        assertThat(methods).hasSize(16);
        for (String method : methods) {
            assertWithMessage(method).that(clean.get(method)).isEqualTo(String.valueOf(method.contains("yes")));
        }
        assertThat(compiled)
                .containsAtLeast(
                        "Results.yesLiteral null",
                        "true",
                        "Results.yesOrElse null",
                        "true",
                        "Results.yesConditional null",
                        "true",
                        "Results.noThrow null",
                        "false");
    }

    @Test
    void callsHaveTheirReceiversArgumentsLinesAndGuards() {
        assertThat(clean.get("Calls.run calls"))
                .isEqualTo(
                        "Entry.getValue()@40 StringBuilder.append(long)@41 StringBuilder.append(MONDAY)@42 StringBuilder.reverse()@43 Calls.help(int[],Lambda,MethodReference)@43 ArrayList.add(Literal)@44 guards=0111");
    }

    @Test
    void theBodyOfAnEnumConstantShowsItsMethods() {
        for (Map<String, String> facts : List.of(clean, compiled)) {
            assertThat(facts)
                    .containsAtLeast(
                            "Sign.PLAIN",
                            "[]",
                            "Sign.RICH",
                            "[[getSizes, true, 0, int[], false], [label, false, 1, String, true]]");
        }
    }

    private static Map<String, String> facts(JavaBuild build, Path earlierFile, List<Processor> others) {
        Map<String, String> facts = new TreeMap<>();
        List<Processor> processors = new ArrayList<>(others);
        processors.add(0, new AfterCompilationProcessor() {
            @Override
            protected void onCompiled(JavaClasses classes) {
                List<String> names = List.of("p.Built", "p.Fields", "p.Delegating", "p.Results", "p.Calls", "p.Sign");
                if (earlierFile != null) {
                    names.forEach(name -> classes.sources().addEarlier(name, earlierFile));
                }
                names.forEach(name -> classes.find(name).members().forEach(member -> describe(member, facts)));
            }
        });
        build.compileWith(processors).assertClean();
        return facts;
    }

    private static void describe(JavaMember member, Map<String, String> facts) {
        if (member.element().getKind() == ElementKind.ENUM_CONSTANT) {
            facts.put(
                    member.describe(),
                    ConstantBodyMethod.of(member).stream()
                            .map(method -> List.of(
                                    method.name(),
                                    method.isPublic(),
                                    method.parameterCount(),
                                    method.returned().simpleName(),
                                    method.isAnnotated()))
                            .toList()
                            .toString());
        } else if (member.isField() && !member.is(Modifier.STATIC)) {
            InitialValue value = member.initialValue();
            Object constant = value.constant() instanceof JavaMember named ? named.name() : value.constant();
            facts.put(
                    member.describe(),
                    constant != null ? constant.toString() : value.isPresent() ? "present" : "absent");
        } else if (member.element().getKind() == ElementKind.METHOD) {
            facts.put(member.describe() + " null", String.valueOf(member.showsNullResult()));
            if (member.body() != null) {
                facts.put(member.describe() + " calls", describe(member.body()));
            }
        }
    }

    private static String describe(MethodBody body) {
        StringBuilder text = new StringBuilder();
        for (Expr expression : body.flattened()) {
            if (expression instanceof Expr.Call call) {
                JavaType receiver = call.receiver().type();
                text.append(receiver == null ? "?" : receiver.simpleName())
                        .append('.')
                        .append(call.name())
                        .append(call.arguments().stream()
                                .map(SourceViewTest::describe)
                                .collect(Collectors.joining(",", "(", ")@")))
                        .append(call.line())
                        .append(' ');
            }
        }
        text.append("guards=");
        body.steps().forEach(step -> text.append(step.guards().size()));
        return text.toString();
    }

    private static String describe(Expr argument) {
        return argument instanceof Expr.ClassLiteral literal
                ? literal.named().simpleName()
                : Objects.requireNonNullElse(
                        argument.constantName(), argument.getClass().getSimpleName());
    }
}
