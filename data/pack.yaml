# yaml-language-server: $schema=../schema/pack.schema.json
name: iD Surveillance Presets
description: >-
  Presets and fields for mapping surveillance cameras, license plate readers and gunshot detectors
  in the iD editor.

# Placeholders: replace every example.org address before asking taginfo to list the pack.
url: https://example.org/id-surveillance-presets
docUrl: https://example.org/id-surveillance-presets/docs/tags
dataUrl: https://example.org/id-surveillance-presets/dist/taginfo.json
contact:
  name: id-surveillance-presets maintainers
  email: maintainers@example.org
