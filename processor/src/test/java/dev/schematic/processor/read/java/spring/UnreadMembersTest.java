package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreadMembersTest {
    /** A new release of Spring fails this, until what it adds is read, or is known to be harmless. */
    @Test
    void everyMemberOfTheRealAnnotationsIsKnown() {
        List<JavaClass> annotations = new ClassFileImporter()
                        .importPackages(
                                "org.springframework.web.bind.annotation", "org.springframework.web.service.annotation")
                        .stream()
                        .filter(JavaClass::isAnnotation)
                        .toList();
        assertThat(annotations.size()).isAtLeast(30);
        for (JavaClass annotation : annotations) {
            List<String> known = UnreadMembers.knownMembersOf(annotation.getSimpleName());
            assertWithMessage(annotation.getName()).that(known).isNotNull();
            assertWithMessage(annotation.getName())
                    .that(known)
                    .containsAtLeastElementsIn(annotation.getMethods().stream()
                            .map(JavaMethod::getName)
                            .toList());
        }
    }

    @Test
    void whatALaterSpringAddsIsAWarningWhereItIsUsed(@TempDir Path folder) {
        String web = "org/springframework/web/bind/annotation/";
        JavaBuild.Result result = new JavaBuild(folder)
                .option("formats", "client")
                .source(
                        web + "RequestParam.java",
                        "public @interface RequestParam { String delimiter() default \",\"; }")
                .source(web + "RequestTrailer.java", "public @interface RequestTrailer {}")
                .source("p/Shop.java", """
                        import org.springframework.web.bind.annotation.*;
                        @Schematic @RestController class Shop {
                            @GetMapping("/a") void a(@RequestParam List<String> tags) {}
                            @GetMapping("/b") void b(@RequestParam(delimiter = ";") List<String> tags) {}
                            @GetMapping("/c") void c(@RequestTrailer String sum) {}
                        }
                        """)
                .compile();

        assertThat(result.messages()).hasSize(2);
        assertThat(result.messages().get(0))
                .startsWith(
                        "Shop.java:4: warning: [schematic:unmodelled-annotation] Shop.b uses delimiter of @RequestParam");
        assertThat(result.messages().get(1))
                .startsWith("Shop.java:5: warning: [schematic:unmodelled-annotation] Shop.c uses @RequestTrailer");
    }
}
