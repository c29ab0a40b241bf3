package dev.schematic.processor.read.java.kotlin;

import dev.schematic.processor.read.java.kotlin.KotlinMember.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import kotlin.metadata.Attributes;
import kotlin.metadata.ClassKind;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmFieldSignature;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Reads the annotation that Kotlin's compiler puts on each class. No other class of ours loads Kotlin's library. */
public final class MetadataReader {
    private static final String MARKER = ",?" + KotlinNames.PREFIX + "jvm.internal.DefaultConstructorMarker\\)";

    private final Map<String, KotlinMember> members = new HashMap<>();

    private MetadataReader() {}

    /** The arguments are the annotation's members {@code k}, {@code mv}, {@code d1} and {@code d2}. */
    public static KotlinClass read(int kind, List<Integer> version, List<String> data, List<String> strings) {
        try {
            // The lenient way also reads what a later compiler wrote.
            KotlinClassMetadata metadata = KotlinClassMetadata.readLenient(JvmMetadataUtil.Metadata(
                    kind,
                    version.stream().mapToInt(Integer::intValue).toArray(),
                    data.toArray(String[]::new),
                    strings.toArray(String[]::new),
                    null,
                    null,
                    null));
            return metadata instanceof KotlinClassMetadata.Class declared
                    ? new MetadataReader().classOf(declared.getKmClass())
                    : KotlinClass.UNREAD;
        } catch (IllegalArgumentException damaged) {
            return KotlinClass.UNREAD;
        }
    }

    private KotlinClass classOf(KmClass declared) {
        declared.getConstructors().forEach(this::addConstructor);
        declared.getFunctions().forEach(this::addFunction);
        declared.getProperties().forEach(this::addProperty);
        Map<String, KotlinType> supertypes = new HashMap<>();
        for (KmType supertype : declared.getSupertypes()) {
            KotlinType type = typeOf(supertype);
            supertypes.put(type.className(), type);
        }
        return new KotlinClass(
                members,
                supertypes,
                declared.getProperties().stream()
                        .filter(property -> Attributes.getVisibility(property) == Visibility.PUBLIC)
                        .map(KmProperty::getName)
                        .toList(),
                declared.getCompanionObject(),
                declared.getInlineClassUnderlyingPropertyName(),
                Attributes.getKind(declared) == ClassKind.COMPANION_OBJECT);
    }

    private static String javaNameOf(String kotlinName) {
        String collection = "^" + KotlinNames.PREFIX + "collections.(Mutable)?";
        return kotlinName
                .replace('/', '.')
                .replaceFirst(collection + "(?=Iterable$)", "java.lang.")
                .replaceFirst(collection + "(?=(Collection|List|Set|Map)$)", "java.util.");
    }

    private void addConstructor(KmConstructor constructor) {
        Kind kind = Attributes.isSecondary(constructor) ? Kind.SECONDARY_CONSTRUCTOR : Kind.PRIMARY_CONSTRUCTOR;
        List<KotlinMember> parameters = parametersOf(constructor.getValueParameters());
        add(JvmExtensionsKt.getSignature(constructor), new KotlinMember(kind, "", KotlinType.SILENT, parameters));
    }

    private void addFunction(KmFunction function) {
        Kind kind = Attributes.isSuspend(function) ? Kind.SUSPEND_FUNCTION : Kind.FUNCTION;
        KotlinType result = typeOf(function.getReturnType());
        List<KotlinMember> parameters = parametersOf(function.getValueParameters());
        add(JvmExtensionsKt.getSignature(function), new KotlinMember(kind, function.getName(), result, parameters));
    }

    private void addProperty(KmProperty property) {
        String name = property.getName();
        KotlinType type = typeOf(property.getReturnType());
        KotlinMember value = new KotlinMember(Kind.PROPERTY, name, type, List.of());
        JvmFieldSignature field = JvmExtensionsKt.getFieldSignature(property);
        if (field != null && !Attributes.isDelegated(property)) {
            members.put(field.getName(), value);
        }
        add(JvmExtensionsKt.getGetterSignature(property), value);
        KotlinMember setter = new KotlinMember(Kind.PROPERTY, name, KotlinType.SILENT, List.of(value));
        add(JvmExtensionsKt.getSetterSignature(property), setter);
    }

    private void add(@Nullable JvmMethodSignature signature, KotlinMember member) {
        if (signature != null) {
            StringJoiner key = new StringJoiner(",", signature.getName() + "(", ")");
            for (Type parameter : Type.getArgumentTypes(signature.getDescriptor())) {
                key.add(parameter.getClassName());
            }
            // A constructor that takes a value class is private, behind a synthetic one that the metadata names.
            members.put(key.toString().replaceFirst(MARKER, ")"), member);
        }
    }

    private static List<KotlinMember> parametersOf(List<KmValueParameter> parameters) {
        return parameters.stream()
                .map(parameter -> new KotlinMember(
                        Attributes.getDeclaresDefaultValue(parameter) ? Kind.PARAMETER_WITH_DEFAULT : Kind.PARAMETER,
                        parameter.getName(),
                        typeOf(parameter.getType()),
                        List.of()))
                .toList();
    }

    private static KotlinType typeOf(@Nullable KmType type) {
        if (type == null) {
            return KotlinType.SILENT;
        }
        boolean open = type.getFlexibleTypeUpperBound() != null
                || (type.getClassifier() instanceof KmClassifier.TypeParameter
                        && !Attributes.isDefinitelyNonNull(type));
        return new KotlinType(
                Attributes.isNullable(type) ? Boolean.TRUE : open ? null : Boolean.FALSE,
                type.getClassifier() instanceof KmClassifier.Class named ? javaNameOf(named.getName()) : "",
                type.getArguments().stream()
                        .map(argument -> typeOf(argument.getType()))
                        .toList());
    }
}
