package dev.schematic.processor.read.java.application;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.settings.reader.SettingsReader;
import dev.schematic.processor.testing.AfterCompilationProcessor;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes and beans of other modules are the application's. */
class ApplicationModulesTest {
    private static final String LIST =
            "classes/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";
    private static final String WEB = "import org.springframework.web.bind.annotation.*; ";
    private static final String MAIN =
            "@Schematic @org.springframework.boot.autoconfigure.SpringBootApplication public class Main ";
    private static final String CONTROLLER =
            WEB + "@RestController class Up { @GetMapping(\"/up\") int up() { return 1; } }";

    @TempDir
    Path folder;

    private JavaBuild module;
    private JavaBuild build;

    @BeforeEach
    void makeBuilds() throws Exception {
        module = bootBuild("module");
        build = bootBuild("app").option("formats", "client");
    }

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBeansAreThoseThatBootRegisters(long seed) throws Exception {
        RandomStarters starters = new RandomStarters(seed);
        module.source("starter/Part.java", starters.source()).write(LIST, starters.list());
        Path jar = packModule();
        build.source("app/Main.java", MAIN + "{" + starters.ownBeans() + "}")
                .write("classes/application.properties", RandomStarters.PROPERTIES);
        List<String> certain = new ArrayList<>();
        List<String> possible = new ArrayList<>();

        inspect((application, environment) -> {
            ActiveBeans beans = application.beans(environment);
            for (BeanDefinition bean : beans.of("starter.Part")) {
                (beans.isCertain(bean) ? certain : possible).add(bean.method().name());
            }
        });

        List<String> real = namesOfPartsInBoot(jar);
        assertThat(real).containsAtLeastElementsIn(certain);
        real.removeAll(certain);
        assertThat(possible).containsAtLeastElementsIn(real);
        assertWithMessage("Beans that are sure").that(certain.size()).isGreaterThan(possible.size());
    }

    @Test
    void implementationsAreFoundInEachModuleAndInNoLibrary() throws Exception {
        module.source("com/acme/core/Shelf.java", """
                public interface Shelf {}
                abstract class Base implements Shelf {}
                class Wooden extends Base { Shelf spare = new Shelf() {}; }
                """);
        Path jar = packModule();
        JavaBuild library = bootBuild("library").dependOn(jar);
        library.source("org/other/Foreign.java", "class Foreign implements com.acme.core.Shelf {}");
        library.compileWith(List.of()).assertClean();
        build.dependOn(library.classes())
                .source("com/acme/shop/Main.java", MAIN + "{ Object own = new com.acme.core.Shelf() {}; }");

        List<String> found = new ArrayList<>();
        inspect((application, environment) -> found.addAll(application.implementationsOf("com/acme/core/Shelf")));

        assertThat(found).containsExactly("com/acme/core/Wooden", "com/acme/core/Wooden$1", "com/acme/shop/Main$1");
    }

    @Test
    void aStarterThatLacksItsLibraryRaisesNoMessage() throws Exception {
        module.source("starter/Optional.java", WEB + """
                import org.springframework.boot.autoconfigure.condition.*;
                enum Mode { FAST }
                @interface Tuned { Mode value(); }
                class Library {}
                @ConditionalOnClass(Library.class) @Tuned(Mode.FAST) @RestController
                class Extra extends Library { @GetMapping("/extra") Library one() { return this; } }
                class Partly {
                    @ConditionalOnClass(Library.class) @org.springframework.context.annotation.Bean Part part() { return new Part(); }
                }
                @Tuned(Mode.FAST) @RestController class Part { @GetMapping("/part") int one() { return 1; } }
                """)
                .write(LIST, "starter.Extra\r\nstarter.Partly # and a comment\r\nstarter.Gone\r\n");
        module.compileWith(List.of()).assertClean();
        for (String lacking : List.of("Library", "Mode")) {
            Files.delete(module.classes().resolve("starter/" + lacking + ".class"));
        }
        build.dependOn(module.classes()).source("app/Main.java", MAIN + "{}").source("app/Up.java", CONTROLLER);

        build.compile().assertClean();

        assertThat(build.generated("schematics.client.ts")).contains("'/up'");
        assertThat(build.generated("schematics.client.ts")).doesNotContainMatch("/extra|/part");
    }

    @Test
    void anApplicationBelowSpringsPackageKeepsItsModules() throws Exception {
        module.source("org/springframework/samples/shop/web/Up.java", CONTROLLER);
        packModule();
        build.source("org/springframework/samples/shop/Main.java", MAIN + "{}");

        build.compile().assertClean();

        assertThat(build.generated("schematics.client.ts")).contains("'/up'");
    }

    @Test
    void aMessageAboutAnotherModuleSitsOnTheApplicationClass() throws Exception {
        module.source("app/web/Odd.java", WEB + "@RestController class Odd { @GetMapping(\"/a?c\") void any() {} }");
        packModule();

        List<String> messages =
                build.source("app/Main.java", MAIN + "{}").compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0))
                .startsWith("Main.java:1: warning: [schematic:endpoint-left-out] Odd.any is left out");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6, 40, 300})
    void aDamagedClassInAScannedPackageIsAnErrorAndTheOutputStays(int length) throws Exception {
        module.source("app/web/Up.java", CONTROLLER).compileWith(List.of()).assertClean();
        build.dependOn(module.classes()).source("app/Main.java", MAIN + "{}");
        build.compile().assertClean();
        Path file = module.classes().resolve("app/web/Up.class");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

        JavaBuild.Result result = build.compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages())
                .containsExactly("error: [schematic:cannot-read] app/web/Up.class in " + module.classes()
                        + " cannot be read, so a part of the application may be missing. Build or download it again.");
        assertThat(build.generated("schematics.client.ts")).contains("'/up'");
    }

    private JavaBuild bootBuild(String name) throws IOException, InterruptedException {
        JavaBuild made = new JavaBuild(folder.resolve(name));
        BootJars.withoutLibraries(Boot.V4).forEach(made::dependOn);
        return made;
    }

    private Path packModule() {
        module.compileWith(List.of()).assertClean();
        Path jar = module.jar(folder.resolve("module.jar"));
        build.dependOn(jar);
        return jar;
    }

    private void inspect(BiConsumer<Application, ApplicationConfig> inspection) {
        AfterCompilationProcessor inspector = new AfterCompilationProcessor() {
            @Override
            protected void onCompiled(JavaClasses classes) {
                List<JavaClass> own = classes.sources().compiling().stream()
                        .map(classes::find)
                        .toList();
                ApplicationConfig environment =
                        SettingsReader.initialEnvironment(classes, own, Options.defaults(EntryPoint.PROCESSOR));
                try (Application application = new Application(classes, own, own, null, () -> environment)) {
                    inspection.accept(application, environment);
                }
            }
        };
        assertThat(build.compileWith(List.of(inspector)).succeeded()).isTrue();
    }

    private List<String> namesOfPartsInBoot(Path jar) throws Exception {
        List<URL> urls = new ArrayList<>(
                List.of(build.classes().toUri().toURL(), jar.toUri().toURL()));
        for (Path library : BootJars.of(Boot.V4)) {
            urls.add(library.toUri().toURL());
        }
        String[] arguments = {
            "--spring.main.web-application-type=none",
            "--spring.main.lazy-initialization=true",
            "--spring.main.banner-mode=off",
            "--spring.main.register-shutdown-hook=false",
            "--logging.level.root=warn"
        };
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            try (AutoCloseable context = (AutoCloseable) loader.loadClass("org.springframework.boot.SpringApplication")
                    .getMethod("run", Class.class, String[].class)
                    .invoke(null, loader.loadClass("app.Main"), arguments)) {
                return new ArrayList<>(List.of((String[]) context.getClass()
                        .getMethod("getBeanNamesForType", Class.class)
                        .invoke(context, loader.loadClass("starter.Part"))));
            }
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
