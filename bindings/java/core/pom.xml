<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mspacs</groupId>
    <artifactId>mspacs-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mspacs</artifactId>
  <description>Schedules a project for the highest net present value, with a proved bound</description>

  <build>
    <directory>${checkout}/build/java/core</directory>
    <resources>
      <resource>
        <directory>${checkout}/build/java/resources</directory>
      </resource>
    </resources>
  </build>
</project>
