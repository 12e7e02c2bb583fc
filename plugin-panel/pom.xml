<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kutta</groupId>
    <artifactId>kutta</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kutta-plugin-panel</artifactId>
  <name>Kutta panel family</name>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>lattice</module>
    <module>higher-order</module>
    <module>design</module>
    <module>perturbation</module>
    <module>vortex</module>
    <module>inlet</module>
    <module>airfoil</module>
  </modules>

  <profiles>
    <!-- The OpenBLAS bundle holds 20 MB or more of native code, so it is built only on request. -->
    <profile>
      <id>openblas</id>
      <modules>
        <module>openblas</module>
      </modules>
    </profile>
  </profiles>
</project>
