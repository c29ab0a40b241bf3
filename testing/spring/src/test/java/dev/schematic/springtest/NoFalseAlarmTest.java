package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.springtest.contract.Contract;
import dev.schematic.springtest.mapper.MapperComparison;
import dev.schematic.springtest.mapper.MapperView;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor's cases of Jackson's rules, for all of which its types are true, must raise nothing. */
class NoFalseAlarmTest {
    private static final Path CASES = Path.of("../../processor/src/test/resources/wire");
    private static final Pattern OTHER_LIBRARY = Pattern.compile(
            "(?m)@lombok|@jakarta|^import (?!static |java\\.|dev\\.schematic|org\\.jspecify|(com\\.fasterxml|tools)\\.jackson\\.(annotation|core|databind))");

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void forWhatJacksonWritesAndForItsMapper(int jackson, @TempDir Path folder) throws Exception {
        Application application = new Application(folder);
        List<String> names = new ArrayList<>();
        StringBuilder handlers = new StringBuilder();
        for (Path file : cases()) {
            String text = Files.readString(file);
            if (!OTHER_LIBRARY.matcher(text).find() && text.matches("(?s).*// jackson:[ 23]*" + jackson + ".*")) {
                String name = file.getParent().getFileName().toString();
                String root = name + "." + file.getFileName().toString().replace(".java", "");
                application.file(CASES.relativize(file).toString(), text);
                handlers.append("@GetMapping(\"/%s\") %s of_%s() { throw new Error(); }\n".formatted(name, root, name));
                names.add(name);
            }
        }
        Contract contract = application
                .source("Cases", "@Schematic @RestController class Cases {" + handlers + "}")
                .compile("-Aschematic.jackson=" + jackson, "-Aschematic.formats=zod")
                .contract();

        MapperView mapper = Mappers.standard(jackson);
        List<String> alarms = new ArrayList<>();
        try (URLClassLoader loader = application.loader()) {
            for (String name : names) {
                Method samples = loader.loadClass(name + ".Samples").getDeclaredMethod("all");
                samples.setAccessible(true);
                for (Object sample : (List<?>) samples.invoke(null)) {
                    alarms.addAll(Application.check(contract, "of_" + name, mapper.write(sample)));
                }
            }
            MapperComparison comparison = new MapperComparison(List.of(contract), loader, type -> mapper);
            alarms.addAll(comparison.mismatches());

            assertThat(alarms).isEmpty();
            assertThat(names.size()).isAtLeast(50);
            assertThat(comparison.compared().size())
                    .isAtLeast(Math.max(100, 10 * comparison.notCompared().size()));
        }
    }

    private static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(CASES)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }
}
