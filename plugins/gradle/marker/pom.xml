<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.schematic</groupId>
    <artifactId>schematic-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../..</relativePath>
  </parent>

  <artifactId>dev.schematic.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>Schematic Gradle plugin marker</name>
  <description>Leads Gradle from the plugin id dev.schematic to its jar.</description>

  <dependencies>
    <dependency>
      <groupId>dev.schematic</groupId>
      <artifactId>schematic-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
