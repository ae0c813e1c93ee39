defaults: &defaults {retries: 1, timeout: 2.50, notify: no}
jobs:
  - <<: *defaults
    name: build
    retries: 3
  - name: test
    timeout: 9
    <<: [*defaults, {name: other, os: linux}]
ports: [22:22, 8080:80, -1:30, 017, 1_000, 123456789012345678901234567890]
keys: {1: one, true: yes, ~: none, k: 1, j: 2, k: 3}
---
second: !!str 1
