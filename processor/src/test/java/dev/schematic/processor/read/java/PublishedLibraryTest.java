package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Conformance;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.ModelCapture;
import dev.schematic.processor.testing.RealJackson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** docker-java's model, which nobody here wrote, read from its jar. */
class PublishedLibraryTest {
    private static final String PACKAGE = "com.github.dockerjava.api.model";
    private static final Options OPTIONS = ModelCapture.jackson(2);
    private static Model model;

    @BeforeAll
    static void read(@TempDir Path folder) {
        ModelCapture capture = new ModelCapture(List.of(OPTIONS));
        new JavaBuild(folder)
                .source("p/Docker.java", "@SchematicSource(packages = \"" + PACKAGE + "\") class Docker {}")
                .compileWith(List.of(capture))
                .assertClean();
        model = capture.get(OPTIONS, "p").model();
    }

    @Test
    void eachClassHasExactlyThePropertiesThatJacksonWrites() throws Exception {
        SerializerProvider jackson = new ObjectMapper().getSerializerProviderInstance();
        int compared = 0;
        for (Unit unit : model.units()) {
            Class<?> real = classOf(unit);
            JsonSerializer<?> serializer = jackson.findValueSerializer(real);
            if (serializer instanceof BeanSerializerBase) {
                List<String> written = new ArrayList<>();
                serializer
                        .properties()
                        .forEachRemaining(
                                writer -> written.add(writer instanceof AnyGetterWriter ? null : writer.getName()));
                boolean open = written.removeIf(Objects::isNull);
                Type.Shape shape = (Type.Shape) ((Declaration.OfType) unit.main()).type();
                assertWithMessage(real.getName())
                        .that(shape.properties().stream().map(Property::name).toList())
                        .containsExactlyElementsIn(written);
                assertWithMessage(real.getName()).that(shape.rest() != null).isEqualTo(open);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(130);
    }

    @Test
    void eachEnumHasTheValuesThatJacksonWrites() throws Exception {
        RealJackson jackson = new RealJackson(OPTIONS);
        int exact = 0;
        for (Unit unit : model.units()) {
            for (Object constant : classOf(unit).isEnum() ? classOf(unit).getEnumConstants() : new Object[0]) {
                assertWithMessage(unit.id())
                        .that(new Conformance(model, true)
                                .mismatch(
                                        new Type.Named(unit.main().id()),
                                        jackson.write(constant).orElseThrow()))
                        .isEmpty();
            }
            exact += unit.main() instanceof Declaration.OfEnum ? 1 : 0;
        }
        assertThat(exact).isGreaterThan(15);
    }

    @Test
    void theOutputPassesEachChecker() {
        List<GeneratedFile> files = Renderers.files(model, OPTIONS, new Diagnostics());
        Map.of("Interface", Judge.tsc(), "Type", Judge.flow(), "Shape", Judge.node())
                .forEach((suffix, judge) -> {
                    judge.add("docker-java", files)
                            .accepts("Volume" + suffix, "'/data'")
                            .rejects("Volume" + suffix, "1");
                    judge.verify();
                });
    }

    private static Class<?> classOf(Unit unit) throws ClassNotFoundException {
        String namespace = unit.name().namespace();
        String name = unit.id().substring(unit.id().indexOf(namespace) + namespace.length() + 1);
        return Class.forName(namespace + "." + name.replace('.', '$'));
    }
}
