<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-aiger">
    <comment>And-Inverter Graph (ASCII AIGER)</comment>
    <comment xml:lang="zh_TW">And-Inverter Graph（ASCII AIGER）</comment>
    <sub-class-of type="text/plain"/>
    <icon name="fraig-explorer"/>
    <glob pattern="*.aag"/>
    <magic priority="40">
      <match type="string" offset="0" value="aag "/>
    </magic>
  </mime-type>
  <mime-type type="application/x-aiger">
    <comment>And-Inverter Graph (binary AIGER)</comment>
    <comment xml:lang="zh_TW">And-Inverter Graph（二進位 AIGER）</comment>
    <icon name="fraig-explorer"/>
    <glob pattern="*.aig"/>
    <magic priority="40">
      <match type="string" offset="0" value="aig "/>
    </magic>
  </mime-type>
</mime-info>
