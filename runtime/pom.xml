<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-runtime</artifactId>
  <name>Kutta runtime</name>
  <packaging>pom</packaging>

  <modules>
    <module>container</module>
    <module>server</module>
    <module>shell</module>
    <module>cluster</module>
    <module>launcher</module>
    <module>report</module>
    <module>benchmarks</module>
    <module>distribution</module>
    <module>tests</module>
  </modules>
</project>
