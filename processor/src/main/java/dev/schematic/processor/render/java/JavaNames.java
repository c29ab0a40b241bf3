package dev.schematic.processor.render.java;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out the names of one scope: each valid in Java, and no two the same. */
final class JavaNames {
    /** Well inside what file systems allow, for a type whose name is made from those of all around it. */
    private static final int LONGEST = 120;

    private final Set<String> forbidden = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final boolean ignoreCase;

    private JavaNames(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    /** Each type is a file, and some file systems take no notice of case. */
    static JavaNames ofTypes() {
        return new JavaNames(true).without("permits", "record", "sealed", "var", "yield", "java", "com", "org");
    }

    /** Without Object's methods, which a record cannot have as components, and the names that its code uses. */
    static JavaNames ofMembers() {
        return new JavaNames(false)
                .without("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait")
                .without("requireNonNull", "JsonInclude", "JsonCreator");
    }

    JavaNames without(String... names) {
        forbidden.addAll(List.of(names));
        return this;
    }

    /** Names that are valid as they are keep their spelling, whatever comes before them. */
    List<String> claimAll(List<String> wanted) {
        Map<String, String> given = new HashMap<>();
        for (String name : wanted) {
            if (valid(name).equals(name)) {
                given.put(name, claim(name));
            }
        }
        return Lists.map(wanted, name -> given.computeIfAbsent(name, this::claim));
    }

    String claim(String wanted) {
        return Identifiers.firstFree(
                valid(wanted), "", name -> taken.add(ignoreCase ? name.toLowerCase(Locale.ROOT) : name));
    }

    /** {@code first-name} gives {@code firstName}, {@code 2fa} gives {@code _2fa} and {@code class} gives {@code class_}. */
    private String valid(String wanted) {
        StringBuilder name = new StringBuilder();
        boolean wordStart = false;
        for (int i = 0; i < wanted.length() && name.length() < LONGEST; i++) {
            char c = wanted.charAt(i);
            boolean usable = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
            if (usable) {
                name.append(wordStart ? Character.toUpperCase(c) : c);
            }
            wordStart = !usable && !name.isEmpty();
        }
        if (name.isEmpty()) {
            return "unnamed";
        } else if (!Character.isJavaIdentifierStart(name.charAt(0))) {
            return "_" + name;
        }
        return SourceVersion.isKeyword(name) || forbidden.contains(name.toString()) ? name + "_" : name.toString();
    }
}
