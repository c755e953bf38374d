<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="parents" point="org.wherefore.missingEntailmentService">
    <name value="Move a parent"/>
    <description value="Puts a parent of the subclass under the superclass."/>
    <class value="org.example.sample.MoveAParent"/>
  </extension>
  <extension id="member" point="org.wherefore.missingEntailmentService">
    <name value="Sketch a member"/>
    <class value="org.example.sample.SketchAMember"/>
  </extension>
  <extension id="uses" point="org.wherefore.missingEntailmentService">
    <name value="Count the uses"/>
    <class value="org.example.sample.CountTheUses"/>
  </extension>
  <extension id="preferences" point="org.wherefore.missingEntailmentPreferences">
    <label value="Sample"/>
    <class value="org.example.sample.SamplePreferences"/>
  </extension>
</plugin>
