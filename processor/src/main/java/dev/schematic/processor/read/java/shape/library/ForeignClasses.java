package dev.schematic.processor.read.java.shape.library;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Classes that were not made for Jackson's rules about Java beans. */
final class ForeignClasses {
    private static final String STATE_IT = "Say what is written: @SchematicSource(mappings = @Mapping(...)).";

    private final Jackson jackson;
    private final Findings findings;

    /** The names of other serializers that are on the class path, by the package of their annotations. */
    private final Map<String, String> others = new TreeMap<>();

    ForeignClasses(Jackson jackson, Settings settings, Findings findings) {
        this.jackson = jackson;
        this.findings = findings;
        if (!settings.confirmsJackson()) {
            addIfPresent("com.google.gson.annotations.", "SerializedName", "Gson");
            addIfPresent("jakarta.json.bind.annotation.", "JsonbProperty", "JSON-B");
            addIfPresent("javax.json.bind.annotation.", "JsonbProperty", "JSON-B");
        }
    }

    private void addIfPresent(String prefix, String annotation, String library) {
        if (jackson.classes().find(prefix + annotation) != null) {
            others.put(prefix, library);
        }
    }

    /** Null for a class that those rules fit. */
    @Nullable
    Type of(JavaType type, UseSite use) {
        JavaClass javaClass = type.javaClass();
        Site site = javaClass.isOwn() ? Site.of(javaClass) : use.site();
        if (type.isSubtypeOf("com.google.protobuf.MessageLiteOrBuilder")) {
            return findings.widen(
                    Tag.FOREIGN_CLASS,
                    site,
                    javaClass.simpleName() + " is a protobuf message, whose JSON is not its getters",
                    STATE_IT);
        }
        String unread = KotlinLimits.of(javaClass, jackson);
        if (unread != null) {
            return findings.widen(
                    Tag.FOREIGN_CLASS, site, javaClass.simpleName() + " is a Kotlin class " + unread, STATE_IT);
        }
        String library = others.isEmpty() ? null : onlyOtherLibraryOf(javaClass);
        return library == null
                ? null
                : findings.widen(
                        Tag.FOREIGN_CLASS,
                        site,
                        javaClass.simpleName() + " has " + library + "'s annotations and none of Jackson's",
                        "If Jackson writes it all the same, say so with -Aschematic.jackson. " + STATE_IT);
    }

    private @Nullable String onlyOtherLibraryOf(JavaClass javaClass) {
        String library = null;
        for (JavaClass owner : javaClass.lineage()) {
            List<Annotations> places = new ArrayList<>(List.of(owner.annotations()));
            for (JavaMember member : owner.isPlatform() ? List.<JavaMember>of() : owner.members()) {
                places.add(member.annotations());
            }
            for (Annotations place : places) {
                if (!jackson.select(place).isEmpty()) {
                    return null;
                }
                for (Annotation annotation : place.all()) {
                    library = others.getOrDefault(
                            annotation.name().substring(0, annotation.name().lastIndexOf('.') + 1), library);
                }
            }
        }
        return library;
    }
}
