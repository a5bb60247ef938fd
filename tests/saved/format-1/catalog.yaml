format: 1
family: spicer-life
source: House test report
series:
  - {name: HOUSE200, like: SPL250, max_speed: 3500 rpm}
