<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>contracts</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>dev.schematic</groupId><artifactId>schematic-annotations</artifactId><version>0.2.0</version></dependency>
  </dependencies>
  <build><plugins>
    <plugin>
      <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
      <configuration>
        <release>17</release>
        <annotationProcessorPaths>
          <path><groupId>dev.schematic</groupId><artifactId>schematic-processor</artifactId><version>0.2.0</version></path>
        </annotationProcessorPaths>
        <!-- docs/options.md -->
      </configuration>
    </plugin>
    <!-- docs/builds.md -->
  </plugins></build>
</project>
