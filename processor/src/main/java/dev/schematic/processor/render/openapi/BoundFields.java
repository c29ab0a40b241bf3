package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.QueryObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parameters of an endpoint as they are sent. Spring binds an object from one parameter for each field, and OpenAPI
 * cannot refer to a list of those, so each is spelt out under its whole name.
 *
 * @param fields each with the name that is sent as its key
 * @param isComplete false where some objects lie too deep to be listed
 */
record BoundFields(List<Parameter> fields, boolean isComplete) {
    private static final int DEEPEST = 3;

    /** Entities lead to each other by ever more ways. A level below the first is listed only while the whole stays within this. */
    private static final int MOST_FIELDS = 200;

    static BoundFields of(List<Parameter> parameters) {
        BoundFields listed = new Walk(1, Integer.MAX_VALUE).of(parameters);
        for (int depth = 2; depth <= DEEPEST && !listed.isComplete; depth++) {
            BoundFields deeper = new Walk(depth, MOST_FIELDS).of(parameters);
            if (deeper.fields.size() > MOST_FIELDS) {
                break;
            }
            listed = deeper;
        }
        return listed;
    }

    private static final class Walk {
        private final int deepest;
        private final int most;
        private final List<Parameter> fields = new ArrayList<>();
        private final Set<QueryObject> enclosing = new HashSet<>();
        private boolean complete = true;

        Walk(int deepest, int most) {
            this.deepest = deepest;
            this.most = most;
        }

        BoundFields of(List<Parameter> parameters) {
            parameters.forEach(parameter -> add(parameter.withKey(parameter.name())));
            return new BoundFields(fields, complete);
        }

        private void add(Parameter parameter) {
            if ((parameter.hints().hidden() && parameter.place() != Place.PATH) || fields.size() > most) {
                return;
            }
            QueryObject object = parameter.object();
            boolean list = parameter.style() == Style.INDEXED || parameter.style() == Style.OBJECTS;
            String key = parameter.key() + (list ? "[0]" : "");
            String further = list ? "\n\nFurther items go under `" + parameter.key() + "[1]` and so on." : "";
            if (parameter.style() == Style.INDEXED) {
                fields.add(noting(further, parameter).withKey(key).withConstraints(List.of()));
            } else if (object == null) {
                fields.add(parameter);
            } else if (enclosing.size() == deepest || !enclosing.add(object)) {
                complete = false;
            } else {
                for (Parameter field : object.fields()) {
                    add(noting(further, field)
                            .withKey(key + "." + field.name())
                            .withPlace(parameter.place())
                            .withOptional(field.optional() || parameter.optional() || list));
                }
                enclosing.remove(object);
            }
        }

        private static Parameter noting(String note, Parameter field) {
            return field.withDoc(field.doc().withText((field.doc().text() + note).strip()));
        }
    }
}
