parameters:
  lathe_bed: {value: 1700 mm, source: Workshop}
rules:
  - id: fits-the-lathe
    for: shaft
    says: A shaft fits the lathe.
    require: shaft.length <= lathe_bed
    source: Workshop
