<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-millwright+json">
    <comment>Millwright project</comment>
    <comment xml:lang="de">Millwright-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.millwright.Millwright"/>
    <glob pattern="*.millwright"/>
  </mime-type>
</mime-info>
