package dev.schematic.processor.model;

import java.util.Map;

/** A property through which one resource refers to others. Targets are the ids of units. */
public sealed interface Relation {
    String attribute();

    Origin origin();

    enum Kind {
        HAS_ONE,
        HAS_MANY,
        BELONGS_TO,
        BELONGS_TO_MANY;

        /** As schematic files and the {@code Schema} class spell it. */
        public String text() {
            return switch (this) {
                case HAS_ONE -> "hasOne";
                case HAS_MANY -> "hasMany";
                case BELONGS_TO -> "belongsTo";
                case BELONGS_TO_MANY -> "belongsToMany";
            };
        }

        public boolean isCollection() {
            return this == HAS_MANY || this == BELONGS_TO_MANY;
        }
    }

    record Association(String attribute, Kind kind, String target, Origin origin) implements Relation {}

    /** A polymorphic relation. Its targets are in order, each under the name that the type property holds for it. */
    record Morph(String attribute, Map<String, String> targets, String keySuffix, String typeSuffix, Origin origin)
            implements Relation {}
}
