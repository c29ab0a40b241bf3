import dev.schematic.processor.compile.BuildStep;
import dev.schematic.processor.compile.CompiledModule;
import dev.schematic.processor.compile.StepMessage;
import dev.schematic.processor.compile.WorkFolder;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Does what the plugins do, without a build tool. Its arguments: a new folder, the class path, the sources, the formats. */
public final class Step {
    private Step() {}

    public static void main(String[] arguments) {
        File work = new File(arguments[0], "work");
        List<File> classPath = filesIn(arguments[1]);
        CompiledModule module = new CompiledModule(
                classPath.subList(0, 1),
                classPath.get(0),
                classPath.subList(1, classPath.size()),
                filesIn(arguments[2]),
                "UTF-8",
                Map.of("formats", arguments[3]),
                work,
                false);
        List<StepMessage> messages = new ArrayList<>(BuildStep.run(module, null));
        WorkFolder.Destination destination = new WorkFolder.Destination(
                new File(arguments[0], "api").toPath(), "schematics", new File(work, "delivered.txt").toPath(), false);
        messages.addAll(new WorkFolder(work.toPath())
                .deliver(destination, "benchmark", new ConcurrentHashMap<>())
                .messages());
        messages.forEach(System.out::println);
        System.exit(StepMessage.anyError(messages) ? 1 : 0);
    }

    private static List<File> filesIn(String path) {
        return Stream.of(path.split(File.pathSeparator, -1)).map(File::new).toList();
    }
}
