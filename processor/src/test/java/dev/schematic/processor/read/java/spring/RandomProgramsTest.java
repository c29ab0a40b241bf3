package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.testing.Conformance;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random programs are run. No null is written where the type has none, and without a cause no type has one. */
class RandomProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 40);
    private static final int BATCH = 40;

    private final Random random = new Random(Long.getLong("seed", 1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(RandomPrograms.Nulls.class)
    void theTypesHaveTheNullsThatCanBeWritten(RandomPrograms.Nulls nulls) throws Exception {
        for (int done = 0; done < PROGRAMS; done += BATCH) {
            List<String> programs = new ArrayList<>();
            for (int i = 0; i < BATCH; i++) {
                programs.add(RandomPrograms.write(i, random, nulls));
            }
            JavaBuild build = new JavaBuild(folder.resolve("batch" + done));
            Model model = ControllerModels.read(
                            build,
                            RandomPrograms.SHARED
                                    + "@Schematic @RestController public class Shop { final Relay relay; Shop(Relay relay) { this.relay = relay; }\n"
                                    + String.join("\n", programs) + "}")
                    .model();
            if (nulls != RandomPrograms.Nulls.ANYWHERE) {
                assertNoneIsNullable(model, programs);
            }
            assertAllAnswersFit(build, model, programs);
        }
    }

    private static void assertNoneIsNullable(Model model, List<String> programs) {
        model.units().stream().flatMap(unit -> unit.declarations().stream()).forEach(declaration -> {
            String name = declaration.id().toString();
            assertWithMessage("%s in\n%s", name, programs.get(Integer.parseInt(name.replaceAll("\\D", ""))))
                    .that(TypeTree.flatten(((Declaration.OfType) declaration).type()).stream()
                            .filter(Type::includesNull)
                            .toList())
                    .isEmpty();
        });
    }

    private void assertAllAnswersFit(JavaBuild build, Model model, List<String> programs) throws Exception {
        Map<String, Endpoint> endpoints = ControllerModels.endpointsOf(model);
        RealJackson jackson = new RealJackson(ModelCapture.jackson(3));
        int answers = 0;
        try (URLClassLoader loader = build.classLoader()) {
            Object shop = create(loader, "p.Shop", create(loader, "p.PlainRelay"));
            for (int i = 0; i < programs.size(); i++) {
                Method handler = shop.getClass().getMethod("h" + i, int.class);
                Type type = endpoints.get("h" + i).responseBody().payload().type();
                for (int run = 0; run < 100; run++) {
                    try {
                        Object answer = handler.invoke(shop, random.nextInt(1 << 10));
                        assertWithMessage(programs.get(i))
                                .that(new Conformance(model, true)
                                        .mismatch(type, jackson.write(answer).orElseThrow()))
                                .isEmpty();
                        answers++;
                    } catch (InvocationTargetException refused) {
                        assertThat(refused.getCause().getClass())
                                .isAnyOf(IllegalArgumentException.class, NullPointerException.class);
                    }
                }
            }
        }
        assertThat(answers).isGreaterThan(programs.size() * 25);
    }

    private static Object create(ClassLoader loader, String name, Object... arguments)
            throws ReflectiveOperationException {
        Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }
}
