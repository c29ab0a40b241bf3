package shop;

import org.jspecify.annotations.Nullable;

public record Author(String name, String email, @Nullable String website) {}
