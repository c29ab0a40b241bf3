package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.Conformance;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the model of random classes with what Jackson writes for them. {@code -Dseed} and {@code -Dpackages} try others. */
class RandomClassesTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int PACKAGES = Integer.getInteger("packages", 40);

    private final List<String> faults = new ArrayList<>();
    private int written;
    private int refused;

    @Test
    void theModelDescribesWhatJacksonWrites(@TempDir Path folder) throws Exception {
        compareAll(folder, false);
    }

    @Test
    void theModelFollowsTheSwitchesVisibilityAndMixInsOfAnApplicationsMapper(@TempDir Path folder) throws Exception {
        compareAll(folder, true);
    }

    private void compareAll(Path folder, boolean ownMappers) throws Exception {
        JavaBuild build = new JavaBuild(folder);
        Map<String, RandomClasses> packages = new LinkedHashMap<>();
        for (long seed = SEED; seed < SEED + (ownMappers ? PACKAGES * 3 / 4 : PACKAGES); seed++) {
            RandomClasses classes = new RandomClasses(seed, ownMappers ? new RandomMapper(seed) : null);
            if (!classes.roots().isEmpty()) {
                packages.put("p" + seed, classes);
                build.source("p" + seed + "/Classes.java", classes.source());
            }
        }
        List<Options> mappers = ownMappers ? List.of(ModelCapture.jackson(2), ModelCapture.jackson(3)) : mappers();
        ModelCapture capture = new ModelCapture(mappers);
        build.compileWith(List.of(capture)).assertClean();

        try (URLClassLoader loader = build.classLoader()) {
            for (Options options : mappers) {
                RealJackson jackson = new RealJackson(options);
                for (Map.Entry<String, RandomClasses> entry : packages.entrySet()) {
                    compare(
                            entry.getKey(),
                            entry.getValue(),
                            capture.get(options, entry.getKey()),
                            ownMappers ? RandomMapper.realOf(entry.getKey(), options, loader) : jackson,
                            loader,
                            "Jackson " + options.text(Option.JACKSON) + " " + options.text(Option.INCLUDE));
                }
            }
        }
        assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
        assertThat(written).isGreaterThan(refused * 3);
    }

    @Test
    void theModelDescribesTypeIdsSubclassesAndInclusionTogether(@TempDir Path folder) throws Exception {
        JavaBuild build = new JavaBuild(folder);
        List<String> packages = new ArrayList<>();
        for (long seed = SEED; seed < SEED + PACKAGES / 2; seed++) {
            packages.add("f" + seed);
            build.source("f" + seed + "/Families.java", new RandomFamilies(seed).source());
        }
        ModelCapture capture = new ModelCapture(mappers());
        build.compileWith(List.of(capture)).assertClean();
        try (URLClassLoader loader = build.classLoader()) {
            for (Options options : capture.optionSets()) {
                RealJackson jackson = new RealJackson(options);
                for (String name : packages) {
                    Conformance conformance =
                            new Conformance(capture.get(options, name).model(), false);
                    for (Object holder : RealJackson.samplesOf(name + ".Samples", loader)) {
                        Optional<JsonNode> json = jackson.write(holder);
                        written += json.isPresent() ? 1 : 0;
                        refused += json.isPresent() ? 0 : 1;
                        json.flatMap(real -> conformance.mismatch(
                                        ModelCapture.typeOf(holder.getClass().getName()), real))
                                .ifPresent(fault -> faults.add("Jackson %s %s, %s: %s in %s"
                                        .formatted(
                                                options.text(Option.JACKSON),
                                                options.text(Option.INCLUDE),
                                                holder.getClass().getName(),
                                                fault,
                                                json.get())));
                    }
                }
            }
        }
        assertWithMessage(String.join("\n", faults)).that(faults.size()).isEqualTo(0);
        assertThat(written).isGreaterThan(refused * 3);
    }

    private static List<Options> mappers() {
        return Stream.of(2, 3)
                .map(ModelCapture::jackson)
                .flatMap(options -> Stream.of(
                        options,
                        options.with(Option.NAMING, "SNAKE_CASE")
                                .with(Option.INCLUDE, "NON_EMPTY")
                                .with(Option.DATES, "timestamps")))
                .toList();
    }

    /** Stops at a package's first fault, since its later classes hold the earlier ones. */
    private void compare(
            String name,
            RandomClasses classes,
            ModelCapture.Captured captured,
            RealJackson jackson,
            ClassLoader loader,
            String mapper)
            throws ReflectiveOperationException {
        assertThat(captured.diagnostics().stream()
                        .filter(found -> !found.message().contains("is written as an array"))
                        // Without annotations, an interface is written as itself.
                        .filter(found -> found.tag() != Tag.OPEN_TYPE
                                || !classes.source().contains("USE_ANNOTATIONS, false"))
                        .toList())
                .isEmpty();
        List<?> samples = RealJackson.samplesOf(name + ".Samples", loader);
        for (int i = 0; i < samples.size(); i++) {
            String root = classes.roots().get(i / 2);
            for (Declaration declaration : captured.model()
                    .unit(ModelCapture.typeOf(name + "." + root).id().unit())
                    .declarations()) {
                String part = declaration.id().part();
                if (!List.of("", "Brief", "Detail").contains(part)) {
                    continue;
                }
                Optional<JsonNode> json =
                        jackson.write(samples.get(i), part.isEmpty() ? null : loader.loadClass(name + "." + part));
                written += json.isPresent() ? 1 : 0;
                refused += json.isPresent() ? 0 : 1;
                Conformance conformance = new Conformance(captured.model(), i % 2 == 0);
                Optional<String> fault =
                        json.flatMap(real -> conformance.mismatch(new Type.Named(declaration.id()), real));
                if (fault.isPresent()) {
                    faults.add("%s, %s.%s%s: %s in %s".formatted(mapper, name, root, part, fault.get(), json.get()));
                    return;
                }
            }
        }
    }
}
