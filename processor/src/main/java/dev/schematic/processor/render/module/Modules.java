package dev.schematic.processor.render.module;

import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.GeneratedFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The modules of one format: a single one, or those of a split output and their index. */
public final class Modules {
    private final Context context;
    private final Target target;
    private final SourceModule root;
    private final Map<String, SourceModule> byStem = new LinkedHashMap<>();

    public Modules(Context context, Target target) {
        this.context = context;
        this.target = target;
        root = new SourceModule(context, target, context.fileName());
    }

    /** The only module, or else the index. */
    public SourceModule root() {
        return root;
    }

    public SourceModule of(String unit) {
        return at(context.layout().stemOf(unit));
    }

    /** The home of what belongs to no unit. It imports no other module, so it is never part of a cycle. */
    public SourceModule shared() {
        return at(Layout.SHARED_STEM);
    }

    public SourceModule at(String stem) {
        return context.layout().isSplit() ? byStem.computeIfAbsent(stem, this::newModule) : root;
    }

    private SourceModule newModule(String stem) {
        return new SourceModule(context, target, context.fileName() + "/" + target.folder() + "/" + stem);
    }

    /** Writes all the imports that the user asked for. Without this, a module gets only those that it uses. */
    public void importAll(Unit unit) {
        unit.imports().forEach(asked -> of(unit.id()).importAll(asked));
    }

    /** Ends the format: nothing can be written to it afterwards. */
    public List<GeneratedFile> finish() {
        List<GeneratedFile> files = new ArrayList<>();
        for (SourceModule module : byStem.values()) {
            if (module.hasExports()) {
                root.reexport("*", module);
                files.add(fileOf(module));
            }
        }
        files.add(0, fileOf(root));
        return files;
    }

    private GeneratedFile fileOf(SourceModule module) {
        // Without an export, a file would be a script, which cannot be imported.
        return new GeneratedFile(module.path(), module.hasExports() ? module.text() : module.text() + "export {};\n");
    }
}
