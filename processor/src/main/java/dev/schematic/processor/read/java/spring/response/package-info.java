/** What a handler answers with, when it succeeds and when it fails. */
package dev.schematic.processor.read.java.spring.response;
