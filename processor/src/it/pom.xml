<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>all</artifactId><version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>readme</module>
    <module>library</module>
    <module>application</module>
    <module>modular</module>
    <module>lombok-first</module>
    <module>lombok-last</module>
    <module>boot3</module>
    <module>boot4</module>
    <module>contracts</module>
    <module>configured</module>
    <module>shop</module>
  </modules>
</project>
