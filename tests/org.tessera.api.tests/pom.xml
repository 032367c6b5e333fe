<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tessera</groupId>
    <artifactId>org.tessera.tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.tessera.api.tests</artifactId>
  <name>Tessera API Check</name>

  <dependencies>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.2</version><scope>test</scope></dependency>
    <!-- Only so that every bundle is built first. -->
    <dependency>
      <groupId>org.tessera</groupId>
      <artifactId>org.tessera.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <tessera.root>${root.dir}</tessera.root>
            <tessera.version>${project.version}</tessera.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- For tests/recorded/record, which starts StubJar. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><includeArtifactIds>javassist</includeArtifactIds></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
