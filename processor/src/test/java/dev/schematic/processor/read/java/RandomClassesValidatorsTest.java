package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Validators.Verdict;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zod and Ajv take what Jackson writes for random classes. {@code -Dseed} and {@code -Dpackages} try others. */
class RandomClassesValidatorsTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int PACKAGES = Integer.getInteger("packages", 5);

    @Test
    void bothTakeEverySampleAndZodDropsNothing(@TempDir Path folder) throws Exception {
        JavaBuild build = new JavaBuild(folder);
        Map<String, List<String>> rootsByPackage = new LinkedHashMap<>();
        for (long seed = SEED; seed < SEED + PACKAGES; seed++) {
            RandomClasses classes = new RandomClasses(seed);
            if (!classes.roots().isEmpty()) {
                rootsByPackage.put("p" + seed, classes.roots());
                build.source("p" + seed + "/Classes.java", classes.source());
            }
        }
        Options options = ModelCapture.jackson(3).with(Option.FORMATS, "zod,json-schema");
        ModelCapture capture = new ModelCapture(List.of(options));
        build.compileWith(List.of(capture)).assertClean();

        Validators validators = new Validators();
        RealJackson jackson = new RealJackson(options);
        try (URLClassLoader loader = build.classLoader()) {
            for (Map.Entry<String, List<String>> roots : rootsByPackage.entrySet()) {
                String name = roots.getKey();
                Model model = capture.get(options, name).model();
                Validators.Output output = validators.add(name, Renderers.files(model, options, new Diagnostics()));
                List<?> samples = RealJackson.samplesOf(name + ".Samples", loader);
                for (int i = 0; i < samples.size(); i++) {
                    String type = model.nameOf(
                            ModelCapture.typeOf(name + "." + roots.getValue().get(i / 2))
                                    .id());
                    jackson.write(samples.get(i))
                            .ifPresent(
                                    json -> output.expect(type, type, json.toString(), Verdict.VALID, Verdict.VALID));
                }
            }
        }
        validators.verify();
    }
}
