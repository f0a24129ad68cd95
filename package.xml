<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Ball Screw Workbench</name>
  <version>1.1.0</version>
  <date>2026-12-21</date>
  <description>Builds ball screw drives from catalogue dimensions, and checks load, life and speed on the assembly as it is placed.</description>
  <maintainer email="maintainers@ball-screw-workbench.invalid">Ball Screw Workbench maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://ball-screw-workbench.invalid/BallScrewWorkbench</url>
  <url type="readme">https://ball-screw-workbench.invalid/BallScrewWorkbench/raw/main/README.md</url>
  <url type="bugtracker">https://ball-screw-workbench.invalid/BallScrewWorkbench/issues</url>
  <icon>Resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.11</pythonmin>
  <tag>ball screw</tag>
  <tag>lead screw</tag>
  <tag>bearing block</tag>
  <tag>CNC</tag>
  <tag>linear motion</tag>
  <content>
    <workbench>
      <classname>BallScrewWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
