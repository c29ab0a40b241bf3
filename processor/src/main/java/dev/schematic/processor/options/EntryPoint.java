package dev.schematic.processor.options;

/** The ways to run, which differ in their defaults: the command line has Shapeshifter's. */
public enum EntryPoint {
    PROCESSOR,
    /** The Maven and Gradle plugins. */
    PLUGIN,
    CLI;

    /** An option's key as the user writes it here: {@code -Aschematic.useDefine} or {@code --use-define}. */
    public String spell(String key) {
        if (this != CLI) {
            return "-Aschematic." + key;
        }
        StringBuilder flag = new StringBuilder("--");
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            flag.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
        }
        return flag.toString();
    }
}
