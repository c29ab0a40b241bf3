package dev.schematic.gradle;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Which project writes each file in this build. Projects may load the plugin apart, so they know it only as a supplier. */
public abstract class OutputClaims
        implements BuildService<BuildServiceParameters.None>, Supplier<ConcurrentMap<String, String>> {
    private final ConcurrentMap<String, String> claims = new ConcurrentHashMap<>();

    @Override
    public ConcurrentMap<String, String> get() {
        return claims;
    }
}
