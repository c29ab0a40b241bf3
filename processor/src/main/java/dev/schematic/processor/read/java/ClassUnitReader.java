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
import dev.schematic.processor.read.java.constraint.Groups;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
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
final class ClassUnitReader {
    private final DeclarationQueue queue;
    private final Jackson jackson;
    private final Findings findings;
    private final ConstantReader constants;
    private final Selection selection;
    private final Map<JavaClass, List<Declaration>> declared;
    private final ResourceReader resources;

    ClassUnitReader(
            Shapes shapes,
            Jackson jackson,
            Subtypes subtypes,
            Findings findings,
            Selection selection,
            Map<JavaClass, List<Declaration>> declared) {
        this.queue = shapes.declarations();
        this.jackson = jackson;
        this.findings = findings;
        this.constants = new ConstantReader(shapes.values(), findings);
        this.selection = selection;
        this.declared = declared;
        this.resources = new ResourceReader(shapes.declarations(), jackson, subtypes, findings);
    }

    Unit read(JavaClass javaClass) {
        List<Declaration> declarations = declared.getOrDefault(javaClass, List.of());
        UnitName.Claim reached = queue.isOnlyRead(javaClass) ? UnitName.Claim.READ : UnitName.Claim.REACHED;
        UnitName.Claim claim = selection.types().containsKey(javaClass) ? UnitName.Claim.SELECTED : reached;
        Site site = Site.of(javaClass);
        Declaration main = declarations.isEmpty() ? null : declarations.get(declarations.size() - 1);
        Annotation schematic = main == null ? null : javaClass.annotations().find(Selection.SCHEMATIC);
        List<Subset> subsets = new ArrayList<>();
        List<Import> imports = new ArrayList<>();
        if (schematic != null) {
            for (Annotation subset : schematic.annotations("subsets")) {
                subsets.add(subsetOf(subset, site));
            }
            for (Annotation written : schematic.annotations("imports")) {
                imports.add(importOf(written, site));
            }
        }
        Resource resource = null;
        if (main != null) {
            resource = resources.read(javaClass, schematic, main);
            warnOfStrayAnnotations(javaClass);
        }
        UnitName name = nameOf(javaClass, schematic, claim);
        List<Constant> exported = selection.constantHolders().containsKey(javaClass)
                ? constants.read(javaClass, name.simple())
                : List.of();
        return new Unit(
                DeclarationQueue.unitOf(javaClass),
                name,
                declarations,
                subsets,
                exported,
                imports,
                resource,
                site.origin());
    }

    private UnitName nameOf(JavaClass javaClass, @Nullable Annotation schematic, UnitName.Claim claim) {
        String packageName = javaClass.packageName();
        String stated = schematic == null ? "" : schematic.text("name", "");
        if (stated.isEmpty()) {
            String nested = javaClass.name().substring(packageName.length()).replace(".", "");
            return new UnitName(nested, packageName, claim);
        }
        requireName(Identifiers.isBinding(stated), stated, Site.of(javaClass));
        return new UnitName(stated, packageName, UnitName.Claim.STATED);
    }

    private Subset subsetOf(Annotation subset, Site site) {
        String name = subset.text("name", "");
        requireName(!Identifiers.capitalizeWords(name).isEmpty(), name, site);
        if (subset.texts("attributes").isEmpty()) {
            findings.error(
                    Tag.INVALID_SUBSET,
                    site,
                    "The subset \"" + name + "\" has no attributes. List those that it keeps.");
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
                    findings.error(
                            Tag.UNKNOWN_ATTRIBUTE,
                            site,
                            start + ", but not in attributes. " + Hints.choose(attribute, attributes));
                } else if (overrides.put(attribute, member.equals(on)) != null) {
                    findings.error(Tag.INVALID_SUBSET, site, start + " and in " + on + ". Keep one.");
                }
            }
        }
        return overrides;
    }

    private Import importOf(Annotation written, Site site) {
        Import parsed = new Import(
                written.text("path", ""), written.text("defaultName", ""), written.texts("named"), site.origin());
        if (parsed.path().isEmpty()
                || (parsed.defaultName().isEmpty() && parsed.named().isEmpty())) {
            findings.error(
                    Tag.INVALID_IMPORT,
                    site,
                    "@Import(path = \"" + parsed.path()
                            + "\") imports nothing. Give it a path, and a defaultName or named.");
        }
        requireName(
                parsed.defaultName().isEmpty() || Identifiers.isBinding(parsed.defaultName()),
                parsed.defaultName(),
                site);
        for (String name : parsed.named()) {
            requireName(Identifiers.isBinding(name), name, site);
        }
        return parsed;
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
            if (member.annotations().isEmpty()) {
                continue;
            }
            for (Annotation annotation : member.annotations().all()) {
                boolean ours = List.of(
                                AttributeOverrides.ATTRIBUTE,
                                AttributeOverrides.REFERENCE,
                                AttributeOverrides.POLYMORPH)
                        .contains(annotation.name());
                if (ours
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
