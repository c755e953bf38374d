<?xml version="1.0" encoding="UTF-8"?>
<!-- EVEE's points under its newer id. The bundle evee-host reads them. -->
<plugin>
  <extension-point id="nonEntailment_explanation_service" name="Services"/>
  <extension-point id="nonEntailment_preferences" name="Preferences"/>
</plugin>
