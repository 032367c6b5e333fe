<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.tessera.parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <tycho.version>5.0.2</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <experiment>${maven.multiModuleProjectDirectory}/sample.tessera</experiment>
  </properties>

  <modules>
    <module>bundle</module>
    <module>feature</module>
    <module>site</module>
    <module>run</module>
  </modules>

  <!-- Build with -Dtessera.site=URL, the update site. This project knows nothing else of Tessera. -->
  <repositories>
    <repository><id>tessera</id><layout>p2</layout><url>${tessera.site}</url></repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
