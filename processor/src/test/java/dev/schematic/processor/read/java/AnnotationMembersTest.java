package dev.schematic.processor.read.java;

import static com.google.common.truth.Truth.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.schematic.processor.read.java.jackson.AnnotationMembers;
import dev.schematic.processor.testing.JavaBuild;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A release of Jackson that adds an annotation or a member fails here, until someone decides what it does to a type. */
class AnnotationMembersTest {
    /** Each gets a warning wherever it is set. */
    private static final List<String> WARNED_OF = List.of(
            "JsonFormat.radix",
            "JsonSerialize.keyAs",
            "JsonSerializeAs.key",
            "JsonTypeResolver.value",
            "JsonValueInstantiator.value");

    @Test
    void everyMemberOfJacksonsAnnotationsIsReadOrHarmlessOrWarnedOf() {
        Set<String> unread = new TreeSet<>();
        int seen = 0;
        for (var found : new ClassFileImporter()
                .importPackages(
                        "com.fasterxml.jackson.annotation",
                        "com.fasterxml.jackson.databind.annotation",
                        "tools.jackson.databind.annotation")) {
            for (Method member : found.isAnnotation() && found.isTopLevelClass()
                    ? found.reflect().getDeclaredMethods()
                    : new Method[0]) {
                seen++;
                if (!AnnotationMembers.knows(found.getSimpleName(), member.getName())) {
                    unread.add(found.getSimpleName() + "." + member.getName());
                }
            }
        }
        assertThat(seen).isGreaterThan(100);
        assertThat(unread).containsExactlyElementsIn(WARNED_OF);
    }

    @Test
    void aMemberThatIsSetAndNotReadIsAWarningAtItsLine(@TempDir Path folder) {
        JavaBuild build = new JavaBuild(folder).source("a/Colour.java", """
                @Schematic class Colour {
                    @JsonFormat(radix = 16) public int rgb;
                    @JsonProperty(defaultValue = "1") @JsonAlias("a") public int alpha;
                }
                """);

        List<String> messages = build.compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0))
                .startsWith(
                        "Colour.java:2: warning: [schematic:unmodelled-annotation] @JsonFormat(radix) on Colour.rgb");
    }
}
