package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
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
            String stem = wanted;
            for (int number = 2; !taken.add(stem); number++) {
                stem = wanted + number;
            }
            exports.add(new ClientExports(controller, stem));
        }
        return exports;
    }

    public String clientType() {
        return stem + "Client";
    }

    String clientFactory() {
        return "create" + clientType();
    }
}
