<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>4.2.0</version><relativePath/></parent>
  <groupId>example</groupId><artifactId>configured</artifactId><version>1</version>
  <properties><naming>SNAKE_CASE</naming></properties>
  <dependencies>
    <dependency><groupId>dev.schematic</groupId><artifactId>schematic-annotations</artifactId><version>0.2.0</version></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-jackson</artifactId></dependency>
  </dependencies>
  <build><plugins>
    <plugin>
      <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
      <configuration>
        <release>17</release>
        <annotationProcessorPaths>
          <path><groupId>dev.schematic</groupId><artifactId>schematic-processor</artifactId><version>0.2.0</version></path>
        </annotationProcessorPaths>
      </configuration>
    </plugin>
    <!-- docs/builds.md -->
  </plugins></build>
</project>
