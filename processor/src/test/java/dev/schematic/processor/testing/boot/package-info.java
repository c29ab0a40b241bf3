/** Compiles small applications with our processor, runs them on real Spring Boot, and calls them through their clients. */
package dev.schematic.processor.testing.boot;
