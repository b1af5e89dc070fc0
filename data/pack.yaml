# yaml-language-server: $schema=../schema/pack.schema.json
name: iD Surveillance Presets
description: >-
  Presets and fields for mapping surveillance cameras, license plate readers and gunshot detectors
  in the iD editor.

# Placeholders: replace every example.org address before you publish the userscript, or ask taginfo to
# list the pack.
url: https://example.org/id-surveillance-presets
docUrl: https://example.org/id-surveillance-presets/docs/tags
dataUrl: https://example.org/id-surveillance-presets/dist/taginfo.json
userscriptUrl: https://example.org/id-surveillance-presets/dist/presets.user.js
contact:
  name: id-surveillance-presets maintainers
  email: maintainers@example.org

# These leave out parts of their stock namesakes on purpose.
replaces: [man_made/surveillance, man_made/surveillance/camera, camera/direction]

rules:
  # This pack needs no `version`: it has the package's.
  userscript-never-updates: off

# Settings of `id-surveillance taginfo`; docs/taginfo.md explains them.
taginfo:
  thresholds:
    minUses: 1
    popularUses: 10
    popularShare: 0.01
    minCoverage: 0.75
  generalKeys:
    - brand:wikidata
    - direction
    - electricity
    - est_height
    - manufacturer
    - manufacturer:wikidata
    - model
    - operator:short
    - operator:wikidata
    - owner
    - source:date
    - source:description
    - source:position
    - source:url
    - url
  exceptions:
    - rule: missing-value
      key: surveillance
      value: traffic
      reason: An undocumented convention; surveillance:zone=traffic says the same.
    - rule: low-coverage
      key: surveillance
      reason: Most of the rest is surveillance=traffic, which is left out on purpose.
    - rule: missing-value
      key: surveillance:zone
      value: street
      reason: The wiki calls it ambiguous.
    - rule: missing-value
      key: surveillance:zone
      value: area
      reason: The wiki discourages it.
    - rule: missing-value
      key: surveillance:zone
      value: public
      reason: The wiki calls it ambiguous.
    - rule: missing-value
      key: camera:mount
      value: post
      reason: It is hard to tell from a pole, which is offered.
    - rule: missing-value
      key: camera:features
      value: webcam
      reason: surveillance=webcam says the same.
    - rule: low-coverage
      key: camera:features
      reason: Most of the rest is camera:features=webcam, which is left out on purpose.
    - rule: missing-key
      key: highway
      reason: It describes the lamp or signal that shares the node.
    - rule: missing-key
      key: railway
      reason: It describes the station or entrance that shares the node.
    - rule: missing-key
      key: not:operator:wikidata
      reason: iD writes it when a mapper declines a suggested operator; nobody fills it in.
    - rule: losing-spelling
      key: camera:mount
      value: bridge
      reason: Among US readers alone Bridge leads, by 17 to 11, but values are in small letters.
