<?xml version="1.0" encoding="utf-8"?>
<!-- An invented device. -->
<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
  <bool name="config_hasSiren">true</bool>
  <integer name="config_screenBrightnessSettingDefault">90</integer>
  <integer-array name="config_autoBrightnessLevels">
    <item>10</item> <!-- dusk -->
    <item>100</item>
    <item>0x3e8</item>
  </integer-array>
  <array name="config_autoBrightnessDisplayValuesNits">
    <item>5.5</item><item>40</item><item>120f</item><item>@dimen/peak</item>
  </array>
  <item name="peak" format="float" type="dimen">450</item>
  <integer-array name="config_autoBrightnessLcdBacklightValues">
    <item>17</item><item>51</item><item>102</item><item>255</item>
  </integer-array>
  <integer-array name="config_autoBrightnessKeyboardBacklightValues">
    <item>255</item><item>51</item><item>0</item><item>0</item>
  </integer-array>
  <integer-array name="config_screenBrightnessBacklight">
    <item>0</item><item>51</item><item>102</item><item>255</item>
  </integer-array>
  <array name="config_screenBrightnessNits">
    <item>0</item><item>90</item><item>90</item><item>450</item>
  </array>
  <integer name="config_autoBrightnessBrighteningLightDebounce">1500</integer>
  <integer name="config_autoBrightnessDarkeningLightDebounce" product="default">3000</integer>
  <integer name="config_autoBrightnessDarkeningLightDebounce" product="watch">9000</integer>
  <integer name="config_autoBrightnessInitialLightSensorRate">-1</integer>
  <integer name="config_brightness_ramp_rate_slow">51</integer>
  <integer name="config_screenBrightnessSettingMinimum">5</integer>
  <item name="config_screenBrightnessSettingMinimumFloat" format="float" type="dimen">0.01</item>
  <integer name="config_screenBrightnessDim">51</integer>
  <item name="config_screenBrightnessDimFloat" format="float" type="dimen">-2</item>
  <fraction name="config_autoBrightnessAdjustmentMaxGamma">250%</fraction>
  <integer-array name="config_ambientThresholdLevels"><item>50</item></integer-array>
  <integer-array name="config_ambientBrighteningThresholds"><item>2000</item><item>300</item></integer-array>
  <integer-array name="config_ambientDarkeningThresholds"><item>1500</item><item>250</item></integer-array>
  <integer-array name="config_screenThresholdLevels"><item>51</item></integer-array>
  <integer-array name="config_screenBrighteningThresholds"><item>0</item><item>50</item></integer-array>
</resources>
