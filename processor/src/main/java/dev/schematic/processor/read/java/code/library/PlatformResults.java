package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.PlatformAliases;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK's methods that have no model of their own: which of them never give null, and what they may change. */
final class PlatformResults {
    private static final Pattern NEVER_NULL = Pattern.compile(
            "java/(lang/(String|StringBuilder|StringBuffer|CharSequence|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Runtime|Record)"
                    + "|math/.*|time/.*|text/.*|sql/(Date|Time|Timestamp)|nio/(charset/.*|\\w+Buffer|file/(Files|Paths?))|security/(MessageDigest|SecureRandom)"
                    + "|net/(URL(En|De)coder|URI|InetAddress)|io/(ByteArrayOutputStream|StringWriter|InputStream|File)"
                    + "|util/(Arrays|Base64.*|BitSet|Calendar|Collections|Comparator|Currency|Date|EnumSet|HexFormat|Locale|Objects|Optional\\w+|Random|StringJoiner|TimeZone|UUID"
                    + "|concurrent/(ThreadLocalRandom|TimeUnit|Executors)|function/(Predicate|BiPredicate)|regex/Pattern|stream/.*))");

    /** The methods of those classes that may give null all the same. */
    private static final Set<String> EXCEPTIONS = ModelTable.words("""
            getAuthority getBoolean getChronology getDisplayName getExtension getFileName getFragment getHost getInteger
            getLong getParent getParentFile getPath getQuery getRawAuthority getRawFragment getRawPath getRawQuery
            getRawUserInfo getRoot getScheme getTransition getUnicodeLocaleType getUserInfo getZone list listFiles
            nextTransition previousTransition probeContentType query collect copyOf copyOfRange transform""");

    /** These never give null, in whichever class. */
    private static final Set<String> EVERYWHERE = ModelTable.words(
            "toString getClass getSimpleName getName values valueOf lineSeparator currentThread andThen compose");

    private PlatformResults() {}

    /** Null where nothing is known of the result. */
    static @Nullable ValueSet of(ModelCall call) {
        JavaMember method = call.isConstructor() ? null : call.member();
        String declaring = method == null ? call.className() : method.owner().internalName();
        boolean ofEnum = call.isStatic() && call.owner().isSubtypeOf("java.lang.Enum");
        if (!Program.isPlatform(declaring) && !ofEnum && !call.method().equals("toString")) {
            return null;
        }
        boolean present = EVERYWHERE.contains(call.method())
                || (NEVER_NULL.matcher(declaring).matches() && !EXCEPTIONS.contains(call.method()));
        if (!present && call.owner().isCollectionOrMap() && !call.method().equals("hashCode")) {
            call.forgetItems();
        }
        if (!present || call.erasedResultType().isPrimitive()) {
            return null;
        }
        PlatformAliases aliases = PlatformAliases.of(call);
        List<Instance> functions = aliases.functions();
        functions.forEach(aliases::callFunction);
        // What a function has made, or a stream has passed on, may be anything.
        boolean complete =
                functions.isEmpty() && !declaring.startsWith("java/util/stream/") && !declaring.endsWith("Collections");
        return aliases.leave(call.someResult(complete));
    }
}
