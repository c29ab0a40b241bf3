<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>4.2.0</version><relativePath/></parent>
  <groupId>example</groupId><artifactId>shop</artifactId><version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>books</module>
    <module>app</module>
    <module>checks</module>
    <module>records</module>
  </modules>
  <dependencies>
    <dependency><groupId>dev.schematic</groupId><artifactId>schematic-annotations</artifactId><version>0.2.0</version><scope>provided</scope></dependency>
  </dependencies>
</project>
