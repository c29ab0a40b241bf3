package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.TreePath;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The way in to the compiler's classes. It holds for one round, or for the time after the last. */
public final class JavaClasses {
    private final HostCompiler compiler;
    private final Map<Name, String> texts = new HashMap<>();
    private final Sources sources;
    private final boolean isJavac;
    private final Map<TypeElement, JavaClass> classes = new HashMap<>();
    private final Map<String, Optional<JavaClass>> byName = new HashMap<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final ClassFiles classFiles = new ClassFiles(this);
    private final Set<String> codeRead = new TreeSet<>();
    private final Set<String> leftovers = new HashSet<>();
    private final Map<Element, Boolean> nullMarkedScopes = new HashMap<>();
    private final Map<JavaClass, String> unresolvedSupertypes = new HashMap<>();
    private @Nullable ModuleElement home;

    public JavaClasses(ProcessingEnvironment environment, Sources sources) {
        compiler = new HostCompiler(environment);
        this.sources = sources;
        isJavac = compiler.trees() != null;
    }

    public JavaClass of(TypeElement element) {
        return classes.computeIfAbsent(element, absent -> new JavaClass(this, element));
    }

    public @Nullable JavaClass find(String canonicalName) {
        Optional<JavaClass> known = byName.get(canonicalName);
        if (known == null) {
            // Without a module to look from, the compiler asks each of the JDK's in turn.
            TypeElement element = home == null ? null : elements().getTypeElement(home, canonicalName);
            boolean sawAll = home != null && home.isUnnamed();
            element = element != null || sawAll ? element : elements().getTypeElement(canonicalName);
            if (home == null && element != null && sources.isOwn(canonicalName)) {
                home = elements().getModuleOf(element);
            }
            JavaClass found = element == null ? null : of(element);
            known = found == null || (!leftovers.isEmpty() && found.isDeleted())
                    ? Optional.empty()
                    : Optional.of(found);
            byName.put(canonicalName, known);
        }
        return known.orElse(null);
    }

    /** Null unless the name is that of a {@code package-info}. */
    public @Nullable PackageElement findPackage(String name) {
        return name.endsWith(Sources.PACKAGE_INFO)
                ? elements().getPackageElement(name.substring(0, name.lastIndexOf('.')))
                : null;
    }

    /** Has a search by name pass over the class file of a deleted class, or of a package's {@code p.package-info}. */
    public void passOver(String leftover) {
        leftovers.add(leftover);
    }

    public boolean isLeftover(String topLevelName) {
        return leftovers.contains(topLevelName);
    }

    /** False where the classes that are being compiled get no class files that we can read: with {@code -proc:only}, or ECJ. */
    public boolean hasCode() {
        return sources.hasCode();
    }

    /**
     * The class file of any class, such as {@code app/Shop$1}: of this compilation, an earlier one, the class path or
     * the JDK. Null where there is none, or it is out of date. Its version is one that ASM accepts.
     */
    public byte @Nullable [] classFile(String internalName) {
        codeRead.add(internalName);
        return classFiles.read(internalName);
    }

    /** For those who read only declarations. */
    ClassFiles classFiles() {
        return classFiles;
    }

    /** The names that {@link #classFile} has been asked for. */
    public Set<String> codeRead() {
        return codeRead;
    }

    /** A line in the code of any class, anonymous and local ones too, as the place of a message. */
    public Origin originAt(String internalName, int line) {
        for (int end = internalName.length(); end > 0; end = internalName.lastIndexOf('$', end - 1)) {
            String name = internalName.substring(0, end);
            // An anonymous or a local class has no element.
            JavaClass named = name.matches(".*\\$\\d.*") ? null : findInternal(name);
            if (named != null) {
                String file = requireNonNullElse(ClassFile.sourceNameIn(classFile(name)), named.simpleName());
                return new Origin.InJava(new CodeLine(named.element(), line, file + ":" + line));
            }
        }
        return new Origin.InFile(internalName + ".class", 0, 0);
    }

    /** The place in a parsed source file; null where there is no source. */
    public @Nullable TreePath treeAt(Origin origin) {
        Element element = elementAt(origin);
        SourceFile file = element == null ? null : sources.parse(element, this);
        if (element == null || file == null) {
            return null;
        }
        TreePath onLine = origin instanceof Origin.InJava java && java.element() instanceof CodeLine code
                ? file.at(code.line())
                : null;
        return onLine != null ? onLine : file.nearestTo(element);
    }

    /** Null for a place that is not in Java, or is no longer there. */
    public @Nullable Element elementAt(Origin origin) {
        if (origin instanceof Origin.InJava java) {
            return java.element() instanceof CodeLine line ? line.around() : (Element) java.element();
        } else if (origin instanceof Origin.InClass place) {
            JavaClass owner = find(place.className());
            if (owner != null) {
                JavaMember member = JavaMember.withKey(place.member(), owner);
                return member != null ? member.element() : owner.element();
            }
        }
        return null;
    }

    /** Finds a class by the name that a class file has for it, such as {@code a/b/Outer$Inner}. */
    public @Nullable JavaClass findInternal(String internalName) {
        String binaryName = internalName.replace('/', '.');
        JavaClass nested = find(binaryName.replace('$', '.'));
        return nested != null ? nested : find(binaryName);
    }

    /** The type in a class literal. */
    public JavaType typeOf(TypeMirror mirror) {
        return new TypeConverter(this, null, null, false, List.of()).convert(mirror, "");
    }

    /** The classes that a member of an annotation lists. */
    public List<JavaClass> listedIn(Annotation annotation, String member) {
        return allOf(annotation.types(member));
    }

    /** The classes among some types. */
    List<JavaClass> allOf(List<? extends TypeMirror> mirrors) {
        List<JavaClass> listed = new ArrayList<>();
        for (TypeMirror mirror : mirrors) {
            if (mirror.getKind() == TypeKind.DECLARED) {
                listed.add(of((TypeElement) ((DeclaredType) mirror).asElement()));
            }
        }
        return listed;
    }

    /** The class that a member of an annotation names, if it is written out. */
    public @Nullable JavaClass namedIn(@Nullable Annotation annotation, String member) {
        List<JavaClass> listed = annotation == null ? List.of() : listedIn(annotation, member);
        return listed.isEmpty() ? null : listed.get(0);
    }

    public Annotations annotationsOf(Element element) {
        boolean isGone = element instanceof PackageElement && isLeftover(Sources.nameOf(element));
        return isGone ? Annotations.NONE : Annotations.of(element.getAnnotationMirrors());
    }

    /** The name of a supertype of the class that the compiler could not find, or null. */
    public @Nullable String unresolvedSupertypeOf(JavaClass javaClass) {
        String inherited = Lists.firstOf(javaClass.supertypes(), unresolvedSupertypes::get);
        return inherited != null ? inherited : unresolvedSupertypes.get(javaClass);
    }

    /** The one object of a kind for this run, in which a later package keeps what it has read of these classes. */
    public <T> T shared(Class<T> kind, Function<JavaClasses, T> maker) {
        Object known = shared.get(kind);
        if (known == null) {
            known = maker.apply(this);
            shared.put(kind, known);
        }
        return kind.cast(known);
    }

    /** Whether {@code @SuppressWarnings} at a place, or around it, names a message of ours. */
    public boolean isSuppressed(String tag, Origin origin) {
        TreePath tree = treeAt(origin);
        Set<String> names = new HashSet<>(tree == null ? Set.of() : SourceFile.suppressedAt(tree));
        for (Element scope = elementAt(origin); scope != null; scope = scope.getEnclosingElement()) {
            SuppressWarnings annotation = scope.getAnnotation(SuppressWarnings.class);
            names.addAll(annotation == null ? List.of() : List.of(annotation.value()));
        }
        return names.contains("schematic") || names.contains("schematic:" + tag);
    }

    /** The class of another module that a place is in; otherwise null. */
    public @Nullable JavaClass foreignClassAt(Origin origin) {
        Element scope = elementAt(origin);
        while (scope != null && !(scope instanceof TypeElement)) {
            scope = scope.getEnclosingElement();
        }
        return scope instanceof TypeElement type && !of(type).isOwn() ? of(type) : null;
    }

    public JavaType objectType() {
        return requireNonNull(find("java.lang.Object")).asType();
    }

    public Elements elements() {
        return compiler.environment().getElementUtils();
    }

    /** The jars and folders that it compiles against, but for its own output. Null where the compiler does not tell. */
    public @Nullable List<Path> classPath() {
        return compiler.classPath();
    }

    public Sources sources() {
        return sources;
    }

    public boolean haveSameErasure(Element a, Element b) {
        return types().isSameType(types().erasure(a.asType()), types().erasure(b.asType()));
    }

    public boolean isJavac() {
        return isJavac;
    }

    Types types() {
        return compiler.environment().getTypeUtils();
    }

    /** One string for each name. javac decodes it anew each time, and a project has few names for its many members. */
    String textOf(Name name) {
        return texts.computeIfAbsent(name, Name::toString);
    }

    public HostCompiler compiler() {
        return compiler;
    }

    public CompilerFolders folders() {
        return compiler.folders();
    }

    void noteUnresolved(JavaClass javaClass, String supertype) {
        unresolvedSupertypes.put(javaClass, supertype);
    }

    boolean isNullMarked(@Nullable Element scope) {
        if (scope == null) {
            return false;
        }
        Boolean marked = nullMarkedScopes.get(scope);
        if (marked == null) {
            Boolean own = Nullness.scopeOf(annotationsOf(scope));
            marked = own != null ? own : isNullMarked(scope.getEnclosingElement());
            nullMarkedScopes.put(scope, marked);
        }
        return marked;
    }
}
