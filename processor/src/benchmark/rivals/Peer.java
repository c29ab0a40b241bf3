import cz.habarta.typescript.generator.Input;
import cz.habarta.typescript.generator.JsonLibrary;
import cz.habarta.typescript.generator.Logger;
import cz.habarta.typescript.generator.Settings;
import cz.habarta.typescript.generator.TypeScriptGenerator;
import cz.habarta.typescript.generator.TypeScriptOutputKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs typescript-generator on the classes that one file names, and writes its output to another. */
public final class Peer {
    private Peer() {}

    public static void main(String[] arguments) throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : Files.readAllLines(Path.of(arguments[0]))) {
            classes.add(Class.forName(name));
        }
        TypeScriptGenerator.setLogger(new Logger(Logger.Level.Error));
        Settings settings = new Settings();
        settings.outputKind = TypeScriptOutputKind.module;
        settings.jsonLibrary = JsonLibrary.jackson2;
        Input input = Input.from(classes.toArray(Class<?>[]::new));
        Files.writeString(Path.of(arguments[1]), new TypeScriptGenerator(settings).generateTypeScript(input));
    }
}
