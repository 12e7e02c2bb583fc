<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.kutta.transonic.adaptive</artifactId>
  <name>Kutta adaptive full-potential method</name>

  <dependencies>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.transonic.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.geometry</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- These examples are also validation cases. -->
      <resource>
        <directory>../../examples</directory>
        <includes>
          <include>nacelle-design.yaml</include>
          <include>transonic-transport.yaml</include>
        </includes>
        <targetPath>org/kutta/transonic/adaptive/validation</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
