package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.JsDoc;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The names under which a controller's part is exported.
 *
 * @param stem what tells them from those of other controllers: {@code Post} in {@code createPostClient}
 */
public record ClientExports(Controller controller, String stem) {
    /** Those of each controller, in the order of their names in the client. */
    public static List<ClientExports> of(Model model) {
        Map<String, Controller> controllers = new TreeMap<>();
        for (Unit unit : model.units()) {
            if (unit.controller() != null) {
                controllers.put(unit.controller().name(), unit.controller());
            }
        }
        // The empty stem is that of the whole client.
        Set<String> taken = new HashSet<>(Set.of(""));
        List<ClientExports> exports = new ArrayList<>();
        for (Controller controller : controllers.values()) {
            String words = Identifiers.capitalizeWords(controller.name());
            String wanted = Identifiers.isName(words) ? words : "_" + words;
            exports.add(new ClientExports(controller, Identifiers.claim(wanted, taken)));
        }
        return exports;
    }

    public List<Endpoint> endpoints() {
        return controller.endpoints();
    }

    /** The controller's comment, and its key in the object that holds all parts. */
    public String label() {
        return JsDoc.of(controller.doc()) + CodeWriter.key(controller.name()) + ": ";
    }

    /** The endpoint's documentation and its route, as a comment. */
    public static String commentOn(Endpoint endpoint) {
        String route = "`" + endpoint.route() + "`";
        Doc doc = endpoint.doc();
        return JsDoc.of(doc.withText(doc.text().isEmpty() ? route : doc.text() + "\n\n" + route));
    }
}
