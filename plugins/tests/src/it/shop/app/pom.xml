<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>app</artifactId>
  <dependencies>
    <dependency><groupId>example</groupId><artifactId>books</artifactId><version>1</version></dependency>
  </dependencies>
  <build><plugins>
    <!-- README -->
  </plugins></build>
</project>
