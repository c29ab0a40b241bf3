package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.ModelCapture;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles a source in the package {@code p}, and gives the model that the client is made from. */
final class ControllerModels {
    static final String IMPORTS =
            "import org.springframework.web.bind.annotation.*; import org.springframework.http.*; ";

    private ControllerModels() {}

    static ModelCapture.Captured read(JavaBuild build, String source) {
        Options options = ModelCapture.jackson(3).with(Option.FORMATS, "client");
        ModelCapture capture = new ModelCapture(List.of(options));
        assertThat(build.source("p/Shop.java", IMPORTS + source)
                        .compileWith(List.of(capture))
                        .messages())
                .isEmpty();
        return capture.get(options, "p");
    }

    static Map<String, Endpoint> endpointsOf(Model model) {
        return model.units().stream()
                .filter(unit -> unit.controller() != null)
                .flatMap(unit -> unit.controller().endpoints().stream())
                .collect(Collectors.toMap(Endpoint::name, endpoint -> endpoint));
    }
}
