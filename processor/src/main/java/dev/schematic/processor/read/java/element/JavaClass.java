package dev.schematic.processor.read.java.element;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import dev.schematic.processor.read.java.kotlin.MetadataReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A class, interface, record or enum. There is one instance for each, and all that it tells is read at most once. */
public final class JavaClass {
    public static final Comparator<JavaClass> BY_NAME = (one, other) -> one.name.compareTo(other.name);

    private final JavaClasses classes;
    private final String name;
    private final TypeElement element;
    private @Nullable List<String> parameterNames;
    private @Nullable List<TypeParameterElement> typeParameters;
    private @Nullable String topLevelName;
    private @Nullable String binaryName;
    private @Nullable Boolean source;
    private @Nullable Boolean nullMarked;
    private @Nullable Annotations annotations;
    private @Nullable List<? extends Element> enclosed;
    private @Nullable List<String> components;
    private @Nullable List<JavaMember> members;
    private @Nullable Map<String, List<JavaMember>> membersByName;
    private @Nullable String internalName;
    private @Nullable JavaType type;
    private @Nullable Map<String, JavaType> ancestors;
    private @Nullable Set<String> carried;
    private @Nullable ClassFile classFile;
    private @Nullable DocComments comments;
    private @Nullable KotlinClass kotlin;

    JavaClass(JavaClasses classes, TypeElement element) {
        this.classes = classes;
        this.name = element.getQualifiedName().toString();
        this.element = element;
    }

    public JavaClasses classes() {
        return classes;
    }

    public TypeElement element() {
        return element;
    }

    /** The canonical name. */
    public String name() {
        return name;
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Its simple name behind those of its outer classes, such as {@code ShopBook}. */
    public String nestedName() {
        return name.substring(packageName().length()).replace(".", "");
    }

    public String binaryName() {
        if (binaryName == null) {
            binaryName = classes.elements().getBinaryName(element).toString();
        }
        return binaryName;
    }

    /** The name that class files have for it, such as {@code app/Shop$Book}. */
    public String internalName() {
        if (internalName == null) {
            internalName = binaryName().replace('.', '/');
        }
        return internalName;
    }

    private String topLevelName() {
        if (topLevelName == null) {
            topLevelName = Sources.nameOf(element);
        }
        return topLevelName;
    }

    public String packageName() {
        return classes.elements().getPackageOf(element).getQualifiedName().toString();
    }

    public Annotations packageAnnotations() {
        return classes.annotationsOf(classes.elements().getPackageOf(element));
    }

    public List<String> parameterNames() {
        if (parameterNames == null) {
            parameterNames = new ArrayList<>();
            for (TypeParameterElement parameter : typeParameters()) {
                parameterNames.add(parameter.getSimpleName().toString());
            }
        }
        return parameterNames;
    }

    /** Its own, and then those of its outer classes that its members use. */
    List<TypeParameterElement> typeParameters() {
        if (typeParameters == null) {
            typeParameters = new ArrayList<>(element.getTypeParameters());
            typeParameters.addAll(OuterVariables.usedBy(element));
        }
        return typeParameters;
    }

    public ElementKind kind() {
        return element.getKind();
    }

    public boolean isEnum() {
        return kind() == ElementKind.ENUM;
    }

    public boolean isRecord() {
        return kind() == ElementKind.RECORD;
    }

    public boolean isInterface() {
        return kind().isInterface();
    }

    /** Whether no value has exactly this class. */
    public boolean isAbstract() {
        return isInterface() || (!isEnum() && is(Modifier.ABSTRACT));
    }

    /** Whether it can be made without an instance of another class. */
    public boolean isIndependent() {
        return element.getNestingKind() == NestingKind.TOP_LEVEL || is(Modifier.STATIC);
    }

    public boolean is(Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    public boolean isPlatform() {
        return name.startsWith("java.");
    }

    public boolean isObject() {
        return name.equals("java.lang.Object");
    }

    /** Whether it is an annotation that reflection finds. */
    public boolean isRetained() {
        Annotation retention = annotations().findOrBlank("java.lang.annotation.Retention");
        return retention.text("value", "").equals("RUNTIME");
    }

    /** Whether this compilation has its source. */
    public boolean isSource() {
        if (source == null) {
            source = !isPlatform() && classes.sources().compiling().contains(topLevelName());
        }
        return source;
    }

    /** Whether it belongs to the project, and was compiled now or earlier. */
    public boolean isOwn() {
        return classes.sources().isOwn(topLevelName());
    }

    /** Whether all that is left of it is a class file that nothing has cleared away. */
    public boolean isDeleted() {
        return classes.isLeftover(topLevelName());
    }

    /** Whether a message can point into it: it is the project's, or the build has named the sources of its module. */
    public boolean hasSource() {
        return isOwn() || (!isPlatform() && classes.sources().find(element, classes) != null);
    }

    public Annotations annotations() {
        if (annotations == null) {
            annotations = Annotations.of(element.getAnnotationMirrors());
        }
        return annotations;
    }

    /** Whether the annotation is written on it. */
    public boolean has(String annotationName) {
        return annotations().has(annotationName);
    }

    public @Nullable Annotation annotation(String annotationName) {
        return has(annotationName) ? annotations().find(annotationName) : null;
    }

    /** Whether the annotation is on it, or on one of its annotations, and so on. */
    public boolean carries(String annotationName) {
        if (carried == null) {
            carried = new HashSet<>();
            addCarriedTo(carried);
        }
        return carried.contains(annotationName);
    }

    private void addCarriedTo(Set<String> names) {
        for (Annotation annotation : annotations().all()) {
            JavaClass next = names.add(annotation.name()) && !annotation.name().startsWith("java.")
                    ? classes.find(annotation.name())
                    : null;
            if (next != null) {
                next.addCarriedTo(names);
            }
        }
    }

    /** The classes that it declares. */
    public List<JavaClass> nested() {
        List<JavaClass> nested = new ArrayList<>(0);
        for (Element member : enclosed()) {
            if (member instanceof TypeElement nestedType) {
                nested.add(classes.of(nestedType));
            }
        }
        return nested;
    }

    public List<? extends Element> enclosed() {
        if (enclosed == null) {
            enclosed = element.getEnclosedElements();
        }
        return enclosed;
    }

    /** The fields, methods and constructors that it declares, in order. */
    public List<JavaMember> members() {
        if (members == null) {
            members = new ArrayList<>(enclosed().size());
            for (Element member : enclosed()) {
                ElementKind kind = member.getKind();
                if (kind.isField() || kind == ElementKind.METHOD || kind == ElementKind.CONSTRUCTOR) {
                    members.add(new JavaMember(this, member, null));
                }
            }
        }
        return members;
    }

    public List<JavaMember> members(ElementKind kind) {
        List<JavaMember> found = new ArrayList<>(members().size());
        for (JavaMember member : members()) {
            if (member.kind() == kind) {
                found.add(member);
            }
        }
        return found;
    }

    public @Nullable JavaMember field(String fieldName) {
        for (JavaMember member : membersNamed(fieldName)) {
            if (member.isField()) {
                return member;
            }
        }
        return null;
    }

    /** The fields and methods of this name that it declares. */
    public List<JavaMember> membersNamed(String memberName) {
        if (membersByName == null) {
            membersByName = new HashMap<>();
            for (JavaMember member : members()) {
                membersByName
                        .computeIfAbsent(member.name(), absent -> new ArrayList<>(1))
                        .add(member);
            }
        }
        return membersByName.getOrDefault(memberName, List.of());
    }

    /** In order, which ECJ does not keep for the fields. */
    public List<String> recordComponents() {
        if (components == null) {
            components = new ArrayList<>();
            for (Element component : isRecord() ? element.getRecordComponents() : List.<Element>of()) {
                components.add(classes.textOf(component.getSimpleName()));
            }
        }
        return components;
    }

    /** This class with its own type variables as arguments. */
    public JavaType asType() {
        if (type == null) {
            List<JavaType> variables = new ArrayList<>();
            for (String parameter : parameterNames()) {
                variables.add(JavaType.of(TypeKind.TYPEVAR, parameter, this, List.of()));
            }
            type = JavaType.of(TypeKind.DECLARED, name, this, variables);
        }
        return type;
    }

    /** This class with the bounds of its type variables as arguments. */
    public JavaType asRawType() {
        return classes.typeOf(classes.types().erasure(element.asType()));
    }

    /** Whether a type variable is declared as in {@code <T extends @Nullable Object>}. */
    public boolean hasNullableBound(String parameter) {
        int index = parameterNames().indexOf(parameter);
        List<? extends TypeMirror> bounds = typeParameters().get(index).getBounds();
        return !bounds.isEmpty()
                && convert(bounds.get(0), ClassFile.boundKey(index), false).nullness() == Nullness.NULLABLE;
    }

    /** Every supertype but {@code Object} by name, depth first, with interfaces before the superclass. */
    public Map<String, JavaType> ancestors() {
        if (ancestors == null) {
            // It is there before it is filled, since a faulty class can be its own ancestor.
            ancestors = new LinkedHashMap<>();
            Supertypes.addAll(this, ancestors);
        }
        return ancestors;
    }

    public boolean isSubtypeOf(String className) {
        return name.equals(className) || ancestorNames().contains(className);
    }

    public Collection<String> ancestorNames() {
        return ancestors().keySet();
    }

    /** The classes of its {@link #ancestors()}. */
    public List<JavaClass> supertypes() {
        return Lists.map(ancestors().values(), JavaType::javaClass);
    }

    /** The class, and then its {@link #supertypes()}. */
    public List<JavaClass> hierarchy() {
        return Lists.concat(List.of(this), supertypes());
    }

    public List<JavaClass> permittedSubclasses() {
        List<JavaClass> permitted = classes.allOf(element.getPermittedSubclasses());
        // Without a permits clause, their order differs between source and class file.
        permitted.sort(BY_NAME);
        return permitted;
    }

    /** Its Javadoc as written, or null. */
    public @Nullable String docComment() {
        return docCommentOf(element, name);
    }

    /** Empty where there is none to read. */
    ClassFile classFile() {
        if (classFile == null) {
            classFile = isPlatform() ? ClassFile.ABSENT : ClassFile.read(this);
        }
        return classFile;
    }

    /** Null unless Kotlin's compiler made it. */
    public @Nullable KotlinClass kotlin() {
        Annotation metadata =
                kotlin != null || isPlatform() ? null : annotations().find(KotlinNames.METADATA);
        if (metadata != null) {
            kotlin = MetadataReader.read(
                    metadata.value("k") instanceof Integer kind ? kind : 1,
                    Annotation.itemsOf(metadata.value("mv"), Integer.class),
                    metadata.texts("d1"),
                    metadata.texts("d2"));
        }
        return kotlin;
    }

    /** The class, its superclasses, and then its interfaces. */
    public List<JavaClass> lineage() {
        List<JavaClass> lineage = new ArrayList<>(List.of(this));
        int classCount = 1;
        for (JavaType ancestor : ancestors().values()) {
            lineage.add(ancestor.javaClass().isInterface() ? lineage.size() : classCount++, ancestor.javaClass());
        }
        return lineage;
    }

    /** What the classes of its {@link #lineage()} declare, but for the JDK's. */
    public List<JavaMember> allMembers() {
        return Lists.flatMap(lineage(), owner -> owner.isPlatform() ? List.of() : owner.members());
    }

    /** The instance fields among those. */
    public List<JavaMember> instanceFields() {
        return Lists.filter(allMembers(), member -> member.kind() == ElementKind.FIELD && !member.is(Modifier.STATIC));
    }

    /** The nearest method of this name and size that it declares or inherits, or null. */
    public @Nullable JavaMember method(String methodName, int parameterCount) {
        for (JavaClass owner : lineage()) {
            for (JavaMember member : owner.membersNamed(methodName)) {
                if (!member.isField() && member.parameterCount() == parameterCount) {
                    return member;
                }
            }
        }
        return null;
    }

    /** @param fullName the name of this class, followed by that of the member if it is one */
    @Nullable
    String docCommentOf(Element declared, String fullName) {
        // javac has dropped its comments by the time it has written the class files.
        if (classes.isJavac() || !isSource()) {
            if (comments == null) {
                comments = isPlatform() ? DocComments.NONE : classes.sources().commentsOf(this);
            }
            return comments.find(fullName, declared, classes);
        }
        // ECJ crashes when asked for the comment of what it derived from a record component.
        boolean derived = isRecord()
                && !declared.equals(element)
                && (declared.getKind() == ElementKind.CONSTRUCTOR
                        || recordComponents().contains(declared.getSimpleName().toString()));
        return derived ? null : classes.elements().getDocComment(declared);
    }

    boolean hasCompiledTypeAnnotations() {
        return !isSource() && classFile().hasTypeAnnotations();
    }

    JavaType convert(TypeMirror mirror, String key, boolean inNullMarkedScope) {
        Map<String, Annotations> compiled = isSource() ? null : classFile().typeAnnotations(key);
        return new TypeConverter(classes, this, compiled, inNullMarkedScope, List.of()).convert(mirror, "");
    }

    boolean isNullMarked() {
        if (nullMarked == null) {
            nullMarked = !isPlatform() && classes.isNullMarked(element);
        }
        return nullMarked;
    }
}
