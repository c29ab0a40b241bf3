<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>notes</artifactId>
  <dependencies>
    <dependency><groupId>example</groupId><artifactId>books</artifactId><version>1</version></dependency>
    <dependency><groupId>tools.jackson.module</groupId><artifactId>jackson-module-kotlin</artifactId></dependency>
  </dependencies>
  <build><plugins>
    <plugin>
      <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId>
      <configuration><sourceDirs><dir>src/main/kotlin</dir><dir>src/main/java</dir></sourceDirs></configuration>
    </plugin>
    <plugin>
      <artifactId>maven-compiler-plugin</artifactId>
      <executions>
        <execution><id>default-compile</id><phase>none</phase></execution>
        <execution><id>after-kotlin</id><goals><goal>compile</goal></goals></execution>
      </executions>
    </plugin>
    <!-- README -->
  </plugins></build>
</project>
