<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-plugin-euler</artifactId>
  <name>Kutta Euler family</name>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>multiblock</module>
    <module>cut-cell</module>
    <module>embedded</module>
  </modules>
</project>
