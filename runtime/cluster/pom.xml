<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.kutta.cluster</artifactId>
  <name>Kutta cluster</name>
  <description>The study executor on Apache Ignite. Only the commands that use a cluster start it.</description>

  <dependencies>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- It is no bundle, so bnd.bnd puts its jars inside this one. -->
      <groupId>org.apache.ignite</groupId>
      <artifactId>ignite-core</artifactId>
      <version>2.18.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
