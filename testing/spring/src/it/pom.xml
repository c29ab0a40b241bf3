<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>all</artifactId><version>1</version>
  <packaging>pom</packaging>
  <modules>
    <!-- Each of these two gets a copy of the sources in shop. -->
    <module>boot3</module>
    <module>boot4</module>
    <module>webflux</module>
    <!-- This one gets the application, and has tests of its own. -->
    <module>testng</module>
  </modules>
</project>
