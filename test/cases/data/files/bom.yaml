name: Zoë
note: |
  a
  b
