<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<!-- An invented device. -->
<displayConfiguration>
  <screenBrightnessMap>
    <point><value>0.0</value><nits>2.0</nits></point>
    <point><value>1.0</value><nits>800.0</nits></point>
  </screenBrightnessMap>
  <highBrightnessMode enabled="true"><transitionPoint>0.6</transitionPoint></highBrightnessMode>
  <autoBrightness enabled="true">
    <darkeningLightDebounceMillis>
      2500
    </darkeningLightDebounceMillis>
    <darkeningLightDebounceIdleMillis>100</darkeningLightDebounceIdleMillis>
    <luxToBrightnessMapping>
      <map>
        <point><first>0</first><second>0.02</second></point>
        <point><first>5000</first><second>0.7</second></point>
      </map>
    </luxToBrightnessMapping>
    <luxToBrightnessMapping>
      <mode>doze</mode>
      <map>
        <point><first>0</first><second>0.01</second></point>
        <point><first>50</first><second>0.02</second></point>
      </map>
    </luxToBrightnessMapping>
  </autoBrightness>
  <screenBrightnessRampFastDecrease>0.5</screenBrightnessRampFastDecrease>
  <screenBrightnessRampFastIncrease>0.6</screenBrightnessRampFastIncrease>
  <ambientBrightnessChangeThresholds>
    <brighteningThresholds>
      <minimum>4</minimum>
      <brightnessThresholdPoints>
        <brightnessThresholdPoint><threshold>0</threshold><percentage>80</percentage></brightnessThresholdPoint>
        <brightnessThresholdPoint><threshold>100</threshold><percentage>30</percentage></brightnessThresholdPoint>
      </brightnessThresholdPoints>
    </brighteningThresholds>
    <darkeningThresholds>
      <brightnessThresholdPoints>
        <brightnessThresholdPoint><threshold>20</threshold><percentage>40</percentage></brightnessThresholdPoint>
      </brightnessThresholdPoints>
    </darkeningThresholds>
  </ambientBrightnessChangeThresholds>
</displayConfiguration>
