<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>checks</artifactId>
  <dependencies>
    <dependency><groupId>example</groupId><artifactId>app</artifactId><version>1</version></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc-test</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.schematic</groupId><artifactId>schematic-spring-test</artifactId><version>0.2.0</version><scope>test</scope></dependency>
  </dependencies>
</project>
