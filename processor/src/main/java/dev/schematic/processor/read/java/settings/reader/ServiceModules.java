package dev.schematic.processor.read.java.settings.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.io.IOException;
import java.util.List;
import javax.lang.model.SourceVersion;

/** The modules that the project lists as services, which a mapper finds if it looks for any. */
final class ServiceModules {
    private ServiceModules() {}

    static void install(Application application, JacksonObjects objects, MapperDraft draft) {
        if (!draft.valueOf(Topic.FINDS_MODULES, Boolean.class, false)) {
            return;
        }
        ResourceFiles resources = ResourceFiles.of(objects.classes(), application.ownClasses());
        for (String name : servicesIn(resources, objects.moduleClass())) {
            JavaClass module = objects.classes().findInternal(name);
            if (module != null) {
                Cause cause = new Cause(Site.of(module).origin(), true);
                ModuleStandIn.install(
                        Item.once(ValueSet.of(objects.run().create(module))), draft, objects.run(), cause);
            }
        }
    }

    private static List<String> servicesIn(ResourceFiles resources, String service) {
        try {
            ResourceFiles.Found file = resources.namesIn("META-INF/services/").contains(service)
                    ? resources.find("META-INF/services/" + service)
                    : null;
            return file == null
                    ? List.of()
                    : UTF_8.decode(file.content())
                            .toString()
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(SourceVersion::isName)
                            .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
