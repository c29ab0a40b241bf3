package dev.schematic.processor.model;

import java.util.List;
import java.util.Set;

/**
 * A rule that the server holds a property to, beyond its type.
 *
 * @param path leads from the property's value to the values that the rule is about
 * @param demand the rule in words that follow "must", as Markdown; empty where the type says it all
 * @param message what the user wrote to be shown when it is broken; or empty
 * @param groups the validation groups that it is in
 */
public record Constraint(Rule rule, List<Step> path, String demand, String message, Set<String> groups) {
    /** The group that applies unless a subset names others. */
    public static final String DEFAULT_GROUP = "";

    /** A step into an array or a map. */
    public enum Step {
        ITEM,
        KEY,
        VALUE
    }

    public boolean applies() {
        return groups.contains(DEFAULT_GROUP);
    }

    /** Whether it is this rule, about the property's own value. */
    public boolean is(Rule.Plain plain) {
        return rule == plain && path.isEmpty();
    }

    /** Whether it is about a value being there or null, rather than about what that value is. */
    public boolean isAboutNull() {
        return rule == Rule.Plain.NOT_NULL || rule == Rule.Plain.PRESENT || rule == Rule.Plain.NULL;
    }

    /** The same, for the property's own value. */
    public boolean isAboutPresence() {
        return isAboutNull() && path.isEmpty();
    }

    public Constraint withGroups(Set<String> groups) {
        return new Constraint(rule, path, demand, message, groups);
    }
}
