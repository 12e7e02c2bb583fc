<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-plugin-optimizer</artifactId>
  <name>Kutta optimizer family</name>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>conmin</module>
    <module>copes</module>
    <module>disc</module>
    <module>bobyqa</module>
    <module>cma-es</module>
  </modules>
</project>
