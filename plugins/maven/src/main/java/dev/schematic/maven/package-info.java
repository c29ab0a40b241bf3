/** The Maven plugin. Its goal and its settings are API, and its classes are not. */
package dev.schematic.maven;
