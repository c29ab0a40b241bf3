package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every member of Jackson's annotations that we read, or that has no bearing on a type. Any other is worth a warning. */
public final class AnnotationMembers {
    /** Each line is an annotation, the members that we read, a bar, and those that change no type. */
    private static final String TABLE = """
            EnumNaming value |
            JacksonAnnotation |
            JacksonAnnotationsInside |
            JacksonInject | optional useInput value
            JacksonStdImpl |
            JsonAlias | value
            JsonAnyGetter enabled |
            JsonAnySetter enabled |
            JsonAppend attrs props | prepend
            JsonAutoDetect creatorVisibility fieldVisibility getterVisibility isGetterVisibility scalarConstructorVisibility setterVisibility |
            JsonBackReference | value
            JsonClassDescription value |
            JsonCreator mode |
            JsonDeserialize as builder builderPrefix contentAs contentConverter contentUsing converter keyUsing using | keyAs
            JsonDeserializeAs content value | keys
            JsonEnumDefaultValue |
            JsonFilter value |
            JsonFormat locale pattern shape timezone with | lenient without
            JsonGetter value |
            JsonIdentityInfo generator property | resolver scope
            JsonIdentityReference alwaysAsId |
            JsonIgnore value |
            JsonIgnoreProperties allowGetters allowSetters value | ignoreUnknown
            JsonIgnoreType value |
            JsonInclude content value | contentFilter valueFilter
            JsonIncludeProperties value |
            JsonKey value |
            JsonManagedReference | value
            JsonMerge value |
            JsonNaming value |
            JsonPOJOBuilder withPrefix | buildMethodName
            JsonProperty access index isRequired required value | defaultValue namespace
            JsonPropertyDescription value |
            JsonPropertyOrder alphabetic value |
            JsonRawValue value |
            JsonRootName | namespace value
            JsonSerialize as contentAs contentConverter contentUsing converter include keyUsing nullsUsing typing using |
            JsonSerializeAs content value |
            JsonSetter nulls value | contentNulls
            JsonSubTypes value | failOnRepeatedNames
            JsonTypeId |
            JsonTypeIdResolver value |
            JsonTypeInfo defaultImpl include property use | requireTypeIdForSubtypes visible
            JsonTypeName value |
            JsonUnwrapped enabled prefix suffix |
            JsonValue value |
            JsonValueInstantiator |
            JsonView value |
            """;

    private static final Map<String, List<String>> KNOWN = new HashMap<>();

    static {
        for (String line : TABLE.strip().split("\n", -1)) {
            List<String> words = List.of(line.split(" ", -1));
            KNOWN.put(words.get(0), words.subList(1, words.size()));
        }
    }

    private AnnotationMembers() {}

    public static boolean knows(String annotation) {
        return KNOWN.containsKey(annotation);
    }

    public static boolean knows(String annotation, String member) {
        return KNOWN.getOrDefault(annotation, List.of()).contains(member);
    }

    /** Warns of each member that is set on the class or on a property, may change the JSON, and is not one that we read. */
    public static void warnOfUnread(Bean bean, Findings findings) {
        warnOfUnread(bean.annotations(), bean.site(), findings);
        for (BeanProperty property : bean.properties()) {
            if (!property.json().isEmpty()) {
                warnOfUnread(property.json(), property.site(), findings);
            }
        }
    }

    private static void warnOfUnread(JsonAnnotations json, Site site, Findings findings) {
        for (Annotation annotation : new TreeMap<>(json.bySimpleName()).values()) {
            String name = annotation.simpleName();
            for (String member : annotation.members()) {
                if (knows(name) && !knows(name, member)) {
                    String message = "@" + name + "(" + member + ") on " + site.describe()
                            + " may change the JSON, and the type does not follow it. Remove it, or state the type with @SchematicSource(mappings = ...).";
                    findings.warning(Tag.UNMODELLED_ANNOTATION, site, message);
                }
            }
        }
    }
}
