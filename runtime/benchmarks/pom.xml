<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-benchmarks</artifactId>
  <name>Kutta benchmarks</name>

  <properties>
    <kutta.modules>jdk.incubator.vector</kutta.modules>
    <kutta.failOnWarning>false</kutta.failOnWarning>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.numerics</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.panel.core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.euler.core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.kutta</groupId>
      <artifactId>org.kutta.transonic.adaptive</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>benchmarks</finalName>
  </build>
</project>
