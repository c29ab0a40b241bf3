package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The mapper that writes the application's responses.
 *
 * @param inclusion a constant of {@code JsonInclude.Include}
 * @param features only those that are stated, or that differ from Boot's
 * @param timestampsByOption whether it is the option {@code dates}, and not the application, that asks for timestamps
 * @param visibility constants of {@code JsonAutoDetect.Visibility}, by the members of that annotation, such as {@code
 *     fieldVisibility}; only those that are stated
 * @param constructorDetector a constant of {@code ConstructorDetector}
 * @param enumNaming null for none
 * @param patternedDates whether {@code java.util.Date} has a format of the application's
 * @param mixIns the class whose annotations each target takes
 * @param formats a {@code @JsonFormat} for each use of a type
 * @param describesProblems whether it has Spring's mix-in for {@code ProblemDetail}
 * @param takesText whether its converter comes before the one for text, so that a {@code String} is JSON, in quotes
 */
public record MapperSettings(
        NamingStrategy naming,
        String inclusion,
        Map<JacksonFeature, Boolean> features,
        boolean timestampsByOption,
        Map<String, String> visibility,
        String constructorDetector,
        @Nullable NamingStrategy enumNaming,
        boolean patternedDates,
        TypeRegistry<JavaClass> mixIns,
        TypeRegistry<Annotation> formats,
        TypeRegistry<RegisteredCode> serializers,
        TypeRegistry<RegisteredCode> keySerializers,
        TypeRegistry<RegisteredCode> deserializers,
        MapperModules modules,
        boolean describesProblems,
        boolean takesText) {

    /** The inclusion of a mapper that may leave anything out, or nothing. */
    public static final String ANY_INCLUSION = "ANY";

    public @Nullable JavaClass mixInFor(JavaClass target) {
        return mixIns.byName().get(target.name());
    }
}
