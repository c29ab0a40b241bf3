package dev.schematic.processor.read.java.doc;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a description comes from, beyond plain Javadoc. */
class DescriptionsTest {
    @TempDir
    Path folder;

    @Test
    void valueTagsShowTheirConstantsWhetherOrNotTheClassIsCompiledAgain() {
        JavaBuild build = new JavaBuild(folder)
                .source(
                        "q/Limits.java",
                        "public class Limits { public static final int MOST = 4 * 20; public interface Inner { long BIG = 5L; } }")
                .source("r/Starred.java", "public class Starred { public static final double RATE = 0.5; }")
                .source("p/Base.java", "interface Base { char MARK = 'x'; }")
                .source("p/Other.java", "@Schematic record Other() {}")
                .source("p/Post.java", """
                        import q.Limits; import r.*;
                        /**
                         * In {@value #LANGUAGE}, marked {@value #MARK} and {@value Base#MARK}.
                         *
                         * @param title At most {@value Limits#MOST}, {@value q.Limits#MOST} or {@value Limits.Inner#BIG}.
                         * @param rate Is {@value %.2f Starred#RATE}, below {@value Byte#MAX_VALUE}.
                         * @param code Like {@value #FORM}, not {@value #MISSING} or {@code {@value #FORM}}.
                         */
                        @Schematic record Post(String title, double rate, String code) implements Base {
                            /** It is {@value}. */
                            @Constant public static final String LANGUAGE = "en";
                            static final String FORM = "[a-z]*/";
                        }
                        """);
        build.compile().assertClean();
        String whole = build.generated("schematics.ts");

        assertThat(whole).contains("In \"en\", marked \"x\" and \"x\".");
        assertThat(whole).contains("At most 80, 80 or 5.");
        assertThat(whole).contains("Is 0.50, below 127.");
        assertThat(whole).contains("Like `\"[a-z]*\\/\"`, not `MISSING` or `{");
        assertThat(whole).contains("It is \"en\".");
        build.compileOnly(List.of("p/Other.java")).assertClean();
        assertThat(build.generated("schematics.ts")).isEqualTo(whole);
    }

    /** Version 2 is held against its real annotations in the application openapi_kinds. */
    @Test
    void swaggersOlderAnnotationsSpeakWhereThereIsNoJavadoc() {
        JavaBuild build = new JavaBuild(folder)
                .source(
                        "io/swagger/annotations/ApiModel.java",
                        "public @interface ApiModel { String value(); String description(); }")
                .source(
                        "io/swagger/annotations/ApiModelProperty.java",
                        "public @interface ApiModelProperty { String value(); String notes() default \"\"; }")
                .source("p/Post.java", """
                        import io.swagger.annotations.*;
                        @Schematic @ApiModel(value = "Entry", description = "A post.")
                        class Post {
                            @ApiModelProperty(value = "Its title.", notes = "Ends */ here.") public String title;
                            /** From the Javadoc. */
                            @ApiModelProperty("From Swagger.") public String text;
                            public int getLikes() { return 0; }
                            @ApiModelProperty("On the setter.") public void setLikes(int likes) {}
                        }
                        """);
        build.compile().assertClean();
        String types = build.generated("schematics.ts");

        assertThat(types).contains("/** A post. */\nexport interface PostInterface");
        assertThat(types).contains("   * Its title.\n   *\n   * Ends *\\/ here.\n");
        assertThat(types).contains("/** From the Javadoc. */");
        assertThat(types).contains("/** On the setter. */");
    }
}
