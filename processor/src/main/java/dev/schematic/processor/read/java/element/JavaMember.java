package dev.schematic.processor.read.java.element;

import dev.schematic.processor.read.java.kotlin.KotlinClass;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** A field, method, constructor or parameter. */
public final class JavaMember {
    private final JavaClass owner;
    private final Element element;
    private final String name;
    private final ElementKind kind;
    private final int parameterCount;
    private final @Nullable JavaMember executable;
    private @Nullable Annotations annotations;
    private @Nullable JavaType type;
    private @Nullable String key;
    private @Nullable Set<Modifier> modifiers;
    private @Nullable List<JavaMember> parameters;

    JavaMember(JavaClass owner, Element element, @Nullable JavaMember executable) {
        this.owner = owner;
        this.element = element;
        this.name = owner.classes().textOf(element.getSimpleName());
        this.executable = executable;
        this.kind = element.getKind();
        this.parameterCount = element instanceof ExecutableElement method
                ? method.getParameters().size()
                : 0;
    }

    public JavaClass owner() {
        return owner;
    }

    public Element element() {
        return element;
    }

    public String name() {
        return name;
    }

    public boolean is(Modifier modifier) {
        if (modifiers == null) {
            modifiers = element.getModifiers();
        }
        return modifiers.contains(modifier);
    }

    public ElementKind kind() {
        return kind;
    }

    public boolean isField() {
        return kind.isField();
    }

    /** The annotations of the declaration. Those of its type are in {@link #type()}. */
    public Annotations annotations() {
        if (annotations == null) {
            annotations = Annotations.of(element.getAnnotationMirrors());
        }
        return annotations;
    }

    /** The declared or returned type, in terms of the owner's type variables. */
    public JavaType type() {
        if (type == null) {
            JavaType written = owner.convert(mirror(), owner.hasCompiledTypeAnnotations() ? key() : "", isNullMarked());
            type = annotations().isEmpty()
                    ? written
                    : written.withNullness(Nullness.of(annotations(), false).or(written.nullness()));
            KotlinMember kotlin = kotlin();
            if (kotlin != null && !suspends()) {
                JavaType boxed = valueClass();
                JavaMember wrapped = boxed == null ? null : wrappedBy(boxed.javaClass());
                if (wrapped == null) {
                    type = type.declaredAs(kotlin.type());
                } else {
                    type = wrapped.type().hasVariable() ? type : wrapped.type();
                    type = kotlin.isNonNull() ? type : type.withNullness(Nullness.NULLABLE);
                }
            }
        }
        return type;
    }

    private TypeMirror mirror() {
        return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    }

    /** The value class that Kotlin declared, where the class file has what that wraps in its place; otherwise null. */
    public @Nullable JavaType valueClass() {
        KotlinMember kotlin = kotlin();
        String className = kotlin == null ? "" : kotlin.type().className();
        JavaClass declared = className.isEmpty() ? null : owner.classes().find(className);
        if (kotlin == null || declared == null || wrappedBy(declared) == null) {
            return null;
        }
        return declared.binaryName().equals(erasedTypeName())
                ? null
                : declared.asRawType().declaredAs(kotlin.type());
    }

    /** The one field of a value class; null for any other class. */
    public static @Nullable JavaMember wrappedBy(JavaClass javaClass) {
        KotlinClass kotlin = javaClass.kotlin();
        String name = kotlin == null ? null : kotlin.wrapped();
        return name == null ? null : javaClass.field(name);
    }

    /** What Kotlin declared; null for Java, and for what Kotlin's compiler added. */
    public @Nullable KotlinMember kotlin() {
        if (executable == null) {
            KotlinClass declaring = declaringInKotlin();
            return declaring == null ? null : declaring.member(key());
        }
        List<KotlinMember> declared = executable.kotlinParameters();
        int index = declared == null ? 0 : executable.parameters().indexOf(this);
        return declared != null && index < declared.size() ? declared.get(index) : null;
    }

    /** Null also where a receiver, or an outer object, would shift the parameters. */
    private @Nullable List<KotlinMember> kotlinParameters() {
        KotlinMember kotlin = kotlin();
        return kotlin != null && kotlin.parameters().size() == writtenParameterCount() ? kotlin.parameters() : null;
    }

    /** The fields of a companion, and its functions with {@code @JvmStatic}, are in the class around it. */
    private @Nullable KotlinClass declaringInKotlin() {
        KotlinClass own = owner.kotlin();
        if (own == null || own.companion() == null || !is(Modifier.STATIC)) {
            return own;
        }
        JavaClass companion = owner.classes().find(owner.name() + "." + own.companion());
        return companion == null ? own : companion.kotlin();
    }

    /** For a field. In Kotlin, that of a public property may be private, and that of an internal one public. */
    public boolean isPublicAsWritten() {
        KotlinClass declaring = kind == ElementKind.FIELD ? declaringInKotlin() : null;
        return (declaring == null || declaring.equals(KotlinClass.UNREAD))
                ? is(Modifier.PUBLIC)
                : declaring.publicProperties().contains(name);
    }

    public boolean isKotlin(KotlinMember.Kind wanted) {
        KotlinMember kotlin = kotlin();
        return kotlin != null && kotlin.kind() == wanted;
    }

    /** Whether it is a {@code suspend} function, whose last parameter is the continuation that takes its result. */
    public boolean suspends() {
        return isKotlin(KotlinMember.Kind.SUSPEND_FUNCTION);
    }

    /** Without a continuation. */
    public int writtenParameterCount() {
        return suspends() ? parameterCount - 1 : parameterCount;
    }

    /** The returned type, or the result of a function that suspends. */
    public JavaType resultType() {
        KotlinMember kotlin = kotlin();
        if (kotlin == null || !suspends()) {
            return type();
        }
        TypeMirror continuation = parameters().get(parameterCount - 1).mirror();
        List<? extends TypeMirror> taken = ((DeclaredType) continuation).getTypeArguments();
        TypeMirror result = taken.isEmpty() ? null : taken.get(0);
        if (result != null && result.getKind() == TypeKind.WILDCARD) {
            result = ((WildcardType) result).getSuperBound();
        }
        JavaType written =
                result == null ? type() : owner.convert(result, "result", false).declaredAs(kotlin.type());
        return written.name().equals(KotlinNames.UNIT) ? JavaType.of(TypeKind.VOID, "void", null, List.of()) : written;
    }

    /** The names that Kotlin declared for its parameters, which need no compiler option; otherwise null. */
    public @Nullable List<String> kotlinParameterNames() {
        List<KotlinMember> declared = kotlinParameters();
        return declared == null
                ? null
                : declared.stream().map(KotlinMember::name).toList();
    }

    /** The declared or returned type without its arguments, spelt as in {@link #key()}. */
    public String erasedTypeName() {
        return erasedNameOf(mirror());
    }

    private String erasedNameOf(TypeMirror mirror) {
        TypeMirror erased = owner.classes().types().erasure(mirror);
        if (erased.getKind() == TypeKind.DECLARED) {
            TypeElement declaration = (TypeElement) ((DeclaredType) erased).asElement();
            return owner.classes().elements().getBinaryName(declaration).toString();
        }
        return erased.getKind() == TypeKind.ARRAY
                ? erasedNameOf(((ArrayType) erased).getComponentType()) + "[]"
                : erased.getKind().name().toLowerCase(Locale.ROOT);
    }

    /** The method or constructor of a parameter; null for any other member. */
    public @Nullable JavaMember executable() {
        return executable;
    }

    public int parameterCount() {
        return parameterCount;
    }

    public List<JavaMember> parameters() {
        if (parameters == null) {
            parameters = new ArrayList<>();
            if (element instanceof ExecutableElement method) {
                for (VariableElement parameter : method.getParameters()) {
                    parameters.add(new JavaMember(owner, parameter, this));
                }
            }
        }
        return parameters;
    }

    /** The names of its parameters as reflection gives them, taking {@code -parameters} as on for our own classes. */
    public @Nullable List<String> parameterNames() {
        if (owner.isSource()) {
            return parameters().stream().map(JavaMember::name).toList();
        }
        List<String> declared = kotlinParameterNames();
        List<String> compiled = declared != null ? declared : owner.classFile().parameterNames(key());
        if (compiled != null || !owner.isOwn()) {
            return compiled;
        }
        SourceFile file = owner.classes().sources().parse(element, owner.classes());
        List<String> written = file == null ? null : file.parameterNamesOf(element);
        // What Lombok adds is not written, but javac finds its names among the local variables, if -g was on.
        List<String> loaded = parameters().stream().map(JavaMember::name).toList();
        return written != null ? written : loaded.contains("arg0") ? null : loaded;
    }

    /** The same, but null where its class file shows that {@code -parameters} was off. */
    public @Nullable List<String> reflectedParameterNames() {
        return owner.classFile().isPresent() ? owner.classFile().parameterNames(key()) : parameterNames();
    }

    /** Its Javadoc as written, or null. */
    public @Nullable String docComment() {
        return executable == null ? owner.docCommentOf(element, owner.name() + "." + name) : null;
    }

    /** Identifies it within its class, the same in source and in a class file: by its name and any parameters' erased types. */
    public String key() {
        if (executable != null) {
            return executable.key() + executable.parameters().indexOf(this);
        } else if (key == null && element instanceof ExecutableElement method) {
            StringJoiner joined = new StringJoiner(",", name + "(", ")");
            for (VariableElement parameter : method.getParameters()) {
                joined.add(erasedNameOf(parameter.asType()));
            }
            key = joined.toString();
        }
        return key != null ? key : name;
    }

    /** The member or the parameter with this {@link #key()}, or null. */
    public static @Nullable JavaMember withKey(String key, JavaClass owner) {
        for (JavaMember member : key.isEmpty() ? List.<JavaMember>of() : owner.members()) {
            if (key.startsWith(member.name()) && key.startsWith(member.key())) {
                String index = key.substring(member.key().length());
                if (index.isEmpty() || !member.isField()) {
                    return index.isEmpty() ? member : member.parameters().get(Integer.parseInt(index));
                }
            }
        }
        return null;
    }

    /** Such as {@code Invoice.total}. */
    public String describe() {
        return owner.simpleName() + "." + name;
    }

    private boolean isNullMarked() {
        Boolean own = Nullness.scopeOf(executable != null ? executable.annotations() : annotations());
        return own != null ? own : owner.isNullMarked();
    }
}
