/** The Gradle plugin {@code dev.schematic}. Its extension and the names of its tasks are API. */
package dev.schematic.gradle;
