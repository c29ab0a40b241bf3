package dev.schematic.processor.read.java.kotlin;

import java.util.Locale;

/** The names of Kotlin's own classes. */
public final class KotlinNames {
    /** Computed, because our jar relocates Kotlin's library, and with it each literal that starts with this. */
    public static final String PREFIX = "KOTLIN.".toLowerCase(Locale.ROOT);

    public static final String METADATA = PREFIX + "Metadata";
    public static final String UNIT = PREFIX + "Unit";
    public static final String FUNCTION = PREFIX + "Function";
    public static final String CONTINUATION = PREFIX + "coroutines.Continuation";
    public static final String FLOW = "kotlinx.coroutines.flow.Flow";

    /** The processor option by which kapt shows. */
    public static final String KAPT_OPTION = "kapt.kotlin.generated";

    private KotlinNames() {}
}
