<?xml version="1.0" encoding="UTF-8"?>
<layout>
  <VSNode splits="1.0">
    <CNode>
      <Component label="Missing entailment explanation">
        <Property id="pluginId" value="org.wherefore.MissingEntailmentView"/>
      </Component>
    </CNode>
  </VSNode>
</layout>
