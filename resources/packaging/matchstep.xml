<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-matchstep">
    <comment>Matchstep graph</comment>
    <sub-class-of type="application/json"/>
    <icon name="matchstep"/>
    <glob pattern="*.matchstep"/>
  </mime-type>
</mime-info>
