<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.squarefree.Squarefree" path="/org/squarefree/Squarefree/">
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <default>720</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="zoom" type="i">
      <range min="80" max="300"/>
      <default>100</default>
      <summary>Size of the text and the mathematics, in percent</summary>
    </key>
  </schema>
</schemalist>
