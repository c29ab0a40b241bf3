package dev.schematic.processor.read.java;

import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constant;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Import;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Subset;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import dev.schematic.processor.model.UnitName.Claim;
import dev.schematic.processor.read.java.constraint.Groups;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers all that one class gives: its declarations, and what {@code @Schematic} and {@code @Constant} say. */
record ClassUnitReader(
        Shapes shapes, Jackson jackson, Findings findings, Selection selection, ResourceReader resources) {
    private static final List<String> ON_PROPERTIES =
            List.of(AttributeOverrides.ATTRIBUTE, AttributeOverrides.REFERENCE, AttributeOverrides.POLYMORPH);

    Unit read(JavaClass javaClass, List<Declaration> declarations) {
        Site site = Site.of(javaClass);
        Annotation schematic = declarations.isEmpty() ? null : javaClass.annotation(Selection.SCHEMATIC);
        List<Subset> subsets = new ArrayList<>();
        List<Import> imports = new ArrayList<>();
        if (schematic != null) {
            schematic.annotations("subsets").forEach(subset -> subsets.add(subsetOf(subset, site)));
            schematic.annotations("imports").forEach(written -> imports.add(importOf(written, site)));
        }
        Resource resource = null;
        if (!declarations.isEmpty()) {
            resource = resources.read(javaClass, schematic, declarations.get(declarations.size() - 1));
            warnOfStrayAnnotations(javaClass);
        }
        UnitName name = nameOf(javaClass, schematic);
        List<Constant> constants = selection.constantHolders().containsKey(javaClass)
                ? new ConstantReader(shapes.values(), findings).read(javaClass, name.simple())
                : List.of();
        String id = DeclarationQueue.unitOf(javaClass);
        return new Unit(id, name, declarations, subsets, constants, imports, resource, site.origin());
    }

    private UnitName nameOf(JavaClass javaClass, @Nullable Annotation schematic) {
        String packageName = javaClass.packageName();
        String stated = schematic == null ? "" : schematic.text("name", "");
        if (stated.isEmpty()) {

            Claim reached = shapes.declarations().isOnlyRead(javaClass) ? Claim.READ : Claim.REACHED;
            Claim claim = selection.types().containsKey(javaClass) ? Claim.SELECTED : reached;
            return new UnitName(javaClass.nestedName(), packageName, claim);
        }
        requireName(Identifiers.isBinding(stated), stated, Site.of(javaClass));
        return new UnitName(stated, packageName, Claim.STATED);
    }

    private Subset subsetOf(Annotation subset, Site site) {
        String name = subset.text("name", "");
        requireName(!Identifiers.capitalizeWords(name).isEmpty(), name, site);
        if (subset.texts("attributes").isEmpty()) {
            String message = "The subset \"" + name + "\" has no attributes. List those that it keeps.";
            findings.error(Tag.INVALID_SUBSET, site, message);
        }
        return new Subset(
                name,
                subset.texts("attributes"),
                overrides(subset, "nullable", "nonNull", site),
                overrides(subset, "optional", "required", site),
                Groups.checkedBy(jackson.classes().listedIn(subset, "groups")),
                site.origin());
    }

    private Map<String, Boolean> overrides(Annotation subset, String on, String off, Site site) {
        Map<String, Boolean> overrides = new HashMap<>();
        List<String> attributes = subset.texts("attributes");
        for (String member : List.of(on, off)) {
            for (String attribute : new LinkedHashSet<>(subset.texts(member))) {
                String start = "The subset \"" + subset.text("name", "") + "\" has \"" + attribute + "\" in " + member;
                if (!attributes.contains(attribute)) {
                    String hint = Hints.choose(attribute, attributes);
                    findings.error(Tag.UNKNOWN_ATTRIBUTE, site, start + ", but not in attributes. " + hint);
                } else if (overrides.put(attribute, member.equals(on)) != null) {
                    findings.error(Tag.INVALID_SUBSET, site, start + " and in " + on + ". Keep one.");
                }
            }
        }
        return overrides;
    }

    private Import importOf(Annotation written, Site site) {
        String path = written.text("path", "");
        String defaultName = written.text("defaultName", "");
        List<String> named = written.texts("named");
        if (path.isEmpty() || (defaultName.isEmpty() && named.isEmpty())) {
            String fix = "Give it a path, and a defaultName or named.";
            findings.error(Tag.INVALID_IMPORT, site, "@Import(path = \"" + path + "\") imports nothing. " + fix);
        }
        requireName(defaultName.isEmpty() || Identifiers.isBinding(defaultName), defaultName, site);
        named.forEach(name -> requireName(Identifiers.isBinding(name), name, site));
        return new Import(path, defaultName, named, site.origin());
    }

    private void requireName(boolean valid, String name, Site site) {
        if (!valid) {
            findings.error(Tag.INVALID_NAME, site, ConstantReader.notAName(name));
        }
    }

    /** An annotation on a member that Jackson does not write would otherwise do nothing, in silence. */
    private void warnOfStrayAnnotations(JavaClass javaClass) {
        if (!javaClass.isOwn() || javaClass.isEnum()) {
            return;
        }
        for (JavaMember member : javaClass.members()) {
            for (Annotation annotation : member.annotations().all()) {
                if (ON_PROPERTIES.contains(annotation.name())
                        && !annotation.flag("ignore", false)
                        && !isPartOfProperty(member)
                        && (member.isField() || !javaClass.recordComponents().contains(member.name()))) {
                    findings.warning(
                            Tag.NOT_A_PROPERTY,
                            Site.of(member),
                            "@" + annotation.simpleName() + " on " + member.describe()
                                    + " has no effect, because Jackson does not write it. Give it a public getter or @JsonProperty, or remove the annotation.");
                }
            }
        }
    }

    private boolean isPartOfProperty(JavaMember member) {
        return Stream.concat(
                        jackson.beanOf(member.owner()).properties().stream(),
                        jackson.readingOf(member.owner()).properties().stream())
                .anyMatch(property -> property.members().contains(member));
    }
}
