<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.schematic</groupId>
    <artifactId>schematic-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>schematic-bundler</artifactId>
  <packaging>pom</packaging>
  <name>Schematic bundler plugin</name>
  <description>Gathers what the npm package carries, and tests the packed package.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.schematic</groupId>
      <artifactId>schematic-processor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy file="${dev.schematic:schematic-processor:jar}" tofile="target/dist/schematic-processor.jar" overwrite="true"/>
                <unzip src="target/dist/schematic-processor.jar" dest="target/dist">
                  <patternset includes="**/render/schema.js **/cli/schematic.schema.json"/>
                  <flattenmapper/>
                </unzip>
                <move file="target/dist/schema.js" tofile="target/dist/schema.mjs"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>test-packed-package</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>npm</executable>
              <commandlineArgs>test</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
