# Editions that exist but have no rule set, with what to tell someone who asks for one.
jra-2025:
  en: >-
    The 2025 edition (令和7年, for designs begun from April 2026) is not encoded, so menshin cannot check against it.
    A result under jra-2017 says nothing about conformity with it.
  ja: 令和7年版(2026年4月以降に着手する設計に適用)は未収録のため照査できません。jra-2017 の結果は令和7年版への適合を示しません。
